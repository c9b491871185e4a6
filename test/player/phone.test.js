import { expect } from 'chai';
import { parseTime } from '../../src/format/timecode.js';
import { withDevTools } from '../support/engines.js';
import { EDITED_SECONDS } from '../support/full-lecture-facts.js';
import { boxOf, overlap, placeOnSlide, resize, slideBox } from '../support/geometry.js';
import {
  control,
  inside,
  mount,
  mountFullLecture,
  once,
  painted,
  part,
  parts,
  record,
  seekTo,
  stage,
  until,
  WITH_CAPTURE,
  words,
} from '../support/harness.js';
import { doubleTap, pinch, pointIn, press, swipe, tap, touch, touchScreen, type } from '../support/input.js';
import { chooseSetting } from '../support/menu.js';

const START = 3000;

async function onPhone(width, height, { attributes, ...options } = {}) {
  await resize(width, height);
  // A change of size turns the touch screen off.
  await touchScreen(true);
  const player = await mountFullLecture({ attributes: { start: START, ...attributes }, ...options });
  await until(() => part(player, 'slide').querySelector('img'));
  // As on an iPhone. A real full screen would take the size of the machine's.
  return Object.assign(player, { requestFullscreen: undefined });
}

async function tapControl(player, name, done) {
  await tap(pointIn(control(player, name)));
  await until(done);
}

/** A finger that goes through these points, and stays down. */
const trace = (first, ...rest) =>
  touch([
    { type: 'touchStart', points: [first] },
    ...rest.map((point, index) => ({ type: 'touchMove', points: [point], at: (index + 1) * 40 })),
  ]);
const moveTo = (point) => touch([{ type: 'touchMove', points: [point] }]);
const lift = () => touch([{ type: 'touchEnd' }]);
const previewed = (player) => parseTime(words(inside(player, '.preview b')));

withDevTools(() => {
  after(() => touchScreen(false));

  describe('a finger on the seek bar', () => {
    it('only scrolls the page, if it goes up or down', async () => {
      stage.style.paddingBottom = '1000px';
      const player = await onPhone(390, 720);
      const events = record(player, 'seeking');
      const [x, y] = pointIn(part(player, 'seek'), 0.2);
      await trace([x, y], [x + 2, y - 6], [x + 10, y - 40], [x + 30, y - 150]);
      await until(() => scrollY > 50);
      await touch([{ type: 'touchCancel' }]);
      expect([events, player.currentTime, inside(player, '.preview')]).to.deep.equal([[], START, null]);
    });

    it('seeks to what the preview says when it lifts, and by single seconds once it has slid up', async () => {
      const player = await onPhone(390, 720);
      const seek = part(player, 'seek');
      const [x, y] = pointIn(seek, 0.2);
      await trace([x, y], [x + 20, y], [x + 30, y]);
      const coarse = previewed(player);
      expect(coarse).to.be.closeTo(EDITED_SECONDS * (0.2 + 30 / boxOf(seek).width), 25);
      expect(words(inside(player, '.preview'))).to.contain('Slide up to seek more finely');
      await moveTo([x + 30, y - 110]);
      await moveTo([x + 55, y - 110]);
      expect([previewed(player), player.currentTime]).to.deep.equal([coarse + 5, START]);
      await Promise.all([once(player, 'seeked'), lift()]);
      expect(player.currentTime).to.be.closeTo(coarse + 5, 0.001);
    });
  });

  describe('to hear a sentence again', () => {
    it('there are buttons for 10 s', async () => {
      const player = await onPhone(390, 720);
      await tapControl(player, 'Back 10 s', () => player.currentTime === START - 10);
      await tapControl(player, 'Forward 10 s', () => player.currentTime === START);
    });

    it('a double tap on either side skips, and only a single one plays', async () => {
      const player = await onPhone(390, 720);
      const area = inside(player, '.stage');
      await doubleTap(pointIn(area, 0.15, 0.3));
      expect(await until(() => words(inside(player, '.skip-sign')))).to.equal('Back 10 s');
      await until(() => !inside(player, '.skip-sign'));
      expect(player).to.include({ currentTime: START - 10, paused: true });
      await doubleTap(pointIn(area, 0.85, 0.85));
      await until(() => player.currentTime === START && !inside(player, '.skip-sign'));
      expect(player.paused).to.equal(true);
      await Promise.all([once(player, 'play'), tap(pointIn(area, 0.15, 0.3))]);
    });
  });

  it('a pinch enlarges the slide about the fingers, one finger moves it, and a pinch back closes it', async () => {
    const player = await onPhone(390, 720);
    const { width } = slideBox(player);
    const point = pointIn(part(player, 'slide'));
    await pinch(point, 60, 180);
    await until(() => slideBox(player).width > width * 2.5);
    const place = placeOnSlide(player, point);
    expect(place[0]).to.be.closeTo(0.5, 0.02);
    const moved = [point[0] + 70, point[1] + 50];
    await swipe(point, moved);
    placeOnSlide(player, moved).forEach((share, axis) => expect(share).to.be.closeTo(place[axis], 0.01));
    await pinch(point, 240, 40);
    await until(() => !control(player, 'Zoom in'));
    expect([slideBox(player).width, visualViewport.scale, scrollY, player.paused]).to.deep.equal([width, 1, 0, true]);
  });

  it('a pinch enlarges the screen capture too', async () => {
    await resize(390, 720);
    await touchScreen(true);
    const player = await mount(WITH_CAPTURE);
    const width = () => boxOf(part(player, 'screen').querySelector('video')).width;
    await pinch(pointIn(part(player, 'screen')), 60, 180);
    await until(() => width() > 390 * 2.5);
    expect([visualViewport.scale, player.paused]).to.deep.equal([1, true]);
  });

  describe('upright', () => {
    const rowsInView = (player) => {
      const top = Math.max(boxOf(part(player, 'controls')).bottom, boxOf(part(player, 'chapters')).top);
      return parts(player, 'chapter').filter((row) => boxOf(row).top >= top && boxOf(row).bottom <= innerHeight);
    };

    it('the lecture stays in view while the page scrolls to the chapters, and when one is tapped', async () => {
      stage.style.padding = '300px 0 1000px';
      const player = await onPhone(390, 720, { attributes: { start: 0 } });
      await trace([200, 690], [200, 600], [200, 400], [200, 320]);
      await until(() => scrollY > 320);
      await touch([{ type: 'touchCancel' }]);
      expect(boxOf(inside(player, '.stage')).top).to.equal(0);
      const rows = rowsInView(player);
      expect(rows.length).to.be.at.least(3);
      await Promise.all([once(player, 'seeked'), tap(pointIn(rows[2]))]);
      expect([rows[2].getAttribute('aria-current'), boxOf(inside(player, '.stage')).top]).to.deep.equal(['true', 0]);
    });

    it('neither the current row nor the focus is left under the stage', async () => {
      stage.style.paddingBottom = '1000px';
      const player = await onPhone(390, 720);
      scrollTo(0, 120);
      await seekTo(player, 600);
      await until(() => rowsInView(player).includes(inside(player, '[aria-current]')));
      control(player, 'Full screen').focus();
      await press('Tab');
      expect(player.shadowRoot.activeElement).to.equal(part(player, 'search'));
      await press('Tab');
      expect(boxOf(player.shadowRoot.activeElement).top).to.be.at.least(boxOf(part(player, 'controls')).bottom);
    });

    it('the stage stays below a page’s fixed header, and the way back to the current row below the stage', async () => {
      stage.style.paddingBottom = '1000px';
      document.documentElement.style.scrollPaddingTop = '40px';
      try {
        const player = await onPhone(390, 720);
        await until(() => part(player, 'chapters').scrollTop);
        part(player, 'chapters').scrollTop += 600;
        const back = await until(() => control(player, 'Back to what is playing'));
        scrollTo(0, 100);
        await painted();
        expect(boxOf(inside(player, '.stage')).top).to.equal(40);
        expect(boxOf(back).top).to.be.at.least(boxOf(part(player, 'controls')).bottom);
      } finally {
        document.documentElement.style.scrollPaddingTop = '';
      }
    });

    it('the stage makes way for a search, and comes back once a hit has been tapped', async () => {
      stage.style.paddingBottom = '1000px';
      const player = await onPhone(390, 720);
      await tap(pointIn(part(player, 'search')));
      await until(() => player.shadowRoot.activeElement === part(player, 'search'));
      await type('tide');
      // As an on-screen keyboard would.
      scrollTo(0, 300);
      await painted();
      expect(boxOf(inside(player, '.stage')).top).to.equal(-300);
      await Promise.all([once(player, 'seeked'), tap(pointIn(await until(() => part(player, 'result'))))]);
      expect(boxOf(inside(player, '.stage')).top).to.be.closeTo(0, 1);
    });

    it('captions of 200 % take three lines at most, and the pictures keep their size', async () => {
      const longest = 'What the Moon does to the sea, it also does to the rock below, though far less so';
      const player = await onPhone(390, 720, {
        files: { 'subtitles/en.vtt': `WEBVTT\n\n00:00:00.000 --> 01:30:00.000\n${longest}\n` },
      });
      await seekTo(player, START + 1);
      await tapControl(player, 'Captions', () => words(part(player, 'captions')));
      const sizes = () => [slideBox(player).height, boxOf(part(player, 'video')).height];
      const [before, usual] = [sizes(), parseFloat(getComputedStyle(inside(player, '.captions span')).fontSize)];
      await chooseSetting(player, 'Caption size', '200%');
      const cue = inside(player, '.captions span');
      const { fontSize, lineHeight } = getComputedStyle(cue);
      expect(parseFloat(fontSize)).to.be.above(usual * 1.4);
      expect(Math.floor(cue.offsetHeight / parseFloat(lineHeight))).to.be.at.most(3);
      sizes().forEach((size, index) => expect(size).to.be.closeTo(before[index], 1));
      for (const picture of ['slide', 'video'])
        expect(overlap(boxOf(cue), boxOf(part(player, picture)))).to.equal(false);
    });
  });

  describe('full screen in landscape', () => {
    async function inFullScreen() {
      const player = await onPhone(844, 390);
      await tapControl(player, 'Full screen', () => control(player, 'Exit full screen'));
      return player;
    }

    it('hides the bar while playing, brings it back for a tap, and keeps it off a paused slide', async () => {
      const player = await inFullScreen();
      const bar = part(player, 'controls');
      const opacity = () => getComputedStyle(bar).opacity;
      const onPlayButton = pointIn(part(player, 'play'));
      await tapControl(player, 'Play', () => opacity() === '0');
      expect(slideBox(player).height).to.be.closeTo(390, 1);
      await tap(onPlayButton);
      await until(() => opacity() === '1');
      expect(player.paused).to.equal(false);
      player.pause();
      await painted();
      expect([overlap(boxOf(bar), slideBox(player)), opacity()]).to.deep.equal([false, '1']);
      expect(bar.offsetHeight).to.be.below(390 / 8);
    });

    it('has the captions beside the slide, and the panel at the side', async () => {
      const player = await inFullScreen();
      await tapControl(player, 'Captions', () => words(part(player, 'captions')));
      expect(overlap(boxOf(part(player, 'captions')), slideBox(player))).to.equal(false);
      await tapControl(player, 'Contents', () => part(player, 'panel'));
      expect(boxOf(part(player, 'panel'))).to.include({ top: 0, right: 844, height: 390 });
      expect(slideBox(player).height).to.be.above(200);
      expect(overlap(boxOf(part(player, 'captions')), slideBox(player))).to.equal(false);
    });
  });

  it('the buttons are one row, at 320 px and within a page’s margins there', async () => {
    const player = await onPhone(320, 640);
    for (const [margin, least] of [
      [0, 44],
      [16, 40],
    ]) {
      stage.style.margin = `${margin}px`;
      const boxes = [...part(player, 'controls').querySelectorAll('button')]
        .filter((each) => each.offsetWidth)
        .map(boxOf);
      expect(new Set(boxes.map(({ top }) => top)).size).to.equal(1);
      expect(Math.min(...boxes.map(({ width }) => width))).to.be.at.least(least);
      expect(boxes.at(-1).right).to.be.at.most(320.5 - margin);
    }
  });

  it('in Arabic the speaker is at the right, and back is still at the left', async () => {
    const player = await onPhone(390, 720, { arabic: true, attributes: { lang: 'ar' } });
    expect(boxOf(part(player, 'video')).right).to.equal(390);
    await doubleTap(pointIn(inside(player, '.stage'), 0.15, 0.3));
    await until(() => player.currentTime === START - 10);
  });
});
