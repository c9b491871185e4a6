import { expect } from 'chai';
import { release } from '../../src/playback/sources/video-element.ts';
import {
  createSite,
  frameAt,
  frameOnScreen,
  lecture,
  logged,
  mount,
  once,
  openPage,
  OTHER_ORIGIN,
  place,
  record,
  seekTo,
  until,
  whenUp,
} from '../support/harness.js';
import { isChromium, isFirefox, onlyIf } from '../support/engines.js';
import { isRanged, LARGE_TALK, LATE_ITEM, mountLarge, rangedRequests, videoOf } from '../support/ranged.js';

const KEEP = [
  [5, 15],
  [30, 45],
];

/** The late item itself is warned of, so these are only what is said of the video. */
const complaintsOf = (player) =>
  [...player.warnings.map(({ message }) => message), ...logged].filter((text) => /\.mp4/.test(text));

/** The browser's own playback has the lecture, and the viewer has heard of no trouble. */
async function expectNativeAt(player, time, frame) {
  await until(
    () => !isRanged(player) && videoOf(player).readyState > 1 && !player.seeking && frameOnScreen(player) === frame,
  );
  expect(player.currentTime).to.be.closeTo(time, 0.01);
  expect([player.error ?? undefined, ...complaintsOf(player)]).to.deep.equal([undefined]);
}

async function visit(markup, { files, rules }) {
  const page = `<!doctype html><meta charset="utf-8"><script src="dist/metacast-player.js"></script>${markup}`;
  const document = lecture({ videos: ['large.mp4'], items: [LATE_ITEM], keep: KEEP });
  const site = await createSite(
    { 'page.html': page, 'lecture.xml': document, 'large.mp4': LARGE_TALK, ...files },
    rules,
  );
  const window = await openPage(site);
  const player = await until(() => window.document.querySelector('metacast-player'));
  await until(() => player.readyState > 1);
  return player;
}

describe('the ranged source is not used', () => {
  it('with `streaming="native"`', async () => {
    const player = await mountLarge({}, { attributes: { streaming: 'native', start: 3.02 } });
    await expectNativeAt(player, 3.02, 75);
    expect(await rangedRequests(player.site)).to.deep.equal([]);
  });

  it('for a file with a small index, whatever its document suggests', async () => {
    const player = await mount({ items: [LATE_ITEM] }, { attributes: { start: 3.02 } });
    await expectNativeAt(player, 3.02, 75);
    expect((await rangedRequests(player.site)).map(({ range }) => range)).to.deep.equal(['bytes=0-13311']);
  });

  it('on another origin, which is not even asked', async () => {
    const site = await createSite({ 'large.mp4': LARGE_TALK });
    const player = await mountLarge({ videos: [site.url('large.mp4', OTHER_ORIGIN)] }, { attributes: { start: 3.02 } });
    expect(isRanged(player)).to.equal(false);
    expect(await rangedRequests(site)).to.deep.equal([]);
  });

  it('after a redirect to another origin', async () => {
    const site = await createSite({ 'large.mp4': LARGE_TALK });
    const player = await mountLarge(
      {},
      { rules: [{ match: 'large.mp4', redirect: site.url('large.mp4', OTHER_ORIGIN) }] },
    );
    expect(isRanged(player)).to.equal(false);
    expect(await rangedRequests(site)).to.deep.equal([]);
  });

  it('on a server without Range', async () => {
    const player = await mountLarge({}, { rules: [{ match: 'large.mp4', noRange: true }] });
    await expectNativeAt(player, 0, 0);
  });
});

describe('the ranged source is used', () => {
  it('on another origin with `crossorigin`, though no header is exposed', async () => {
    const site = await createSite({ 'large.mp4': LARGE_TALK }, [
      { cors: true, headers: { 'access-control-expose-headers': '' } },
    ]);
    const attributes = { crossorigin: '', start: 3.02 };
    const player = await mountLarge({ videos: [site.url('large.mp4', OTHER_ORIGIN)] }, { attributes });
    expect([isRanged(player), frameOnScreen(player)]).to.deep.equal([true, 75]);
  });

  it('for a document that does not look long, when the browser is slow to read the index', async () => {
    const player = await mountLarge({ items: [] }, { rules: [{ match: 'large.mp4', bytesPerSecond: 60_000 }] });
    expect([isRanged(player), frameOnScreen(player)]).to.deep.equal([true, 0]);
  });

  it('in place of a `<video>` child that is still reading the index', async () => {
    const children = '<video hidden muted preload="auto"><source src="SITE/large.mp4"></video>';
    const player = await mountLarge({}, { children, rules: [{ match: 'large.mp4', bytesPerSecond: 60_000 }] });
    expect([isRanged(player), frameOnScreen(player)]).to.deep.equal([true, 0]);
    await until(async () => (await player.site.log(/large/)).every(({ open }) => !open));
  });
});

describe('the browser takes over from the ranged source, at the same place and with no error', () => {
  const PLAYER = '<metacast-player src="lecture.xml" start="12.02"></metacast-player>';

  it('when the drop-in has no chunk beside it', async () => {
    const player = await visit(PLAYER, { files: { 'dist/metacast-player-mp4.js': null } });
    await expectNativeAt(player, 12.02, frameAt(32.02));
  });

  it('under a content security policy without `blob:`', async () => {
    const headers = { 'content-security-policy': "default-src 'self'" };
    const player = await visit(PLAYER, { rules: [{ match: 'page.html', headers }] });
    // Firefox does not hold a Media Source to the policy, and so has no fault.
    if (isFirefox && isRanged(player)) await until(() => frameOnScreen(player) === frameAt(32.02));
    else await expectNativeAt(player, 12.02, frameAt(32.02));
  });

  it('when the file changes', async () => {
    const player = await mountLarge({ keep: KEEP });
    expect(isRanged(player)).to.equal(true);
    await player.site.update({ files: { 'large.mp4': { media: 'talk.mp4' } } });
    await seekTo(player, 22.02);
    await expectNativeAt(player, 22.02, frameAt(42.02));
  });

  onlyIf(isChromium, 'only Chromium keeps what a video has read', () =>
    it('when the file changes after the browser has read its index', async () => {
      const files = { 'lecture.xml': lecture({ videos: ['large.mp4'], items: [LATE_ITEM] }), 'large.mp4': LARGE_TALK };
      const site = await createSite(files, [{ match: 'large.mp4', stallAfter: 800_000, times: 1 }]);
      const earlier = Object.assign(document.createElement('video'), { src: site.url('large.mp4') });
      await once(earlier, 'loadeddata');
      release(earlier);
      const player = await whenUp(place({ src: site.url('lecture.xml') }));
      expect(isRanged(player)).to.equal(true);
      await site.update({ files: { 'large.mp4': { media: 'talk.mp4' } } });
      await seekTo(player, 42.02);
      await expectNativeAt(player, 42.02, frameAt(42.02));
    }),
  );
});

describe('the ranged source', () => {
  it('outlasts a short outage on what it has buffered', async () => {
    const player = await mountLarge();
    await player.site.update({ rules: [{ match: 'large.mp4', status: 503, times: 1 }] });
    player.setAttribute('preload', 'auto');
    await until(() => player.buffered.end(0) > 50);
    expect(isRanged(player)).to.equal(true);
    expect((await rangedRequests(player.site)).filter(({ status }) => status === 503)).to.have.length(1);
  });

  it('goes on from a fresh address when the document has one for a file that is refused', async () => {
    const player = await mountLarge();
    const source = videoOf(player).currentSrc;
    const events = record(player, 'error pause');
    await player.site.update({
      files: { 'lecture.xml': lecture({ videos: ['fresh.mp4'], items: [LATE_ITEM] }), 'fresh.mp4': LARGE_TALK },
      rules: [{ match: 'large.mp4', status: 403 }],
    });
    await seekTo(player, 42.02);
    expect(frameOnScreen(player)).to.equal(frameAt(42.02));
    expect([isRanged(player), videoOf(player).currentSrc, ...events, ...complaintsOf(player)]).to.deep.equal([
      true,
      source,
    ]);
  });

  it('stops downloading when the player is removed', async () => {
    const player = await mountLarge();
    await player.site.update({ rules: [{ match: 'large.mp4', hang: true }] });
    await player.play();
    const isOpen = async () => (await rangedRequests(player.site)).some(({ open }) => open);
    await until(isOpen);
    player.remove();
    await until(async () => !(await isOpen()));
  });
});
