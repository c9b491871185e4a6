import { html, type TemplateResult } from 'lit';
import { CHOICES, embedCode, FLAGS, TEXTS } from '../attributes.js';
import { button } from '../parts/button.js';
import { textField } from '../parts/text-field.js';
import type { Workspace } from '../workspace.js';
import { hint } from './rows.js';

export function embedPanel(workspace: Workspace): TemplateResult {
  const { media, project, extent } = workspace;
  const { attributes } = media;
  const code = embedCode(project.name, attributes, { cast: project.document.cast, length: extent });
  const set = (name: string, value: string | undefined): void => {
    const others = Object.entries(media.attributes).filter(([other]) => other !== name);
    media.attributes = Object.fromEntries(value === undefined ? others : [...others, [name, value]]);
  };
  const copy = async ({ target }: Event): Promise<void> => {
    const shown = (target as Element).closest('.panel')!.querySelector('pre')!;
    try {
      await navigator.clipboard.writeText(code);
      workspace.say('Copied.');
    } catch {
      getSelection()?.selectAllChildren(shown);
      workspace.say('Selected: copy it with the keyboard.');
    }
  };

  const choice = ([name, [usual, ...values]]: [string, string[]]): TemplateResult =>
    html`<label>
      <span>${name}</span>
      <select
        name=${name}
        @change=${({ target }: Event) => set(name, (target as HTMLSelectElement).value || undefined)}
      >
        <option value="">${usual}</option>
        ${values.map((value) => html`<option ?selected=${attributes[name] === value}>${value}</option>`)}
      </select>
    </label>`;
  const text = ([name, placeholder]: [string, string]): TemplateResult =>
    html`<label>
      <span>${name}</span>
      ${textField(attributes[name], (typed) => set(name, typed.trim() || undefined), { placeholder })}
    </label>`;
  const flag = (name: string): TemplateResult =>
    html`<label class="check">
      <input
        type="checkbox"
        name=${name}
        .checked=${name in attributes}
        @change=${({ target }: Event) => set(name, (target as HTMLInputElement).checked ? '' : undefined)}
      />
      ${name}
    </label>`;

  return html`<div class="bar">
      <h3 class="grow">Code for your page</h3>
      ${button('Copy', copy)}
    </div>
    <pre><code>${code}</code></pre>
    ${hint(html`Put the document, its files and the metacast-player scripts beside that page, on a web server.`)}
    <div class="form three section">
      ${Object.entries(CHOICES).map(choice)} ${Object.entries(TEXTS).map(text)}
      <div class="flags wide">${FLAGS.map(flag)}</div>
    </div>`;
}
