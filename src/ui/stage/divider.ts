import { html, type TemplateResult } from 'lit';
import { clamp } from '../../format/timeline/timeline.js';
import type { Context } from '../context.js';
import { SPLIT } from '../layouts.js';
import { dragging, fractionAlong } from '../pointer.js';

const SPLIT_STEP = 4;

/** The handle between the slide and the video. */
export function divider({ session, view }: Context): TemplateResult {
  const moveTo = (percent: number): void =>
    void (view.chosen.split = clamp(Math.round(percent), SPLIT.least, SPLIT.most));
  const mirrored = (event: Event): boolean => getComputedStyle(event.target as Element).direction === 'rtl';
  const drag = (event: PointerEvent): void => {
    if (!dragging(event) || event.type === 'pointerdown') return;
    // A finger that goes up or down is about to scroll the page.
    if (event.pointerType === 'touch' && Math.abs(event.movementY) > Math.abs(event.movementX)) return;
    const along = fractionAlong((event.target as Element).parentElement!, event);
    moveTo(100 * (mirrored(event) ? 1 - along : along));
  };
  const onKey = (event: KeyboardEvent): void => {
    const step = mirrored(event) ? -SPLIT_STEP : SPLIT_STEP;
    // Until the viewer has moved it, the stage's shape decides where it stands.
    const pictures = (event.target as Element).parentElement!;
    const at = (100 * pictures.querySelector('.slide')!.clientWidth) / pictures.clientWidth;
    const moves: Record<string, number> = { ArrowLeft: at - step, ArrowRight: at + step, Home: 0, End: 100 };
    const to = moves[event.key];
    if (to === undefined) return;
    event.preventDefault();
    moveTo(to);
  };
  return html`<div
    class="divider"
    role="separator"
    tabindex="0"
    aria-label=${view.text[session.screen.isChosen ? 'screenWidth' : 'divider']}
    aria-orientation="vertical"
    aria-valuemin=${SPLIT.least}
    aria-valuemax=${SPLIT.most}
    aria-valuenow=${view.split}
    @pointerdown=${drag}
    @pointermove=${drag}
    @keydown=${onKey}
  ></div>`;
}
