import { expect } from 'chai';
import { isChromium } from '../support/engines.js';
import { expectFailure } from '../support/failure.js';
import { itPlaysThroughItsCuts } from '../support/full-lecture-viewing.js';
import {
  begin,
  cutAmong,
  firstFrameFrom,
  frameAt,
  frameOnScreen,
  framesDuring,
  inside,
  mount,
  once,
  seekTo,
  stage,
  until,
} from '../support/harness.js';
import { mountWith } from '../support/odd-sources.js';
import { isFullRun } from '../support/tier.js';

describe('a server without Range', () => {
  const rules = [{ match: 'mp4', noRange: true }];
  /** Chromium does not seek in such a file at all. The others seek within what has come. */
  const seeks = !isChromium;

  for (const [name, keep] of [
    ['start', [[20, 21]]],
    [
      'cut',
      [
        [0, 0.5],
        [20, 20.5],
      ],
    ],
  ]) {
    it(`${seeks ? 'plays' : 'says why it cannot play'} the edit past a ${name}, and never shows what is cut`, async () => {
      stage.style.width = '400px';
      let player;
      const frames = await framesDuring(
        () => player,
        async () => {
          player = await begin({ keep }, { rules, attributes: { autoplay: '' } });
          await until(() => player.ended || player.error);
          expect(player.ended, player.error?.message).to.equal(seeks);
          if (seeks) await until(() => frameOnScreen(player) === Math.ceil(keep.at(-1)[1] * 25) - 1);
          else await expectFailure(player, 'no-playable-video', /Range/);
        },
        { mayGoBlank: !seeks },
      );
      expect(cutAmong(frames, keep)).to.deep.equal([]);
    });
  }
});

describe('a stream with several levels', () => {
  it('shows no cut frame when the level changes at the cut', async () => {
    stage.style.width = '400px';
    const keep = [
      [11.01, 11.81],
      [51.01, 51.81],
    ];
    // Each level has only one side of the cut.
    const rules = [{ match: 'level-160-025|level-480-005', status: 404 }];
    let player;
    const widths = [];
    const frames = await framesDuring(
      () => player,
      async () => {
        player = await mount({ videos: ['levels.m3u8'], keep }, { rules });
        widths.push(inside(player, 'video').videoWidth);
        await player.play();
        await once(player, 'ended');
        widths.push(inside(player, 'video').videoWidth);
      },
    );
    expect(widths).to.deep.equal([160, 480]);
    expect(cutAmong(frames, keep)).to.deep.equal([]);
    for (const segment of keep) expect(cutAmong(frames, [segment]).length).to.be.below(frames.length);
  });
});

describe('the source clock begins where the file does', () => {
  for (const recording of ['late.webm', 'transport.m3u8', 'fragments.m3u8']) {
    it(`in ${recording}, and no cut frame shows`, async () => {
      stage.style.width = '400px';
      // The stop is clear of a fragment's last frames, which Chromium drops if the next fragment comes out of turn.
      const keep = [
        [5, 6],
        [13, 13.8],
      ];
      let player;
      const frames = await framesDuring(
        () => player,
        async () => {
          player = await mountWith(recording, { keep });
          expect(frameOnScreen(player)).to.equal(firstFrameFrom(5));
          await seekTo(player, 1.5);
          expect(frameOnScreen(player)).to.equal(frameAt(13.5));
          await seekTo(player, 0.5);
          await player.play();
          await once(player, 'ended');
          await until(() => frameOnScreen(player) === frameAt(13.8) - 1);
        },
      );
      expect(cutAmong(frames, keep)).to.deep.equal([]);
    });
  }
});

describe('the full-length lecture', () => {
  if (!isFullRun) return;
  itPlaysThroughItsCuts('with its index last', { indexLast: true });
  itPlaysThroughItsCuts('left to the browser', { attributes: { streaming: 'native' } });
});
