// A viewing of the full-length lecture, which each engine and each copy of the video must get through.
import { expect } from 'chai';
import { EDIT, EDITED_BREAK, EDITED_SECONDS, frameAtSource } from './full-lecture-facts.js';
import {
  beginFullLecture,
  createSite,
  frameOnScreen,
  framesDuring,
  once,
  place,
  playUntil,
  seekTo,
  stage,
  until,
} from './harness.js';

/** The options of `beginCopy` for each way in which the lecture is usually published. */
export const COPIES = { MP4: {}, HLS: { stream: true } };

/** Seconds that are played on each side of a cut. */
const PLAYED = 0.8;
/** Seconds from an edge within which a frame is put down to it. Nearer than any two edges are in the loop. */
const NEAR = 4;
/** A picture that freezes after a seek shows the frame that the seek put up, and at the end also the last one. */
const FROZEN_FRAMES = 2;

/** No edge is on a frame, so the one at a start began in the cut, and the one at a stop is kept. */
const after = (time) => ({ first: frameAtSource(time) + 1, last: frameAtSource(time + NEAR) });
const before = (time) => ({ first: frameAtSource(time - NEAR), last: frameAtSource(time) });
const STRETCHES = {
  start: after(EDIT.start),
  break: before(EDIT.break),
  resume: after(EDIT.resume),
  stop: before(EDIT.stop),
};
const stretchOf = (frame) =>
  Object.keys(STRETCHES).find((name) => frame >= STRETCHES[name].first && frame <= STRETCHES[name].last) ??
  `cut frame ${frame}`;

/** As `beginFullLecture`. With `stream`, the video is HLS. */
export async function beginCopy({ stream, ...options }) {
  if (!stream) return beginFullLecture(options);
  const site = await createSite();
  await site.update({ fullLecture: { stream } });
  return Object.assign(place({ src: site.url('lecture.xml'), ...options.attributes }), { site });
}

/** Defines the test, for the copy that `beginCopy` gives with these options. */
export function itPlaysThroughItsCuts(name, options) {
  it(`plays through its start, break and stop with no cut frame, ${name}`, async function () {
    // The first test to ask for a copy of the video waits while it is made.
    this.timeout(90_000);
    stage.style.width = '400px';
    let player;
    const frames = await framesDuring(
      () => player,
      async () => {
        player = await beginCopy(options);
        await once(player, 'canplay');
        await playUntil(player, PLAYED);
        await seekTo(player, EDITED_BREAK - PLAYED);
        await playUntil(player, EDITED_BREAK + PLAYED);
        await seekTo(player, EDITED_SECONDS - PLAYED);
        await until(() => player.ended && frameOnScreen(player) === STRETCHES.stop.last);
      },
    );
    const stretches = frames.map(stretchOf);
    const passed = stretches.filter((stretch, i) => stretch !== stretches[i - 1]);
    expect(passed, `the frames ${frames}`).to.deep.equal(Object.keys(STRETCHES));
    for (const stretch of passed) {
      const shown = new Set(frames.filter((frame) => stretchOf(frame) === stretch));
      expect(shown.size, `the frames shown at the ${stretch}`).to.be.above(FROZEN_FRAMES);
    }
    expect(player.currentTime).to.be.closeTo(EDITED_SECONDS, 1e-6);
    expect([player.paused, player.error, player.warnings]).to.deep.equal([true, null, []]);
  });
}
