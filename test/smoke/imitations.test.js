// Safari cannot be run here, so Chromium imitates it.
import { expect } from 'chai';
import { isChromium } from '../support/engines.js';
import { replace } from '../support/frame-time-faults.js';
import { EDIT, EDITED_BREAK, EDITED_SECONDS, frameAtEdited, isKept, toSource } from '../support/full-lecture-facts.js';
import { beginCopy, COPIES, itPlaysThroughItsCuts } from '../support/full-lecture-viewing.js';
import {
  control,
  createSite,
  frameOnScreen,
  inside,
  mount,
  once,
  OTHER_ORIGIN,
  part,
  playUntil,
  seekTo,
  until,
  WEBINAR,
  whenUp,
  words,
} from '../support/harness.js';
import { dropManagedData, imitate, IPAD, IPHONE, MAC, OLD_IPHONE } from '../support/imitations.js';
import { click } from '../support/input.js';

const videoOf = (player) => inside(player, 'video');

/**
 * Fills with each event at which the video plays a cut part of the full-length lecture with its sound on.
 * `origin` is the video's time at the recording's beginning.
 */
function recordCutSound(video, origin = 0) {
  const heard = [];
  for (const type of ['play', 'loadedmetadata', 'playing', 'timeupdate', 'seeking', 'seeked']) {
    video.addEventListener(type, () => {
      const time = video.currentTime - origin;
      if (!video.paused && !video.muted && !isKept(time)) heard.push(`${type} at ${time}`);
    });
  }
  return heard;
}

function itIsMutedWhileAttaching() {
  it('is muted until it has reached the start, when Play is pressed while the MP4 is attaching', async () => {
    const player = await beginCopy({ rules: [{ match: 'lecture.mp4', hang: true }] });
    await until(async () => (await player.site.log(/lecture\.mp4/)).length);
    const video = videoOf(player);
    const heard = recordCutSound(video);
    await click(await until(() => control(player, 'Play')));
    // The video itself must be played within the press, or iOS grants it no sound.
    expect([video.readyState, video.paused, video.muted]).to.deep.equal([video.HAVE_NOTHING, false, true]);

    await player.site.update({ rules: [] });
    await until(() => player.currentTime > 0.3);
    expect(heard).to.deep.equal([]);
    expect(video.currentTime).to.be.above(EDIT.start);
    expect([video.muted, player.muted]).to.deep.equal([false, false]);
  });
}

function describeMac() {
  imitate(MAC);
  for (const [name, copy] of Object.entries(COPIES)) itPlaysThroughItsCuts(`as ${name}`, copy);

  it('makes no second video to fetch the far side of a cut', async () => {
    const videos = [];
    const { createElement } = Document.prototype;
    const undo = replace(document, 'createElement', {
      value(...inputs) {
        const element = createElement.apply(this, inputs);
        if (element instanceof HTMLVideoElement) videos.push(element);
        return element;
      },
    });
    try {
      const player = await mount(WEBINAR);
      await playUntil(player, 0.3);
      expect(videos).to.deep.equal([videoOf(player)]);
    } finally {
      undo();
    }
  });

  it('reads the length of a WebM on another origin with ranges that need no preflight', async () => {
    const other = await createSite({}, [{ cors: true }]);
    await other.update({ recording: 'live.webm' });
    const videos = [other.url('live.webm', OTHER_ORIGIN)];
    const player = await mount({ videos }, { attributes: { crossorigin: 'anonymous' } });
    expect(player.duration).to.be.closeTo(20, 0.06);
    // The video would know its length if it had been made to read the whole file.
    expect(videoOf(player).duration).to.equal(Infinity);
    for (const { method, range } of await other.log()) expect(`${method} ${range}`).to.match(/^GET bytes=\d+-\d*$/);
  });
}

function describeIPhone() {
  imitate(IPHONE);
  for (const [name, copy] of Object.entries(COPIES)) {
    itPlaysThroughItsCuts(`as ${name}`, copy);

    it(`is muted while it crosses the break, and is never heard in a cut, as ${name}`, async () => {
      const player = await whenUp(await beginCopy({ ...copy, attributes: { start: EDITED_BREAK - 0.8 } }));
      const video = videoOf(player);
      expect(video.currentSrc.startsWith('blob:'), 'whether it plays through Media Source').to.equal(true);
      // With B-frames, a stream's clock is a little ahead of the recording's.
      const heard = recordCutSound(video, video.currentTime - toSource(player.currentTime));
      const mutedAtNext = (type) => once(video, type).then(() => video.muted);

      const crossing = mutedAtNext('seeking');
      await playUntil(player, EDITED_BREAK + 0.3);
      expect([await crossing, video.muted, player.muted]).to.deep.equal([true, false, false]);

      await seekTo(player, EDITED_SECONDS - 0.8);
      await until(() => player.ended);
      expect(heard).to.deep.equal([]);
    });
  }

  it('shows a long MP4’s first frame before Play, and fetches again what the system drops', async () => {
    const player = await whenUp(await beginCopy({ attributes: { start: 100.533 } }));
    const video = videoOf(player);
    const { src } = video;
    const isFed = () => video.buffered.length === 1 && video.buffered.end(0) > toSource(102.5);
    expect(frameOnScreen(player)).to.equal(frameAtEdited(100.533));

    await until(isFed);
    await dropManagedData(0, Infinity);
    await until(isFed);
    // This is in the group of frames that is being decoded, which lasts until 102.5.
    await dropManagedData(toSource(101), toSource(101.2));
    await player.play();
    await until(() => frameOnScreen(player) > frameAtEdited(101.1));
    expect(frameOnScreen(player)).to.be.below(frameAtEdited(102.4));
    expect([video.src, src.startsWith('blob:')]).to.deep.equal([src, true]);
  });

  itIsMutedWhileAttaching();

  it('speaks within the press of Play, so that descriptions can be spoken later', async () => {
    const spokenIn = [];
    let isPressing = false;
    const undo = replace(speechSynthesis, 'speak', {
      value: () => spokenIn.push(isPressing ? 'the press' : 'no press'),
    });
    try {
      const files = { 'en.vtt': 'WEBVTT\n\n00:40.000 --> 00:42.000\nA map.' };
      const player = await mount({}, { files, children: '<track kind="descriptions" src="SITE/en.vtt">' });
      player.addEventListener('click', () => (isPressing = true), { capture: true });
      player.addEventListener('click', () => (isPressing = false));
      await click(control(player, 'Play'));
      expect(spokenIn).to.deep.equal(['the press']);
    } finally {
      undo();
    }
  });
}

function describeIPad() {
  imitate(IPAD);
  itIsMutedWhileAttaching();
}

function describeOldIPhone() {
  imitate(OLD_IPHONE);

  it('leaves HLS to the browser, and shows the captions that the browser adds as it plays', async () => {
    const player = await mount({ ...WEBINAR, videos: ['talk.m3u8'] });
    const video = videoOf(player);
    expect(video.currentSrc).to.equal(player.site.url('talk.m3u8'));
    // Chromium's own HLS has no subtitles. Safari lists an empty track, and fills it once it is turned on.
    const track = video.addTextTrack('subtitles', 'English', 'en');
    (await until(() => control(player, 'Captions'))).click();
    await playUntil(player, 0.2);
    track.addCue(new VTTCue(5, 15, 'Before the cut'));
    await until(() => words(part(player, 'captions')) === 'Before the cut');
    track.addCue(new VTTCue(30, 45, 'After the cut'));
    await seekTo(player, 9.5);
    await until(() => words(part(player, 'captions')) === 'After the cut');
    expect([track.mode, player.error, player.warnings]).to.deep.equal(['hidden', null, []]);
  });
}

if (isChromium) {
  describe('Safari on a Mac', describeMac);
  describe('an iPhone', describeIPhone);
  describe('an iPad', describeIPad);
  describe('an iPhone without Media Source', describeOldIPhone);
}
