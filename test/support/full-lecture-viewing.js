// A viewing of the full-length lecture, which each engine and each copy of the video must get through.
import { expect } from 'chai';
import { EDIT, EDITED_BREAK, EDITED_SECONDS, FPS, frameAtSource } from './full-lecture-facts.js';
import {
  beginFullLecture,
  createSite,
  frameOnScreen,
  framesDuring,
  once,
  painted,
  place,
  playUntil,
  seekTo,
  stage,
  until,
} from './harness.js';

/** The options of `beginCopy` for each way in which the lecture is usually published. */
export const COPIES = { MP4: {}, HLS: { stream: true } };

/** Seconds that are played up to a cut, and at least after one. */
const LEAD_IN = 1.5;
const PLAYED = 0.5;
/** Seconds from an edge within which a frame is put down to it. Nearer than any two edges are in the loop. */
const NEAR = 4;
/** Frames by which a landing may differ from its target. A frozen picture shows only those of a landing or an edge. */
const SLACK = 2;

/** No edge is on a frame, so the one at a start began in the cut, and the one at a stop is kept. */
function after(time) {
  const first = frameAtSource(time) + 1;
  return { first, landing: first, last: frameAtSource(time + NEAR) };
}
function before(time) {
  return { first: frameAtSource(time - NEAR), landing: frameAtSource(time - LEAD_IN), last: frameAtSource(time) };
}
const STRETCHES = {
  start: after(EDIT.start),
  break: before(EDIT.break),
  resume: after(EDIT.resume),
  stop: before(EDIT.stop),
};
const stretchOf = (frame) =>
  Object.keys(STRETCHES).find((name) => frame >= STRETCHES[name].first && frame <= STRETCHES[name].last) ??
  `cut frame ${frame}`;

/** Whether a stretch has shown a frame that only playing brings. */
function hasMovedOn(frames, stretch) {
  const { landing, last } = STRETCHES[stretch];
  return frames.some((frame) => frame > landing + SLACK && frame < last - SLACK);
}

/** Plays until the picture is well into a stretch that follows a cut. */
async function playInto(player, stretch, edited) {
  await playUntil(player, edited + PLAYED);
  await until(() => frameOnScreen(player) >= STRETCHES[stretch].first + PLAYED * FPS);
  await painted();
}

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
        await playInto(player, 'start', 0);
        await seekTo(player, EDITED_BREAK - LEAD_IN);
        await playInto(player, 'resume', EDITED_BREAK);
        await seekTo(player, EDITED_SECONDS - LEAD_IN);
        await until(() => player.ended && frameOnScreen(player) === STRETCHES.stop.last);
      },
    );
    const stretches = frames.map(stretchOf);
    const passed = stretches.filter((stretch, i) => stretch !== stretches[i - 1]);
    expect(passed, `the frames ${frames}`).to.deep.equal(Object.keys(STRETCHES));
    const frozen = passed.filter((stretch) => !hasMovedOn(frames, stretch));
    expect(frozen, `where the picture stood still, in the frames ${frames}`).to.deep.equal([]);
    expect(player.currentTime).to.be.closeTo(EDITED_SECONDS, 1e-6);
    expect([player.paused, player.error, player.warnings]).to.deep.equal([true, null, []]);
  });
}
