import { expect } from 'chai';
import {
  ARABIC,
  CHAPTERS,
  EDITED_BREAK,
  EDITED_SECONDS,
  ENGLISH,
  frameAtEdited,
  SLIDES,
} from '../support/full-lecture-facts.js';
import {
  frameOnScreen,
  inside,
  mountFullLecture,
  playUntil,
  seekTo,
  slideNumberOnScreen,
  until,
} from '../support/harness.js';

describe('the full-length lecture', () => {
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
