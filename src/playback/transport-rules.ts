// The transport's decisions, as functions of plain values.
import type { Engine } from './engines/engine.js';
import type { PlayState } from './state.js';

/** How far a video is from being able to play. */
export type Readiness =
  | 'no-source'
  /** Its metadata has not loaded, so it has no cutter, and would play from its file's beginning. */
  | 'attaching'
  /** Its cutter has paused it until the download is far enough. */
  | 'downloading'
  /** It has run out, and playing it would take it back to its file's beginning. */
  | 'run-out'
  | 'ready';

export interface TransportSituation {
  engine: Engine;
  play: PlayState;
  readiness: Readiness;
  /** Whether the video is to stand still for the sake of a second picture. */
  held: boolean;
}

export const isPaused = (play: PlayState): boolean => play === 'paused' || play === 'ended';

/** Whether to call the video's `play()`. Where sound needs the gesture, that cannot wait for the metadata or a hold's end. */
export function shouldPlayVideo({ engine, play, readiness, held }: TransportSituation): boolean {
  if (isPaused(play)) return false;
  if (engine.mustPlayBeforeMetadata) return readiness === 'attaching' || readiness === 'ready';
  return readiness === 'ready' && !held;
}
