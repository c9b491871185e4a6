import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { exported, pointsFor } from './exporting.mjs';
import { cli, framesOf, lecture, media, video, withFfmpegThat } from './harness.mjs';
import { archiveWith, THUMBNAIL } from './publishing.mjs';

const FPS = 25;
const CUT = pointsFor([
  [0, 2],
  [6.01, 9],
]);
const documentWith = (time, items = CUT) =>
  lecture('a.mp4', items).replace('<metacast', time ? `<metacast poster-time="${time}"` : '<metacast');
const frameIn = async (file) => (await framesOf(file))[0].number;
const exportedWith = async (time) => exported({ 'talk.xml': documentWith(time), 'a.mp4': await video('mp4') });

describe("a poster's frame that the document chooses", () => {
  it('is exported exactly, and its time is put on the edited clock', async () => {
    const { path, read, err } = await exportedWith('0:00:07.54');
    assert.equal(await frameIn(path('poster.jpg')), Math.floor(7.54 * FPS));
    assert.equal(parseMetaCast(read('talk.xml')).posterTime, 3.53);
    assert.doesNotMatch(err, /poster/);
  });

  it('is from after the cut when it is chosen at the end of one', async () => {
    const frame = await frameIn((await exportedWith('0:00:06.01')).path('poster.jpg'));
    assert.ok(frame > 6 * FPS && frame < 6.2 * FPS, `${frame}`);
  });

  it('is not published when it is cut, and check says so too', async () => {
    const { folder, path, read, err } = await exportedWith('0:00:04');
    assert.ok((await frameIn(path('poster.jpg'))) < 2 * FPS);
    assert.doesNotMatch(read('talk.xml'), /poster/);
    assert.match(err, /frame at 0:04 is cut.*\[poster-in-cut]/);
    assert.match((await cli(folder, ['check', 'talk.xml'])).out, /\[poster-in-cut]/);
  });

  it("changes on a site without new videos, and goes before the first slide on the lecture's card", async () => {
    const items = ['0 1.png', ...CUT];
    const files = { 'a.mp4': await video('mp4'), '1.png': await media('1.png') };
    const archive = archiveWith({ ...files, 'talk.xml': documentWith(undefined, items) });
    await archive.publish();
    const posterUrl = () => /poster="([^"]+)"/.exec(archive.read('talk/index.html'))[1];
    const first = [posterUrl(), archive.read('talk/poster.jpg'), archive.read(`talk/${THUMBNAIL}`)];

    async function choose(time) {
      archive.change({ 'talk.xml': documentWith(time, items) });
      const { statuses, err } = await archive.publish([], withFfmpegThat('libx264', 'exit 1'));
      assert.deepEqual(statuses, { talk: 'updated' }, err);
    }
    for (const second of [8, 0]) {
      await choose(`0:00:0${second}`);
      for (const name of ['poster.jpg', THUMBNAIL]) {
        assert.ok(Math.abs((await frameIn(archive.inSite(`talk/${name}`))) - second * FPS) <= 1, name);
      }
      assert.notEqual(posterUrl(), first[0]);
    }
    await choose(undefined);
    assert.deepEqual([posterUrl(), archive.read('talk/poster.jpg'), archive.read(`talk/${THUMBNAIL}`)], first);
  });
});
