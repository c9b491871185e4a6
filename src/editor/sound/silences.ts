import type { Range } from '../../format/edit/index.js';
import { LEVELS_PER_DECIBEL, LEVELS_PER_SECOND } from '../../format/loudness.js';

export interface SilenceOptions {
  /** Seconds that a silence lasts at least. */
  minLength?: number;
  /** Seconds of it that are left beside the words, so that a cut clips no breath. */
  margin?: number;
}

/** Decibels under speech: what is this far under is silence anywhere, and what is not this far under never is. */
const SURELY_SILENT = 25;
const SURELY_SOUND = 12;
/** Decibels by which a room's noise varies. */
const NOISE_SPREAD = 6;
/** Steps that a click may last without ending a silence. */
const CLICK = 3;

/** The level that this share of the steps with any sound does not exceed. */
function percentile(counts: Uint32Array, share: number): number {
  let left = share * counts.reduce((sum, count) => sum + count, 0);
  return counts.findIndex((count) => (left -= count) <= 0);
}

/** Recordings differ in how loud the speaker is and how noisy the room, so the line is drawn between the two. */
function highestSilentLevel(levels: Uint8Array): number {
  const counts = new Uint32Array(256);
  for (const level of levels) if (level) counts[level]!++;
  const speech = percentile(counts, 0.95);
  const noise = percentile(counts, 0.05) + NOISE_SPREAD * LEVELS_PER_DECIBEL;
  const underSpeech = (decibels: number): number => speech - decibels * LEVELS_PER_DECIBEL;
  return Math.max(0, underSpeech(SURELY_SILENT), Math.min(noise, underSpeech(SURELY_SOUND)));
}

/** The stretches in which nobody speaks, in order, on the source clock. */
export function findSilences(levels: Uint8Array, { minLength = 2, margin = 0.25 }: SilenceOptions = {}): Range[] {
  const highest = highestSilentLevel(levels);
  const runs: Range[] = [];
  for (let step = 0; step < levels.length; step++) {
    if (levels[step]! > highest) continue;
    const last = runs.at(-1);
    // Only a run that is long already goes on over a click, or the dips of quiet speech would join up.
    const mayBridge = last && last.to - last.from > 10 * CLICK;
    if (last && step - last.to <= (mayBridge ? CLICK : 0)) last.to = step + 1;
    else runs.push({ from: step, to: step + 1 });
  }

  const marginSteps = Math.round(margin * LEVELS_PER_SECOND);
  return runs
    .filter(({ from, to }) => to - from >= minLength * LEVELS_PER_SECOND)
    .map(({ from, to }) => ({
      from: (from > 0 ? from + marginSteps : 0) / LEVELS_PER_SECOND,
      to: (to < levels.length ? to - marginSteps : to) / LEVELS_PER_SECOND,
    }))
    .filter(({ from, to }) => from < to);
}
