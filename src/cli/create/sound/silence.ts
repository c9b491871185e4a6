import { LEVEL_RATE } from './levels.js';

/** In seconds on the source clock. */
export interface Span {
  from: number;
  to: number;
}

export interface Silence extends Span {
  where: 'start' | 'break' | 'end';
  /** How many decibels it lies below the speech. */
  depth: number;
}

/** Decibels. What is this close to the speech is never silence, however steady: it may be music, or a noisy room. */
const NEAR_SPEECH = 15;
/** Decibels above the room's own noise from which something is heard, as a question from the back row is. */
const ABOVE_FLOOR = 5;
const INAUDIBLE = -80;
/** Levels on each side among which the room's noise is the lowest. Speech has a pause in that time. */
const FLOOR_REACH = 3 * LEVEL_RATE;
/** A sound of no more levels than this, with none near it, is a click: it is shorter than any word. */
const MAX_CLICK = 2;
const CLICK_REACH = LEVEL_RATE;

/** All in seconds. */
const MIN_AT_EDGE = 3;
const MIN_BREAK = 30;
const KEPT_BESIDE_SPEECH = 1;

const percentile = (values: number[], share: number): number =>
  Float32Array.from(values).sort()[Math.floor((values.length - 1) * share)] ?? -Infinity;

const speechLevelOf = (levels: number[]): number => percentile(levels, 0.98);

function lowest(levels: number[], from: number, to: number): number {
  let level = Infinity;
  for (let at = Math.max(0, from); at <= Math.min(to, levels.length - 1); at++) level = Math.min(level, levels[at]!);
  return level;
}

/** The indexes of the levels at which something is heard. */
function heardIn(levels: number[]): number[] {
  const speech = speechLevelOf(levels);
  const heard = [...levels.keys()].filter((at) => {
    const level = levels[at]!;
    if (level < INAUDIBLE) return false;
    if (level > speech - NEAR_SPEECH) return true;
    // The higher of the two sides, so that a microphone that is switched on is not taken for a voice.
    const floor = Math.max(lowest(levels, at - FLOOR_REACH, at), lowest(levels, at, at + FLOOR_REACH));
    return level > floor + ABOVE_FLOOR;
  });
  const isClick = (at: number, index: number): boolean =>
    heard
      .slice(Math.max(0, index - MAX_CLICK), index + MAX_CLICK + 1)
      .filter((other) => Math.abs(other - at) <= CLICK_REACH).length <= MAX_CLICK;
  return heard.filter((at, index) => !isClick(at, index));
}

/**
 * What can be cut without touching speech: the stretches in which nothing is heard on any track and no caption shows.
 * `tracks` holds each track's levels, the main one first. A recording in which nothing is ever heard is left whole.
 */
export function findSilences(tracks: number[][], captions: Span[], length: number): Silence[] {
  const sounds = tracks.flatMap(heardIn).map((at) => ({ from: at / LEVEL_RATE, to: (at + 1) / LEVEL_RATE }));
  if (!sounds.length) return [];
  const speech = Math.max(...tracks.map(speechLevelOf));
  const silences: Silence[] = [];
  const add = (where: Silence['where'], from: number, to: number): void => {
    const levels = tracks.flatMap((levels) => levels.slice(from * LEVEL_RATE, to * LEVEL_RATE));
    silences.push({ where, from, to, depth: speech - percentile(levels, 0.95) });
  };

  let quietSince: number | undefined;
  for (const { from, to } of [...sounds, ...captions]
    .filter(({ from }) => from < length)
    .sort((a, b) => a.from - b.from)) {
    if (quietSince === undefined) {
      if (from >= MIN_AT_EDGE) add('start', 0, from - KEPT_BESIDE_SPEECH);
    } else if (from - quietSince >= MIN_BREAK) add('break', quietSince + KEPT_BESIDE_SPEECH, from - KEPT_BESIDE_SPEECH);
    quietSince = Math.max(quietSince ?? 0, to);
  }
  if (quietSince !== undefined && length - quietSince >= MIN_AT_EDGE)
    add('end', quietSince + KEPT_BESIDE_SPEECH, length);
  return silences;
}
