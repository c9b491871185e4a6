// The cut is exact to the frame. CI runs this file alone on each other version of ffmpeg, so its default tier is short.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { inFullRun, itInFullRun } from '../support/tier.mjs';
import { assertFrames, assertSound, exported, keeping, keptFrames, pointsFor } from './exporting.mjs';
import { framesOf, lecture, media, video } from './harness.mjs';
import { AREAS, frameTimesOf, shownIn } from './with-slides.mjs';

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

describe('the video with slides', () => {
  const KEPT = [
    [0.517, 1.6],
    [2.25, 3.2],
  ];
  /** At 30000/1001 frames a second, frame 30 is at exactly 1.001 s, and frame 90 at 3.003 s. */
  const SLIDES = [
    [0.7, '1.png'],
    [1.001, '2.png'],
    // Two within one frame, then one in the cut, and one just after a frame.
    [1.21, '3.png'],
    [1.22, '4.png'],
    [2, '5.png'],
    [2.6, '6.png'],
    [3.004, '7.png'],
  ];
  const unsteady = (number) => number % 7 < 3 || number % 7 === 5;
  const UNSTEADY = ['-vf', "select='lt(mod(n,7),3)+eq(mod(n,7),5)'", '-fps_mode', 'vfr'];
  const rates = [
    ['30000/1001', 30_000 / 1001, [], () => true],
    ['a variable rate', 25, UNSTEADY, unsteady],
  ];
  for (const [name, fps, args, isInSource] of rates) {
    it(`changes its slides on the frame on which the player does, at ${name}`, async () => {
      const items = [...keeping(KEPT), ...SLIDES.map((slide) => `${slide.join(' ')} hidden`)];
      const files = {
        'talk.xml': lecture(
          'a.mp4',
          items.sort((a, b) => parseFloat(a) - parseFloat(b)),
        ),
        'a.mp4': await video('mp4', { seconds: 4, fps, args }),
      };
      for (const [, image] of SLIDES) files[image] = await media(image);
      const { path } = await exported(files, '--also', 'video');
      const file = path('talk.with-slides.mp4');

      const expected = keptFrames(KEPT, fps).filter(({ number }) => isInSource(number));
      const [numbers, times] = [await shownIn(file, AREAS.speaker), frameTimesOf(file)];
      assertFrames(
        numbers.map((number, index) => ({ number, time: times[index] })),
        expected,
      );
      const slideAt = (time) => SLIDES.findLast(([start]) => start <= time + 1e-6)?.[1] ?? 'card';
      assert.deepEqual(
        await shownIn(file, AREAS.slide),
        expected.map(({ number }) => slideAt(number / fps)),
      );
      await assertSound(file, KEPT, 0.025);
    });
  }
});
