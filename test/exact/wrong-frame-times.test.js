import { expect } from 'chai';
import { withDevTools } from '../support/engines.js';
import { zeroCallbackTimes, zeroTimestamps } from '../support/frame-time-faults.js';
import {
  cutAmong,
  frameAt,
  frameOnScreen,
  framesDuring,
  mount,
  once,
  seekTo,
  stage,
  until,
} from '../support/harness.js';
import { inFullRun } from '../support/tier.js';

const keep = [
  [3, 4],
  [9, 10],
];

withDevTools(() => {
  for (const [name, video, faults] of [
    ['a `VideoFrame`', 'talk.mp4', [zeroTimestamps]],
    ...inFullRun(['a frame callback', 'talk.m3u8', [zeroCallbackTimes]]),
    ['both', 'talk.m3u8', [zeroTimestamps, zeroCallbackTimes]],
  ]) {
    describe(`an engine that is trusted with frame times, and gives 0 in ${name},`, () => {
      let undo;
      before(() => (undo = faults.map((fault) => fault())));
      after(() => undo.forEach((each) => each()));

      it('plays on after a seek and over a cut, and shows no cut frame', async () => {
        stage.style.width = '400px';
        const player = await mount({ videos: [video], keep });
        const frames = await framesDuring(
          () => player,
          async () => {
            await player.play();
            await seekTo(player, 0.3);
            await once(player, 'ended');
            await until(() => frameOnScreen(player) === frameAt(10) - 1);
          },
        );
        expect(cutAmong(frames, keep)).to.deep.equal([]);
        for (const segment of keep) expect(frames.length - cutAmong(frames, [segment]).length).to.be.above(3);
      });
    });
  }
});
