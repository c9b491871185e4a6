import { html, nothing, type TemplateResult } from 'lit';
import { cutRanges, type Range } from '../../format/edit/index.js';
import { formatLength } from '../clock.js';
import { button } from '../parts/button.js';
import type { Workspace } from '../workspace.js';
import { hint, keepFocusInList } from './rows.js';

const LENGTHS = [1, 2, 3, 5, 10, 30];

function cut(workspace: Workspace, ranges: Range[]): void {
  const before = workspace.outline.timeline?.duration ?? 0;
  if (!workspace.apply((cast) => cutRanges(cast, ranges, workspace.length))) return;
  workspace.say(`Cut ${formatLength(before - (workspace.outline.timeline?.duration ?? 0))} of silence.`);
  keepFocusInList(workspace);
}

export function silencesSection(workspace: Workspace): TemplateResult {
  const { search } = workspace.silences;
  const onLength = ({ target }: Event): unknown => (search.minLength = Number((target as HTMLSelectElement).value));
  return html`<div class="section">
    <div class="bar">
      <h3 class="grow">Silences</h3>
      <select aria-label="The shortest silence" @change=${onLength}>
        ${LENGTHS.map(
          (length) =>
            html`<option value=${length} ?selected=${length === search.minLength}>${length} s or more</option>`,
        )}
      </select>
      ${button(search.isOn ? 'Hide silences' : 'Find silences', () => (search.isOn = !search.isOn))}
    </div>
    ${search.isOn ? offers(workspace) : nothing}
  </div>`;
}

function offers(workspace: Workspace): TemplateResult {
  const { silences, waveform } = workspace;
  const { offered } = silences;
  if (waveform.status === 'loading') return hint('They will show when all the sound has been read.');
  if (waveform.status !== 'ready') return hint(waveform.failure ?? 'The sound has not been read.');
  if (!offered.length) return hint('None that long is left.');
  const total = offered.reduce((sum, { from, to }) => sum + to - from, 0);
  return html`<div class="bar">
      <p class="grow muted">${formatLength(total)} in all</p>
      ${button(`Cut all ${offered.length}`, () => cut(workspace, offered), { icon: 'cut' })}
    </div>
    <ol>
      ${offered.map((silence, index) => row(workspace, silence, index + 1))}
    </ol>`;
}

function row(workspace: Workspace, silence: Range, number: number): TemplateResult {
  const { chosen, preview, clock } = workspace;
  const show = (): void => {
    chosen.marks = silence;
    chosen.selected = undefined;
    preview.seek(silence.from);
  };
  return html`<li class="row silence">
    <button type="button" class="go quiet" aria-label="Mark silence ${number}" @click=${show}>${number}</button>
    <span class="when">${clock.exact(silence.from)}</span>
    <span class="grow muted">${formatLength(silence.to - silence.from)}</span>
    ${button('Cut', () => cut(workspace, [silence]), { kind: 'quiet', name: `Cut silence ${number}` })}
  </li>`;
}
