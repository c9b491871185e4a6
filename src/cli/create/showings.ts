import type { Scan } from './changes/moments.js';
import type { Frame } from './changes/seen-frames.js';
import type { Match } from './match/matcher.js';
import { RATE } from './picture/samples.js';
import { findStills, type Finding, type Still } from './stills.js';

/** A slide is on screen from `time` until the next showing. It is a page of the PDF, or else a frame of the recording. */
export type Showing = { time: number } & (
  (Match & { frame?: undefined }) | { page?: undefined; frame: Frame; isBuild: boolean }
);

/** A recording that moves for more of its time than this, webcams apart, needs every sign of slides. */
const MAX_LIVE_SHARE = 0.6;

/** Seconds. What stands still for less is a part of a transition. */
const MIN_STILL = 0.75;
/** Seconds. What is added to a slide as soon as this is a part of its animation, and not the speaker's next point. */
const MAX_BUILD_STEP = 1.5;

/** Whether a recording shows slides, for when no page of a PDF proves it. */
function showsSlides(stills: Still[], { motion, passers }: Scan): boolean {
  const changes = stills.length - 1;
  const looksDrawn = stills.filter(({ isDrawn }) => isDrawn).length > stills.length / 2;
  const changesByCuts = stills.filter(({ isCut }) => isCut).length >= Math.max(2, changes / 2);
  // A whiteboard has four corners and a plain background too.
  if (passers) return changesByCuts;
  return motion.liveShare() > MAX_LIVE_SHARE ? looksDrawn && changesByCuts : looksDrawn || changesByCuts;
}

/** Leaves out what never came to rest. A slide that is built up quickly is shown whole from its beginning, as is the first. */
function withoutTransitions(stills: Still[]): Still[] {
  const kept: Still[] = [];
  let begun: Still | undefined;
  for (const [index, own] of stills.entries()) {
    const next = stills[index + 1];
    const still = begun ? { ...own, time: begun.time, onlyAdds: begun.onlyAdds } : own;
    const isBuiltOn = next?.onlyAdds && !own.match && next.time - own.time <= MAX_BUILD_STEP;
    const isKept = !isBuiltOn && (own.until - own.since >= MIN_STILL || !next);
    if (isKept) kept.push(still);
    begun = isBuiltOn || !kept.length ? still : undefined;
  }
  return kept;
}

/** On a filmed screen, a frame is taken when the least of it is hidden. */
function takeClearestFrames(stills: Still[], { passers }: Scan): void {
  const least = new Map<Frame, number>();
  for (const { frame, since, until } of stills) {
    if (!frame || !passers) continue;
    const { time, hidden } = passers.clearest((since + (until - since) / 8) * RATE, until * RATE - 1);
    if (hidden >= (least.get(frame) ?? Infinity)) continue;
    least.set(frame, hidden);
    frame.time = time / RATE;
  }
}

function withoutRepeats(stills: Still[]): Still[] {
  const merged: Still[] = [];
  const slideOf = (still?: Still): number | Frame | undefined => still?.match?.page ?? still?.frame;
  for (const still of stills) {
    const last = merged.at(-1);
    if (last && slideOf(last) === slideOf(still)) last.until = still.until;
    else merged.push({ ...still });
  }
  return merged;
}

/** The slides of a scanned recording, in order; none if it shows only a room. */
export async function findShowings(scan: Scan, finding: Finding): Promise<Showing[]> {
  const found = await findStills(scan, finding);
  const hasPages = found.some(({ match }) => match);
  if (!hasPages && !showsSlides(found, scan)) return [];
  // Among shots of the room, a picture that is no page and looks like no slide is one in which nobody moves.
  const all = hasPages && scan.room.length ? found.filter(({ match, isDrawn }) => match ?? isDrawn) : found;
  takeClearestFrames(all, scan);
  const stills = withoutRepeats(withoutTransitions(withoutRepeats(all)));
  return stills.map(({ time, match, frame, onlyAdds }, index) =>
    match ? { time, ...match } : { time, frame: frame!, isBuild: onlyAdds && index > 0 },
  );
}
