import { expect } from 'chai';
import { seekVideo } from '../../src/playback/cuts/frames.js';
import { onVideoClock } from '../../src/playback/quirks/webkit-late-frame-times.js';
import { once } from '../support/waiting.js';

describe('the time of a frame', () => {
  it('is not shifted for good by a frame that is left over from before a seek back', async () => {
    const video = Object.assign(document.createElement('video'), { preload: 'auto', src: '/media/talk.mp4' });
    await once(video, 'loadeddata');
    for (const time of [30, 7]) {
      seekVideo(video, time);
      await once(video, 'seeked');
    }
    expect([30, 7, 8].map((reported) => onVideoClock(video, 'callback', reported))).to.deep.equal([30, 7, 8]);
  });
});
