import { html, type TemplateResult } from 'lit';
import type { ClockName } from '../clock.js';
import * as commands from '../commands.js';
import { button } from '../parts/button.js';
import { timeField } from '../parts/time-field.js';
import { watch } from '../parts/watch.js';
import type { Workspace } from '../workspace.js';

const CLOCKS: [ClockName, label: string, meaning: string][] = [
  ['source', 'Recording', 'Times count from the start of the recording'],
  ['edited', 'Edited', 'Times count only what is kept, as viewers see them'],
];

/** The row above the timeline. */
export const toolbar = (workspace: Workspace): TemplateResult =>
  html`<div class="toolbar">
    <div class="group">${watch(transport, workspace)} ${watch(position, workspace)} ${watch(clocks, workspace)}</div>
    <div class="group">${watch(marks, workspace)}</div>
    <div class="group">
      ${button('Chapter', () => commands.addChapter(workspace), { icon: 'chapter', key: 'C', name: 'Add a chapter' })}
      ${button('Slide', () => commands.placeSlide(workspace), { icon: 'slide', key: 'S', name: 'Place the next slide' })}
    </div>
    <div class="group zoom">${watch(zoom, workspace)}</div>
  </div>`;

function transport(workspace: Workspace): TemplateResult[] {
  const { preview } = workspace;
  const step = (direction: 1 | -1) => () => commands.stepFrame(workspace, direction);
  const [label, icon] = preview.paused ? (['Play', 'play'] as const) : (['Pause', 'pause'] as const);
  return [
    button('Back one frame', step(-1), { kind: 'bare', icon: 'frameBack', key: ',', repeats: true }),
    button(label, () => preview.togglePlay(), { kind: 'bare', icon, key: 'Space', repeats: true }),
    button('Forward one frame', step(1), { kind: 'bare', icon: 'frameForward', key: '.', repeats: true }),
  ];
}

/** A time that runs cannot be typed over, so it stands still while it has the focus. */
function position(workspace: Workspace): TemplateResult {
  const { preview, chosen } = workspace;
  return html`<span
    class="position"
    @focusin=${() => (chosen.heldPosition = preview.position)}
    @focusout=${() => (chosen.heldPosition = undefined)}
    >${timeField(workspace, 'Playhead', chosen.heldPosition ?? preview.position, (time) => {
      preview.seek(time);
      if (chosen.heldPosition !== undefined) chosen.heldPosition = time;
    })}</span
  >`;
}

const clocks = ({ chosen }: Workspace): TemplateResult =>
  html`<div class="switch" role="radiogroup" aria-label="Clock">
    ${CLOCKS.map(
      ([name, label, meaning]) =>
        html`<label title=${meaning}>
          <input type="radio" name="clock" .checked=${chosen.clock === name} @change=${() => (chosen.clock = name)} />
          ${label}
        </label>`,
    )}
  </div>`;

function marks(workspace: Workspace): TemplateResult {
  const { marked, chosen, outline } = workspace;
  const edge = (side: 'from' | 'to', label: string, key: string): TemplateResult =>
    html`<span class="joined">
      ${button(label, () => commands.mark(workspace, side), { key, name: `${label}: mark at the playhead` })}
      ${timeField(workspace, `${label} mark`, chosen.marks[side], (time) => {
        if (commands.mark(workspace, side, time)) workspace.preview.seek(time);
      })}
    </span>`;
  const action =
    marked && outline.isCut(marked)
      ? button('Restore', () => commands.restoreHere(workspace), { icon: 'undo', key: 'R' })
      : button('Cut', () => commands.cutMarked(workspace), {
          kind: 'danger',
          icon: 'cut',
          key: 'Delete',
          disabled: !marked,
        });
  return html`${edge('from', 'In', 'I')} ${edge('to', 'Out', 'O')} ${action}`;
}

function zoom(workspace: Workspace): TemplateResult[] {
  const { viewport } = workspace;
  const { isWhole, isClosest } = viewport;
  const by = (direction: 1 | -1) => () => commands.zoom(workspace, direction);
  return [
    button('Zoom out', by(-1), { kind: 'bare', icon: 'zoomOut', key: '-', repeats: true, disabled: isWhole }),
    button('Zoom in', by(1), { kind: 'bare', icon: 'zoomIn', key: '+', repeats: true, disabled: isClosest }),
    button('Show the whole recording', () => viewport.showWhole(), {
      kind: 'bare',
      icon: 'fit',
      key: '0',
      disabled: isWhole,
    }),
  ];
}
