import { expect } from 'chai';
import {
  begin,
  codes,
  createSite,
  frameAt,
  frameOnScreen,
  inside,
  lecture,
  logged,
  mount,
  once,
  part,
  place,
  playUntil,
  record,
  seekTo,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';

const rejection = (promise) =>
  promise.then(
    () => 'resolved',
    ({ name }) => name,
  );

describe('the media-element API', () => {
  it('is usable before the document has loaded', async () => {
    const player = await begin(WEBINAR);
    expect(player).to.deep.include({
      currentTime: 0,
      duration: NaN,
      paused: true,
      readyState: 0,
      error: null,
      metacast: null,
      chapters: [],
      currentSlide: null,
      currentSrc: '',
    });
    Object.assign(player, { currentTime: 12, playbackRate: 1.5, volume: 0.5, muted: true });
    const playing = player.play();
    expect([player.paused, player.currentTime]).to.deep.equal([false, 12]);
    await playing;
    expect(frameOnScreen(player)).to.be.within(frameAt(32), frameAt(35));
    expect(inside(player, 'video')).to.include({ playbackRate: 1.5, volume: 0.5, muted: true });
  });

  it('fires a video’s events in a video’s order, and they do not bubble', async () => {
    // A video that has to wait for data fires `playing` a second time.
    const player = await begin(WEBINAR, { attributes: { preload: 'auto' } });
    const events = record(
      player,
      'durationchange loadedmetadata play playing pause seeking seeked ended ratechange volumechange',
    );
    const bubbled = record(document, 'play seeked chapterchange');
    await once(player, 'canplay');
    await seekTo(player, 24);
    player.playbackRate = 2;
    player.volume = 0.2;
    await once(player, 'volumechange');
    await player.play();
    await once(player, 'ended');
    expect(events.join(' ')).to.equal(
      'durationchange loadedmetadata seeking seeked ratechange volumechange play playing pause ended',
    );
    expect(bubbled).to.deep.equal([]);
  });

  it('plays on at a speed that was set before the first play', async () => {
    const player = await mount(WEBINAR);
    const pauses = record(player, 'pause');
    player.playbackRate = 2;
    await playUntil(player, 0.6);
    expect([player.paused, player.playbackRate, pauses]).to.deep.equal([false, 2, []]);
  });

  it('plays when a headset asks for that right after a pause', async () => {
    const player = await mount(WEBINAR);
    await player.play();
    player.pause();
    inside(player, 'video').play();
    await once(player, 'playing');
    expect(player.paused).to.equal(false);
  });

  it('gives chapters, slides and buffered ranges on the edited clock', async () => {
    const player = await mount(WEBINAR, { attributes: { preload: 'auto' } });
    expect(player.chapters).to.deep.equal([
      { title: 'Moon', description: 'Why twice a day', start: 0, end: 10 },
      { title: 'Sun', description: 'Marées d’été', start: 10, end: 20 },
      { title: 'Coast', start: 20, end: 25 },
    ]);
    expect(player.slides[1]).to.deep.equal({ url: player.site.url('2.png'), start: 5, end: 10 });
    await until(() => player.buffered.length);
    expect(player.buffered.start(0)).to.equal(0);
    expect(player.buffered.end(player.buffered.length - 1)).to.be.within(0, 25);
    expect(() => player.buffered.end(9)).to.throw(DOMException);
  });

  it('tells of each new chapter and slide', async () => {
    const player = await mount(WEBINAR, { attributes: { start: 9.5 } });
    const seen = [];
    player.addEventListener('chapterchange', () => seen.push(player.currentChapter));
    player.addEventListener('slidechange', () => seen.push(player.currentSlide));
    await playUntil(player, 10.3);
    expect(seen).to.have.ordered.members([player.chapters[1], player.slides[2]]);
  });

  it('rejects play() that a pause, a new src or an error overtakes', async () => {
    const player = await begin(WEBINAR);
    const paused = rejection(player.play());
    player.pause();
    const replaced = rejection(player.play());
    player.src = player.site.url('missing.xml');
    const failed = rejection(player.play());
    expect(await Promise.all([paused, replaced, failed])).to.deep.equal([
      'AbortError',
      'AbortError',
      'NotSupportedError',
    ]);
    expect(await rejection(player.play())).to.equal('NotSupportedError');
  });

  it('follows the sound controls of a picture-in-picture window, which act on the video itself', async () => {
    const player = await mount();
    await playUntil(player, 0.1);
    Object.assign(inside(player, 'video'), { volume: 0.25, muted: true });
    await once(player, 'volumechange');
    await playUntil(player, player.currentTime + 0.2);
    expect([player.volume, player.muted, inside(player, 'video').volume]).to.deep.equal([0.25, true, 0.25]);
  });

  it('refuses a time that is no number', async () => {
    const player = await mount();
    expect(() => (player.currentTime = NaN)).to.throw(TypeError);
    expect(player.currentTime).to.equal(0);
  });

  it('fetches the document again on load()', async () => {
    const player = await mount(WEBINAR, { attributes: { autoplay: '' } });
    player.autoplay = false;
    await player.site.update({ files: { 'lecture.xml': lecture({ keep: [[1, 3]] }) } });
    player.load();
    await once(player, 'canplay');
    expect([player.duration, player.currentTime, player.paused]).to.deep.equal([2, 0, true]);
  });

  it('puts warnings in `warnings`, and once on the console', async () => {
    const player = await mount(
      {
        items: [
          [0, { title: 'Moon' }],
          [90, { title: 'Late' }],
        ],
      },
      { attributes: { start: 'soon' } },
    );
    player.type = 'webinar';
    await seekTo(player, 3);
    expect(codes(player)).to.have.members(['past-the-end', 'bad-attribute']);
    expect(logged).to.have.length(2);
  });
});

describe('attributes', () => {
  it('each has a property', () => {
    const player = place();
    Object.assign(player, {
      mediaBase: '/a/',
      slideBase: '/b/',
      deepLink: true,
      crossOrigin: 'anonymous',
      loop: true,
      start: 5,
    });
    expect(player.getAttributeNames()).to.deep.equal([
      'media-base',
      'slide-base',
      'deep-link',
      'crossorigin',
      'loop',
      'start',
    ]);
    player.setAttribute('layout', 'inset');
    player.removeAttribute('loop');
    expect([player.layout, player.loop]).to.deep.equal(['inset', false]);
  });

  it('start, muted and autoplay take effect when they change', async () => {
    const player = await mount(WEBINAR, { attributes: { start: '0:00:12', muted: '' } });
    expect([player.currentTime, player.muted, frameOnScreen(player)]).to.deep.equal([12, true, frameAt(32)]);
    player.removeAttribute('muted');
    player.autoplay = true;
    await once(player, 'playing');
    player.pause();
    player.start = '3';
    await once(player, 'seeked');
    expect([player.currentTime, player.muted]).to.deep.equal([3, false]);
  });

  it('poster shows until playback starts', async () => {
    const player = await mount({}, { attributes: { poster: '/media/5.png' } });
    expect(part(player, 'video').querySelector('img').src).to.contain('5.png');
    await playUntil(player, 0.1);
    expect(part(player, 'video').querySelector('img')).to.equal(null);
  });

  it('media-base and slide-base move the files, also while playing', async () => {
    const other = await createSite();
    const player = await mount(WEBINAR, { attributes: { 'slide-base': other.url().slice(0, -1), start: 3 } });
    expect(player.slides[0].url).to.equal(other.url('1.png'));
    await player.play();
    player.mediaBase = other.url();
    await once(player, 'playing');
    expect(player.currentSrc).to.equal(other.url('talk.mp4'));
    expect(player.currentTime).to.be.within(3, 6);
  });
});

describe('the facts about a talk', () => {
  it('are shown where the document has them', async () => {
    const head = `<title>Tides</title><speaker>Harbour office</speaker><creation>Tue Mar 10 23:54:02 2009</creation>
      <description>A short talk</description><category>Science</category><keywords>sea, moon</keywords>
      <license url="https://licence.example/by">CC BY</license><company url="javascript:alert(1)">Port</company>
      <attachments><attachment><filename>notes #1.pdf</filename><title>Notes</title></attachment></attachments>`;
    const player = await mount({ head });
    const info = part(player, 'info');
    for (const fact of ['Tides', 'Harbour office', 'March 10, 2009', 'A short talk', 'Science', 'moon', 'Port'])
      expect(words(info)).to.contain(fact);
    expect([...info.querySelectorAll('a')].map((link) => [words(link), link.href])).to.deep.equal([
      ['Notes', player.site.url('notes%20%231.pdf')],
      ['CC BY', 'https://licence.example/by'],
    ]);
  });

  it('take no room when there are none', async () => {
    expect(part(await mount({ head: '' }), 'info')).to.equal(null);
  });
});
