import { expect } from 'chai';
import { withDevTools } from '../support/engines.js';
import {
  createSite,
  OTHER_ORIGIN,
  cutAmong,
  frameOnScreen,
  framesDuring,
  mount,
  once,
  seekTo,
  stage,
} from '../support/harness.js';
import { inFullRun } from '../support/tier.js';

/** No edge is on a frame, at any of the rates. */
const BETWEEN = [
  [3.01, 3.61],
  [9.51, 10.11],
];
const ON_FRAMES = [
  [3, 4],
  [9, 10],
];
const player = () => stage.firstElementChild;

describe('no cut frame reaches the screen', () => {
  beforeEach(() => (stage.style.width = '400px'));

  for (const extension of ['mp4', 'm3u8']) {
    for (const [name, fps, rate, keep] of [
      ['talk-24', 24, 1, BETWEEN],
      ['talk-60', 60, 2, ON_FRAMES],
      ...inFullRun(['talk', 25, 0.5, BETWEEN], ['talk', 25, 2, ON_FRAMES], ['talk-30', 30, 1.5, BETWEEN]),
    ]) {
      it(`while loading, at a cut, at the end and on replay: ${extension}, ${fps} fps, ${rate}×`, async () => {
        const frames = await framesDuring(player, async () => {
          await mount({ videos: [`${name}.${extension}`], keep });
          player().playbackRate = rate;
          for (let play = 0; play < 2; play++) {
            await player().play();
            await once(player(), 'ended');
          }
        });
        expect(cutAmong(frames, keep, fps)).to.deep.equal([]);
        for (const segment of keep) expect(cutAmong(frames, [segment], fps).length).to.be.below(frames.length);
      });
    }

    it(`after seeks to the edges, which show the first or last kept frame: ${extension}`, async () => {
      await mount({ videos: [`talk.${extension}`], keep: BETWEEN });
      const landed = [];
      const frames = await framesDuring(player, async () => {
        for (const time of [0.6, 0, 0.599, 0.601, 1.2, 0]) {
          await seekTo(player(), time);
          landed.push(frameOnScreen(player()));
        }
      });
      expect(landed).to.deep.equal([238, 76, 90, 238, 252, 76]);
      expect(cutAmong(frames, BETWEEN)).to.deep.equal([]);
    });

    it(`on loop: ${extension}`, async () => {
      await mount({ videos: [`talk.${extension}`], keep: BETWEEN }, { attributes: { loop: '' } });
      const frames = await framesDuring(player, async () => {
        await player().play();
        for (let loop = 0; loop < 2; loop++) await once(player(), 'seeked');
      });
      expect([player().ended, player().paused]).to.deep.equal([false, false]);
      expect(frames.length).to.be.above(2);
      expect(cutAmong(frames, BETWEEN)).to.deep.equal([]);
    });
  }

  withDevTools(() =>
    it('from another origin, whose frames a script cannot inspect', async () => {
      const videos = [(await createSite()).url('talk.mp4', OTHER_ORIGIN)];
      const frames = await framesDuring(player, async () => {
        await mount({ videos, keep: BETWEEN });
        for (const rate of [1, 2]) {
          player().playbackRate = rate;
          await player().play();
          await once(player(), 'ended');
        }
      });
      expect(frames.length).to.be.above(2);
      expect(cutAmong(frames, BETWEEN)).to.deep.equal([]);
    }),
  );

  it('when the page’s own script blocks the player over a cut', async () => {
    await mount({ keep: ON_FRAMES });
    const frames = await framesDuring(player, async () => {
      await player().play();
      while (player().currentTime < 0.8) await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve));
      for (const end = performance.now() + 700; performance.now() < end;);
      await once(player(), 'ended');
    });
    expect(frames.length).to.be.above(2);
    expect(cutAmong(frames, ON_FRAMES)).to.deep.equal([]);
  });
});
