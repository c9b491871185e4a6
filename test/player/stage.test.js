import { expect } from 'chai';
import { expectClean } from '../support/axe.js';
import { withDevTools } from '../support/engines.js';
import { boxOf, overlap, slideBox } from '../support/geometry.js';
import {
  begin,
  control,
  inside,
  mount,
  mountFullLecture,
  once,
  painted,
  part,
  seekTo,
  stage,
  until,
  WEBINAR,
  WITH_CAPTURE,
  words,
} from '../support/harness.js';
import { click, doubleClick, hover, press, widen } from '../support/input.js';

const LAYOUTS = ['side-by-side', 'inset', 'inset-video', 'slide', 'video', 'auto'];
const TRACK = '<track src="SITE/talk.vtt" default>';

const area = ({ width, height }) => width * height;
const stageBox = (player) => boxOf(inside(player, '.stage'));
const slideImage = (player) => until(() => part(player, 'slide').querySelector('img'));
const contains = (outer, inner) =>
  Math.max(outer.left - inner.left, outer.top - inner.top, inner.right - outer.right, inner.bottom - outer.bottom) < 1;

async function atWidth(width) {
  stage.style.width = `${width}px`;
  await painted();
}

before(() => widen());

describe('the stage', () => {
  for (const [shape, mountOne] of [
    ['4:3', () => mountFullLecture()],
    ['16:9', () => mount(WEBINAR)],
  ]) {
    it(`is at most a quarter empty with slides of ${shape}, and as tall in every layout`, async () => {
      const player = await mountOne();
      await slideImage(player);
      for (const width of [1280, 1000, 700, 390, 320]) {
        await atWidth(width);
        const [slide, video] = [slideBox(player), boxOf(part(player, 'video'))];
        expect(video.width / video.height, `at ${width} px`).to.be.closeTo(16 / 9, 0.02);
        expect((area(slide) + area(video)) / area(stageBox(player)), `at ${width} px`).to.be.within(0.75, 1);
        expect(area(slide), `at ${width} px`).to.be.above(area(video) * 2);
        const { height } = boxOf(player);
        for (const layout of LAYOUTS) {
          await Object.assign(player, { layout }).updateComplete;
          expect(boxOf(player).height, `${layout} at ${width} px`).to.equal(height);
        }
      }
    });
  }

  it('has the place that it will keep before the document has come', async () => {
    for (const type of ['webinar', 'chaptered', 'video']) {
      const player = await begin(WEBINAR, { attributes: { type }, rules: [{ match: 'xml', hang: true }] });
      await painted();
      const before = stageBox(player).toJSON();
      await Promise.all([once(player, 'canplay'), player.site.update({ rules: [] })]);
      expect(stageBox(player).toJSON(), type).to.deep.equal(before);
      player.remove();
    }
  });

  it('is shaped for one picture where the page opens with such a layout', async () => {
    for (const layout of ['inset', 'video']) {
      const { width, height } = stageBox(await mount(WEBINAR, { attributes: { layout } }));
      expect(width / height, layout).to.be.closeTo(16 / 9, 0.01);
    }
  });

  it('is low for sound alone, from before the sound has come, unless there is a poster', async () => {
    const talk = { videos: ['sound.m4a'], items: [[0, { title: 'Moon' }]] };
    const player = await begin(talk, { rules: [{ match: 'm4a', hang: true }] });
    await until(() => part(player, 'panel'));
    const { height } = stageBox(player);
    expect(height).to.equal(200);
    await Promise.all([once(player, 'canplay'), player.site.update({ rules: [] })]);
    expect(stageBox(player).height).to.equal(height);
    expect(overlap(boxOf(inside(player, '.invitation')), boxOf(inside(player, '.card span')))).to.equal(false);
    await Object.assign(player, { poster: '/media/1.png' }).updateComplete;
    expect(stageBox(player).height).to.be.above(400);
  });

  it('does not move the speaker for a slide of another shape', async () => {
    const items = ['1.png', 'tall.png'].map((image, index) => [index * 10, { image }]);
    const player = await mount({ items });
    await slideImage(player);
    const before = boxOf(part(player, 'video')).toJSON();
    await seekTo(player, 10);
    await until(() => part(player, 'slide').querySelector('img[src*=tall]'));
    expect(boxOf(part(player, 'video')).toJSON()).to.deep.equal(before);
  });
});

describe('the room beside the speaker', () => {
  it('has the invitation to play, then the captions, and else the title', async () => {
    const player = await mount(WEBINAR, { children: '<track src="SITE/talk.vtt">' });
    await slideImage(player);
    const expectInRoom = async (selector) => {
      for (const width of [390, 1280]) {
        await atWidth(width);
        expect(contains(boxOf(inside(player, '.room')), boxOf(inside(player, selector))), selector).to.equal(true);
        for (const picture of ['slide', 'video'])
          expect(overlap(boxOf(inside(player, '.room')), boxOf(part(player, picture)))).to.equal(false);
      }
    };
    await expectInRoom('.invitation');
    await Promise.all([once(player, 'playing'), click(inside(player, '.invitation'))]);
    player.pause();
    expect([inside(player, '.invitation'), words(inside(player, '.room'))]).to.deep.equal([null, 'Tides']);
    await click(control(player, 'Captions'));
    await until(() => words(part(player, 'captions')));
    await expectInRoom('.captions span');
    expect(words(inside(player, '.room'))).to.equal('');
  });
});

describe('captions that the page has made large', () => {
  it('take a row, and cover neither picture', async () => {
    const files = {
      'talk.vtt': 'WEBVTT\n\n00:00.000 --> 01:00.000\nWhat the Moon does to the sea it also does to the rock\n',
    };
    const player = await mount(WEBINAR, { children: TRACK, files });
    await slideImage(player);
    const cue = await until(() => inside(player, '.captions span'));
    for (const [width, size] of [
      [390, '24px'],
      [1000, '32px'],
    ]) {
      player.style.setProperty('--metacast-caption-size', size);
      await atWidth(width);
      expect(getComputedStyle(cue).fontSize).to.equal(size);
      for (const picture of ['slide', 'video'])
        expect(overlap(boxOf(cue), boxOf(part(player, picture))), `${picture} at ${width} px`).to.equal(false);
    }
  });
});

describe('the invitation to play', () => {
  it('gives the length or the place, and keeps off the middle of a lone video', async () => {
    const whole = await mount();
    expect(words(inside(whole, '.invitation'))).to.equal('Play 1:00');
    const { top, height } = stageBox(whole);
    expect(boxOf(inside(whole, '.invitation')).top).to.be.above(top + height * 0.7);
    expect(words(inside(await mount({}, { attributes: { start: 30 } }), '.invitation'))).to.equal('Play from 0:30');
  });
});

describe('Enlarge', () => {
  it('lies on the slide in each layout that shows it large, and only while the viewer is at the player', async () => {
    const player = await mountFullLecture();
    const button = await until(() => control(player, 'Enlarge slide'));
    for (const width of [390, 1280]) {
      for (const layout of ['auto', 'side-by-side', 'inset', 'slide']) {
        player.layout = layout;
        await atWidth(width);
        expect(contains(slideBox(player), boxOf(button)), `${layout} at ${width} px`).to.equal(true);
      }
    }
    await hover(part(player, 'slide'));
    expect(getComputedStyle(button).opacity).to.equal('1');
    await until(() => getComputedStyle(button).opacity === '0');
  });

  const captureBox = (player) => boxOf(part(player, 'screen').querySelector('video'));

  it('does for the screen capture what it does for a slide', async () => {
    const player = await mount(WITH_CAPTURE);
    const { width } = captureBox(player);
    await click(control(player, 'Enlarge screen recording'));
    const whole = captureBox(player);
    expect(whole.width).to.be.above(width * 1.2);
    await press('+', '+', ...Array(6).fill('ArrowRight'));
    expect(captureBox(player).width).to.be.closeTo(whole.width * 2.25, 1);
    expect(captureBox(player).right).to.be.closeTo(whole.right, 1.5);
    await expectClean(player, 'with the capture enlarged');
    await press('Escape');
    expect([captureBox(player).width, player.paused]).to.deep.equal([width, true]);
  });
});

withDevTools(() => {
  it('a double click on a picture is full screen, and the lecture stays as it was', async () => {
    const player = Object.assign(await mount(WEBINAR), { requestFullscreen: undefined });
    await doubleClick(part(player, 'slide'));
    expect([!!control(player, 'Exit full screen'), player.paused]).to.deep.equal([true, true]);
    await player.play();
    await doubleClick(part(player, 'video'));
    expect([!!control(player, 'Exit full screen'), player.paused]).to.deep.equal([false, false]);
    await doubleClick(control(player, 'Enlarge slide'));
    expect(control(player, 'Exit full screen')).to.equal(undefined);
  });

  it('a double click on the invitation plays, and one on the small picture does not pause', async () => {
    const player = Object.assign(await mount(WEBINAR), { requestFullscreen: undefined });
    await doubleClick(inside(player, '.invitation'));
    expect(player.paused).to.equal(false);
    await Object.assign(player, { layout: 'inset' }).updateComplete;
    await doubleClick(part(player, 'video'));
    expect([player.currentLayout, player.paused]).to.deep.equal(['inset-video', false]);
  });
});

describe('an error', () => {
  it('lies over the dimmed slide, and does not move the page', async () => {
    const player = await begin(WEBINAR, { rules: [{ match: 'mp4', hang: true }] });
    await until(() => part(player, 'panel'));
    const { height } = boxOf(player);
    await Promise.all([once(player, 'error'), player.site.update({ rules: [{ match: 'mp4', status: 404 }] })]);
    await slideImage(player);
    expect(Number(getComputedStyle(inside(player, '.stage')).opacity)).to.be.within(0.2, 0.5);
    expect(area(boxOf(part(player, 'error')))).to.be.below(area(stageBox(player)) / 3);
    expect(boxOf(player).height).to.equal(height);
    await expectClean(player, 'with an error');
  });

  it('ends the tries for a slide too, until Retry', async () => {
    const rules = [
      { match: 'mp4', status: 404 },
      { match: 'png', status: 503 },
    ];
    const player = await begin(WEBINAR, { rules });
    await until(() => player.error && words(part(player, 'slide')).includes('This slide could not be loaded.'));
    await player.site.update({ rules: [] });
    await click(control(player, 'Retry'));
    await slideImage(player);
  });

  it('fits a small box whole', async () => {
    stage.style.cssText = 'width: 320px; height: 180px';
    const player = await begin(WEBINAR, { attributes: { fill: '' }, rules: [{ match: 'mp4', status: 404 }] });
    await once(player, 'error');
    expect(part(player, 'error').scrollHeight).to.equal(part(player, 'error').clientHeight);
  });
});

describe('the message that the captions are missing', () => {
  const says = (player) => words(inside(player, '.caption-trouble [role=status]'));
  const mountWithout = async () => {
    const player = await mount(WEBINAR, { children: TRACK, rules: [{ match: 'vtt', status: 404 }] });
    await until(() => says(player) === 'The captions could not be loaded.');
    return player;
  };

  it('has a button that tries again', async () => {
    const player = await mountWithout();
    await expectClean(player, 'without captions');
    await player.site.update({ rules: [] });
    await click(control(player, 'Retry'));
    await until(() => words(part(player, 'captions')) === 'Second 5');
    expect([says(player), player.paused]).to.deep.equal(['', true]);
  });

  it('can be closed, which leaves the captions on and the focus in the player', async () => {
    const player = await mountWithout();
    control(player, 'Close').focus();
    await press('Enter');
    expect([says(player), document.activeElement]).to.deep.equal(['', player]);
    expect(player.captionTrack).not.to.equal(null);
    await press('c', 'c');
    await until(() => says(player));
  });

  it('goes with the captions', async () => {
    const player = await mountWithout();
    await click(control(player, 'Captions'));
    expect(says(player)).to.equal('');
  });
});
