import { html, type TemplateResult } from 'lit';
import type { SourceTime } from '../../format/timeline/timeline.js';
import { toSourceTime } from '../clock.js';
import type { Workspace } from '../workspace.js';

const NUDGES: Record<string, 1 | -1> = { ArrowUp: 1, ArrowDown: -1 };

/** A time on the chosen clock. It can be typed, and the up and down arrows move it by a frame, or a second with Shift. */
export function timeField(
  workspace: Workspace,
  label: string,
  time: number | undefined,
  set: (time: SourceTime) => void,
): TemplateResult {
  const { clock, preview } = workspace;
  const shown = time === undefined ? '' : clock.exact(time);

  const onChange = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const typed = input.value;
    const parsed = clock.parse(typed, workspace.length);
    // If the time is taken, the view draws it again.
    input.value = shown;
    if (parsed !== undefined) set(parsed);
    else if (typed.trim()) workspace.say(`"${typed}" is not a time from 0:00 to ${clock.exact(workspace.extent)}.`);
  };
  const onKey = (event: KeyboardEvent): void => {
    const direction = NUDGES[event.key];
    if (event.key === 'Escape') (event.target as HTMLInputElement).value = shown;
    if (!direction || time === undefined) return;
    event.preventDefault();
    const nudged = event.shiftKey ? time + direction : preview.frames.step(time, direction);
    set(toSourceTime(Math.max(0, Math.min(nudged, workspace.length))));
  };

  return html`<input
    class="time"
    aria-label=${label}
    placeholder="-:--.---"
    autocomplete="off"
    spellcheck="false"
    .value=${shown}
    @change=${onChange}
    @keydown=${onKey}
  />`;
}
