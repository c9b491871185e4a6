import { setImmediate } from 'node:timers/promises';
import { momentsOf, type Moment, type Scan } from './changes/moments.js';
import { SeenFrames, type Frame } from './changes/seen-frames.js';
import type { Match, Matcher } from './match/matcher.js';
import { hasPlainBackground } from './picture/grey.js';
import { RATE } from './picture/samples.js';

/** A slide is on screen from `time` until the next showing. It is a page of the PDF, or else a frame of the recording. */
export type Showing = { time: number } & (
  (Match & { frame?: undefined }) | { page?: undefined; frame: Frame; isBuild: boolean }
);

/** A recording that moves for more of its time than this, webcams apart, needs every sign of slides. */
const MAX_LIVE_SHARE = 0.6;
/** Seconds after a change by which a codec has sharpened the picture. */
const SHARPENING = 2;

/** Finds the longest time for which a frame stands still before anything is drawn on it. */
class Steadiness {
  readonly #frame: Frame;
  #since: number;
  #isInked = false;

  constructor(frame: Frame, since: number) {
    this.#frame = frame;
    this.#since = since;
  }

  interrupt({ kind, time, end }: Pick<Moment, 'kind' | 'time' | 'end'>): void {
    const length = time - this.#since;
    if (!this.#isInked && length > this.#frame.steadyFor) {
      this.#frame.steadyFor = length;
      this.#frame.time = this.#since + Math.min(SHARPENING, Math.floor((length / 2) * RATE) / RATE);
    }
    this.#isInked ||= kind === 'stroke';
    this.#since = end;
  }
}

/** Signs that a recording shows slides, for when no page of a PDF proves it. */
interface Evidence {
  changes: number;
  cuts: number;
  /** The pictures that have a plain background. */
  drawn: number;
}

function showsSlides({ changes, cuts, drawn }: Evidence, { motion }: Scan): boolean {
  const looksDrawn = drawn > (changes + 1) / 2;
  const changesByCuts = cuts >= Math.max(2, changes / 2);
  return motion.liveShare() > MAX_LIVE_SHARE ? looksDrawn && changesByCuts : looksDrawn || changesByCuts;
}

/** A title page may have too little on it to be found by itself, and is known once other pages have shown where to look. */
function withLateMatches(showings: Showing[], seen: SeenFrames, matcher: Matcher): Showing[] {
  const matches = new Map<Frame | undefined, Match | undefined>();
  for (const { frame, picture, moving } of seen.all()) matches.set(frame, matcher.retry(picture, moving));
  return showings.map((showing) => {
    const match = matches.get(showing.frame);
    return match ? { time: showing.time, ...match } : showing;
  });
}

const withoutRepeats = (showings: Showing[]): Showing[] =>
  showings.filter(
    ({ page, frame }, index) => page !== showings[index - 1]?.page || frame !== showings[index - 1]?.frame,
  );

export interface Finding {
  matcher?: Matcher;
  signal: AbortSignal;
  onProgress: (seconds: number) => void;
}

/** The slides of a scanned recording, in order; none if it is a camera's. */
export async function findShowings(scan: Scan, { matcher, signal, onProgress }: Finding): Promise<Showing[]> {
  const showings: Showing[] = [];
  const seen = new SeenFrames(scan);
  const evidence = { changes: -1, cuts: 0, drawn: 0 };
  let steadiness: Steadiness | undefined;

  for (const moment of momentsOf(scan)) {
    // Lets an interrupt in.
    await setImmediate();
    signal.throwIfAborted();
    const { kind, time, picture, moving } = moment;
    onProgress(time);
    steadiness?.interrupt(moment);
    if (kind !== 'content') {
      const match = showings.at(-1)?.page ? matcher!.recheck(picture, moving) : undefined;
      if (match) showings.push({ time, ...match });
      continue;
    }

    steadiness = undefined;
    if (seen.isBlank(moment)) continue;
    evidence.changes++;
    if (moment.isCut) evidence.cuts++;
    const match = matcher?.match(picture, moving);
    if (match) {
      showings.push({ time, ...match });
      continue;
    }
    if (hasPlainBackground(picture)) evidence.drawn++;
    const frame = seen.frameFor(moment);
    steadiness = new Steadiness(frame, moment.end);
    showings.push({ time, frame, isBuild: moment.onlyAdds && showings.length > 0 });
  }
  const end = scan.samples / RATE;
  steadiness?.interrupt({ kind: 'content', time: end, end });
  const found = withoutRepeats(matcher ? withLateMatches(showings, seen, matcher) : showings);
  return found.some(({ page }) => page) || showsSlides(evidence, scan) ? found : [];
}
