// What the gate lets through of the files that a document names. None of this needs ffmpeg.
import assert from 'node:assert/strict';
import { linkSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { admit, acceptSource } from '../../dist/lib/cli/export/gate/gate.js';
import { KnownLectures } from '../../dist/lib/cli/export/gate/known-lectures.js';
import { needsReview } from '../../dist/lib/cli/export/gate/review.js';
import { neighboursOf } from '../../dist/lib/cli/export/neighbours.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { attachments, filesIn, folderWith, image, lecture, media, video } from './harness.mjs';

const png = await image('');
const mp4 = await video('mp4', { seconds: 4 });
const other = await video('mp4', { seconds: 2 });
const slides = (...names) => names.map((name, n) => `<item><image>${name}</image><timecode>0:0:${n}</timecode></item>`);

/** Passes `talk.xml` through the gate, as `export` does. */
async function admitted(files, { prepare, showing = { length: 60 }, ...flags } = {}) {
  const folder = folderWith(files);
  prepare?.((name) => join(folder, name));
  const file = join(folder, flags.file ?? 'talk.xml');
  const source = parseMetaCast(readFileSync(file));
  const known = new KnownLectures({ published: [file], others: await neighboursOf(source, { file }) }, {});
  const warnings = [];
  const job = { ...flags, file, known, downloads: true, warn: (warning) => warnings.push(warning) };
  const out = folderWith({});
  acceptSource(source, job);
  const { cast } = await admit(source, showing, out, job);
  const messages = warnings.map(({ message }) => message.replaceAll(join(folder, '/'), ''));
  return { cast, files: filesIn(out), messages, review: warnings.filter(needsReview).map(({ code }) => code) };
}

describe('a slide', () => {
  it('must be an image, whatever its name; what is not leaves no trace', async () => {
    const names = ['secret.mp4', 'secret.png', 'secret.html', '.secret.png', 'https://cdn.example/secret.mp4?key=2'];
    const { cast, files, messages } = await admitted({
      'talk.xml': lecture(
        ['secret.mp4', 'https://cdn.example/secret.mp4?key=1'],
        [...slides(...names, 'a.dat', 'b.svg'), '30 stop'],
      ),
      'secret.mp4': mp4,
      'secret.png': mp4,
      'secret.html': '<!DOCTYPE html><p>secret <svg></svg>',
      '.secret.png': png,
      'a.dat': png,
      'b.svg': '\ufeff<?xml version="1.0"?>\n<!-- x -->\n<!DOCTYPE svg [<!ENTITY ns "a">]>\n<svg width="1"/>',
    });
    assert.deepEqual(files, ['images/a.dat', 'images/b.svg']);
    assert.doesNotMatch(JSON.stringify(cast), /secret/);
    assert.deepEqual(
      messages.map((message) => message.split('left out: ')[1]),
      [
        ...Array(3).fill('it is not an image.'),
        'a hidden file is never published.',
        'it holds what was cut from talk.xml.',
      ],
    );
  });

  it('may lie in an archive that is itself hidden', async () => {
    const files = { '.archive/talk.xml': lecture('a.mp4', slides('1.png')), '.archive/1.png': png };
    assert.deepEqual((await admitted(files, { file: '.archive/talk.xml' })).files, ['images/1.png']);
  });
});

describe('a download', () => {
  it('is never hidden, a document, or a source of a cut lecture under any name', async () => {
    const offered = [
      'b/tape.mp4',
      'hard.mp4',
      'soft.mp4',
      'copy.pdf',
      'b/cut.png',
      'b/subtitles/en.vtt',
      'b/cut.xml',
      'talk.xml',
    ];
    const hidden = ['.env', '.git/config', 'settings.txt', 'subtitles/.old.vtt'];
    const { files, review } = await admitted(
      {
        'talk.xml': lecture('own.mp4', [], attachments(...offered, ...hidden, 'own.mp4', 'b/shown.png')),
        'own.mp4': other,
        'b/cut.xml': lecture('tape.mp4', ['0 cut.png', '1 shown.png start'], attachments('subtitles/en.vtt')),
        'b/tape.mp4': mp4,
        'copy.pdf': mp4,
        'b/cut.png': await image('cut'),
        'b/shown.png': await image('not'),
        'b/subtitles/en.vtt': 'WEBVTT',
        '.env': 'KEY=1',
        '.git/config': 'url',
        'subtitles/.old.vtt': 'WEBVTT\n\n00:00.000 --> 00:01.000\nOld',
      },
      {
        prepare(path) {
          linkSync(path('b/tape.mp4'), path('hard.mp4'));
          symlinkSync(path('b/tape.mp4'), path('soft.mp4'));
          symlinkSync(path('.env'), path('settings.txt'));
        },
      },
    );
    assert.deepEqual([files, review], [['downloads/own.mp4', 'downloads/shown.png'], []]);
  });

  it('is not the video of a document that cannot be read, which may have cuts', async () => {
    const torn = lecture('tape.mp4', ['1 start'], attachments('syllabus.pdf')).slice(0, -5);
    const talk = lecture('a.mp4', [], attachments('tape.mp4', 'syllabus.pdf'));
    const files = { 'talk.xml': talk, 'torn.xml': torn, 'tape.mp4': mp4, 'syllabus.pdf': '%PDF' };
    assert.deepEqual((await admitted(files)).files, ['downloads/syllabus.pdf']);
  });

  it('on the web is not an uncut video under another signature, but may be another one of the same host', async () => {
    const links = [
      '//cdn.example/a.mp4?key=2',
      'https://cdn.example/b.mp4',
      'http://tube.example/watch?v=1',
      'https://tube.example/watch?v=2',
    ];
    const videos = ['https://cdn.example/a.mp4?key=1', '<video><url>https://tube.example/watch?v=1</url></video>'];
    const { cast } = await admitted({ 'talk.xml': lecture(videos, ['1 start hidden'], attachments(...links)) });
    assert.deepEqual(
      cast.downloads.map(({ path }) => path),
      [links[1], links[3]],
    );
  });
});

describe('the list to look at', () => {
  const CASES = {
    'chapter-in-cut': { 'talk.xml': lecture('a.mp4', ['0 Moon', '5 start hidden']) },
    'slide-in-cut': { 'talk.xml': lecture('a.mp4', ['0 1.png hidden', '5 start hidden']), '1.png': png },
    'ignored-edit': { 'talk.xml': lecture('a.mp4', ['5 start']).replace('version', 'type="video" version') },
    'unknown-value': { 'talk.xml': lecture('a.mp4', ['<item edit-point="end"><timecode>0:0:1</timecode></item>']) },
    'uncut-recording': { 'talk.xml': lecture('a.mp4'), 'cut.xml': lecture('a.mp4', ['5 stop']), 'a.mp4': mp4 },
    'earlier-export': { 'talk.xml': lecture('a.mp4'), 'embed.html': '', 'metacast-player.js': '' },
    'uncut-download': {
      'talk.xml': lecture('a.mp4', [], attachments('podcast.m4a')),
      'podcast.m4a': media('sound.m4a'),
    },
  };
  for (const [code, files] of Object.entries(CASES)) {
    it(`has ${code}`, async () => {
      const contents = await Promise.all(Object.entries(files).map(async ([name, content]) => [name, await content]));
      assert.deepEqual((await admitted(Object.fromEntries(contents), { force: true })).review, [code]);
    });
  }

  it('has an edited video unless its length bears out the edit', async () => {
    const reviewOf = async (items) =>
      (await admitted({ 'talk.xml': lecture('a.mp4', items) }, { showing: { length: 60, edited: true } })).review;
    for (const items of [['30 stop'], ['59.5 stop'], ['1 stop', '5 start hidden']]) {
      assert.deepEqual(await reviewOf(items), ['edited-length']);
    }
    for (const items of [[], ['59.9 stop'], ['61 stop']]) assert.deepEqual(await reviewOf(items), []);
  });

  it('has a recording of which another document cuts more, but not one that is split into two lectures', async () => {
    const copies = (name) => `<video><filename>a.mp4</filename><url>https://cdn.example/${name}</url></video>`;
    const beside = async (items) => {
      const files = { 'talk.xml': lecture([copies(1)], ['5 stop']), 'other.xml': lecture([copies(2)], items) };
      return (await admitted({ ...files, 'a.mp4': mp4 })).review;
    };
    assert.deepEqual(await beside(['1 stop', '3 start', '5 stop']), ['uncut-recording']);
    for (const items of [[], ['5 stop'], ['5 start']]) assert.deepEqual(await beside(items), []);
  });

  it('has a slide that comes up in kept time too, but with other words', async () => {
    const slide = '<item hidden="1"><image>1.png</image><keywords>Secret</keywords><timecode>0:0:0</timecode></item>';
    const files = { 'talk.xml': lecture('a.mp4', [slide, '5 start hidden', '12 1.png']), '1.png': png };
    assert.deepEqual((await admitted(files)).review, ['slide-in-cut']);
  });

  it('has neither a chapter without words nor a slide that comes up in kept time too', async () => {
    const files = {
      'talk.xml': lecture('a.mp4', ['0 1.png', '5 start hidden', '9 2.png', '12 1.png']),
      '1.png': png,
      '2.png': png,
    };
    assert.deepEqual((await admitted(files)).review, []);
  });

  it('has each file that can run script', async () => {
    const svg = (inside) => `<svg xmlns="http://www.w3.org/2000/svg">${inside}</svg>`;
    const active = {
      'script.svg': svg('<script>1</script>'),
      'handler.svg': svg('<g\nonLoad ="1"/>'),
      'link.svg': svg('<a href="java&#115;cript:1"/>'),
      'wide.html': Buffer.from('\ufeff<script>1</script>', 'utf16le'),
      'frame.htm': '<iframe srcdoc="">',
      'picture.html': await image('<script>1</script>'),
      'example.php': '<?php ?>',
    };
    const harmless = {
      'plain.svg': svg('<text>one = 1</text>'),
      'notes.html': '<p>On scripts</p>',
      'code.txt': '<script>',
    };
    const files = { ...active, ...harmless };
    const { messages } = await admitted({
      ...files,
      'talk.xml': lecture('a.mp4', slides('script.svg', 'picture.html'), attachments(...Object.keys(files))),
    });
    assert.deepEqual(
      messages.map((message) => /^"(.*)" can run script/.exec(message)?.[1] ?? message).sort(),
      Object.keys(active).sort(),
    );
  });
});
