// The cut is exact to the frame. CI runs this file alone on each other version of ffmpeg, so its default tier is short.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { inFullRun, itInFullRun } from '../support/tier.mjs';
import { assertFrames, assertSound, exported, keptFrames, pointsFor } from './exporting.mjs';
import { framesOf, lecture, video } from './harness.mjs';

describe('the exported video', () => {
  const EVEN = [
    [1, 3],
    [6, 8],
    [10, 12],
  ];
  const ODD = [
    [0.517, 2.401],
    [4.25, 5.63],
    [9.333, 10.777],
  ];
  const sources = [
    ['mp4', { fps: 29.97, sampleRate: 44_100 }, ODD],
    ...inFullRun(['mp4', { args: ['-bf', 2] }, EVEN], ['wmv', {}, EVEN], ['mkv', { fps: 30 }, EVEN], ['avi', {}, ODD]),
  ];
  for (const [extension, options, kept] of sources) {
    const { fps = 25 } = options;
    it(`has exactly the kept frames of ${extension} at ${fps} fps, with the sound in step`, async () => {
      const name = `tape.${extension}`;
      const { path, err } = await exported({
        'talk.xml': lecture(name, pointsFor(kept)),
        [name]: await video(extension, options),
      });
      assertFrames(await framesOf(path('talk.mp4')), keptFrames(kept, fps));
      await assertSound(path('talk.mp4'), kept, 0.025);
      assert.doesNotMatch(err, /warning/);
    });
  }

  itInFullRun('stays in step over 100 cuts between frames', async () => {
    const kept = [...Array.from({ length: 100 }, (_, n) => [(n * 100 + 7) / 1000, (n * 100 + 64) / 1000]), [10.5, 12]];
    const { path } = await exported({ 'talk.xml': lecture('a.mp4', pointsFor(kept)), 'a.mp4': await video('mp4') });
    assertFrames(await framesOf(path('talk.mp4')), keptFrames(kept, 25));
    const tail = path('tail.wav');
    await ffmpeg(['-i', path('talk.mp4'), '-ss', 5.7, tail]);
    await assertSound(tail, [[10.5, 12]], 0.025);
  });
});
