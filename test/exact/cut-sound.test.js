import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { withDevTools } from '../support/engines.js';
import { frameAt, frameOnScreen, inside, longestHoldUp, mount, once, until } from '../support/harness.js';
import { soundDuring } from '../support/sound.js';

/** Resolves with the seconds by which an edge may have been passed: a frame, and what the machine held the page up. */
async function playToEnd(player) {
  await player.play();
  return 0.04 + (await longestHoldUp(() => once(player, 'ended'))) / 1000;
}

describe('the edit', () => {
  it('is cut in a source that has only sound', async () => {
    const player = await mount({
      videos: ['sound.m4a'],
      keep: [
        [5, 5.6],
        [30, 30.6],
      ],
    });
    const slack = await playToEnd(player);
    const { played } = inside(player, 'video');
    expect(played.length).to.equal(2);
    for (const [range, from] of [5, 30].entries()) {
      expect(played.start(range)).to.be.within(from, from + slack);
      expect(played.end(range)).to.be.within(from + 0.3, from + 0.6 + slack);
    }
  });

  withDevTools(() =>
    it('holds in a hidden tab, where frame callbacks stop', async () => {
      const player = await mount({
        keep: [
          [5, 7],
          [30, 31],
        ],
      });
      await executeServerCommand('hide-tab');
      const slack = await playToEnd(player).finally(() => executeServerCommand('show-tab'));
      const { played } = inside(player, 'video');
      expect(played.end(0)).to.be.within(6.8, 7 + slack);
      expect(played.start(1)).to.be.at.least(30);
      await until(() => frameOnScreen(player) === frameAt(31) - 1);
    }),
  );
});

describe('no more than a frame’s length of cut sound is heard', () => {
  // On whole seconds, where the test sound changes its pitch.
  const keep = [
    [3, 4],
    [10, 11],
  ];

  withDevTools(() => {
    for (const [video, rate, hidden] of [
      ['talk.mp4', 1, false],
      ['talk.mp4', 2, true],
      ['talk.m3u8', 1, true],
      ['sound.m4a', 1, false],
    ]) {
      it(`${video} at ${rate}×${hidden ? ' in a hidden tab' : ''}`, async () => {
        const player = await mount({ videos: [video], keep });
        player.playbackRate = rate;
        if (hidden) await executeServerCommand('hide-tab');
        let slack;
        const heard = await soundDuring(inside(player, 'video'), async () => {
          slack = await playToEnd(player);
        }).finally(() => executeServerCommand('show-tab'));
        for (const [second] of keep) expect(heard.get(second), `kept second ${second}`).to.be.above(500 / rate);
        for (const [second] of keep) heard.delete(second);
        for (const [second, milliseconds] of heard) {
          expect(milliseconds, `cut second ${second}`).to.be.at.most(slack * 1000);
        }
      });
    }
  });
});
