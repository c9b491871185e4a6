import { expect } from 'chai';
import { isChromium, onlyIf } from '../support/engines.js';
import {
  firstFrameFrom,
  frameAt,
  frameOnScreen,
  inside,
  mount,
  playUntil,
  seekTo,
  until,
  WEBINAR,
} from '../support/harness.js';

const videos = ['levels.m3u8'];
const SEGMENT = /level-(\d+)-(\d+)\.ts$/;
const segments = async (player) =>
  (await player.site.requested(SEGMENT)).map((name) => {
    const [, width, number] = SEGMENT.exec(name).map(Number);
    return { width, number };
  });
const pictureWidth = (player) => inside(player, 'video').videoWidth;

describe('a stream with several levels', () => {
  it('shows the right frame after each seek', async () => {
    const player = await mount({ ...WEBINAR, videos });
    expect([player.duration, frameOnScreen(player)]).to.deep.equal([25, firstFrameFrom(5)]);
    for (const [edited, frame] of [
      [22, frameAt(42)],
      [9.99, frameAt(14.99)],
      [10, firstFrameFrom(30)],
    ]) {
      await seekTo(player, edited);
      expect(frameOnScreen(player), `at ${edited}`).to.equal(frame);
    }
  });

  it('fetches nothing of a cut at any level', async () => {
    const keep = [
      [11, 15],
      [51, 55],
    ];
    const player = await mount({ videos, keep });
    await player.play();
    await until(() => player.buffered.length && player.buffered.end(0) === 8);
    const numbers = new Set((await segments(player)).map(({ number }) => number));
    expect([...numbers]).to.have.members([5, 6, 7, 25, 26, 27]);
  });

  it('climbs to the larger level on a fast link, and keeps to the smaller on a slow one', async () => {
    const widthsFetched = async (rules, count) => {
      const player = await mount({ videos }, { rules });
      await player.play();
      await until(async () => (await segments(player)).length >= count);
      player.remove();
      return (await segments(player)).map(({ width }) => width);
    };
    expect((await widthsFetched([], 12)).at(-1)).to.equal(480);
    expect((await widthsFetched([{ match: 'ts$', bytesPerSecond: 50_000 }], 4)).at(-1)).to.equal(160);
  });

  for (const [missing, other] of [
    [160, 480],
    [480, 160],
  ]) {
    it(`plays the other level when the one ${missing} wide is missing`, async () => {
      const player = await mount({ ...WEBINAR, videos }, { rules: [{ match: `level-${missing}`, status: 404 }] });
      await seekTo(player, 12);
      expect([player.error, pictureWidth(player), frameOnScreen(player)]).to.deep.equal([null, other, frameAt(32)]);
    });
  }
});

onlyIf(isChromium, 'only Chromium wants more data after each stall', () => {
  it('a stream that has run dry several times still crosses a cut', async () => {
    const withheld = (first) => [{ match: `talk-00[${first}-4]\\.ts`, hang: true }];
    const player = await mount(
      {
        videos: ['talk.m3u8'],
        keep: [
          [0, 9],
          [30, 40],
        ],
      },
      { rules: withheld(1) },
    );
    player.playbackRate = 3;
    await player.play();
    for (const segment of [1, 2, 3, 4]) {
      const hasRunDry = () => inside(player, 'video').readyState < 3 && player.currentTime > segment * 2 - 1;
      await until(hasRunDry);
      await player.site.update({ rules: segment < 4 ? withheld(segment + 1) : [] });
    }
    await playUntil(player, 9.5);
    expect(frameOnScreen(player)).to.be.above(frameAt(30));
  });
});
