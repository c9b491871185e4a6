import { expect } from 'chai';
import { inside, mount, once, record, seekTo, until } from '../support/harness.js';

/** Seconds before the end: within the last frame, and within the one before. */
const REMAINDERS = [0.01, 0.05];

const SOURCES = {
  'a file': { videos: ['talk.mp4'] },
  'a file whose beginning is cut': { videos: ['talk.mp4'], keep: [[5]] },
  'a stream': { videos: ['talk.m3u8'] },
};

const STARTS = {
  async 'is played'(player, time) {
    await seekTo(player, time);
    await Promise.all([once(player, 'ended'), player.play()]);
  },
  async 'is sought while it plays'(player, time) {
    await player.play();
    player.currentTime = time;
    await once(player, 'ended');
  },
};

for (const [source, document] of Object.entries(SOURCES)) {
  for (const [start, runOut] of Object.entries(STARTS)) {
    describe(`${source} that ${start} within its last frames`, () => {
      for (const remainder of REMAINDERS) {
        it(`ends once, and stays there, with ${remainder} s left`, async () => {
          const player = await mount(document, { attributes: { start: 50 } });
          const video = inside(player, 'video');
          const ends = record(player, 'ended');
          await runOut(player, player.duration - remainder);
          await until(() => !video.seeking && video.currentTime > 50);
          expect(player).to.deep.include({ ended: true, paused: true, currentTime: player.duration, warnings: [] });
          expect(ends).to.have.length(1);
        });
      }
    });
  }
}
