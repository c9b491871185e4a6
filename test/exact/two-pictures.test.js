import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { isChromium, withDevTools } from '../support/engines.js';
import { frameAtSource } from '../support/full-lecture-facts.js';
import {
  begin,
  codes,
  createFullLectureSite,
  cutAmong,
  frameAt,
  frameOnScreen,
  lecture,
  mount,
  once,
  part,
  picturesDuring,
  place,
  playUntil,
  record,
  seekTo,
  slideOnScreen,
  stage,
  until,
} from '../support/harness.js';
import { inFullRun } from '../support/tier.js';

/** What edited.mp4 has of the talk. */
const KEEP = [
  [3, 6],
  [9, 12],
];
const SLIDES = [[0, { title: 'Moon', image: '1.png' }]];
const FILES = { 'screen.mp4': { media: 'talk.mp4' } };

const video = (name, flags = '') =>
  `<video${flags}${name.startsWith('edited') ? ' edited="1"' : ''}><filename>${name}</filename></video>`;
const both = (camera = 'talk.mp4', screen = 'screen.mp4') => [video(camera), video(screen, ' vga="1"')];
const typed = (type, options) => lecture(options).replace('version="2.0"', `$& type="${type}"`);
const mountBoth = (document, options) => mount({ videos: both(), ...document }, { files: FILES, ...options });

const player = () => stage.firstElementChild;
const frames = () => [frameOnScreen(player()), frameOnScreen(player(), 'screen')];
const videoIn = (name) => part(player(), name).querySelector('video');
const untilBothShow = (frame) => until(() => frames().every((each) => each === frame));
/** Frames by which the pictures may be apart at 1×. Only Chromium lets a script see the frame that is on screen. */
const IN_STEP = isChromium ? 1 : 3;
const isInStep = (pair, rate) => !pair.includes(null) && Math.abs(pair[0] - pair[1]) <= IN_STEP * rate;

/** How close they stay is the benchmark's to say. Here they must be in step most of the time. */
function expectMostlyInStep(pairs, rate = 1) {
  const inStep = pairs.filter((pair) => isInStep(pair, rate));
  expect(inStep.length, `in step among ${pairs.join(' ')}`).to.be.above(pairs.length / 2);
}

/** Watches a second of playback, which begins at this position or soon after. */
async function expectInStepFrom(time) {
  await until(() => player().currentTime > time && !videoIn('screen').paused);
  const end = player().currentTime + 1;
  const pairs = [];
  await until(() => pairs.push(frames()) && player().currentTime > end);
  expectMostlyInStep(pairs);
}

beforeEach(() => (stage.style.width = '760px'));

describe('a screen capture', () => {
  it('is beside the camera where there are no slides, silent, and on the same frame after each seek', async () => {
    await mountBoth();
    await untilBothShow(0);
    for (const time of [20.02, 20.06, 3.5, 59.9]) {
      await seekTo(player(), time);
      await untilBothShow(frameAt(time));
    }
    expect([videoIn('video').muted, videoIn('screen').muted]).to.deep.equal([false, true]);
  });

  it('takes the slides’ place in a dual document, whose images are then not fetched', async () => {
    await mount(typed('dual', { videos: both(), items: SLIDES }), { files: FILES });
    await untilBothShow(0);
    expect([player().slides.length, part(player(), 'slide')]).to.deep.equal([1, null]);
  });

  it('is not fetched while the slides show, under type="video", or in the layout `video`', async () => {
    for (const [document, attributes] of [
      [{ videos: both(), items: SLIDES }],
      [typed('video', { videos: both() })],
      [{ videos: both() }, { type: 'video' }],
      [{ videos: both() }, { layout: 'video' }],
    ]) {
      stage.replaceChildren();
      await mount(document, { files: FILES, attributes });
      await playUntil(player(), 0.1);
      expect([part(player(), 'screen'), ...(await player().site.requested(/screen/))]).to.deep.equal([null]);
    }
  });

  it('joins a lecture that plays, and stops downloading when it leaves', async () => {
    const rules = [{ match: 'screen', bytesPerSecond: 100_000 }];
    await mountBoth({}, { attributes: { layout: 'video' }, rules });
    const events = record(player(), 'pause seeking');
    await playUntil(player(), 0.5);
    player().layout = 'side-by-side';
    await until(() => part(player(), 'screen'));
    await expectInStepFrom(1);
    player().layout = 'video';
    await until(async () => (await player().site.log(/screen/)).every(({ open }) => !open));
    await playUntil(player(), player().currentTime + 0.3);
    expect(events).to.deep.equal([]);
  });

  it('shows in every layout that slides have', async () => {
    await mountBoth({}, { attributes: { start: 2.02 } });
    for (const layout of ['side-by-side', 'inset', 'inset-video', 'slide']) {
      player().layout = layout;
      await player().updateComplete;
      await untilBothShow(50);
      const [camera, screen] = ['video', 'screen'].map((name) => part(player(), name).offsetWidth);
      expect(screen > camera, layout).to.equal(layout !== 'inset-video');
    }
  });

  it('gives way to the slides when it fails, with a warning', async () => {
    await mount(typed('dual', { videos: both('talk.mp4', 'missing.mp4'), items: SLIDES }));
    await playUntil(player(), 0.3);
    await until(() => slideOnScreen(player()) === '1.png');
    expect([codes(player()), part(player(), 'screen')]).to.deep.equal([['screen-failed'], null]);
  });

  it('plays alone, with its sound, when the camera fails', async () => {
    await mountBoth({ videos: both('missing.mp4') });
    await playUntil(player(), 0.3);
    expect([part(player(), 'screen'), videoIn('video').muted]).to.deep.equal([null, false]);
    expect(videoIn('video').currentSrc).to.match(/screen\.mp4$/);
  });

  it('is alone on the stage when it is the only video, though the slides are listed', async () => {
    await mount({ videos: [video('talk.mp4', ' vga="1"')], items: SLIDES });
    expect([part(player(), 'slide'), player().slides.length]).to.deep.equal([null, 1]);
    player().layout = 'side-by-side';
    await until(() => slideOnScreen(player()) === '1.png');
  });

  it('keeps its last frame when it is shorter than the camera’s video', async () => {
    await mountBoth({ videos: both('talk.mp4', 'talk-24.mp4') }, { attributes: { start: 19.5 } });
    await playUntil(player(), 21);
    await until(() => frames()[1] === 479);
    player().pause();
    await seekTo(player(), 10.02);
    await until(() => frames()[1] === 240);
  });

  it('follows the full-length lecture', async () => {
    const site = await createFullLectureSite({
      files: {
        'screen.mp4': { media: 'lecture.mp4' },
        'two.xml': lecture({
          videos: both('lecture.mp4'),
          keep: [
            [100, 2700],
            [3000, 5000],
          ],
        }),
      },
    });
    await once(place({ src: site.url('two.xml'), start: 2599.02 }), 'canplay');
    await untilBothShow(frameAtSource(2699.02));
    await player().play();
    await expectInStepFrom(2600.5);
    player().pause();
    await seekTo(player(), 4000.02);
    await untilBothShow(frameAtSource(4400.02));
  });
});

describe('camera and screen', () => {
  for (const [camera, screen, rate] of [
    ['talk.mp4', 'screen.mp4', 1],
    ['edited.mp4', 'talk.m3u8', 2],
    ...inFullRun(['talk.m3u8', 'screen.mp4', 2], ['talk.mp4', 'edited.m3u8', 2]),
  ]) {
    it(`show no cut frame, and end on the same one: ${camera} and ${screen} at ${rate}×`, async () => {
      const pictures = await picturesDuring(player, ['video', 'screen'], async () => {
        await mountBoth({ videos: both(camera, screen), keep: KEEP });
        player().playbackRate = rate;
        await player().play();
        await once(player(), 'ended');
        await untilBothShow(299);
      });
      const pairs = pictures.filter((pair) => !pair.includes(null));
      expect(
        cutAmong(
          pictures.flat().filter((frame) => frame !== null),
          KEEP,
        ),
      ).to.deep.equal([]);
      const sides = KEEP.map(([from, to]) => pairs.filter(([a]) => a > frameAt(from + 0.5) && a < frameAt(to - 0.1)));
      for (const side of sides) expect(side.filter((pair) => isInStep(pair, rate))).to.not.be.empty;
      expectMostlyInStep(sides.flat(), rate);
    });
  }

  for (const [starved, other] of [
    ['screen', 'video'],
    ['video', 'screen'],
  ]) {
    it(`both wait when the ${starved} lacks data, and go on together`, async () => {
      const streams = { video: 'level-160', screen: 'level-480' };
      const rules = [{ match: `${streams[starved]}-00[12]\\.ts`, hang: true }];
      await begin({ videos: both('level-160.m3u8', 'level-480.m3u8') }, { rules });
      await playUntil(player(), 0.5);
      const events = record(player(), 'pause');
      await until(() => videoIn(other).paused && player().currentTime > 1.2);
      expect(player().paused).to.equal(false);
      expect(frameOnScreen(player(), other)).to.be.within(0, frameAt(3) - 1);
      await player().site.update({ rules: [] });
      await expectInStepFrom(3);
      expect(events).to.deep.equal([]);
    });
  }

  withDevTools(() =>
    it('are in step again after a hidden tab, in which the sound went on', async () => {
      await mountBoth({ keep: [[3, 4.5], [9]] });
      await playUntil(player(), 0.3);
      await executeServerCommand('hide-tab');
      try {
        await playUntil(player(), 2.5);
      } finally {
        await executeServerCommand('show-tab');
      }
      await expectInStepFrom(3);
    }),
  );
});
