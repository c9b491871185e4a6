// Files that are not what they seem, and what a source holds besides its picture and sound.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { probe as probeRecording } from '../../dist/lib/cli/media/probe.js';
import { parseMetaCast, serializeMetaCast } from '../../dist/lib/format/index.js';
import { created } from '../create/harness.mjs';
import { inFullRun, itInFullRun } from '../support/tier.mjs';
import { assertSound, changesOf, exported, keeping } from './exporting.mjs';
import { attachments, cli, COMMAND_PATH, contentsOf, folderWith, lecture, media, probe, video } from './harness.mjs';
import * as odd from './odd-files.mjs';
import { archiveWith } from './publishing.mjs';

process.env.PATH = COMMAND_PATH;

const plain = await video('mp4', { seconds: 2 });
const named = (name, flags) => `<video ${flags}><filename>${name}</filename></video>`;
const codesIn = (err) => [...err.matchAll(/warning: .*\[(.*)]$/gm)].map(([, code]) => code);
const FIRST_SECOND = keeping([[0, 1]]);

describe('an MP4 that does not know its length', async () => {
  const { 'a.mp4': fragmented } = await odd.converted('a.mp4', odd.FRAGMENTS);
  const unknown = odd.withUnknownLength(fragmented, 'mdhd');

  it('is as long as its packets', async () => {
    const files = { 'a.mp4': unknown, 'b.mp4': odd.withUnknownLength(plain, 'mvhd') };
    const folder = folderWith(files);
    for (const name of Object.keys(files)) {
      const { length } = await probeRecording(`${folder}/${name}`, { signal: new AbortController().signal });
      assert.equal(Math.round(length), 2, name);
    }
  });

  itInFullRun('is published at that length', async () => {
    const archive = archiveWith({ 'a.xml': lecture('a.mp4'), 'a.mp4': unknown });
    await archive.publish();
    assert.equal(Math.round(probe(archive.inSite('a/a.mp4'), '-show_format').format.duration), 2);
  });
});

describe('an export', () => {
  it('warns of a second part and of captions in any copy, and cuts a copy of the sound', async () => {
    const captioned = '#EXTM3U\n#EXT-X-MEDIA:TYPE=SUBTITLES,LANGUAGE="de"\n#EXT-X-STREAM-INF:BANDWIDTH=1\nts.m3u8\n';
    const videos = [
      '<video><filename>a.mp4</filename><url>all.m3u8</url></video>',
      named('a.m4a', 'original="1"'),
      'b.mkv',
    ];
    const { err, path, read } = await exported({
      'talk.xml': lecture(videos, keeping([[1, 2]])),
      ...(await odd.withCaptionTrack()),
      ...(await odd.converted('a.m4a', '-vn', '-c', 'copy')),
      ...(await odd.streamed('ts', 'mpegts', '-c', 'copy')),
      'all.m3u8': captioned,
      'b.mkv': await video('mkv', { seconds: 6, sound: false }),
    });
    assert.deepEqual(codesIn(err), ['lengths-differ', 'captions-left-out', 'captions-left-out']);
    assert.match(err, /a.mp4 lasts 0:02 and b.mkv 0:06.*-f concat.*\n.*inside a.mp4.*\n.*inside all.m3u8/);
    const names = parseMetaCast(read('talk.xml')).videos.map(({ filename }) => filename);
    assert.deepEqual(names, ['talk.mp4', 'talk.m4a']);
    assert.deepEqual(
      probe(path('talk.m4a'), '-show_streams').streams.filter(({ width }) => width),
      [],
    );
    await assertSound(path('talk.m4a'), [[1, 2]], 0.1);
    assert.equal(Number(probe(path('talk.m4a'), '-show_format').format.duration).toFixed(1), '1.0');
  });

  itInFullRun('says nothing of captions that the document has as a file too', async () => {
    const text = lecture('a.mp4', FIRST_SECOND, attachments('subtitles/a.srt'));
    const { err } = await exported({ 'talk.xml': text, ...(await odd.withCaptionTrack()), 'subtitles/a.srt': odd.SRT });
    assert.ok(!codesIn(err).includes('captions-left-out'), err);
  });

  it('warns of a fragmented MP4 that is cut off, though its header agrees with its packets', async () => {
    const { err } = await exported({ 'talk.xml': lecture('a.mp4'), ...(await odd.cutOffFragments()) });
    assert.match(err, /a.mp4 is cut off at 0:01, .*\[damaged-source]/);
  });

  it("says that a file is cut off when that is within a fragment's header", async () => {
    const folder = folderWith({ 'talk.xml': lecture('a.mp4'), ...(await odd.cutOffFragments(40)) });
    assert.match((await cli(folder, ['export', 'talk.xml', '--out', 'out'])).err, /is cut off/);
  });

  it('cuts the captions that create has taken from inside the video', async () => {
    const inputs = { 'two.srt': `1\n00:00:00,100 --> 00:00:00,400\nsecret\n\n2\n00:00:01,200 --> 00:00:01,800\nEbb\n` };
    const args = ['-i', 'plain.mp4', '-i', 'two.srt', '-c', 'copy', '-c:s', 'mov_text', 'a.mp4'];
    const { folder } = await created(await odd.madeWith(args, inputs), ['a.mp4']);
    const { 'a.xml': document, ...files } = contentsOf(folder);
    assert.match(String(files['a-slides/captions-1.vtt']), /secret/);

    const cast = parseMetaCast(document);
    const { items } = parseMetaCast(lecture('a.mp4', keeping([[1, 2]])));
    const { err, path, read } = await exported({ 'talk.xml': serializeMetaCast({ ...cast, items }), ...files });
    assert.ok(!codesIn(err).includes('captions-left-out'), err);
    assert.match(read(parseMetaCast(read('talk.xml')).captions[0].path), /00:00.200 --> .*00:00.800\nEbb/);
    for (const [name, bytes] of Object.entries(contentsOf(path('.')))) assert.ok(!bytes.includes('secret'), name);
  });

  it('puts the sound track that is heard before a silent one', async () => {
    const { err, path } = await exported({ 'talk.xml': lecture('a.mp4', FIRST_SECOND), ...(await odd.silentFirst()) });
    assert.deepEqual(codesIn(err), ['silent-track']);
    await assertSound(path('talk.mp4'), [[0, 1]], 0.1);
  });

  itInFullRun('warns when only the screen capture or a copy has the sound, though the camera has a track', async () => {
    const text = lecture(['a.mp4', 'a.m4a', named('b.mp4', 'vga="1"')], FIRST_SECOND);
    const { err, path } = await exported({
      'talk.xml': text.replace('<metacast', '<metacast type="dual"'),
      ...(await odd.converted('a.mp4', '-c:v', 'copy', '-af', 'volume=0')),
      ...(await odd.converted('a.m4a', '-vn', '-c', 'copy')),
      'b.mp4': plain,
    });
    assert.match(err, /silent: a.mp4 has no sound.*screen capture b.mp4.*\[sound-left-out][^]*a.m4a is left out/);
    assert.ok(!existsSync(path('talk.m4a')));
  });
});

describe('a picture that stands still for 20 s', () => {
  const still = ['-vf', "select='not(between(t,1,21))'", '-fps_mode', 'vfr'];

  it('is streamed in even segments, with one target duration', async () => {
    const mp4 = await video('mp4', { seconds: 25, fps: 5, width: 160, sampleRate: 8000, args: still });
    const archive = archiveWith({ 'a.xml': lecture('a.mp4'), 'a.mp4': mp4 });
    await archive.publish(['--hls']);
    for (const track of ['90p', 'sound-1']) {
      const playlist = archive.read(`a/hls/stream-${track}/index.m3u8`);
      const lengths = [...playlist.matchAll(/EXTINF:([\d.]+)/g)].map(([, length]) => Math.round(length));
      assert.deepEqual(lengths, [...Array(12).fill(2), 1]);
      assert.match(playlist, /TARGETDURATION:2\n/);
    }
  });
});

describe('what a source holds besides its picture and sound', () => {
  const SECRET = 'secret';
  /** The start of closed captions within a frame, and a stretch of the cover picture. */
  const traces = [SECRET, 'GA94'];
  let archive;
  let err;

  before(async () => {
    const cover = await media('1.png');
    traces.push(cover.subarray(-40, -16));
    const inputs = {
      'noted.h264': await odd.withNotesInFrames(SECRET),
      'tags.txt': `;FFMETADATA1\ntitle=${SECRET}\ncomment=${SECRET}\n[CHAPTER]\nTIMEBASE=1/1\nSTART=0\nEND=1\ntitle=${SECRET}\n`,
      'secret.srt': `1\n00:00:00,100 --> 00:00:00,900\n${SECRET}\n`,
      'cover.png': cover,
    };
    const { 'a.mp4': laden } = await odd.madeWith(
      [
        ['-r', 25, ...[...Object.keys(inputs), 'plain.mp4'].flatMap((name) => ['-i', name])],
        ['-map', 0, '-map', '4:a', '-map', 2, '-map', 3, '-map_metadata', 1, '-map_chapters', 1],
        ['-c', 'copy', '-c:s', 'mov_text', '-disposition:v:1', 'attached_pic', '-timecode', '01:00:00:00'],
        ['-metadata:s', `handler_name=${SECRET}`, '-metadata:s:v', `encoder=${SECRET}`, 'a.mp4'],
      ],
      inputs,
    );
    assert.ok(traces.every((trace) => laden.includes(trace)));
    const trimmed = async (...args) =>
      (await odd.madeWith(['-ss', 1, '-i', 'plain.mp4', '-c', 'copy', ...args, 'a.mp4']))['a.mp4'];
    const videos = {
      copied: laden,
      fragments: await trimmed('-movflags', 'frag_keyframe+delay_moov'),
      ...Object.fromEntries(
        inFullRun(
          ['trimmed', await trimmed()],
          ['open', await video('mp4', { seconds: 2, args: ['-bf', 2, '-x264-params', 'open-gop=1:keyint=20'] })],
        ),
      ),
    };
    archive = archiveWith({ 'cut.xml': lecture('cut.mp4', FIRST_SECOND), 'cut.mp4': laden });
    for (const [name, bytes] of Object.entries(videos)) {
      archive.change({ [`${name}.xml`]: lecture(`${name}.mp4`), [`${name}.mp4`]: bytes });
    }
    const result = await archive.publish(['--hls']);
    assert.equal(result.status, 0, result.err);
    ({ err } = result);
  });

  it('is in no file, whether the video is copied or encoded', () => {
    assert.deepEqual([...new Set(err.match(/Copying \S+/g))], ['Copying copied.mp4:']);
    for (const lecture of ['copied', 'cut']) {
      for (const [name, bytes] of Object.entries(contentsOf(archive.inSite(lecture)))) {
        assert.deepEqual(
          traces.filter((trace) => bytes.includes(trace)),
          [],
          `${lecture}/${name}`,
        );
      }
      const { streams, chapters } = probe(
        archive.inSite(`${lecture}/${lecture}.mp4`),
        '-show_streams',
        '-show_chapters',
      );
      assert.deepEqual([streams.map(({ codec_name }) => codec_name), chapters], [['h264', 'aac'], []]);
    }
  });

  it('is left out when an edit list hides it', async () => {
    for (const name of ['fragments', ...inFullRun('trimmed')]) {
      const file = archive.inSite(`${name}/${name}.mp4`);
      const numbers = (await changesOf(file)).map(({ number }) => number);
      assert.deepEqual(
        numbers,
        Array.from({ length: 25 }, (_, n) => 25 + n),
      );
      const { packets } = probe(file, '-ignore_editlist', 1, '-select_streams', 'v', '-show_entries', 'packet=pts');
      assert.equal(packets.length, 25);
      await assertSound(file, [[1, 2]], 0.05);
    }
  });
});

it('lists an edited screen capture that is longer than the edit', async () => {
  const mp4 = await video('mp4', { seconds: 2, sound: false });
  const screen = '<video vga="1" edited="1"><filename>b.mp4</filename></video>';
  const talk = lecture(['a.mp4', screen], ['1 start hidden']).replace('version', 'type="webinar" version');
  const { err } = await exported({ 'talk.xml': talk, 'a.mp4': mp4, 'b.mp4': mp4 });
  assert.match(err, /before you upload:\n.*screen capture b.mp4 is marked "edited".* 1.0 s longer.*\[edited-length]/);
});
