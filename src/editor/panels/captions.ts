import { html, nothing, type TemplateResult } from 'lit';
import { addCaptions, removeCaptions } from '../../format/edit/index.js';
import type { Caption } from '../../format/model.js';
import { trackFor } from '../files/placing.js';
import { button } from '../parts/button.js';
import { textField } from '../parts/text-field.js';
import type { Workspace } from '../workspace.js';
import { keepFocusInList } from './rows.js';

/** The document's caption tracks, and the caption files in its folder that it could have. */
export function captionsSection(workspace: Workspace): unknown {
  const { captions } = workspace.document.cast;
  const unused = workspace.media.captionFiles.filter((file) => !captions.some(({ path }) => path === file));
  if (!captions.length && !unused.length) return nothing;

  const add = (track: Caption): unknown => workspace.apply((cast) => addCaptions(cast, track));
  const used = (track: Caption): TemplateResult => {
    const { path } = track;
    const field = (key: 'label' | 'language', placeholder: string): TemplateResult =>
      textField(track[key], (text) => add({ ...track, [key]: text }), {
        kind: 'short',
        label: `${placeholder} of ${path}`,
        placeholder,
      });
    const remove = (): void => {
      workspace.apply((cast) => removeCaptions(cast, path));
      keepFocusInList(workspace);
    };
    return html`<li class="bar">
      <span class="title line">${path}</span>
      ${field('label', 'Label')} ${field('language', 'Language')}
      ${button(`Remove ${path}`, remove, { kind: 'bare', icon: 'remove' })}
    </li>`;
  };
  const offer = (path: string): TemplateResult => {
    const use = (): void => {
      add(trackFor(path));
      keepFocusInList(workspace);
    };
    return html`<li class="bar">
      <span class="title line muted">${path}</span>${button('Add', use, { name: `Add ${path}` })}
    </li>`;
  };
  return html`<div class="section">
    <h3 class="bar">Captions</h3>
    <ul>
      ${captions.map(used)} ${unused.map(offer)}
    </ul>
  </div>`;
}
