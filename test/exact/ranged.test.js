import { expect } from 'chai';
import { readFrameNumber } from '../support/frame-code.js';
import {
  createFullLectureSite,
  cutAmong,
  frameOnScreen,
  framesDuring,
  once,
  playUntil,
  seekTo,
  stage,
  until,
} from '../support/harness.js';
import { bufferedOf, isRanged, mountLong, videoOf } from '../support/ranged.js';
import { inFullRun } from '../support/tier.js';

const player = () => stage.firstElementChild;

describe('a long MP4 shows no cut frame', () => {
  beforeEach(() => (stage.style.width = '400px'));
  afterEach(() => expect(isRanged(player()), 'the ranged source still plays').to.equal(true));
  before(async function () {
    this.timeout(300_000);
    await createFullLectureSite();
  });

  // The first loop of the lecture's picture, where a frame's number tells its time. It has B-frames.
  const EDITS = {
    'between frames': [
      [3.01, 3.61],
      [9.51, 10.11],
    ],
    'on keyframes': [
      [3, 4],
      [10, 11],
    ],
    'within one group of frames': [
      [2, 2.5],
      [2.9, 3.7],
      [4.3, 4.9],
    ],
  };
  for (const [name, rate] of [
    ['between frames', 1],
    ...inFullRun(['on keyframes', 2], ['within one group of frames', 1]),
  ]) {
    it(`while loading, at a cut, at the end and on replay: ${name}`, async () => {
      const keep = EDITS[name];
      const frames = await framesDuring(player, async () => {
        await mountLong(keep);
        player().playbackRate = rate;
        for (let play = 0; play < 2; play++) {
          await player().play();
          await once(player(), 'ended');
        }
      });
      expect(cutAmong(frames, keep)).to.deep.equal([]);
      for (const segment of keep) expect(cutAmong(frames, [segment]).length).to.be.below(frames.length);
    });
  }

  it('after seeks to the edges, which show the first or last kept frame', async () => {
    const keep = EDITS['between frames'];
    await mountLong(keep);
    const landed = [];
    const frames = await framesDuring(player, async () => {
      for (const time of [0.6, 0, 0.599, 0.601, 1.2, 0]) {
        await seekTo(player(), time);
        landed.push(frameOnScreen(player()));
      }
    });
    expect(landed).to.deep.equal([238, 76, 90, 238, 252, 76]);
    expect(cutAmong(frames, keep)).to.deep.equal([]);
  });

  it('even in the bare video, when the page blocks the player over a cut', async () => {
    const keep = [
      [2, 3.05],
      [20, 21],
    ];
    await mountLong(keep, { attributes: { preload: 'auto' } });
    await until(() => bufferedOf(player()).at(-1)[1] > 21);
    await playUntil(player(), 0.1);
    for (const end = performance.now() + 2500; performance.now() < end;);
    const canvas = Object.assign(document.createElement('canvas'), { width: 320, height: 180 }).getContext('2d');
    canvas.drawImage(videoOf(player()), 0, 0, 320, 180);
    expect(cutAmong([readFrameNumber(canvas.getImageData(0, 0, 320, 180))], keep)).to.deep.equal([]);
    await once(player(), 'ended');
  });
});
