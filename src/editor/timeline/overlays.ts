// What lies over all the lanes: the cuts, the marked range, the silences on offer and the playhead.
import { html, nothing } from 'lit';
import type { Range } from '../../format/edit/index.js';
import { classes } from '../../ui/classes.js';
import { formatLength } from '../clock.js';
import type { Workspace } from '../workspace.js';
import { begin, dragEdge, dragMark } from './gestures.js';
import { boxOf } from './lanes.js';

/** Pixels that a range needs for its grips, and for its label. */
const ROOM = { grips: 18, label: 72 };

type OnEdge = (edge: keyof Range) => (event: PointerEvent) => void;

function overlay(workspace: Workspace, kind: string, { from, to }: Range, word: string, onEdge: OnEdge): unknown {
  const { viewport, extent } = workspace;
  const range = { from, to: Math.min(to, extent) };
  const box = boxOf(viewport, range);
  if (!box) return nothing;
  return html`<div class="overlay ${kind} ${classes({ narrow: box.width < ROOM.grips })}" .style=${box.style}>
    <div class="edge from" ?hidden=${!viewport.shows(from)} @pointerdown=${onEdge('from')}></div>
    <div class="edge to" ?hidden=${!viewport.shows(range.to)} @pointerdown=${onEdge('to')}></div>
    ${box.width < ROOM.label ? nothing : html`<b>${word} ${formatLength(range.to - from)}</b>`}
  </div>`;
}

export const cutOverlays = (workspace: Workspace): unknown =>
  workspace.outline.cuts.map((cut) =>
    overlay(
      workspace,
      classes({ removed: true, selected: workspace.isSelected('cut', cut.from) }),
      cut,
      'Cut',
      (edge) => begin(workspace, dragEdge(workspace, cut, edge)),
    ),
  );

export function markOverlay(workspace: Workspace): unknown {
  const { marked, extent } = workspace;
  if (!marked) return nothing;
  const range = { from: marked.from, to: Math.min(marked.to, extent) };
  return overlay(workspace, 'marked', range, '', (edge) =>
    begin(workspace, dragMark(workspace, range[edge], range[edge === 'from' ? 'to' : 'from'])),
  );
}

export const silenceOverlays = ({ silences, viewport }: Workspace): unknown =>
  silences.offered.map((silence) => {
    const box = boxOf(viewport, silence);
    return box ? html`<div class="overlay silence" .style=${box.style}></div>` : nothing;
  });

export function playhead({ viewport, preview: { position } }: Workspace): unknown {
  if (!viewport.shows(position)) return nothing;
  return html`<div class="overlay playhead" .style=${`translate:${viewport.xOf(position)}px`}></div>`;
}
