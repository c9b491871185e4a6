import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { inFullRun, itInFullRun } from '../support/tier.mjs';
import { assertFrames, exported, keptFrames, pointsFor, refused } from './exporting.mjs';
import {
  attachments,
  cli,
  filesIn,
  folderWith,
  framesOf,
  image,
  lecture,
  media,
  probe,
  start,
  video,
} from './harness.mjs';

const mp4 = await video('mp4');
const short = await video('mp4', { seconds: 4 });

describe('the exported video', () => {
  it('is H.264 and AAC with fast start and its chapters', async () => {
    const odd = '<item><title>A=b; #c\\</title><timecode>0:0:9</timecode></item>';
    const { path, read, err } = await exported({
      'talk.xml': lecture('a.mp4', ['2 Tied start', '2 Moon', '5', odd]),
      'a.mp4': mp4,
    });
    const { streams, chapters } = probe(path('talk.mp4'), '-show_streams', '-show_chapters');
    assert.deepEqual(
      streams.slice(0, 2).map(({ codec_name }) => codec_name),
      ['h264', 'aac'],
    );
    assert.ok(streams[0].pix_fmt === 'yuv420p' && streams[0].level <= 31, `level ${streams[0].level}`);
    assert.ok(read('talk.mp4').indexOf('moov') < read('talk.mp4').indexOf('mdat'));
    assert.deepEqual(
      chapters.map(({ start_time, tags }) => `${+start_time} ${tags.title.trim()}`),
      ['0 Moon', '3 Chapter 3', '7 A=b; #c\\'],
    );
    assert.match(read('talk.chapters.vtt'), /^WEBVTT\n\n00:00:00.000 --> 00:00:03.000\nMoon\n/);
    assert.match(err, /Encoding a.mp4: 100%/);
  });

  itInFullRun('keeps the time of a first chapter that starts late', async () => {
    const { path } = await exported({ 'talk.xml': lecture('a.mp4', ['4 Moon', '8 Sun']), 'a.mp4': mp4 });
    const { chapters } = probe(path('talk.mp4'), '-show_chapters');
    assert.deepEqual(
      chapters.map(({ start_time, tags }) => `${+start_time} ${tags.title}`),
      ['0 Tides', '4 Moon', '8 Sun'],
    );
  });

  const COPIES = [
    'gone.mp4',
    '<video edited="1"><filename>cut.mp4</filename></video>',
    '<video original="1"><filename>a.mp4</filename></video>',
  ];
  const withEditedCopy = async () => ({
    'talk.xml': lecture(COPIES, ['8 Moon start', '9 Sun', '10 stop']),
    'cut.mp4': await video('mp4', { seconds: 2 }),
  });

  it('comes from the original, and its poster is a frame that was kept', async () => {
    const { path } = await exported({ ...(await withEditedCopy()), 'a.mp4': mp4 });
    assertFrames(await framesOf(path('talk.mp4')), keptFrames([[8, 10]], 25));
    const [{ number }] = await framesOf(path('poster.jpg'));
    assert.ok(number >= 200 && number < 250, `frame ${number}`);
  });

  itInFullRun('else comes from the first that exists, which is not cut again if it is edited', async () => {
    const { path, read } = await exported(await withEditedCopy());
    assertFrames(await framesOf(path('talk.mp4')), keptFrames([[0, 2]], 25));
    assert.deepEqual(
      parseMetaCast(read('talk.xml')).items.map(({ time }) => time),
      [0, 1],
    );
  });

  it('may have no sound, no picture, or odd and oblong pixels', async () => {
    const streamsOf = async (name, content) => {
      const { path } = await exported({ 'talk.xml': lecture(name, ['1 start hidden', '2 stop']), [name]: content });
      return probe(path('talk.mp4'), '-show_streams').streams.map(({ codec_name, width, height }) => [
        codec_name,
        width,
        height,
      ]);
    };
    const oblong = await video('avi', { seconds: 3, sound: false, args: ['-vf', 'scale=160:179,setsar=2'] });
    assert.deepEqual(await streamsOf('a.avi', oblong), [['h264', 320, 180]]);
    assert.deepEqual(await streamsOf('a.m4a', await media('sound.m4a')), [['aac', undefined, undefined]]);
  });

  itInFullRun('has a stream with the same frames with --hls', async () => {
    const { path, read } = await exported(
      {
        'talk.xml': lecture(
          'a.mp4',
          pointsFor([
            [1, 5],
            [7, 12],
          ]),
        ),
        'a.mp4': mp4,
      },
      '--hls',
    );
    assertFrames(
      await framesOf(path('hls/stream-180p/index.m3u8')),
      keptFrames(
        [
          [1, 5],
          [7, 12],
        ],
        25,
      ),
    );
    const { videos } = parseMetaCast(read('talk.xml'));
    const [revision] = /^\w{10}$/.exec(videos[0].revision);
    assert.deepEqual(videos, [
      {
        original: true,
        edited: false,
        filename: 'talk.mp4',
        publishIds: [{ type: 'url', id: 'hls/stream.m3u8' }],
        revision,
      },
    ]);
  });
});

describe('the exported folder', () => {
  const withoutPlayer = (folder) => filesIn(folder).filter((name) => !name.startsWith('metacast-player'));

  it('holds what is shown, and nothing that was cut or private', async () => {
    const tags = ['-metadata', 'title=secret', '-metadata', 'comment=secret', '-metadata:s', 'handler_name=secret'];
    const more = `<speaker email="secret@site.example">Guide</speaker><!-- secret -->${attachments('subtitles/en.srt', 'notes.txt', 'secret.mp4', 'secret.png', 'talk.xml')}`;
    const files = {
      'talk.xml': lecture(
        'secret.mp4',
        ['0 Asecret secret.png', '4 Moon 1.png start', '6 Asecret stop', '10 Sun 1.png start'],
        more,
      ),
      'secret.mp4': await video('mp4', { args: tags }),
      'secret.png': await image('secret'),
      'images/1.png': await image('slide'),
      'notes.txt': 'notes',
      'subtitles/en.srt': Buffer.from(
        '1\n00:00:07,000 --> 00:00:09,000\nsecret\n\n2\n00:00:10,500 --> 00:00:11,000\n\xe9 &lt; b\n',
        'latin1',
      ),
    };
    const { folder, path, read, err } = await exported(files);
    assert.deepEqual(withoutPlayer(path('')), [
      'downloads/notes.txt',
      'embed.html',
      'images/1.png',
      'index.html',
      'notes.html',
      'poster.jpg',
      'subtitles/en.vtt',
      'talk.chapters.vtt',
      'talk.mp4',
      'talk.xml',
      'transcript.txt',
    ]);
    for (const name of withoutPlayer(path(''))) assert.ok(!read(name).includes('secret'), name);
    assert.equal(read('subtitles/en.vtt'), 'WEBVTT\n\n00:00:02.500 --> 00:00:03.000\né &lt; b\n');
    assert.match(err, /"notes.txt" is offered whole/);
    for (const [name, content] of Object.entries(files))
      assert.deepEqual(readFileSync(join(folder, name)), Buffer.from(content));
    assert.equal((await cli(folder, ['check', '--strict', 'out'])).status, 0);
  });

  it('has no downloads with --no-downloads', async () => {
    const files = {
      'talk.xml': lecture('a.mp4', [], attachments('notes.txt')),
      'a.mp4': await video('mp4', { seconds: 1, sound: false }),
      'notes.txt': 'notes',
    };
    assert.ok(!existsSync((await exported(files, '--no-downloads')).path('downloads')));
  });

  it('takes names as data', async () => {
    const name = "-i concat:a|b $(x) '%d' #1.mp4";
    const slides = ['a/x#1.png', 'b/X#1.png', 'b/ä b.png'];
    const images = await Promise.all(slides.map(image));
    const { folder, path, read } = await exported(
      {
        'é 100%: a.json': JSON.stringify({
          version: '2.1',
          title: '</script><b>',
          videos: [{ filename: name }],
          chapters: slides.map((image, n) => ({ image, timecode: `0:0:${n}` })),
        }),
        [name]: short,
        ...Object.fromEntries(slides.map((slide, n) => [slide, images[n]])),
      },
      '--hls',
    );
    assert.deepEqual(
      parseMetaCast(read('é 100%: a.xml')).items.map(({ image }) => readFileSync(path(image))),
      images,
    );
    assert.deepEqual(filesIn(path('images')), ['X_1-2.png', 'x_1.png', 'ä_b.png']);
    assert.ok(!read('index.html').includes('<b>'));
    assert.equal((await cli(folder, ['check', '--strict', 'out'])).status, 0);
  });

  it("reads nothing outside the document's folder, unless a flag names the place", async () => {
    const folder = folderWith({
      'talk/far.xml': lecture('../media/a.mp4'),
      'talk/playlist.xml': lecture('list.mp4'),
      'talk/list.mp4': '#EXTM3U\n#EXT-X-TARGETDURATION:12\n#EXTINF:12,\n../media/a.mp4\n#EXT-X-ENDLIST\n',
      'talk/talk.xml': lecture(
        'a.mp4',
        ['0 ../private/1.png', '1 link.png', '2 stop'],
        attachments('../private/1.png', 'subtitles/../../private/a.vtt'),
      ),
      'media/a.mp4': mp4,
      'private/1.png': await image('secret'),
      'private/a.vtt': '00:00.000 --> 00:01.000\nsecret',
    });
    symlinkSync(join(folder, 'private/1.png'), join(folder, 'talk/link.png'));
    await refused(folder, ['talk/far.xml', '-o', 'out'], /outside the document's folder/);
    await refused(folder, ['talk/playlist.xml', '-o', 'out'], /could not be read as a video/);
    const { status, err } = await cli(folder, ['export', 'talk/talk.xml', '-o', 'out', '--media-base', 'media']);
    assert.deepEqual([status, err.match(/outside the document's folder/g).length], [0, 4]);
    assert.deepEqual(withoutPlayer(join(folder, 'out')), [
      'embed.html',
      'index.html',
      'notes.html',
      'poster.jpg',
      'talk.chapters.vtt',
      'talk.mp4',
      'talk.xml',
    ]);
  });
});

describe('an export that cannot be made', () => {
  const files = { 'talk.xml': lecture('a.mp4', ['1 start']), 'a.mp4': mp4 };

  it('refuses a folder that is not empty', () => refused(folderWith(files), ['talk.xml', '-o', '.'], /is not empty/));

  it('says how to get ffmpeg', () => {
    const folder = folderWith(files);
    return refused(folder, ['talk.xml', '-o', 'out'], /ffmpeg was not found.*apt install ffmpeg/s, { PATH: folder });
  });

  it('names the line of a broken document', () =>
    refused(
      folderWith({ 'talk.xml': '<metacast>\n<a>' }),
      ['talk.xml', '-o', 'out'],
      /^talk.xml:2: error: .*\[malformed]/,
    ));

  it('leaves nothing when it fails late', () => {
    const folder = folderWith({ ...files, 'talk.xml': lecture('a.mp4', ['1.001 start', '1.030 stop']) });
    return refused(folder, ['talk.xml', '-o', 'new/out'], /No frame/);
  });

  for (const [signal, status] of [['SIGINT', 130], ...inFullRun(['SIGTERM', 143])]) {
    it(`leaves the folder empty on ${signal}`, async () => {
      // Without sound, which is encoded first, the first tenth is soon done and much work remains.
      const silent = await video('mp4', { seconds: 300, width: 160, sound: false });
      const folder = folderWith({ 'talk.xml': lecture('a.mp4'), 'a.mp4': silent });
      mkdirSync(join(folder, 'out'));
      const child = start(folder, ['export', 'talk.xml', '-o', 'out']);
      child.stderr.on('data', (text) => /[1-9]0%/.test(text) && child.kill(signal));
      assert.deepEqual([(await once(child, 'close'))[0], readdirSync(join(folder, 'out'))], [status, []]);
    });
  }
});
