import type { Context } from '../context.js';
import { SKIP } from '../controls/steps.js';
import { fractionAlong } from '../pointer.js';

/** The share of the stage's width, on each side, in which a double tap skips. */
const SIDE = 0.4;

/** A click on a picture plays or pauses. A finger may also have come for the hidden bar, or to skip by a double tap. */
export function onPictureClick(event: MouseEvent, { session, view }: Context): void {
  if (!view.taps.byFinger) {
    // The second click of a double one takes the first back, but that may have been on what has since gone or moved.
    if (event.detail < 2) view.taps.hasToggled = true;
    if (view.taps.hasToggled) session.togglePlay();
    return;
  }
  const single = view.bar === 'hidden' ? undefined : (): void => session.togglePlay();
  const along = fractionAlong((event.currentTarget as Element).closest('.stage')!, event);
  if (along > SIDE && along < 1 - SIDE) return single?.();

  // Back is at the left in every language, as on the seek bar.
  const seconds = along < 0.5 ? -SKIP : SKIP;
  const repeated = (): void => {
    const soFar = view.chosen.skipped ?? 0;
    view.chosen.skipped = soFar * seconds > 0 ? soFar + seconds : seconds;
    session.skip(seconds);
  };
  view.taps.tap(event, { single, repeated });
}

/** A mouse's double click is full screen. */
export function onPictureDoubleClick({ target }: MouseEvent, { view, host }: Context): void {
  const isOnPicture = (target as Element).closest('.picture, .sheet, .room');
  if (!isOnPicture || view.taps.byFinger || view.zoom.isOpen) return;
  // Nobody expects a new tab of it.
  if (!host.opensAlone) host.toggleFullscreen();
}
