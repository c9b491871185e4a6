import { html, nothing, type TemplateResult } from 'lit';

interface Options {
  /** For a field that no `<label>` names. */
  label?: string;
  placeholder?: string;
  kind?: string;
  /** More than one makes it a text area. */
  rows?: number;
}

/** A text of the document. It is taken when the field is left, or at Enter, so that it is one step to undo. */
export function textField(
  value: string | undefined,
  set: (text: string) => unknown,
  { label, placeholder, kind = '', rows = 1 }: Options = {},
): TemplateResult {
  const shown = value ?? '';
  const onChange = ({ target }: Event): void => {
    const field = target as HTMLInputElement;
    const typed = field.value;
    // If the text is taken, the view draws it again.
    field.value = shown;
    set(typed);
  };
  const onKey = ({ key, target }: KeyboardEvent): void => {
    if (key === 'Escape') (target as HTMLInputElement).value = shown;
  };
  return rows > 1
    ? html`<textarea
        class=${kind}
        dir="auto"
        rows=${rows}
        aria-label=${label ?? nothing}
        placeholder=${placeholder ?? nothing}
        .value=${shown}
        @change=${onChange}
        @keydown=${onKey}
      ></textarea>`
    : html`<input
        class=${kind}
        dir="auto"
        autocomplete="off"
        aria-label=${label ?? nothing}
        placeholder=${placeholder ?? nothing}
        .value=${shown}
        @change=${onChange}
        @keydown=${onKey}
      />`;
}
