// Each of a site's extras is made again only when what it is made from has changed.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { attachments, lecture, media, probe, video, withFfmpegThat } from './harness.mjs';
import { archiveWith, THUMBNAIL } from './publishing.mjs';
import { AREAS, captionsIn, shownIn, wordsOf } from './with-slides.mjs';

const BOTH = ['--also', 'sound,video'];
const [SOUND, VIDEO, COVER] = ['talk.m4a', 'talk.with-slides.mp4', 'cover.jpg'];
const camera = () => video('mp4', { seconds: 2, fps: 5 });
const cues = (text) => `WEBVTT\n\n00:00.000 --> 00:01.000\n${text}\n`;
const withoutFfmpeg = (archive) => ({ PATH: archive.folder });

/** Makes the changes and publishes. Gives the videos, sounds and small pictures that came, went or were written. */
async function touchedBy(archive, changes, flags, env) {
  const before = archive.snapshot();
  archive.change(changes);
  const { status, err, json } = await archive.publish(flags, env);
  assert.equal(status, 0, err + JSON.stringify(json));
  const names = archive.touchedSince(before).filter((name) => /\.(mp4|m4a|jpg|webp)$/.test(name));
  return names.map((name) => name.replace('talk/', ''));
}

function editRecords(archive, kind, edit) {
  const folder = archive.inSite(`.metacast-site/${kind}`);
  return readdirSync(folder).map((name) =>
    edit(JSON.parse(readFileSync(join(folder, name), 'utf8')), join(folder, name)),
  );
}

describe('the extras of a site', { skip: process.platform === 'win32' }, () => {
  it('come and go without the videos, and are encoded again only for a new slide', async () => {
    const document = (chapter, more = '') =>
      lecture('a.mp4', [`0 ${chapter} 1.png`, '1 2.png hidden'], attachments('subtitles/en.vtt') + more);
    const archive = archiveWith({
      'talk.xml': document('Moon'),
      'a.mp4': await camera(),
      '1.png': await media('1.png'),
      '2.png': await media('2.png'),
      'subtitles/en.vtt': cues('ebb'),
    });
    const inLecture = (name) => archive.inSite(`talk/${name}`);
    const listed = () => editRecords(archive, 'listings', ({ extras }) => extras)[0];
    const withoutEncoder = withFfmpegThat('libx264', 'exit 1');
    await archive.publish();
    assert.deepEqual(await touchedBy(archive, {}, BOTH), [COVER, SOUND, VIDEO]);
    const first = listed();
    for (const { path, bytes } of Object.values(first)) assert.equal(statSync(inLecture(path)).size, bytes);
    const { width, height, pix_fmt } = probe(inLecture(COVER), '-show_streams').streams[0];
    assert.deepEqual([width, height, pix_fmt], [1400, 1400, 'yuvj420p']);
    for (const name of [COVER, THUMBNAIL]) assert.deepEqual(await shownIn(inLecture(name), 'iw:iw/2'), ['1.png']);

    const described = { 'talk.xml': document('Moon', '<description>New</description>') };
    const elsewhere = [...BOTH, '--base-url', 'https://example.org'];
    assert.deepEqual(await touchedBy(archive, described, elsewhere, withoutFfmpeg(archive)), []);
    assert.deepEqual(listed(), first);

    assert.deepEqual(await touchedBy(archive, { 'talk.xml': document('Sun') }, BOTH, withoutEncoder), [SOUND, VIDEO]);
    assert.deepEqual(await touchedBy(archive, { 'subtitles/en.vtt': cues('neap') }, BOTH, withoutEncoder), [VIDEO]);
    for (const name of [SOUND, VIDEO]) assert.deepEqual(wordsOf(inLecture(name)).chapters, ['0 Sun']);
    assert.deepEqual(
      captionsIn(inLecture(VIDEO)).map((track) => track.cues),
      [['0 1 neap']],
    );
    assert.notEqual(listed().video.revision, first.video.revision);
    const slidesAre = (...names) => names.flatMap((name) => Array(5).fill(name));
    assert.deepEqual(await shownIn(inLecture(VIDEO), AREAS.slide), slidesAre('1.png', '2.png'));

    rmSync(inLecture(COVER));
    assert.deepEqual(await touchedBy(archive, { '2.png': await media('3.png') }, BOTH), [COVER, VIDEO]);
    assert.deepEqual(await shownIn(inLecture(VIDEO), AREAS.slide), slidesAre('1.png', '3.png'));

    assert.deepEqual(await touchedBy(archive, {}, ['--also', 'none'], withoutFfmpeg(archive)), [COVER, SOUND, VIDEO]);
    assert.deepEqual(Object.keys(listed()), ['thumbnail']);
  });

  it("leave the player's copy of the sound as it is, and give an earlier release's lecture its thumbnail", async () => {
    const archive = archiveWith({
      'talk.xml': lecture(['a.mp4', 'a.m4a'], ['0 Moon']),
      'a.mp4': await camera(),
      'a.m4a': await media('sound.m4a'),
    });
    await archive.publish();
    rmSync(archive.inSite(`talk/${THUMBNAIL}`));
    editRecords(archive, 'parts', (record, file) => {
      const files = record.files.filter((name) => name !== THUMBNAIL);
      writeFileSync(file, JSON.stringify({ ...record, files, extras: undefined, stamp: 'earlier' }));
    });
    // Not every ffmpeg writes WebP.
    const touched = await touchedBy(archive, {}, ['--also', 'sound'], withFfmpegThat('libwebp', 'exit 1'));
    assert.deepEqual(touched, [COVER, 'talk.with-chapters.m4a', 'thumbnail.jpg']);
    assert.deepEqual(await shownIn(archive.inSite('talk/thumbnail.jpg'), 'iw'), [0], 'it is the poster');
    assert.deepEqual(wordsOf(archive.inSite('talk/talk.with-chapters.m4a')), { title: 'Tides', chapters: ['0 Moon'] });
  });

  it('do without a picture that cannot be drawn, and do not try it again for new words', async () => {
    const document = (more) => lecture('a.m4a', ['0 1.png', '1 stop'], more);
    const archive = archiveWith({
      'talk.xml': document(),
      'a.m4a': await media('sound.m4a'),
      '1.png': (await media('1.png')).subarray(0, 60),
    });
    assert.equal((await archive.publish(['--also', 'sound'])).status, 0);
    assert.deepEqual(
      readdirSync(archive.inSite('talk')).filter((name) => name.startsWith('thumbnail')),
      [],
    );
    assert.deepEqual(await shownIn(archive.inSite(`talk/${COVER}`), 'iw'), ['stage']);

    const called = join(archive.folder, 'called');
    const watching = withFfmpegThat('-v', `touch '${called}'`);
    await touchedBy(archive, { 'talk.xml': document('<speaker>Ann</speaker>') }, ['--also', 'sound'], watching);
    assert.ok(!existsSync(called));
  });
});
