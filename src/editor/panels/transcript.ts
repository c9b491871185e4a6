import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Cue } from '../../format/captions/cue.js';
import { clamp } from '../../format/timeline/timeline.js';
import { cutMarked, howToAdd, restoreHere } from '../commands.js';
import { button } from '../parts/button.js';
import { watch } from '../parts/watch.js';
import type { Workspace } from '../workspace.js';
import { captionsSection } from './captions.js';
import { beginCorrecting, correctionBar, wordAt } from './correction.js';
import { hint } from './rows.js';

/** Lines that Page Up and Page Down move by. */
const PAGE = 10;
/** Lines that are drawn again together, and only when something about one of them has changed. */
const BLOCK = 50;

export function transcriptPanel(workspace: Workspace): TemplateResult {
  const { transcript } = workspace;
  if (!transcript.lines.length) {
    return html`${hint(`To correct the captions or cut by what is said, ${howToAdd(workspace, 'a caption file (.vtt or .srt)')}.`)}
    ${captionsSection(workspace)}`;
  }
  const onFind = (event: KeyboardEvent): void => {
    const words = (event.target as HTMLInputElement).value;
    if (event.key !== 'Enter' || !words.trim()) return;
    if (!transcript.find(words, event.shiftKey ? -1 : 1)) workspace.say(`"${words}" is not in the transcript.`);
  };
  return html`<div class="bar">
      <input class="grow" type="search" aria-label="Find in the transcript" placeholder="Find" @keydown=${onFind} />
      ${watch(action, workspace)}
    </div>
    ${watch(list, workspace)} ${watch(correctionBar, workspace)}`;
}

function action(workspace: Workspace): TemplateResult {
  const { transcript, marked, outline } = workspace;
  const count = transcript.last - transcript.first + 1;
  const what = count > 0 ? `${count} line${count > 1 ? 's' : ''}` : 'lines';
  return marked && count > 0 && outline.isCut(marked)
    ? button(`Restore ${what}`, () => restoreHere(workspace), { icon: 'undo', key: 'R' })
    : button(`Cut ${what}`, () => cutMarked(workspace), {
        kind: 'danger',
        icon: 'cut',
        key: 'Delete',
        disabled: count < 1,
      });
}

function list(workspace: Workspace): TemplateResult {
  const { transcript, clock } = workspace;
  const { lines, first, last, current, active } = transcript;
  const indexOf = ({ target }: Event): number | undefined => {
    const index = (target as Element).closest<HTMLElement>('[role=option]')?.dataset.index;
    return index === undefined ? undefined : Number(index);
  };
  // A finger that is drawn over the list scrolls it, so only a mouse selects before it lets go.
  const onPress = (event: PointerEvent): void => {
    const index = indexOf(event);
    const isItsMoment = (event.type === 'pointerdown') === (event.pointerType === 'mouse');
    if (index !== undefined && event.button === 0 && isItsMoment) transcript.select(index, event.shiftKey);
  };
  const onDrag = (event: PointerEvent): void => {
    const index = indexOf(event);
    const isDragging = event.pointerType === 'mouse' && event.buttons === 1;
    if (index !== undefined && isDragging && index !== transcript.active) transcript.select(index, true);
  };
  const onDoubleClick = (event: MouseEvent): void => {
    const index = indexOf(event);
    if (index !== undefined) void beginCorrecting(workspace, index, wordAt(event, lines[index]!));
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' || event.key === 'F2') {
      event.preventDefault();
      return void beginCorrecting(workspace, transcript.active);
    }
    const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -PAGE, PageDown: PAGE, Home: -Infinity, End: Infinity };
    const step = steps[event.key as keyof typeof steps] as number | undefined;
    if (!step) return;
    event.preventDefault();
    transcript.select(transcript.active + step, event.shiftKey);
  };

  const row = (cue: Cue, index: number): TemplateResult => {
    const words = (cue.speaker && cue.speaker !== lines[index - 1]?.speaker ? `${cue.speaker}: ` : '') + cue.text;
    return html`<div
      role="option"
      class=${index === active ? 'active' : nothing}
      id="line-${index}"
      data-index=${index}
      aria-selected=${index >= first && index <= last}
      aria-current=${index === current ? 'true' : nothing}
    >
      <span>${clock.short(cue.start)}</span>
      <span class="grow" dir="auto">${transcript.isCut(index) ? html`<del>${words}</del>` : words}</span>
    </div>`;
  };
  const blocks = Array.from({ length: Math.ceil(lines.length / BLOCK) }, (_, number) => {
    const start = number * BLOCK;
    const places = [first, last, current, active].map((index) => clamp(index, start - 1, start + BLOCK));
    const rows = (): unknown => lines.slice(start, start + BLOCK).map((cue, offset) => row(cue, start + offset));
    return html`<div class="block-of-lines">${guard([lines, clock, workspace.outline.cuts, ...places], rows)}</div>`;
  });
  return html`<div
    class="lines scrolls"
    role="listbox"
    tabindex="0"
    aria-label="Transcript"
    aria-multiselectable="true"
    aria-activedescendant="line-${active}"
    @pointerdown=${onPress}
    @pointerup=${onPress}
    @pointermove=${onDrag}
    @dblclick=${onDoubleClick}
    @keydown=${onKey}
  >
    ${blocks}
  </div>`;
}
