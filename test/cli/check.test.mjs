import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { fullLecture } from '../support/full-lecture.mjs';
import { mediaFolder } from '../support/media.mjs';
import { inFullRun, isFullRun } from '../support/tier.mjs';
import { attachments, cli, contentsOf, folderWith, lecture, media, serve, video } from './harness.mjs';
import { recordingCalled, recordingFolder } from './recordings.mjs';

const mp4 = await video('mp4');
const CUT = ['2 Moon 1.png start', '4 stop', '8 Sun 2.png start'];
const talk = { 'talk.xml': lecture('talk.mp4', CUT), 'talk.mp4': mp4, '1.png': 'x', 'images/2.png': 'x' };

async function check(folder, ...args) {
  const { status, out } = await cli(folder, ['check', '--json', ...args]);
  const result = JSON.parse(out);
  return { status, ...result, first: result.documents[0] };
}

/** The reports on these lectures, from one run. Each is the files of a folder, with a `talk.xml`. */
async function checkEach(lectures) {
  const paths = lectures.map((files) => join(folderWith(files), 'talk.xml'));
  return check(folderWith({}), ...paths);
}
const withOnly = (name, content, more) => ({ 'talk.xml': lecture(name), [name]: content, ...more });
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe('the command line', () => {
  for (const args of [
    ['play'],
    ['check', '--loud', 'a'],
    ['export', 'a.xml'],
    ...inFullRun([], ['check'], ['check', '--publishid=a', 'a']),
  ]) {
    it(`exits with 2 and its usage on "${args.join(' ')}"`, async () => {
      const { status, err } = await cli(folderWith({}), args);
      assert.equal(status, 2);
      assert.match(err, /^metacast-player: .+\n\nUsage: /);
    });
  }

  it('has help and a version', async () => {
    for (const args of [['--help'], ['--version'], ['export', '-h'], ...inFullRun(['check', '--help'])]) {
      const { status, out } = await cli(folderWith({}), args);
      assert.equal(status, 0);
      assert.match(out, /^(Usage: metacast-player|\d+\.\d+)/);
    }
  });
});

describe('check on disk', () => {
  it('says what a viewer would get', async () => {
    const folder = folderWith(talk);
    const { status, out } = await cli(folder, ['check', 'talk.xml']);
    assert.equal(status, 0);
    assert.deepEqual(out.split('\n'), [
      `ok   talk.xml (webinar, 0:06, 2 chapters, 2 slides, video ${join(folder, 'talk.mp4')})`,
      '',
      '1 document: 1 will play, 0 will not, 0 with warnings.',
      '',
    ]);
    assert.deepEqual((await check(folder, 'talk.xml')).first.chapters, [
      { title: 'Moon', start: 0 },
      { title: 'Sun', start: 2 },
    ]);
  });

  it('gives warnings as file:line, for shown slides only, and fails on them with --strict', async () => {
    const items = ['0 cut.png', '2 start lost.png', '<item><title>&#27;[2J</title></item>'];
    const folder = folderWith({ 'talk.xml': lecture(['gone.mp4', 'talk.mp4'], items), 'talk.mp4': mp4 });
    const { status, out } = await cli(folder, ['check', 'talk.xml']);
    assert.equal(status, 0);
    assert.match(out, /^talk.xml:4: warning: The slide "lost.png" cannot be loaded: not found/m);
    assert.match(out, /^talk.xml:5: warning: .*\[bad-timecode]/m);
    assert.match(out, /^talk.xml: warning: .*gone.mp4: not found/m);
    assert.ok(!out.includes('cut.png') && !out.includes('\x1b'));
    assert.equal((await cli(folder, ['check', '--strict', 'talk.xml'])).status, 1);
  });

  const unplayable = [
    ['a.wmv', () => video('wmv'), /do not play \.wmv/],
    ['renamed.mp4', () => video('wmv'), /Windows Media/],
    ['a.mkv', () => video('mkv'), /Matroska/],
    ['old.mp4', () => video('mp4', { seconds: 1, args: ['-c:v', 'mpeg4'] }), /codec \(mp4v\)/],
    ['half.mp4', () => mp4.subarray(0, mp4.length / 2), /cut off/],
    ['empty.mp4', () => '', /the file is empty/],
    ['stream.mp4', () => media('talk-000.ts'), /MPEG-TS/],
    ['login.mp4', () => '<!DOCTYPE html>', /web page/],
    ['a.m3u8', () => '#EXTM3U\n#EXTINF:2,\ngone.ts\n', /gone.ts/],
  ];
  describe('fails a lecture', () => {
    let result;
    before(async () => {
      const lectures = await Promise.all(unplayable.map(async ([name, content]) => withOnly(name, await content())));
      result = await checkEach(lectures);
    });

    for (const [index, [name, , reason]] of unplayable.entries()) {
      it(`with only ${name}`, () => {
        const { plays, error } = result.documents[index];
        assert.deepEqual([result.status, plays, error.code], [1, false, 'no-playable-video']);
        assert.match(error.message, reason);
      });
    }
  });

  it('reads the length of MP4 with a late index, WebM and HLS, wherever --media-base says', async () => {
    const late = await video('mp4', { args: ['-movflags', '-faststart'] });
    assert.equal((await check(folderWith({ ...talk, 'talk.mp4': late }), '.')).first.duration, 6);
    const folder = folderWith({ 'a.xml': lecture('talk.webm'), 'b.xml': lecture('captioned.m3u8') });
    const { documents } = await check(folder, '.', '--media-base', await mediaFolder());
    assert.deepEqual(
      documents.map(({ duration }) => Math.round(duration)),
      [60, 60],
    );
  });

  it('fills in publish ids', async () => {
    const folder = folderWith({
      'a.xml': lecture('<video><publishid type="vault">7</publishid></video>'),
      'v/7.mp4': mp4,
    });
    assert.match((await check(folder, '.')).first.error.message, /publishid-vault/);
    assert.equal((await check(folder, '.', '--publishid', 'vault=v/{id}.mp4')).status, 0);
  });

  it('searches folders, goes on after bad files, and passes over the rest of a site', async () => {
    const folder = folderWith({
      'a/broken.xml': '<metacast>\n<videos>',
      'a/empty-edit.xml': lecture('../talk.mp4', ['20 start']),
      'b/talk.js': 'var metadata = {"version": "2.1", "videos": [{"filename": "../talk.mp4"}]};',
      'empty/notes.txt': '',
      'feed.xml': '<rss/>',
      'settings.json': '{ // a comment',
      'talk.mp4': mp4,
    });
    const { status, documents, skipped, summary } = await check(folder, 'gone.xml', '.', 'empty', 'talk.mp4');
    assert.equal(status, 1);
    assert.deepEqual(
      documents.map(({ document, error }) => [document, error?.code, error?.line]),
      [
        ['gone.xml', 'fetch-failed', undefined],
        [join('a', 'broken.xml'), 'malformed', 2],
        [join('a', 'empty-edit.xml'), 'empty-edit', undefined],
        [join('b', 'talk.js'), undefined, undefined],
        ['empty', 'fetch-failed', undefined],
        ['talk.mp4', 'not-metacast', undefined],
      ],
    );
    assert.deepEqual([skipped, summary], [['feed.xml'], { documents: 6, failed: 5, warned: 0 }]);
  });

  const MANY = isFullRun ? 1000 : 100;
  it(`checks ${MANY} documents in one run`, async () => {
    const copies = Array.from({ length: MANY - 1 }, (_, n) => [`${n}.xml`, talk['talk.xml']]);
    const { summary } = await check(folderWith({ ...talk, ...Object.fromEntries(copies) }), '.');
    assert.deepEqual(summary, { documents: MANY, failed: 0, warned: 0 });
  });
});

describe('check on untidy files', () => {
  const messages = ({ warnings }) => warnings.map(({ message }) => message).join('\n');
  const hevc = () => video('mp4', { seconds: 1, args: ['-c:v', 'libx265', '-x265-params', 'log-level=error'] });

  it('warns of slides that are empty or web pages, and of captions that give no cue', async () => {
    const captions = ['login.vtt', 'none.vtt', 'latin.srt', 'good.sbv'].map((name) => `subtitles/${name}`);
    const folder = folderWith({
      'talk.xml': lecture('talk.mp4', ['0 1.png', '1 2.png'], attachments(...captions)),
      'talk.mp4': mp4,
      '1.png': '',
      '2.png': '<!DOCTYPE html>',
      'subtitles/login.vtt': '<!DOCTYPE html><title>Sign in</title>',
      'subtitles/none.vtt': 'WEBVTT\n',
      'subtitles/latin.srt': Buffer.from('1\n00:00:01,000 --> 00:00:02,000\n\xe9t\xe9\n', 'latin1'),
      'subtitles/good.sbv': '0:00:01.000,0:00:02.000\nTide\n',
    });
    const { first } = await check(folder, '.');
    assert.deepEqual(codes(first), ['image-failed', 'image-failed', 'captions-failed', 'captions-failed', 'encoding']);
    assert.match(messages(first), /1.png.*empty.*\n.*2.png.*web page.*\n.*login.vtt.*web page.*\n.*none.vtt.*no cues/);
  });

  it('warns of codecs that only some browsers have', async () => {
    const rare = [
      [await hevc(), /picture.*HEVC/],
      [await video('mp4', { seconds: 1, args: ['-pix_fmt', 'yuv444p'] }), /picture.*4:4:4/],
      [await video('mp4', { seconds: 1, args: ['-c:a', 'ac3'] }), /sound.*ac3/],
    ];
    const { documents } = await checkEach(rare.map(([content]) => withOnly('a.mp4', content)));
    for (const [index, [, reason]] of rare.entries()) {
      const report = documents[index];
      assert.deepEqual([report.plays, codes(report)], [true, ['rare-codec']]);
      assert.match(messages(report), reason);
    }
  });

  it('names the H.264 copy that follows an HEVC one', async () => {
    const copies = { 'a.mp4': await hevc(), 'b.mp4': await video('mp4', { seconds: 1 }) };
    const folder = folderWith({ 'talk.xml': lecture(['a.mp4', 'b.mp4']), ...copies });
    const { first } = await check(folder, '.');
    assert.deepEqual([first.video, first.warnings], [join(folder, 'b.mp4'), []]);
  });

  it('warns when only the screen capture plays', async () => {
    const videos = ['camera.wmv', '<video vga="1"><filename>screen.mp4</filename></video>'];
    const folder = folderWith({ 'talk.xml': lecture(videos), 'screen.mp4': await video('mp4', { sound: false }) });
    assert.deepEqual(codes((await check(folder, '.')).first), ['only-screen-capture']);
  });

  it('knows the second picture, and warns when it will not show or is of another length', async () => {
    const beside = (name, flags = '') =>
      lecture(['a.mp4', `<video vga="1" ${flags}><filename>${name}</filename></video>`], ['4 Moon start']);
    const silent = await video('mp4', { sound: false });
    const folder = folderWith({
      'good.xml': beside('screen.mp4'),
      'old.xml': beside('screen.wmv'),
      'gone.xml': beside('gone.mp4'),
      'marked.xml': beside('screen.mp4', 'edited="1"'),
      'a.mp4': await video('mp4'),
      'screen.mp4': silent,
    });
    const { documents } = await check(folder, 'good.xml', 'old.xml', 'gone.xml', 'marked.xml');
    assert.deepEqual(
      documents.map((report) => [report.plays, report.screen, ...codes(report)]),
      [
        [true, join(folder, 'screen.mp4')],
        [true, undefined, 'screen-failed'],
        [true, undefined, 'screen-failed'],
        [true, join(folder, 'screen.mp4'), 'screen-length'],
      ],
    );
  });

  it('reads an index of size 0 or of 64 bits, an unknown duration, and fragments', async () => {
    const late = await video('mp4', { args: ['-movflags', '-faststart'] });
    const index = late.lastIndexOf('moov') - 4;
    const patched = (at, value) => {
      const copy = Buffer.from(late);
      copy.writeUInt32BE(value, at);
      return copy;
    };
    const longHeader = Buffer.from('\0\0\0\x01moov\0\0\0\0\0\0\0\0', 'latin1');
    longHeader.writeUInt32BE(late.length - index + 8, 12);
    const contents = [
      patched(index, 0),
      Buffer.concat([late.subarray(0, index), longHeader, late.subarray(index + 8)]),
      patched(late.lastIndexOf('mvhd') + 20, 0xffffffff),
      await video('mp4', { args: ['-movflags', 'frag_keyframe'] }),
    ];
    const { documents } = await checkEach(contents.map((content) => withOnly('a.mp4', content)));
    assert.deepEqual(
      documents.map(({ plays, duration, warnings }) => [plays, Math.round(duration), warnings]),
      contents.map(() => [true, 12, []]),
    );
  });

  it('knows HLS by its content, goes on after a missing level, and warns of a playlist without an end', async () => {
    const stream = contentsOf(await recordingFolder(recordingCalled('transport.m3u8')));
    const level = (name) => `#EXT-X-STREAM-INF:BANDWIDTH=1000\n${name}\n`;
    const { documents } = await checkEach([
      withOnly('manifest', `#EXTM3U\n${level('gone.m3u8')}${level('transport.m3u8')}`, stream),
      withOnly('open.m3u8', String(stream['transport.m3u8']).replace('#EXT-X-ENDLIST', ''), stream),
    ]);
    const [master, open] = documents;
    assert.deepEqual([master.plays, master.duration, codes(master)], [true, 20, ['video-failed']]);
    assert.match(messages(master), /gone.m3u8: not found/);
    assert.deepEqual([open.plays, codes(open)], [true, ['no-endlist']]);
  });

  it("takes the videos of a server's backup from beside the document", async () => {
    const folder = folderWith({
      'a.xml': '<metacast version="4.0"><title>A</title></metacast>',
      'resource-1.mp4': mp4,
    });
    assert.equal((await check(folder, '.')).first.video, join(folder, 'resource-1.mp4'));
  });

  it('tells what needs only transcoding from what is broken', async () => {
    const wmv = await video('wmv');
    const videos = { 'a.wmv': wmv, 'b.mp4': wmv, 'c.wmv': undefined, 'd.mp4': mp4.subarray(0, 9000) };
    const files = Object.entries(videos).flatMap(([name, content]) => [
      [`${name}.xml`, lecture(name)],
      ...(content ? [[name, content]] : []),
    ]);
    const { documents, summary } = await check(folderWith(Object.fromEntries(files)), '.');
    assert.deepEqual(
      [summary.failed, documents.map(({ needsTranscoding }) => needsTranscoding)],
      [4, [true, true, undefined, undefined]],
    );
  });

  it('says with --strict that a warning is a failure', async () => {
    const folder = folderWith({ ...talk, '1.png': '' });
    const { status, out } = await cli(folder, ['check', '--strict', 'talk.xml']);
    assert.equal(status, 1);
    assert.match(out, /^FAIL talk.xml .*\n1 document: 0 passed, 1 failed under --strict/s);
    assert.deepEqual([(await check(folder, '.', '--strict')).ok, (await check(folder, '.')).ok], [false, true]);
  });

  it("says what the full-length lecture's index costs, without failing it", async () => {
    const folder = await fullLecture();
    const { status, out } = await cli(folder, ['check', '--strict', 'lecture.xml']);
    assert.equal(status, 0);
    assert.match(out, /^lecture.xml: note: The video's index is 4\.\d MB\..* 2\d s at 1.6 Mbit\/s.*crossorigin/m);
    const { indexBytes } = (await check(folderWith(talk), '.')).first;
    assert.equal(indexBytes, mp4.readUInt32BE(mp4.indexOf('moov') - 4));
  });
});

describe('check on the web', () => {
  it('resolves addresses after a redirect, and names an HTTP failure', async (test) => {
    const { origin } = await serve(test, folderWith(talk));
    const { documents } = await check(folderWith({}), `${origin}/moved/talk.xml`, `${origin}/gone.xml`);
    assert.deepEqual([documents[0].video, documents[0].duration, documents[0].warnings], [`${origin}/talk.mp4`, 6, []]);
    assert.match(documents[1].error.message, /HTTP 404/);
  });

  it('reports missing Range support, as a failure when there is a cut to skip', async (test) => {
    const { origin } = await serve(test, folderWith({ ...talk, 'whole.xml': lecture('talk.mp4') }), { ranges: false });
    const [cut, whole] = (await check(folderWith({}), `${origin}/talk.xml`, `${origin}/whole.xml`)).documents;
    assert.equal(cut.error.code, 'no-range');
    assert.deepEqual([whole.plays, whole.duration, codes(whole)], [true, 12, ['no-range']]);
  });

  it('requests nothing with --offline', async (test) => {
    const { origin, requests } = await serve(test, folderWith({ 'talk.mp4': mp4, '1.png': await media('1.png') }));
    const folder = folderWith({ 'talk.xml': lecture(`${origin}/talk.mp4`, [`0 ${origin}/1.png`]) });
    assert.deepEqual([codes((await check(folder, '.', '--offline')).first), requests], [['unchecked-video'], []]);
    assert.deepEqual([codes((await check(folder, '.')).first), requests.at(-1)], [[], '/1.png']);
  });
});
