import { expect } from 'chai';
import {
  begin,
  firstFrameFrom,
  frameAt,
  frameOnScreen,
  inside,
  mount,
  once,
  playUntil,
  record,
  seekTo,
  until,
  WEBINAR,
} from '../support/harness.js';
import { inFullRun } from '../support/tier.js';

for (const video of ['talk.mp4', 'talk.webm', 'talk.m3u8', 'split.m3u8']) {
  describe(`the edit of ${video}`, () => {
    const videos = [video];

    it('shows the first kept frame, and the right one after each seek', async () => {
      const player = await mount({ ...WEBINAR, videos });
      expect([player.currentTime, player.duration]).to.deep.equal([0, 25]);
      expect(frameOnScreen(player)).to.equal(firstFrameFrom(5));
      for (const [edited, frame] of [
        [12, frameAt(32)],
        [9.99, frameAt(14.99)],
        [10, firstFrameFrom(30)],
        [0, firstFrameFrom(5)],
        [-3, firstFrameFrom(5)],
      ]) {
        await seekTo(player, edited);
        expect(frameOnScreen(player), `at ${edited}`).to.equal(frame);
        expect(player.currentTime).to.equal(Math.max(edited, 0));
      }
    });

    it('goes back to before where it began, paused or playing', async () => {
      const player = await mount({ ...WEBINAR, videos }, { attributes: { start: 22 } });
      await seekTo(player, 12);
      expect(frameOnScreen(player)).to.equal(frameAt(32));
      await player.play();
      await seekTo(player, 2);
      await until(() => player.currentTime > 2.2);
      expect(frameOnScreen(player)).to.be.within(frameAt(7), frameAt(10));
      expect([player.paused, player.duration, player.warnings]).to.deep.equal([false, 25, []]);
    });
  });
}

for (const video of ['talk.mp4', 'talk.m3u8', ...inFullRun('talk.webm', 'split.m3u8')]) {
  describe(`playing the edit of ${video}`, () => {
    const videos = [video];

    it('applies the start once: each play runs from 30 and stops at 31', async () => {
      const player = await mount({ videos, keep: [[30, 31]] });
      for (let play = 0; play < 2; play++) {
        await player.play();
        expect(frameOnScreen(player)).to.be.within(frameAt(30), frameAt(31) - 1);
        await once(player, 'ended');
        expect([player.currentTime, player.ended, player.paused]).to.deep.equal([1, true, true]);
        await until(() => frameOnScreen(player) === frameAt(31) - 1);
      }
    });

    it('crosses a cut with neither a seek nor a pause, and the clock never goes back', async () => {
      const player = await mount({ ...WEBINAR, videos }, { attributes: { start: 9 } });
      const events = record(player, 'seeking seeked pause ended');
      const times = [];
      player.addEventListener('timeupdate', () => times.push(player.currentTime));
      await playUntil(player, 10.5);
      expect(events).to.deep.equal([]);
      expect(times).to.deep.equal(times.toSorted((a, b) => a - b));
      expect(frameOnScreen(player)).to.be.within(frameAt(30), frameAt(35));
    });
  });
}

describe('the edit', () => {
  it('goes on from a seek back after the end', async () => {
    const player = await mount(WEBINAR, { attributes: { start: 24.5, autoplay: '' } });
    await once(player, 'ended');
    await seekTo(player, 12);
    expect(player.ended).to.equal(false);
    await player.play();
    expect(player.currentTime).to.be.within(12, 14);
  });

  it('ends at the video’s own end when there is no stop', async () => {
    const player = await mount({ keep: [[59]] });
    const events = record(player, 'pause ended');
    await player.play();
    await once(player, 'ended');
    expect(events).to.deep.equal(['pause', 'ended']);
    expect(player.currentTime).to.equal(player.duration);
    await player.play();
    expect(frameOnScreen(player)).to.be.at.least(frameAt(59));
  });

  it('ends on the last kept frame when sought past its end', async () => {
    const player = await mount(WEBINAR);
    player.currentTime = 99;
    await once(player, 'ended');
    expect([player.currentTime, frameOnScreen(player)]).to.deep.equal([25, frameAt(45) - 1]);
  });

  it('begins at the start point when the metadata only comes after play()', async () => {
    const player = await begin(WEBINAR, { attributes: { preload: 'none' } });
    await until(() => player.chapters.length);
    await player.play();
    expect(frameOnScreen(player)).to.be.within(frameAt(5), frameAt(7));
  });

  it('does not set a cut off again when its seek lands a little early', async () => {
    const player = await mount(WEBINAR, { attributes: { start: 9.5 } });
    const video = inside(player, 'video');
    // As on iOS, where a seek may snap to an earlier frame: the first one to the far side is pulled back.
    let pulled = false;
    const seeks = record(video, 'seeked');
    video.addEventListener('seeking', () => {
      if (!pulled) video.currentTime = 29.9;
      pulled = true;
    });
    await playUntil(player, 11);
    expect(seeks.length).to.be.within(1, 3);
    expect(frameOnScreen(player)).to.be.at.least(frameAt(30));
  });

  it('takes a video that something else has moved into a cut back out of it', async () => {
    const player = await mount(WEBINAR);
    inside(player, 'video').currentTime = 20;
    await once(player, 'seeked');
    expect([player.currentTime, frameOnScreen(player)]).to.deep.equal([10, firstFrameFrom(30)]);
  });

  it('never cuts an already edited video', async () => {
    const player = await mount({ ...WEBINAR, videos: ['<video edited="1"><filename>talk.mp4</filename></video>'] });
    await seekTo(player, 12);
    expect([frameOnScreen(player), player.currentChapter.title]).to.deep.equal([frameAt(12), 'Sun']);
    expect(player.warnings.map(({ code }) => code)).to.deep.equal(['edited-length']);
  });

  it('is the same whatever type the page asks for', async () => {
    const player = await mount(WEBINAR, { attributes: { type: 'video' } });
    expect([player.duration, player.chapters.length, player.slides.length]).to.deep.equal([25, 0, 0]);
    player.type = 'chaptered';
    expect([player.duration, player.chapters.length, player.slides.length]).to.deep.equal([25, 3, 0]);
    expect(await player.site.requested(/png/)).to.deep.equal([]);
  });

  it('is empty when it starts past the video’s end', async () => {
    const player = await begin({ keep: [[100]] });
    await once(player, 'error');
    expect(player.error.code).to.equal('empty-edit');
  });

  it('has the sound back after a cut, and the page hears of no change', async () => {
    const player = await mount(WEBINAR, { attributes: { start: 9 } });
    player.volume = 0.5;
    await once(player, 'volumechange');
    const events = record(player, 'volumechange');
    const video = inside(player, 'video');
    await playUntil(player, 10.3);
    expect([video.volume, player.volume, events]).to.deep.equal([0.5, 0.5, []]);
  });

  it('stays silent at a cut when the volume is set there', async () => {
    const player = await mount(WEBINAR, { attributes: { start: 9 } });
    const video = inside(player, 'video');
    let atCut;
    const setVolume = () => {
      player.volume = 0.5;
      atCut = video.volume;
    };
    // The sound is down from before the seek over the cut until that is done.
    video.addEventListener('seeking', setVolume, { once: true });
    await playUntil(player, 10.3);
    expect(atCut).to.equal(0);
    expect([video.volume, player.volume]).to.deep.equal([0.5, 0.5]);
  });

  it('keeps the last kept frame up when the browser fails to copy the next', async () => {
    const player = await mount(WEBINAR);
    await seekTo(player, 12);
    inside(player, 'canvas').getContext('2d').drawImage = () => {};
    await seekTo(player, 14);
    expect(frameOnScreen(player)).to.equal(frameAt(32));
  });
});
