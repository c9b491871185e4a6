// What `check` makes of codecs, streams and files that are not what they seem.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkDocument } from '../../dist/lib/cli/check/check-document.js';
import { folderUrl } from '../../dist/lib/cli/arguments.js';
import { folderWith, lecture, serve, video } from './harness.mjs';
import * as odd from './odd-files.mjs';

const checkAt = (folder) => checkDocument({ name: 'talk', url: `${folder}talk.xml` }, { templates: new Map() });
const check = (videos, files) => checkAt(folderUrl(folderWith({ 'talk.xml': lecture(videos), ...files })));

/** A report as one line for each finding. */
const findings = ({ error, needsTranscoding, warnings }) =>
  [...(error ? [error] : []), ...warnings]
    .map(({ code, message }) => `${code}${needsTranscoding ? ' (transcode)' : ''}: ${message}`)
    .join('\n');

const HEVC = ['-c:v', 'libx265', '-preset', 'ultrafast', '-x265-params', 'log-level=error', '-c:a', 'copy'];
const picture = (codec) => ['-c:v', codec, '-c:a', 'copy'];
const sound = (codec) => ['-c:v', 'copy', '-c:a', codec];
const plain = await video('mp4', { seconds: 2 });
const NOTHING = /^$/;

describe('check judges a stream by its first segment', () => {
  for (const [what, type, args, expected] of [
    ['H.264 and AAC', 'mpegts', ['-c', 'copy'], NOTHING],
    ['H.264 and AAC', 'fmp4', ['-c', 'copy'], NOTHING],
    ['ranges of one file', 'fmp4', ['-c', 'copy', '-hls_flags', 'single_file'], NOTHING],
    ['MP3', 'mpegts', sound('libmp3lame'), NOTHING],
    ['HEVC', 'mpegts', HEVC, /^rare-codec: The picture .* is HEVC.*$/],
    ['HEVC', 'fmp4', HEVC, /^rare-codec: The picture .* is HEVC.*$/],
    ['10 bits', 'mpegts', ['-pix_fmt', 'yuv420p10le'], /^rare-codec: .* 10 bits.*$/],
    ['MPEG-2', 'mpegts', picture('mpeg2video'), /^rare-codec: .* is MPEG-2.*$/],
    ['MPEG-4 Part 2', 'mpegts', picture('mpeg4'), /^no-playable-video \(transcode\): .*codec \(mpeg4\)/],
    ['MP2', 'mpegts', sound('mp2'), /^rare-codec: The sound .* is mp2.*$/],
    ['Opus', 'mpegts', sound('libopus'), /^rare-codec: The sound .* is opus.*$/],
  ]) {
    it(`with ${what} in ${type}`, async () => {
      assert.match(findings(await check('a.m3u8', await odd.streamed('a', type, ...args))), expected);
    });
  }

  const level = (name, group = '') => `#EXT-X-STREAM-INF:BANDWIDTH=1,AUDIO="${group}"\n${name}.m3u8`;
  const rendition = (name) => `#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="${name}",URI="${name}.m3u8"`;
  for (const [what, lines, expected] of [
    ['separate AC-3', [rendition('ac3'), level('avc', 'ac3')], /^rare-codec: The sound of ac3.m3u8 is ac3.*$/],
    ['separate sound that is missing', [rendition('gone'), level('avc', 'gone')], /^no-playable.*gone.m3u8: not found/],
    ['HEVC beside sound alone', [level('aac'), level('hevc')], /^rare-codec: The picture of hevc.m3u8.*$/],
    [
      'a level for every browser',
      [rendition('ac3'), rendition('aac'), level('hevc'), level('avc', 'ac3'), level('avc', 'aac')],
      NOTHING,
    ],
  ]) {
    it(`with ${what}`, async () => {
      const files = {
        'all.m3u8': ['#EXTM3U', ...lines].join('\n'),
        ...(await odd.streamed('hevc', 'fmp4', ...HEVC)),
        ...(await odd.streamed('avc', 'fmp4', '-an', '-c', 'copy')),
        ...(await odd.streamed('aac', 'mpegts', '-vn', '-c', 'copy')),
        ...(await odd.streamed('ac3', 'fmp4', '-vn', '-c', 'ac3')),
      };
      assert.match(findings(await check('all.m3u8', files)), expected);
    });
  }

  it('fails one that is a web page, and says nothing of one that is encrypted', async () => {
    const playlist = (key) => `#EXTM3U\n${key}\n#EXTINF:2,\na.ts\n#EXT-X-ENDLIST\n`;
    assert.match(findings(await check('a.m3u8', { 'a.m3u8': playlist(''), 'a.ts': '<html>' })), /a.ts .* web page/);
    const encrypted = { 'a.m3u8': playlist('#EXT-X-KEY:METHOD=AES-128,URI="key"'), 'a.ts': 'x'.repeat(999) };
    assert.match(findings(await check('a.m3u8', encrypted)), NOTHING);
  });
});

describe('check', () => {
  for (const [name, args, expected] of [
    ['mp2.mp4', sound('mp2'), /^rare-codec: The sound .* is mp2.*$/],
    ['mp3.mp4', sound('libmp3lame'), NOTHING],
    ['theora.ogv', ['-c:v', 'libtheora', '-c:a', 'libvorbis'], /^rare-codec: The picture .* is Theora.*$/],
    ['vorbis.ogg', ['-vn', '-c:a', 'libvorbis'], NOTHING],
    ['sound.flac', ['-vn'], NOTHING],
  ]) {
    it(`judges ${name}`, async () =>
      assert.match(findings(await check(name, await odd.converted(name, args))), expected));
  }

  it('gives one verdict on a fragmented MP4, wherever it is cut off', async (test) => {
    const whole = await video('mp4', { args: odd.FRAGMENTS });
    const starts = [...whole.toString('latin1').matchAll(/moof/g)].map(({ index }) => index - 4);
    for (const fragments of [5, 20, 50]) {
      const media = whole.indexOf('mdat', starts[fragments]) - 4;
      for (const end of [starts[fragments] + 40, media, media + 12, starts[fragments + 1] - 1]) {
        assert.match(findings(await check('a.mp4', { 'a.mp4': whole.subarray(0, end) })), /^no-playable.* is cut off/);
      }
    }
    assert.match(findings(await check('a.mp4', { 'a.mp4': whole })), NOTHING);
    const { origin } = await serve(
      test,
      folderWith({ 'talk.xml': lecture('a.mp4'), 'a.mp4': whole.subarray(0, starts[50] - 1) }),
    );
    assert.match(findings(await checkAt(`${origin}/`)), /is cut off/);
  });

  it('knows the length of a fragmented MP4 whose header has all bits set', async () => {
    const mp4 = odd.withUnknownLength(await video('mp4', { args: odd.FRAGMENTS }), 'mdhd', 'mvhd');
    assert.equal(Math.round((await check('a.mp4', { 'a.mp4': mp4 })).duration), 12);
  });

  it('warns of two parts, but not of an edited copy', async () => {
    const files = { 'a.mp4': plain, 'b.mp4': await video('mp4') };
    assert.match(findings(await check(['a.mp4', 'b.mp4'], files)), /^lengths-differ: .*0:02 and .*0:12.*-f concat/);
    assert.match(
      findings(await check(['<video edited="1"><filename>a.mp4</filename></video>', 'b.mp4'], files)),
      NOTHING,
    );
  });

  it('warns of sound that no viewer hears', async () => {
    const files = { 'a.mp4': await video('mp4', { seconds: 2, sound: false }), 'b.mp4': plain };
    const videos = ['a.mp4', '<video vga="1"><filename>b.mp4</filename></video>'];
    assert.match(findings(await check(videos, files)), /^sound-left-out: The lecture is silent.*$/);
    assert.match(findings(await check('a.mp4', await odd.silentFirst())), /^silent-track: .*$/);
  });

  it('takes the picture before a copy with sound alone, as the player does', async () => {
    const files = { 'a.mp4': plain, ...(await odd.converted('a.m4a', '-vn', '-c', 'copy')) };
    assert.match((await check(['a.m4a', 'a.mp4'], files)).video, /a.mp4$/);
  });
});
