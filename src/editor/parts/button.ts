import { html, nothing, type TemplateResult } from 'lit';
import { icon, type IconName } from './icons.js';

interface Options {
  icon?: IconName;
  /** The class, for styles. With `bare`, only the icon shows. */
  kind?: 'bare' | 'primary' | 'danger' | 'quiet';
  /** The key that does the same. */
  key?: string;
  /** A longer name, where several buttons have the same label. */
  name?: string;
  disabled?: boolean;
  /** Whether each click of a quick series counts. By default only the first does: another row may be there by the next. */
  repeats?: boolean;
}

/** A disabled button stays in the tab order, so that the focus is not lost when a press disables it. */
export function button(label: string, action: (event: Event) => unknown, options: Options = {}): TemplateResult {
  const { kind = '', key, name = label, disabled, repeats } = options;
  const isBare = kind === 'bare';
  const onClick = (event: MouseEvent): void => {
    if (!disabled && (repeats || event.detail <= 1)) action(event);
  };
  return html`<button
    type="button"
    class="button ${kind}"
    title=${key ? `${name} (${key})` : isBare ? name : nothing}
    aria-label=${isBare || options.name ? name : nothing}
    aria-disabled=${disabled ? 'true' : nothing}
    @click=${onClick}
  >
    ${options.icon ? icon(options.icon) : nothing}${isBare ? nothing : html`<span>${label}</span>`}
  </button>`;
}
