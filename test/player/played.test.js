import { expect } from 'chai';
import { mount, once, painted, playUntil, seekTo, WEBINAR } from '../support/harness.js';

const rangesOf = ({ played }) => Array.from({ length: played.length }, (_, at) => [played.start(at), played.end(at)]);

/** Resolves with where playback stopped. */
async function playAndPause(player, time) {
  await playUntil(player, time);
  player.pause();
  return player.currentTime;
}

/** A range begins exactly. Its end is looser, since a browser's clock may step back at a pause on a busy machine. */
function expectPlayed(player, expected) {
  expect(rangesOf(player)).to.have.length(expected.length);
  for (const [at, [start, end]] of rangesOf(player).entries()) {
    expect(start).to.be.closeTo(expected[at][0], 0.1);
    expect(end).to.be.closeTo(expected[at][1], 0.6).and.above(start);
  }
}

describe('played', () => {
  it('is on the edited clock: one range across a cut and a pause, and none for a seek', async () => {
    const player = await mount(WEBINAR, { attributes: { start: 3 } });
    await seekTo(player, 9.5);
    await painted();
    expectPlayed(player, []);
    expect(() => player.played.start(0)).to.throw(DOMException);

    await playAndPause(player, 10.3);
    const before = player.played;
    const first = [9.5, await playAndPause(player, before.end(0) + 0.5)];
    expectPlayed(player, [first]);
    expect(before.end(0)).to.be.below(player.played.end(0));

    await seekTo(player, 0);
    const second = [0, await playAndPause(player, 0.4)];
    await seekTo(player, 24);
    await Promise.all([player.play(), once(player, 'ended')]);
    expectPlayed(player, [second, first, [24, 25]]);
    expect([player.played.start(0), player.played.end(2)]).to.deep.equal([0, 25]);
  });

  it('leaves out what a seek skips during playback, outlasts a change of quality, and begins anew with a load', async () => {
    const player = await mount({ ...WEBINAR, videos: ['levels.m3u8'] });
    await playUntil(player, 0.4);
    const first = [0, player.currentTime];
    await seekTo(player, 20);
    await playUntil(player, 20.3);
    player.quality = '90p';
    await once(player, 'playing');
    const second = [20, await playAndPause(player, player.currentTime + 0.3)];
    expectPlayed(player, [first, second]);
    player.load();
    expectPlayed(player, []);
  });
});
