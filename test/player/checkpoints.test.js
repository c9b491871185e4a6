import { expect } from 'chai';
import { frameAtSource } from '../support/full-lecture-facts.js';
import { createFullLectureSite, frameOnScreen, lecture, once, painted, place, until } from '../support/harness.js';
import { isRanged, LATE_ITEM } from '../support/ranged.js';

const MIDDLE = 2700.5;

describe('coming back to the middle of a long MP4', () => {
  before(async function () {
    this.timeout(300_000);
    await createFullLectureSite();
  });

  it('sums no tables and does not race the browser, and a wrong checkpoint costs only bytes', async () => {
    const files = { 'edit.xml': lecture({ videos: ['lecture.mp4'], items: [LATE_ITEM] }) };
    const site = await createFullLectureSite({ files });
    const key = `metacast-player:${site.url('edit.xml')}`;

    /** Leaves a record with a checkpoint, and resolves with the bytes that the video took. */
    async function visitWith(checkpoints) {
      localStorage[key] = JSON.stringify({ version: 1, position: MIDDLE - 0.25, checkpoints });
      const before = (await site.log(/\.mp4$/)).length;
      const player = place({ src: site.url('edit.xml'), resume: '' });
      await once(player, 'canplay');
      player.currentTime = MIDDLE;
      await once(player, 'seeked');
      await painted();
      expect([isRanged(player), frameOnScreen(player)]).to.deep.equal([true, frameAtSource(MIDDLE)]);
      await until(() => JSON.parse(localStorage[key]).checkpoints?.camera);
      player.remove();
      const requests = (await site.log(/\.mp4$/)).slice(before);
      expect(
        requests.filter(({ range }) => !/-\d+$/.test(range)),
        'the browser’s own requests',
      ).to.deep.equal([]);
      return requests.reduce((sum, { bytes }) => sum + bytes, 0);
    }

    const without = await visitWith(undefined);
    const { camera } = JSON.parse(localStorage[key]).checkpoints;
    expect(await visitWith({ camera })).to.be.below(without - 800_000);
    const fields = camera.split('.');
    fields[3] = (parseInt(fields[3], 36) + 1).toString(36);
    expect(await visitWith({ camera: fields.join('.') })).to.be.above(without - 800_000);
  });
});
