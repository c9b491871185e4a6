import { html, type TemplateResult } from 'lit';
import { filesOfInput } from '../files/dropped.js';
import { takeFiles } from '../jobs/deck.js';
import type { Jobs } from '../jobs/jobs.js';
import { button } from '../parts/button.js';

/** A file input cannot be given our look, so a button stands in for each. */
export function openButtons(jobs: Jobs): TemplateResult {
  const pick = ({ currentTarget }: Event): void =>
    ((currentTarget as Element).nextElementSibling as HTMLElement).click();
  const onPicked = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const files = filesOfInput(input);
    // Or the same file could not be opened again after a change on disk.
    input.value = '';
    void takeFiles(jobs, files);
  };
  return html`${button('Open files', pick, { icon: 'file' })}
    <input id="files" type="file" multiple hidden @change=${onPicked} />
    ${button('Open a folder', pick, { icon: 'folder' })}
    <input id="folder" type="file" webkitdirectory hidden @change=${onPicked} />`;
}
