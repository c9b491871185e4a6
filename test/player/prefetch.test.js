import { expect } from 'chai';
import { frameAt, frameOnScreen, mount, once, playUntil, seekTo, until } from '../support/harness.js';

const SIZE = Number((await fetch('/media/long.mp4', { method: 'HEAD' })).headers.get('content-length'));
/** Too slow for a browser to reach the far side by reading on. A browser shares only what it may keep. */
const rules = [{ match: 'mp4', bytesPerSecond: SIZE / 30, headers: { 'cache-control': 'max-age=600' } }];
const videos = ['long.mp4'];
const FAR_SIDE = [500, 501];

const farRequests = async (player) =>
  (await player.site.log(/mp4/)).filter(({ range }) => Number(/\d+/.exec(range)?.[0]) > SIZE / 2);

describe('the far side of a cut in an MP4', () => {
  it('is fetched before the cut, which then needs nothing more of the server', async () => {
    const player = await mount({ videos, keep: [[0, 15], FAR_SIDE] }, { rules });
    await player.play();
    await until(async () => (await farRequests(player)).length);
    expect(player.currentTime).to.be.below(14);
    const hasCome = ({ bytes, open }) => !open || bytes > SIZE / 30;
    await until(async () => (await farRequests(player)).every(hasCome));

    await player.site.update({ rules: [{ match: 'mp4', hang: true }] });
    await seekTo(player, 14.5);
    await once(player, 'ended');
    await until(() => frameOnScreen(player) === frameAt(501) - 1);
  });

  it('is left alone while the cut is far off', async () => {
    const player = await mount({ videos, keep: [[0, 200], FAR_SIDE] }, { rules });
    await playUntil(player, 1);
    expect(await farRequests(player)).to.deep.equal([]);
  });

  it('stops coming when the player is removed', async () => {
    const player = await mount({ videos, keep: [[0, 15], FAR_SIDE] }, { rules });
    await player.play();
    await until(async () => (await farRequests(player)).length);
    player.remove();
    await until(async () => (await player.site.log()).every(({ open }) => !open));
    for (const { bytes } of await farRequests(player)) expect(bytes).to.be.below(SIZE / 10);
  });
});
