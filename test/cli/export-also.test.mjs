// What `export --also` adds. export-frames.test.mjs has the frames on which the slides change.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { mp4Language } from '../../dist/lib/cli/media/language.js';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { assertSound, exported } from './exporting.mjs';
import { cli, filesIn, folderWith, lecture, media, probe, video, withFfmpegThat } from './harness.mjs';
import { AREAS, captionsIn, frameTimesOf, shownIn, wordsOf } from './with-slides.mjs';

const BOTH = ['--also', 'sound,video'];
const camera = (options) => video('mp4', { seconds: 2, fps: 5, ...options });
const slide = (time, image) => `<item hidden="1"><image>${image}</image><timecode>0:0:${time}</timecode></item>`;
const SCREEN = '<video vga="1"><filename>screen.mp4</filename></video>';
const svg = (content, size = 'width="32" height="18"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${content}</svg>`;
const kindsIn = (file) => probe(file, '-show_streams').streams.map(({ codec_type }) => codec_type);
const count = (length) => Array.from({ length }, (_, number) => number);

async function converted(name, extension, ...args) {
  const folder = folderWith({ [name]: await media(name) });
  await ffmpeg(['-i', name, ...args, `new.${extension}`], { cwd: folder });
  return readFileSync(join(folder, `new.${extension}`));
}

it('--also names the values that it takes', async () => {
  for (const wrong of ['audio', 'sound,none', '']) {
    const { status, err } = await cli(folderWith({}), ['export', 'a.xml', '-o', 'out', '--also', wrong]);
    assert.equal(status, 2);
    assert.match(err, /--also takes sound, video, sound,video or none/);
  }
});

it("an MP4's languages have three letters", () => {
  const tags = ['fr', 'pt-BR', 'ger', 'zh-Hant', 'nb', 'yue', 'not a tag', undefined];
  assert.deepEqual(tags.map(mp4Language), ['fra', 'por', 'deu', 'zho', 'nob', 'yue', undefined, undefined]);
});

describe('the sound and the video with slides', () => {
  it('hold the title, chapters and captions as text, and begin with their index', async () => {
    const title = "-y 100%d; a=b #c \\ 'd' [e]";
    const words = 'a {\\an8} b\\N é😀';
    const subtitle = (language, file) =>
      `<attachment filename="${file}" title="${language}!" description="${language}"/>`;
    const captions = `<attachments>${subtitle('en', 'subtitles/en.vtt')}${subtitle('fr', 'subtitles/fr.vtt')}${subtitle('de', 'subtitles/de.vtt')}</attachments>`;
    const { path } = await exported(
      {
        "%d: it's.xml": lecture('a.mp4', ['0.4 Moon 1.png start', '1 Sun'], captions).replace('Tides', title),
        'a.mp4': await camera(),
        '1.png': await media('1.png'),
        'subtitles/en.vtt': `WEBVTT\n\n00:00.600 --> 00:01.200\n${words}\n\n00:01.000 --> 00:01.400\n<v Ann>&lt;b>\n`,
        'subtitles/fr.vtt': 'WEBVTT\n\n00:00.400 --> 00:02.000\nmarée\n',
        'subtitles/de.vtt': 'WEBVTT\n\n00:00.000 --> 00:00.300\nweg\n',
      },
      ...BOTH,
    );
    const [sound, withSlides] = ['m4a', 'with-slides.mp4'].map((ending) => path(`%d: it's.${ending}`));
    for (const file of [sound, withSlides]) {
      assert.deepEqual(wordsOf(file), { title, chapters: ['0 Moon', '0.6 Sun'] });
      const bytes = readFileSync(file);
      assert.ok(bytes.indexOf('moov') < bytes.indexOf('mdat'));
      await assertSound(file, [[0.4, 2]], 0.025);
    }
    assert.ok(!kindsIn(sound).includes('video'));
    assert.deepEqual(captionsIn(withSlides), [
      { language: 'eng', name: 'en!', cues: [`0.2 0.6 ${words}`, `0.6 0.8 ${words}\nAnn: <b>`, '0.8 1 Ann: <b>'] },
      { language: 'fra', name: 'fr!', cues: ['0 1.6 marée'] },
    ]);
  });

  it('show slides of any size and format, and an empty card for one that is lacking', async () => {
    const secret = join(folderWith({ '9.png': await media('9.png') }), '9.png');
    const slides = [
      ['wrong-name.png', await converted('1.png', 'jpg', '-s', '1921x1081'), '1.png'],
      ['tall.png', await media('tall.png'), 'tall.png'],
      [
        'a.gif',
        await converted('2.png', 'gif', '-s', '65x37', '-vf', 'split[a][b];[a]palettegen[p];[b][p]paletteuse'),
        '2.png',
      ],
      ['clear.png', await converted('3.png', 'png', '-vf', 'format=rgba,lutrgb=a=0'), 'stage'],
      ['a.svg', svg('<rect width="32" height="18" fill="rgb(200,160,40)"/>'), '4.png'],
      // It has only its viewBox for a shape, and gets its colour with the stage behind it.
      [
        'half.svg',
        svg('<rect width="32" height="18" fill="rgb(222,60,214)" opacity=".5"/>', 'viewBox="0 0 32 18"'),
        '7.png',
      ],
      ['missing.png', undefined, 'card'],
      ['prying.svg', svg(`<image width="32" height="18" href="${pathToFileURL(secret)}"/>`), 'stage'],
      ['.hidden.png', await media('5.png'), 'card'],
      ['https://slides.invalid/a.png', undefined, 'card'],
      ['broken.png', (await media('6.png')).subarray(0, 60), 'card'],
    ];
    const { path, err } = await exported(
      {
        'talk.xml': lecture(
          'a.mp4',
          slides.map(([name], index) => slide(index / 5, name)),
        ),
        'a.mp4': await camera({ seconds: slides.length / 5 }),
        ...Object.fromEntries(slides.filter(([, content]) => content)),
      },
      '--also=video',
    );
    assert.deepEqual(
      await shownIn(path('talk.with-slides.mp4'), AREAS.slide),
      slides.map(([, , shown]) => shown),
    );
    const lacking = [...err.matchAll(/lacks "(.*?)".*slide-not-drawn/g)].map(([, name]) => name);
    assert.deepEqual(lacking, ['https://slides.invalid/a.png', 'images/broken.png']);
  });

  it('warn of an SVG that ffmpeg cannot draw, and are the camera as it is when there is nothing beside it', async () => {
    const folder = folderWith({
      'talk.xml': lecture('a.mp4', [slide(0, 'a.svg')]),
      'a.mp4': await camera(),
      'a.svg': svg(''),
    });
    const env = withFfmpegThat('svg_pipe', 'echo Decoder not found >&2; exit 1');
    const { status, err } = await cli(folder, ['export', 'talk.xml', '-o', 'out', '--also', 'video'], env);
    assert.equal(status, 0);
    assert.match(err, /"images\/a.svg": this ffmpeg cannot draw that SVG .*Save it as PNG.*\[slide-not-drawn]/);
    const pictureOf = (name) =>
      ffmpeg(['-i', join(folder, 'out', name), '-map', '0:v', '-c', 'copy', '-f', 'md5', '-']);
    assert.deepEqual(await pictureOf('talk.with-slides.mp4'), await pictureOf('talk.mp4'));
  });

  it('have the screen capture where the player begins with it, and each frame of the quicker picture', async () => {
    const files = { 'a.mp4': await camera(), 'screen.mp4': await camera({ fps: 10 }), '1.png': await media('1.png') };
    const document = lecture(['a.mp4', SCREEN], ['0 1.png']);
    const videoOf = async (text) =>
      (await exported({ 'talk.xml': text, ...files }, '--also=video')).path('talk.with-slides.mp4');

    const dual = await videoOf(document.replace('version="2.0"', '$& type="dual"'));
    assert.deepEqual(await shownIn(dual, AREAS.slide), count(20));
    assert.deepEqual(
      await shownIn(dual, AREAS.speaker),
      count(20).map((number) => number >> 1),
    );
    assert.deepEqual(await shownIn(await videoOf(document), AREAS.slide), Array(10).fill('1.png'));
  });

  it('give the slides of a lecture without a camera the whole picture, from their very moments', async () => {
    const { path } = await exported(
      {
        'talk.xml': lecture('a.m4a', ['0.1 1.png', '0.537 2.png', '1 stop']),
        'a.m4a': await media('sound.m4a'),
        '1.png': await media('1.png'),
        '2.png': await media('2.png'),
      },
      ...BOTH,
    );
    const file = path('talk.with-slides.mp4');
    const [shown, times] = [await shownIn(file, AREAS.whole), frameTimesOf(file)];
    const changes = shown.flatMap((name, index) => (name === shown[index - 1] ? [] : `${times[index]} ${name}`));
    assert.deepEqual(changes, ['0 card', '0.1 1.png', '0.537 2.png']);
    assert.equal(Number(probe(file, '-show_streams').streams[0].duration), 1);
    const soundOf = (name) => ffmpeg(['-i', path(name), '-map', '0:a', '-f', 'md5', '-']);
    for (const name of ['talk.m4a', 'talk.with-slides.mp4'])
      assert.deepEqual(await soundOf(name), await soundOf('talk.mp4'));
  });

  it('are left out, with a warning, where there is no sound or no picture', async () => {
    const silent = await exported({ 'talk.xml': lecture('a.mp4'), 'a.mp4': await camera({ sound: false }) }, ...BOTH);
    assert.match(silent.err, /talk.m4a is not made, since the lecture has no sound. \[also-left-out]/);
    assert.deepEqual(kindsIn(silent.path('talk.with-slides.mp4')), ['video']);
    assert.ok(!existsSync(silent.path('talk.m4a')));

    const blind = await exported(
      { 'talk.xml': lecture('a.m4a', ['1 stop']), 'a.m4a': await media('sound.m4a') },
      ...BOTH,
    );
    assert.match(blind.err, /talk.with-slides.mp4 is not made, since the lecture has no picture/);
    assert.deepEqual(
      filesIn(blind.path('')).filter((name) => /\.m(4a|p4)$/.test(name)),
      ['talk.m4a', 'talk.mp4'],
    );
  });

  it("share the player's copy of the sound, and are there beside a stream, which has none", async () => {
    const files = {
      'talk.xml': lecture(['a.mp4', 'a.m4a'], ['0 Moon']),
      'a.mp4': await camera({ fps: 25 }),
      'a.m4a': await media('sound.m4a'),
    };
    for (const flags of [[], ['--hls']]) {
      const { path, read } = await exported(files, '--also=sound', ...flags);
      assert.deepEqual(
        filesIn(path('')).filter((name) => name.endsWith('.m4a')),
        ['talk.m4a'],
      );
      assert.deepEqual(wordsOf(path('talk.m4a')), { title: 'Tides', chapters: ['0 Moon'] });
      assert.equal(read('talk.xml').includes('talk.m4a'), !flags.length);
    }
  });
});
