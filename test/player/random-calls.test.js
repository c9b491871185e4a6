import { expect } from 'chai';
import fc from 'fast-check';
import {
  createSite,
  cutAmong,
  frameOnScreen,
  lecture,
  once,
  place,
  seekTo,
  stage,
  until,
  WEBINAR,
} from '../support/harness.js';
import { isFullRun } from '../support/tier.js';

const calls = fc.array(
  fc.oneof(
    fc.constantFrom(
      ['play'],
      ['play'],
      ['pause'],
      ['remove'],
      ['append'],
      ['load'],
      ['frame'],
      ['frame'],
      ['metadata'],
      ['metadata'],
    ),
    fc.tuple(fc.constant('seek'), fc.constantFrom(-1, 0, 4.2, 9.98, 10, 17, 24.99, 25, 99)),
    fc.tuple(fc.constant('rate'), fc.constantFrom(0.5, 1, 2)),
    fc.tuple(fc.constant('src'), fc.constantFrom('mp4.xml', 'hls.xml', 'missing.xml')),
  ),
  { minLength: 15, maxLength: 30 },
);

describe('random calls', () => {
  fc.sample(calls, { seed: 20_090_310, numRuns: isFullRun ? 12 : 5 }).forEach((sequence, run) => {
    it(`leave the state consistent, run ${run + 1}`, async () => {
      const site = await createSite({
        'mp4.xml': lecture(WEBINAR),
        'hls.xml': lecture({ ...WEBINAR, videos: ['talk.m3u8'] }),
      });
      const player = place({ src: site.url('mp4.xml') });
      const promises = [];
      const actions = {
        play: () =>
          void promises.push(
            player.play().catch(({ name }) => expect(name).to.be.oneOf(['AbortError', 'NotSupportedError'])),
          ),
        pause: () => player.pause(),
        remove: () => player.remove(),
        append: () => stage.append(player),
        load: () => player.load(),
        frame: () => new Promise(requestAnimationFrame),
        metadata: () => until(() => !player.isConnected || player.error || player.readyState),
        seek: (time) => (player.currentTime = time),
        rate: (rate) => (player.playbackRate = rate),
        src: (name) => (player.src = site.url(name)),
      };

      for (const [name, value] of sequence) {
        await actions[name](value);
        const { currentTime, duration, ended, paused, currentChapter, readyState } = player;
        const where = `after ${name} in ${sequence.join(' ')}`;
        expect(currentTime, where).to.be.within(0, duration || Infinity);
        if (ended) expect([paused, currentTime], where).to.deep.equal([true, duration]);
        if (readyState) expect(currentTime, where).to.be.within(currentChapter.start, currentChapter.end);
        const frame = player.isConnected && player.hasUpdated ? frameOnScreen(player) : null;
        if (frame !== null) expect(cutAmong([frame], WEBINAR.keep), where).to.deep.equal([]);
      }

      stage.append(player);
      if (player.src.endsWith('missing.xml')) player.src = site.url('mp4.xml');
      player.pause();
      await Promise.all(promises);
      if (!player.readyState) await once(player, 'canplay');
      await seekTo(player, 12);
      expect([frameOnScreen(player), player.paused, player.seeking]).to.deep.equal([800, true, false]);
      await player.play();
    });
  });
});
