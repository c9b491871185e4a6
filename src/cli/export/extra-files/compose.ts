import type { Chunk } from '../../media/raw.js';
import { fillDuration } from '../cut/frames.js';
import { Canvas } from './canvas.js';
import { STAGE_GROUND, type Change, type Layer } from './layers.js';
import { STAGE } from './layout.js';

/** The player rounds its clock to microseconds. */
const TIME_EPSILON = 0.5e-6;

async function* before(duration: number, layer: Layer): AsyncGenerator<Change> {
  for await (const change of layer) {
    if (change.time >= duration) return;
    yield change;
  }
}

/**
 * The stage's frames: one for each change of the `leader`, which shows the last change of the `follower` that is not
 * later. That is the player's rule for its slides. Each frame's bytes hold only until the next is asked for.
 */
export async function* compose(leader: Layer, follower: Layer | undefined, duration: number): AsyncGenerator<Chunk> {
  const canvas = new Canvas(STAGE);
  canvas.fill(STAGE, STAGE_GROUND);
  try {
    let next = await follower?.next();
    for await (const change of fillDuration(before(duration, leader), duration)) {
      let due: Change | undefined;
      while (next && !next.done && next.value.time <= change.time + TIME_EPSILON) {
        due = next.value;
        next = await follower!.next();
      }
      await due?.paint(canvas);
      await change.paint(canvas);
      yield { time: change.time, bytes: canvas.bytes };
    }
  } finally {
    await follower?.return(undefined);
  }
}
