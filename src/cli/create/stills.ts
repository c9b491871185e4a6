// Goes through the changes of a recording, and gives each picture that is a slide's its page or its frame.
import { setImmediate } from 'node:timers/promises';
import { momentsOf, type Moment, type Scan } from './changes/moments.js';
import { SeenFrames, type Frame } from './changes/seen-frames.js';
import type { Match, PageFinder } from './match/matcher.js';
import { hasPlainBackground } from './picture/grey.js';
import { looksPrinted } from './picture/print.js';
import { RATE } from './picture/samples.js';

/** A picture between two changes. It has a `match`, or else a `frame`. */
export interface Still extends Pick<Moment, 'time' | 'onlyAdds' | 'isCut'> {
  /** In seconds: when it had arrived whole, and when the next change began. */
  since: number;
  until: number;
  match?: Match;
  frame?: Frame;
  /** Whether it looks like a slide by itself. */
  isDrawn?: boolean;
}

export interface Finding {
  matcher?: PageFinder;
  signal: AbortSignal;
  onProgress: (seconds: number) => void;
}

/** Seconds after a change by which a codec has sharpened the picture. */
const SHARPENING = 2;
/** Seconds by which a dissolve to the room may be complete before it is known for another shot. */
const SHOT_LAG = 0.5;

/** Finds the longest time for which a frame stands still before anything is drawn on it. */
class Steadiness {
  readonly #frame: Frame;
  #since: number;
  #isInked = false;

  constructor(frame: Frame, since: number) {
    this.#frame = frame;
    this.#since = since;
  }

  interrupt({ kind, start, end }: Pick<Moment, 'kind' | 'start' | 'end'>): void {
    const length = start - this.#since;
    if (!this.#isInked && length > this.#frame.steadyFor) {
      this.#frame.steadyFor = length;
      this.#frame.time = this.#since + Math.min(SHARPENING, Math.floor((length / 2) * RATE) / RATE);
    }
    this.#isInked ||= kind === 'stroke';
    this.#since = end;
  }
}

/** Whether a change is a cut to the room, or someone moving in it. */
const isOfRoom = ({ end }: Moment, { room }: Scan): boolean =>
  room.some(({ from, to }) => end >= from - SHOT_LAG && end < to);

/** A title page may have too little on it to be found by itself, and is known once other pages have shown where to look. */
function withLateMatches(stills: Still[], seen: SeenFrames, matcher: PageFinder): Still[] {
  const matches = new Map<Frame | undefined, Match | undefined>();
  for (const { frame, picture, moving } of seen.all()) matches.set(frame, matcher.retry(picture, moving));
  return stills.map((still) => ({ ...still, match: still.match ?? matches.get(still.frame) }));
}

export async function findStills(scan: Scan, { matcher, signal, onProgress }: Finding): Promise<Still[]> {
  const stills: Still[] = [];
  const seen = new SeenFrames(scan);
  const length = scan.samples / RATE;
  let steadiness: Steadiness | undefined;

  for (const moment of momentsOf(scan)) {
    // Lets an interrupt in.
    await setImmediate();
    signal.throwIfAborted();
    const { kind, time, start, end, onlyAdds, isCut, picture, moving } = moment;
    const still = { time, since: end, until: length, onlyAdds, isCut };
    const last = stills.at(-1);
    onProgress(time);
    steadiness?.interrupt(moment);

    // On a filmed screen, what comes by degrees is someone in front of it.
    if (kind !== 'content' || (scan.passers && last && !isCut)) {
      const match = last?.match && matcher!.recheck(picture, moving);
      if (match) stills.push({ ...still, match });
      continue;
    }

    steadiness = undefined;
    if (last) last.until = Math.min(last.until, start);
    if (seen.isBlank(moment)) continue;
    const match = matcher?.match(picture, moving);
    if (match) stills.push({ ...still, match });
    if (match || isOfRoom(moment, scan)) continue;
    const frame = seen.frameFor(moment);
    steadiness = new Steadiness(frame, end);
    const isDrawn = hasPlainBackground(picture) || looksPrinted(picture.pixels, scan.grid);
    stills.push({ ...still, frame, isDrawn });
  }
  steadiness?.interrupt({ kind: 'content', start: length, end: length });
  return matcher ? withLateMatches(stills, seen, matcher) : stills;
}
