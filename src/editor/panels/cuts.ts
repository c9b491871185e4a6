import { html, type TemplateResult } from 'lit';
import type { Range } from '../../format/edit/index.js';
import { classes } from '../../ui/classes.js';
import { formatLength } from '../clock.js';
import { moveEdge, playAcross, restore } from '../commands.js';
import { button } from '../parts/button.js';
import { timeField } from '../parts/time-field.js';
import { watch } from '../parts/watch.js';
import type { Workspace } from '../workspace.js';
import { hint, keepFocusInList } from './rows.js';
import { silencesSection } from './silences.js';
import { precutNotice } from './video.js';

export function cutsPanel(workspace: Workspace): TemplateResult {
  const { cuts } = workspace.outline;
  return html`${watch(precutNotice, workspace)}
    <ol ?hidden=${!cuts.length}>
      ${cuts.map((cut, index) => row(workspace, cut, index + 1))}
    </ol>
    ${hint(
      html`To cut, drag over the sound or press <kbd>I</kbd> and <kbd>O</kbd>, then <kbd>Delete</kbd>. The video file
        stays as it is.`,
    )}
    ${watch(silencesSection, workspace)}`;
}

function row(workspace: Workspace, cut: Range, number: number): TemplateResult {
  const { chosen, preview, extent } = workspace;
  const to = Math.min(cut.to, extent);
  const selected = workspace.isSelected('cut', cut.from);
  const select = (): void => {
    if (!selected) chosen.selected = { kind: 'cut', time: cut.from };
  };
  const restoreIt = (): void => {
    restore(workspace, cut);
    keepFocusInList(workspace);
  };
  return html`<li class="row cut ${classes({ selected })}" @focusin=${select}>
    <button type="button" class="go removed" aria-label="Go to cut ${number}" @click=${() => preview.seek(cut.from)}>
      ${number}
    </button>
    ${timeField(workspace, `Start of cut ${number}`, cut.from, (time) => moveEdge(workspace, cut, 'from', time))}
    <span class="muted" aria-hidden="true">to</span>
    ${timeField(workspace, `End of cut ${number}`, to, (time) => moveEdge(workspace, cut, 'to', time))}
    <span class="grow muted line">${formatLength(to - cut.from)}</span>
    ${button(`Play across cut ${number}`, () => playAcross(workspace, cut), { kind: 'bare', icon: 'across', key: 'X' })}
    ${button('Restore', restoreIt, { kind: 'quiet', name: `Restore cut ${number}` })}
  </li>`;
}
