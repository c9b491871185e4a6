import { html, nothing, type TemplateResult } from 'lit';
import { describeChapter, renameChapter } from '../../format/edit/index.js';
import type { Item } from '../../format/model.js';
import { button } from '../parts/button.js';
import { textField } from '../parts/text-field.js';
import { watch } from '../parts/watch.js';
import type { Workspace } from '../workspace.js';
import { pasteChapters } from './chapter-list.js';
import { hint, itemRow } from './rows.js';

export function chaptersPanel(workspace: Workspace): TemplateResult {
  return html`<div class="scrolls">${watch(list, workspace)}</div>
    <div class="bar foot">${button('Paste a list…', () => pasteChapters(workspace), { icon: 'list' })}</div>`;
}

function list(workspace: Workspace): TemplateResult {
  const { chapters } = workspace.outline;
  if (!chapters.length) return hint(html`No chapters yet. Press <kbd>C</kbd> where one begins, also while it plays.`);
  return html`<ol>
    ${chapters.map((chapter, index) => row(workspace, chapter, index))}
  </ol>`;
}

function row(workspace: Workspace, chapter: Item, index: number): TemplateResult {
  const number = index + 1;
  const rename = (title: string): unknown => workspace.apply((cast) => renameChapter(cast, chapter, title));
  const describe = (text: string): unknown => workspace.apply((cast) => describeChapter(cast, chapter, text));
  return itemRow(workspace, 'chapter', chapter, index, {
    face: number,
    main: textField(chapter.title, rename, {
      kind: 'title',
      label: `Title of chapter ${number}`,
      placeholder: `Chapter ${number}`,
    }),
    more: workspace.isSelected('chapter', chapter.time)
      ? textField(chapter.description, describe, {
          kind: 'more',
          rows: 2,
          label: `Description of chapter ${number}`,
          placeholder: 'Description',
        })
      : nothing,
  });
}
