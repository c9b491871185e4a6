import { expect } from 'chai';
import {
  ARABIC,
  CHAPTERS,
  EDIT,
  EDITED_BREAK,
  EDITED_SECONDS,
  ENGLISH,
  frameAtEdited,
  frameAtSource,
  SLIDES,
} from '../support/full-lecture-facts.js';
import {
  beginFullLecture,
  frameOnScreen,
  framesDuring,
  inside,
  mountFullLecture,
  once,
  playUntil,
  seekTo,
  slideNumberOnScreen,
  stage,
  until,
} from '../support/harness.js';

const PLAYED = 0.8;
/** Seconds from an edge within which a frame is put down to it. Nearer than any two edges are in the loop. */
const NEAR = 4;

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

describe('the full-length lecture', () => {
  for (const [name, options] of [
    ['as the two lines give it', {}],
    ['with its index last', { indexLast: true }],
    ['left to the browser', { attributes: { streaming: 'native' } }],
  ]) {
    it(`plays through its start, break and stop with no cut frame, ${name}`, async function () {
      // The first test to ask for a copy of the video waits while it is made.
      this.timeout(90_000);
      stage.style.width = '400px';
      let player;
      const frames = await framesDuring(
        () => player,
        async () => {
          player = await beginFullLecture(options);
          await once(player, 'canplay');
          await playUntil(player, PLAYED);
          await seekTo(player, EDITED_BREAK - PLAYED);
          await playUntil(player, EDITED_BREAK + PLAYED);
          await seekTo(player, EDITED_SECONDS - PLAYED);
          await until(() => player.ended && frameOnScreen(player) === STRETCHES.stop.last);
        },
      );
      const passed = frames.map(stretchOf).filter((stretch, i, all) => stretch !== all[i - 1]);
      expect(passed).to.deep.equal(['start', 'break', 'resume', 'stop']);
      expect(player.currentTime).to.be.closeTo(EDITED_SECONDS, 1e-6);
      expect([player.paused, player.error, player.warnings]).to.deep.equal([true, null, []]);
    });
  }

  for (const lecture of [ENGLISH, ARABIC]) {
    it(`has its chapters and slides on the edited clock: ${lecture.document}`, async () => {
      const player = await mountFullLecture({ arabic: lecture === ARABIC });
      const milliseconds = (time) => Math.round(time * 1000);
      expect(player.duration).to.be.closeTo(EDITED_SECONDS, 1e-6);
      expect(player.chapters.map(({ title, start }) => [title, milliseconds(start)])).to.deep.equal(
        lecture.chapters.map(({ title, edited }) => [title, milliseconds(edited)]),
      );
      expect(player.slides.map(({ url, start }) => [url, milliseconds(start)])).to.deep.equal(
        SLIDES.map(({ file, edited }) => [player.site.url(file), milliseconds(edited)]),
      );
    });
  }

  it('goes back to before where it began, and still reads the file in parts', async () => {
    const player = await mountFullLecture({ attributes: { start: 3000 } });
    await playUntil(player, 3000.3);
    player.pause();
    await seekTo(player, 61.3);
    expect(frameOnScreen(player)).to.equal(frameAtEdited(61.3));
    expect([inside(player, 'video').currentSrc.startsWith('blob:'), player.warnings]).to.deep.equal([true, []]);
  });

  it('shows the right frame, slide and chapter after a seek to anywhere', async () => {
    const player = await mountFullLecture();
    for (const time of [2700, 61.3, 4700.5, EDITED_BREAK - 0.5, EDITED_BREAK + 0.5]) {
      await seekTo(player, time);
      expect(frameOnScreen(player), `at ${time}`).to.equal(frameAtEdited(time));
      expect(player.currentChapter.title).to.equal(CHAPTERS.findLast(({ edited }) => edited <= time).title);
      await until(() => slideNumberOnScreen(player) === SLIDES.findLast(({ edited }) => edited <= time).number);
    }
  });
});
