import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { isChromium, withDevTools } from '../support/engines.js';
import { expectFailure, spinner } from '../support/failure.js';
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
  place,
  playUntil,
  seekTo,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';
import { itInFullRun } from '../support/tier.js';

const retry = (player) => part(player, 'error').querySelector('button').click();

describe('a document that does not come', () => {
  it('names the address and the status, and Retry loads it once it is there', async () => {
    const player = await begin(WEBINAR, { rules: [{ match: 'xml', status: 404, times: 1 }] });
    await expectFailure(player, 'fetch-failed', /lecture\.xml: HTTP 404/);
    retry(player);
    await once(player, 'canplay');
    expect([player.error, part(player, 'error')]).to.deep.equal([null, null]);
  });

  // test/playback/faults.test.mjs holds the same on the model.
  itInFullRun('is asked for again after a 503, and the viewer is told if that lasts', async () => {
    const [brief, lasting] = await Promise.all(
      [1, 99].map((times) => begin(WEBINAR, { rules: [{ match: 'xml', status: 503, times }] })),
    );
    await once(brief, 'canplay');
    expect(words(await until(() => part(lasting, 'error')))).to.match(/not answering.*Trying again.*HTTP 503/);
    expect(lasting.error).to.equal(null);
  });

  it('resolves its addresses where a redirect leads', async () => {
    const target = await createSite({ 'moved.xml': lecture(WEBINAR) });
    const player = await mount('', { rules: [{ match: 'xml', redirect: target.url('moved.xml') }] });
    expect(player.currentSrc).to.equal(target.url('talk.mp4'));
  });

  it('points at CORS when another origin sends no such headers', async () => {
    const site = await createSite({ 'lecture.xml': lecture() });
    await expectFailure(place({ src: site.url('lecture.xml', OTHER_ORIGIN) }), 'fetch-failed', /CORS/);
  });

  it('says that src is a video, or gives the line of a fault', async () => {
    await expectFailure(place({ src: '/media/long.mp4' }), 'not-metacast', /video/);
    await expectFailure(await begin('<metacast>\n<title>\n</metacast>'), 'malformed', /line 3/i);
  });

  it('stops downloading at the size limit', async () => {
    const player = await begin('<metacast>', { rules: [{ match: 'xml', endless: true }] });
    await expectFailure(player, 'too-large', /10 MB/);
    await until(async () => !(await player.site.log())[0].open);
  });
});

describe('a server that hangs', () => {
  const runOutPatience = useFakeLongTimers();

  async function beginHanging(document, match) {
    const player = await begin(document, { rules: [{ match, hang: true }] });
    await until(async () => spinner(player) && (await player.site.log(new RegExp(match))).length);
    await runOutPatience();
    return player;
  }

  it('on the document is told in a plain sentence, with the details behind a button, and asked again', async () => {
    const player = await begin(WEBINAR, { rules: [{ match: 'xml', hang: true, times: 1 }] });
    const panel = await until(() => part(player, 'error'));
    expect(words(panel.querySelector('b'))).to.equal('The video server is not answering.');
    const details = panel.querySelector('details');
    expect([details.open, player.error, spinner(player)]).to.deep.equal([false, null, null]);
    expect(words(details)).to.match(/^Details.*lecture\.xml: no data comes/);
    await runOutPatience();
    await until(() => player.readyState > 1 && !part(player, 'error'));
  });

  it('on the first video leads to the second', async () => {
    const player = await beginHanging({ videos: ['talk.mp4', 'talk.webm'] }, 'mp4');
    await until(() => player.readyState);
    expect(fileName(player.currentSrc)).to.equal('talk.webm');
  });

  it('on the last video is named, with Retry, and asked again', async () => {
    const player = await beginHanging(WEBINAR, 'mp4');
    expect(words(await until(() => part(player, 'error')))).to.match(/not answering.*Retry.*talk\.mp4/);
    expect([player.error, spinner(player)]).to.deep.equal([null, null]);
    await player.site.update({ rules: [] });
    await until(() => player.readyState > 1 && !part(player, 'error'));
  });
});

describe('a video that breaks', () => {
  it('recovers from a 503', async () => {
    const player = await begin(WEBINAR, { rules: [{ match: 'mp4', status: 503 }] });
    await until(() => codes(player).includes('video-failed'));
    await player.site.update({ rules: [] });
    await player.play();
    expect(frameOnScreen(player)).to.be.within(frameAt(5), frameAt(7));
  });

  itInFullRun('by a dropped connection says so, and Retry goes on at the same place', async function () {
    this.timeout(60_000);
    const size = (await (await fetch('/media/long.mp4')).blob()).size;
    const player = await mount(
      { videos: ['long.mp4'] },
      // At full speed, a browser that reads far ahead would meet the fault before it has played.
      { rules: [{ match: 'mp4', dropAfter: Math.round(size * 0.6), bytesPerSecond: size / 8 }] },
    );
    await player.play();
    player.currentTime = 550;
    await until(() => part(player, 'error'));
    expect(words(part(player, 'error'))).to.contain('long.mp4');
    await player.site.update({ rules: [] });
    retry(player);
    await until(() => player.currentTime > 550.2);
    expect([player.error, player.paused, player.currentTime < 555]).to.deep.equal([null, false, true]);
  });

  it('by 429s for a stream’s segments plays on, and heeds Retry-After', async () => {
    const rules = [{ match: '\\.(ts|m4s)$', status: 429, times: 1, headers: { 'retry-after': '1' } }];
    const player = await mount({ videos: ['talk.m3u8'] });
    await player.site.update({ rules });
    const began = performance.now();
    await seekTo(player, 41);
    expect(performance.now() - began).to.be.at.least(1000);
    expect([frameOnScreen(player), codes(player)]).to.deep.equal([frameAt(41), []]);
  });

  it('by a missing segment names it, and Retry goes on at the same place', async () => {
    const player = await begin(
      { videos: ['talk.m3u8'] },
      { attributes: { start: 21, autoplay: '' }, rules: [{ match: '10\\.(ts|m4s)$', status: 404 }] },
    );
    await expectFailure(player, 'no-playable-video', /10\.\w+, HTTP 404/);
    await player.site.update({ rules: [] });
    retry(player);
    await once(player, 'playing');
    expect(frameOnScreen(player)).to.be.within(frameAt(21), frameAt(23));
  });

  it('by a stream without CORS headers says so', async () => {
    const other = await createSite();
    await expectFailure(await begin({ videos: [other.url('talk.m3u8', OTHER_ORIGIN)] }), 'no-playable-video', /CORS/);
  });

  it('by a missing chunk of ours says so, stays in English, and recovers on Retry', async () => {
    const page =
      '<script src="dist/metacast-player.js"></script><metacast-player lang="fr" src="lecture.xml"></metacast-player>';
    const site = await createSite({ 'page.html': page, 'lecture.xml': lecture({ videos: ['talk.m3u8'] }) }, [
      { match: 'player-', status: 404 },
    ]);
    const player = (await openPage(site)).document.querySelector('metacast-player');
    await expectFailure(player, 'no-playable-video', /HLS script did not load/);
    expect(codes(player)).to.include('language-failed');
    await site.update({ rules: [] });
    retry(player);
    await once(player, 'canplay');
  });

  withDevTools(() =>
    it('by going offline says so, and goes on by itself when back online', async () => {
      const player = await mount({ videos: ['talk.m3u8'] });
      await executeServerCommand('offline', true);
      try {
        player.currentTime = 40;
        player.play().catch(() => {});
        expect(words(await until(() => part(player, 'error')))).to.match(/offline.*Retry/);
        expect(spinner(player)).to.equal(null);
      } finally {
        await executeServerCommand('offline', false);
      }
      await until(() => player.currentTime > 40.2);
      expect(frameOnScreen(player)).to.be.within(frameAt(40), frameAt(43));
    }),
  );
});

describe('a server without Range', () => {
  const rules = [{ match: 'mp4', noRange: true }];
  /** Chromium does not seek in such a file at all. The others seek within what has come. */
  const seeks = !isChromium;

  it(`${seeks ? 'makes' : 'says why it cannot make'} a viewer’s seek, and plays on`, async () => {
    const player = await mount({}, { rules });
    await playUntil(player, 0.5);
    await seekTo(player, 40);
    if (seeks) {
      expect([player.currentTime, codes(player)]).to.deep.equal([40, []]);
    } else {
      expect(words(inside(player, '.notice'))).to.contain('does not allow');
      expect(player.currentTime).to.be.within(0.5, 10);
    }
    await playUntil(player, player.currentTime + 0.3);
    expect(frameOnScreen(player) / 25).to.be.closeTo(player.currentTime, 1);
  });
});
