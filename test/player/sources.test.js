import { expect } from 'chai';
import {
  begin,
  codes,
  createSite,
  fileName,
  firstFrameFrom,
  frameAt,
  frameOnScreen,
  inside,
  lecture,
  mount,
  once,
  OTHER_ORIGIN,
  painted,
  part,
  place,
  playUntil,
  seekTo,
  stage,
  until,
  WEBINAR,
} from '../support/harness.js';

describe('choosing the video', () => {
  it('passes over what no browser plays without a request, and a 404 with a warning', async () => {
    const player = await mount({ ...WEBINAR, videos: ['tape.dv', 'gone.mp4', 'talk.webm'] });
    expect([fileName(player.currentSrc), frameOnScreen(player)]).to.deep.equal(['talk.webm', firstFrameFrom(5)]);
    expect(codes(player)).to.deep.equal(['video-failed']);
    expect(await player.site.requested(/dv$/)).to.deep.equal([]);
  });

  it('lists each source and why it failed when none plays', async () => {
    const videos = ['tape.wmv', 'gone.mp4', 'text.mp4', '<video><publishid type="obj-stor">7</publishid></video>'];
    const player = await begin({ videos }, { files: { 'text.mp4': 'This is no video.' } });
    await once(player, 'error');
    expect(player.error.code).to.equal('no-playable-video');
    expect(part(player, 'error').textContent)
      .to.match(/gone\.mp4: HTTP 404/)
      .and.match(/text\.mp4: it/)
      .and.contain('tape.wmv')
      .and.contain('publishid-obj-stor');
  });

  it('uses a template for a publish id, also one that is given after the failure', async () => {
    const player = await begin({ videos: ['<video><publishid type="obj-stor">talk</publishid></video>'] });
    await once(player, 'error');
    player.setAttribute('publishid-obj-stor', player.site.url('{id}.m3u8'));
    await once(player, 'canplay');
    expect([player.error, fileName(player.currentSrc)]).to.deep.equal([null, 'talk.m3u8']);
  });

  it('falls back in mid-play to the same place on the edited clock, from an edited stream to an unedited file', async () => {
    const videos = ['<video edited="1"><filename>talk.m3u8</filename></video>', 'talk.mp4'];
    const player = await mount({ ...WEBINAR, videos });
    await player.site.update({ rules: [{ match: '\\.(ts|m4s)$', status: 404 }] });
    await player.play();
    player.currentTime = 21;
    await until(() => player.currentSrc.endsWith('mp4'));
    await once(player, 'seeked');
    await until(() => player.currentTime > 21.1);
    expect([player.paused, player.duration]).to.deep.equal([false, 25]);
    expect(frameOnScreen(player)).to.be.within(frameAt(41), frameAt(44));
  });

  it('plays a cross-origin MP4 that has no CORS headers, cuts and all', async () => {
    const other = await createSite();
    const player = await mount(
      { ...WEBINAR, videos: [other.url('talk.mp4', OTHER_ORIGIN)] },
      { attributes: { start: 9.5 } },
    );
    await playUntil(player, 10.3);
    expect(inside(player, 'video').hasAttribute('crossorigin')).to.equal(false);
    expect(inside(player, 'video').currentTime).to.be.within(30, 35);
  });

  it('encodes a file’s name', async () => {
    const player = await mount(
      { videos: ['cours #1 100%.mp4'] },
      { files: { 'cours #1 100%.mp4': { media: 'talk.mp4' } } },
    );
    expect(player.currentSrc).to.equal(player.site.url('cours%20%231%20100%25.mp4'));
  });
});

describe('what is downloaded', () => {
  const SEGMENT = /(\d+)\.(ts|m4s)$/;
  const segments = async (player) =>
    (await player.site.requested(SEGMENT)).map((name) => Number(SEGMENT.exec(name)[1]));

  it('is none of a stream before its start point or inside a long cut, and the far side comes before the cut', async () => {
    const player = await mount({
      videos: ['talk.m3u8'],
      keep: [
        [11, 15],
        [51, 55],
      ],
    });
    await player.play();
    await until(() => player.buffered.length && player.buffered.end(0) === 8);
    expect(await segments(player)).to.deep.equal([5, 6, 7, 25, 26, 27]);
  });

  it('is no video with preload="none", until play', async () => {
    const player = await begin(WEBINAR, { attributes: { preload: 'none' } });
    await until(() => part(player, 'slide')?.querySelector('img'));
    expect(await player.site.requested(/mp4/)).to.deep.equal([]);
    await player.play();
    expect(await player.site.requested(/mp4/)).to.deep.equal(['talk.mp4']);
  });

  it('is nothing for a lazy player, until it is near the viewport', async () => {
    const site = await createSite(Object.fromEntries([0, 1].map((n) => [`${n}.xml`, lecture(WEBINAR)])));
    const [near, far] = [0, 1].map((n) =>
      place({ src: site.url(`${n}.xml`), loading: 'lazy', style: 'margin-bottom: 3000px' }),
    );
    await once(near, 'canplay');
    expect(await site.requested(/xml/)).to.deep.equal(['0.xml']);
    far.scrollIntoView();
    await once(far, 'canplay');
  });

  it('is no document when it is inline, and a new inline one takes effect', async () => {
    const site = await createSite();
    const player = place(
      { 'media-base': site.url() },
      `<script type="application/metacast+xml">\n${lecture({ keep: [[5, 9]] })}</script>`,
    );
    await once(player, 'canplay');
    expect([player.duration, await site.requested()]).to.deep.equal([4, ['talk.mp4']]);
    player.firstChild.textContent = lecture({ keep: [[1, 2]] });
    await once(player, 'canplay');
    expect(player.duration).to.equal(1);
  });

  it('is not fetched again when a <video> child has it, whether or not that has loaded', async () => {
    for (const loaded of [false, true]) {
      const site = await createSite({ 'lecture.xml': lecture(WEBINAR) });
      const player = place(
        {},
        `<video src="${site.url('talk.mp4')}#t=5" hidden muted controls playsinline preload="auto"></video>`,
      );
      const video = player.firstChild;
      if (loaded) await once(video, 'canplay');
      player.src = site.url('lecture.xml');
      await once(player, 'canplay');
      expect(inside(player, 'video')).to.equal(video);
      expect([video.muted, video.controls, frameOnScreen(player)]).to.deep.equal([false, false, firstFrameFrom(5)]);
      stage.replaceChildren();
    }
  });

  it('stops for a <video> child that has another file', async () => {
    const player = await mount(WEBINAR, { children: '<video hidden preload="auto" src="SITE/talk.webm"></video>' });
    expect([fileName(player.currentSrc), player.firstChild.networkState]).to.deep.equal(['talk.mp4', 0]);
  });

  it('stops when the player is removed', async () => {
    const player = await mount(
      { videos: ['long.mp4'] },
      { attributes: { preload: 'auto' }, rules: [{ match: 'mp4', bytesPerSecond: 200_000 }] },
    );
    expect((await player.site.log()).some(({ open }) => open)).to.equal(true);
    player.remove();
    await until(async () => (await player.site.log()).every(({ open }) => !open));
  });

  it('leaves a paused player with no timer running', async () => {
    const player = await mount(WEBINAR);
    await playUntil(player, 0.3);
    player.pause();
    await once(inside(player, 'video'), 'pause');
    const { setTimeout, clearTimeout } = window;
    const pending = new Set();
    window.setTimeout = (action, delay) => {
      const timer = setTimeout(() => (pending.delete(timer), action()), delay);
      pending.add(timer);
      return timer;
    };
    window.clearTimeout = (timer) => (pending.delete(timer), clearTimeout(timer));
    try {
      await seekTo(player, 9);
      // The cover's own timers have run by the time that it is lifted.
      while (inside(player, 'canvas').offsetWidth || pending.size) await painted();
      await painted();
    } finally {
      Object.assign(window, { setTimeout, clearTimeout });
    }
    expect([...pending]).to.deep.equal([]);
  });
});
