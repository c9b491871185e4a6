import { html, type TemplateResult } from 'lit';
import type { Range } from '../../format/edit/index.js';
import type { Workspace } from '../workspace.js';
import { followPointer, xIn } from './drag.js';

/** The whole recording in small, with the part that is in view. It works as a scroll bar. */
export function overview({ viewport, outline, extent }: Workspace): TemplateResult {
  const place = ({ from, to }: Range): string =>
    `left:${(100 * from) / extent}%;width:${(100 * (Math.min(to, extent) - from)) / extent}%`;

  const onPointerDown = (down: PointerEvent): void => {
    const bar = down.currentTarget as HTMLElement;
    const timeAt = (x: number): number => (x / bar.clientWidth) * extent;
    const pressed = timeAt(xIn(bar, down));
    const grip = viewport.shows(pressed) ? pressed - viewport.from : viewport.span / 2;
    viewport.moveTo(pressed - grip);
    followPointer(down, bar, { move: (x) => viewport.moveTo(timeAt(x) - grip) });
  };

  return html`<div class="overview" @pointerdown=${onPointerDown}>
    ${outline.cuts.map((cut) => html`<div class="removed" .style=${place(cut)}></div>`)}
    <div class="window" .style=${place(viewport)}></div>
  </div>`;
}
