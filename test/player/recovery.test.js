import { expect } from 'chai';
import { isChromium, onlyIf } from '../support/engines.js';
import { useFakeLongTimers } from '../support/fake-timers.js';
import {
  begin,
  codes,
  createSite,
  fileName,
  frameAt,
  frameOnScreen,
  inside,
  lecture,
  mount,
  once,
  openPage,
  OTHER_ORIGIN,
  part,
  seekTo,
  slideOnScreen,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';

const TRACK = '<track src="SITE/talk.vtt" default>';
const retry = (player) => part(player, 'error').querySelector('button').click();
const says = (player, pattern) => until(() => pattern.test(words(inside(player, '.stage'))));

describe('what the lecture can play without', () => {
  it('captions come by themselves after a 503, and the viewer is told meanwhile', async () => {
    const player = await mount(WEBINAR, { children: TRACK, rules: [{ match: 'vtt', status: 503 }] });
    await says(player, /captions have not loaded/);
    await player.site.update({ rules: [] });
    await until(() => words(part(player, 'captions')) === 'Second 5');
    expect(words(inside(player, '.stage'))).not.to.match(/not loaded/);
  });

  it('captions that are missing are not asked for by the clock, but when the network comes back', async () => {
    const player = await mount(WEBINAR, { children: TRACK, rules: [{ match: 'vtt', status: 404 }] });
    await says(player, /captions could not be loaded/);
    await player.site.update({ rules: [] });
    dispatchEvent(new Event('online'));
    await until(() => words(part(player, 'captions')) === 'Second 5');
  });

  it('captions come when the network is back before their last request has failed', async () => {
    const player = await mount(WEBINAR, { children: TRACK, rules: [{ match: 'vtt', hang: true }] });
    await until(async () => (await player.site.log(/vtt/)).length);
    dispatchEvent(new Event('online'));
    await player.site.update({ rules: [{ match: 'vtt', status: 404, times: 1 }] });
    await until(() => words(part(player, 'captions')) === 'Second 5');
    expect((await player.site.log(/vtt/)).map(({ status }) => status)).to.deep.equal([404, 200]);
  });

  it('captions stop downloading at the size limit', async () => {
    const player = await mount(WEBINAR, { children: TRACK, rules: [{ match: 'vtt', endless: true }] });
    await until(() => codes(player).includes('captions-failed'));
    expect(player.warnings[0].message).to.match(/10 MB/);
    await until(async () => (await player.site.log(/vtt/)).every(({ open }) => !open));
  });

  for (const [name, rule] of [
    ['a 503', { status: 503 }],
    ['broken connections', { dropAfter: 0 }],
  ]) {
    it(`a slide comes by itself after ${name}, and the viewer is told meanwhile`, async () => {
      const player = await mount(WEBINAR, { rules: [{ match: 'png', ...rule }] });
      await says(player, /slide has not loaded/);
      await player.site.update({ rules: [] });
      await until(() => slideOnScreen(player) === '1.png');
    });
  }

  it('a slide that is never answered counts as failed, and is asked for again', async () => {
    const player = await mount(WEBINAR, { rules: [{ match: '^1.png', hang: true, times: 1 }] });
    await until(() => slideOnScreen(player) === '1.png');
    expect(codes(player)).to.deep.equal(['image-failed']);
  });

  it('a slide whose address has expired comes from the one that the document has now', async () => {
    const showing = (image) => ({
      items: [
        [0, { image: '1.png' }],
        [40, { image }],
      ],
    });
    const player = await mount(showing('9.png'), { rules: [{ match: '9.png', hang: true }] });
    const files = { 'lecture.xml': lecture(showing('2.png')) };
    await player.site.update({ files, rules: [{ match: '9.png', status: 403 }] });
    await seekTo(player, 41);
    await until(() => slideOnScreen(player) === '2.png');
  });

  it('the first slide is asked for only when the first frame has come', async () => {
    const player = await begin(WEBINAR, { rules: [{ match: 'mp4', hang: true }] });
    await until(async () => (await player.site.log(/mp4/)).length);
    expect(await player.site.log(/png/)).to.deep.equal([]);
    await player.site.update({ rules: [] });
    await until(() => slideOnScreen(player) === '1.png');
  });

  it('a slide comes when its server is back by the time that it is asked why', async () => {
    const player = await mount(WEBINAR, { rules: [{ match: '^1.png', status: 503, times: 1 }] });
    await until(() => slideOnScreen(player) === '1.png');
    expect(player.warnings).to.deep.equal([]);
  });

  it('a translation comes by itself', async () => {
    const page = '<script src="dist/metacast-player.js"></script><metacast-player lang="fr" src="lecture.xml">';
    const files = { 'page.html': page, 'lecture.xml': lecture() };
    const site = await createSite(files, [{ match: 'player-fr', status: 503, times: 1 }]);
    const player = (await openPage(site)).document.querySelector('metacast-player');
    await until(() => player.shadowRoot && part(player, 'play')?.title === 'Lire');
    expect(await site.log(/player-fr/)).to.have.length(2);
  });
});

describe('the document', () => {
  const naming = (video) => ({ 'lecture.xml': lecture({ ...WEBINAR, videos: [video] }) });

  it('is asked for again after a broken connection', async () => {
    const player = await begin(WEBINAR, { rules: [{ match: 'xml', dropAfter: 20, times: 1 }] });
    await once(player, 'canplay');
    expect([player.error, codes(player)]).to.deep.equal([null, []]);
  });

  it('is read again when a signed address has expired, and the place is kept', async () => {
    const player = await mount({ ...WEBINAR, videos: ['talk.m3u8'] }, { children: TRACK });
    await until(() => words(part(player, 'captions')) === 'Second 5');
    await player.site.update({ files: naming('talk.mp4'), rules: [{ match: '\\.(ts|m3u8)$', status: 403 }] });
    await seekTo(player, 21);
    expect([fileName(player.currentSrc), player.error]).to.deep.equal(['talk.mp4', null]);
    expect([player.currentTime, frameOnScreen(player)]).to.deep.equal([21, frameAt(41)]);
    await until(() => words(part(player, 'captions')) === 'Second 41');
  });

  it('is read again only once when nothing plays, and again on Retry', async () => {
    const player = await begin({ ...WEBINAR, videos: ['tlak.mp4'] }, { attributes: { start: 12 } });
    await once(player, 'error');
    expect(await player.site.log(/xml/)).to.have.length(2);
    await player.site.update({ files: naming('talk.mp4') });
    retry(player);
    await once(player, 'canplay');
    expect([player.currentTime, frameOnScreen(player)]).to.deep.equal([12, frameAt(32)]);
  });
});

describe('the video', () => {
  const runOutPatience = useFakeLongTimers();

  it('gets one steady message, which names its server, for as long as that stays down', async () => {
    const player = await begin(WEBINAR, { rules: [{ match: 'mp4', hang: true }] });
    await until(async () => (await player.site.log(/mp4/)).length);
    const panel = await until(() => part(player, 'error'));
    const said = words(panel.querySelector('b'));
    expect(words(panel)).to.contain(location.host).and.contain('Retry');
    await player.site.update({ rules: [{ match: 'mp4', status: 503 }] });
    await runOutPatience();
    const views = new Set();
    await until(async () => {
      views.add([words(part(player, 'error')?.querySelector('b')), !!inside(player, '[role=progressbar]')].join());
      return (await player.site.log(/mp4/)).filter(({ status }) => status === 503).length > 6;
    });
    expect([...views]).to.deep.equal([`${said},false`]);
  });

  it('has its server asked with the viewer’s cookies why it failed', async () => {
    document.cookie = 'ticket=1; path=/site';
    try {
      const headers = { 'access-control-allow-origin': location.origin, 'access-control-allow-credentials': 'true' };
      const other = await createSite({}, [{ status: 403, headers }]);
      const attributes = { crossorigin: 'use-credentials' };
      const player = await begin({ videos: [other.url('talk.webm', OTHER_ORIGIN)] }, { attributes });
      await once(player, 'error');
      expect(player.error.message).to.contain('HTTP 403');
      expect([...new Set((await other.log()).map(({ cookie }) => cookie))]).to.deep.equal(['ticket=1']);
    } finally {
      document.cookie = 'ticket=; path=/site; max-age=0';
    }
  });

  onlyIf(isChromium, 'other engines can seek without Range', () =>
    it('keeps its place on Retry when it was an earlier source that lacked Range', async () => {
      const rules = [
        { match: 'mp4', noRange: true },
        { match: 'm3u8', status: 404 },
      ];
      const player = await begin(
        { videos: ['talk.mp4', 'talk.m3u8'], keep: [[30]] },
        { rules, attributes: { start: 12 } },
      );
      await once(player, 'error');
      expect(codes(player)).to.include('no-range');
      await player.site.update({ rules: [] });
      retry(player);
      await once(player, 'canplay');
      expect([player.currentTime, frameOnScreen(player)]).to.deep.equal([12, frameAt(42)]);
    }),
  );

  for (const video of ['talk.m3u8', 'long.mp4']) {
    it(`is fetched further when preload becomes auto: ${video}`, async () => {
      const player = await mount({ videos: [video] }, { attributes: { preload: 'metadata' } });
      player.preload = 'auto';
      expect(inside(player, 'video').preload).to.equal('auto');
      await until(() => player.buffered.length && player.buffered.end(0) > 20);
    });
  }
});
