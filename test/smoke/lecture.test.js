// What must work in every engine: the built drop-in plays the full-length lecture.
import { expect } from 'chai';
import { CUES, FPS, frameAtEdited, toEdited } from '../support/full-lecture-facts.js';
import { beginCopy, COPIES, itPlaysThroughItsCuts } from '../support/full-lecture-viewing.js';
import { control, frameOnScreen, part, playUntil, seekTo, stage, until, whenUp, words } from '../support/harness.js';

/** A cue after the break, and then one before it, so that the second seek goes back to before where playback began. */
const VISITED = [CUES[1203], CUES[307]];
/** Seconds into a cue at which a seek lands, and seconds that are then played. */
const INTO_CUE = 0.5;
const PLAYED = 0.4;

describe('the full-length lecture', () => {
  for (const [name, copy] of Object.entries(COPIES)) {
    itPlaysThroughItsCuts(`as ${name}`, copy);

    it(`shows the frame and the caption after a seek either way, and plays on from there, as ${name}`, async () => {
      stage.style.width = '400px';
      const player = await whenUp(await beginCopy({ ...copy, attributes: { start: 3000 } }));
      (await until(() => control(player, 'Captions'))).click();
      for (const { start, text } of VISITED) {
        const time = toEdited(start + INTO_CUE);
        const frame = frameAtEdited(time);
        await seekTo(player, time);
        await until(() => frameOnScreen(player) === frame);
        await until(() => words(part(player, 'captions')) === text);
        await playUntil(player, time + PLAYED);
        await until(() => frameOnScreen(player) >= frame + PLAYED * FPS);
        player.pause();
      }
      expect([player.error, player.warnings]).to.deep.equal([null, []]);
    });
  }
});
