// A lecture's notes, on screen and on paper.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { notesPage, transcriptFiles } from '../../dist/lib/cli/site/notes/index.js';
import { pageText } from '../../dist/lib/cli/site/shell.js';
import { wordingIn } from '../../dist/lib/cli/site/words/index.js';
import { withoutRevision } from '../../dist/lib/format/revision.js';
import { formatTimecode } from '../../dist/lib/format/timecode.js';
import { folderWith, media, serve } from '../cli/harness.mjs';
import { openTab } from '../pages/harness.mjs';
import { assertAccessible, lectureOf, textsOf } from './harness.mjs';

const PICTURE = await media('1.png');

function item(time, { more = '', ...fields }) {
  const elements = Object.entries(fields).map(([name, text]) => `<${name}>${text}</${name}>`);
  return `<item ${more}><timecode>${formatTimecode(time)}</timecode>${elements.join('')}</item>`;
}

/** A folder with the notes and the transcripts, and a picture under each of these names. */
function notesOf(lecture, pictures = [], language = 'en') {
  const wording = wordingIn(language);
  const page = notesPage({ ...lecture, hasFile: (path) => pictures.includes(path) }, wording);
  return folderWith({
    'notes.html': pageText({ ...page, language }),
    ...Object.fromEntries(transcriptFiles(lecture, wording).map(({ name, text }) => [name, text])),
    ...Object.fromEntries(pictures.map((name) => [name, PICTURE])),
  });
}

async function openFromDisk(test, folder) {
  const page = await openTab(test);
  await page.goto(pathToFileURL(join(folder, 'notes.html')).href);
  return page;
}

const attributesOf = (page, selector, name) =>
  page.$$eval(selector, (all, name) => all.map((each) => each.getAttribute(name)), name);

const tides = lectureOf({
  type: 'webinar',
  language: 'fr',
  length: 20,
  items: [
    item(0, { more: 'edit-point="start"', title: 'La &lt;Lune&gt;', image: 'a #1.png', keywords: 'Deux "bourrelets"' }),
    item(4, { more: 'edit-point="break"', title: 'Secret', image: 'secret.png' }),
    item(8, { more: 'edit-point="start" hidden="1"', image: 'lost.png' }),
    item(12.5, { title: 'Le Soleil', image: 'b.png' }),
    item(16, { title: 'Questions' }),
  ],
  said: [
    [1, 'La marée monte.'],
    [5, 'Un secret.'],
    [9, 'Elle descend.'],
    [13, 'Il aide.'],
    [17, 'Pourquoi ?'],
  ],
});
tides.cast.revision = 'r1';

it('gives each slide its words and its moment, from disk, and nothing that was cut', async (test) => {
  const page = await openFromDisk(test, notesOf(tides, ['a #1.png', 'b.png']));
  assert.deepEqual(await textsOf(page, 'main section'), [
    'La <Lune> 0:00 Slide 1 0:00 La marée monte.',
    'Slide 2 0:04 This slide is not available. Elle descend.',
    'Le Soleil 0:08 Slide 3 0:08 Il aide.',
    'Questions 0:12 Pourquoi ?',
  ]);
  assert.deepEqual(await attributesOf(page, '.slide a', 'href'), [
    'index.html#t=0',
    'index.html#t=4',
    'index.html#t=8.5',
  ]);
  assert.deepEqual(await attributesOf(page, 'main img', 'src'), ['a%20%231.png?rev=r1', 'b.png?rev=r1']);
  assert.deepEqual(await attributesOf(page, 'main img', 'alt'), ['Deux "bourrelets"', 'Le Soleil']);
  assert.deepEqual(await textsOf(page, 'h2 [lang=fr][dir=auto]'), ['La <Lune>', 'Le Soleil', 'Questions']);
  assert.equal((await textsOf(page, '.speech [lang=fr][dir=auto]')).length, 4);
  assert.doesNotMatch(await page.content(), /secret/i);
  await page.waitForFunction(() => [...document.images].every(({ naturalWidth }) => naturalWidth));
  await page.click('main nav li:last-child a');
  assert.deepEqual(await textsOf(page, ':target'), ['Questions']);
  await assertAccessible(page);
});

it('links to a transcript that a browser reads rightly from a server that names no charset', async (test) => {
  const page = await openFromDisk(test, notesOf(tides));
  const [{ name, text }] = transcriptFiles(tides, wordingIn('en'));
  const links = await attributesOf(page, '.actions a', 'href');
  assert.deepEqual(links.map(withoutRevision), ['index.html', name]);
  await page.goto(`data:text/plain;base64,${Buffer.from(text).toString('base64')}`);
  assert.equal(await page.evaluate(() => document.characterSet), 'UTF-8');
  assert.match((await textsOf(page, 'body'))[0], /La marée monte/);
});

it('leaves the address of a slide on the web as it is, but for a missing scheme', () => {
  const images = ['https://example.org/a.png?key=1', '//example.org/b.png'];
  const lecture = lectureOf({ type: 'webinar', items: images.map((image, time) => item(time, { image })) });
  lecture.cast.revision = 'r1';
  const { source } = notesPage({ ...lecture, hasFile: () => false }, wordingIn('en')).body;
  assert.deepEqual(source.match(/(?<= src=")[^"]+/g), [images[0], 'https://example.org/b.png']);
});

it('makes do without slides, without captions, and without anything', async (test) => {
  const chapters = [item(2, { title: 'One' }), item(6, {})];
  const slides = [item(0, { more: 'hidden="1"', image: 'a.png' }), item(6, { title: 'Two', image: 'a.png' })];
  for (const [facts, sections] of [
    [
      {
        type: 'chaptered',
        items: chapters,
        said: [
          [0, 'Hello.'],
          [7, 'Bye.'],
        ],
      },
      ['0:00 Hello.', 'One 0:02', 'Chapter 2 0:06 0:07 Bye.'],
    ],
    [{ type: 'webinar', items: slides }, ['Slide 1 0:00', 'Two 0:06 Slide 2 0:06']],
    [{}, ['This lecture has no slides, chapters or captions.']],
  ]) {
    const page = await openFromDisk(test, notesOf(lectureOf(facts), ['a.png']));
    assert.deepEqual(await textsOf(page, 'main section'), sections);
    await assertAccessible(page);
  }
});

const SLIDES = 24;
const names = Array.from({ length: SLIDES }, (_, index) => `${index}.png`);
/** Every sixth slide has a passage of more than a page. */
const long = lectureOf({
  type: 'webinar',
  length: SLIDES * 100,
  items: names.map((image, index) => item(index * 100, index % 4 ? { more: 'hidden="1"', image } : { image })),
  said: names.flatMap((_, index) =>
    Array.from({ length: index % 6 === 2 ? 90 : 1 + (index % 9) }, (_, line) => [
      index * 100 + line,
      `Words${index + 1}x${line} tell how the Moon and the Sun raise the sea twice a day.`,
    ]),
  ),
});

it('prints every slide on the page of its headings and first words, and fills the pages', async (test) => {
  const page = await openFromDisk(test, notesOf(long, names));
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  for (const format of ['a4', 'letter']) {
    const path = join(folderWith({}), 'notes.pdf');
    await page.pdf({ path, format });
    const poppler = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' });
    const imagePages = poppler('pdfimages', '-list', path)
      .match(/^ *\d+(?= +\d+ image)/gm)
      .map(Number);
    const pages = poppler('pdftotext', '-bbox', path, '-').split('<page ').slice(1);
    const texts = pages.map((each) => ` ${each.replace(/<[^>]*>/g, '').replace(/\s+/g, ' ')} `);
    const pageOf = (words) => texts.findLastIndex((text) => text.includes(` ${words} `)) + 1;
    assert.deepEqual(
      names.map((_, index) => pageOf(`Slide ${index + 1}`)),
      imagePages,
      format,
    );
    assert.deepEqual(
      names.map((_, index) => pageOf(`Words${index + 1}x0`)),
      imagePages,
      format,
    );
    for (let slide = 0; slide < SLIDES; slide += 4) assert.equal(pageOf(`Chapter ${slide / 4 + 1}`), imagePages[slide]);
    for (const each of pages.slice(0, -1)) {
      const height = Number(/height="([\d.]+)"/.exec(each)[1]);
      const bottoms = [...each.matchAll(/yMax="([\d.]+)">\D/g)].map(([, bottom]) => Number(bottom));
      assert.ok(Math.max(...bottoms) > height / 2, format);
    }
  }
  const session = await page.createCDPSession();
  const features = [{ name: 'prefers-color-scheme', value: 'dark' }];
  await session.send('Emulation.setEmulatedMedia', { media: 'print', features });
  const colours = await page.$eval('.speech', (speech) => [
    getComputedStyle(speech).color,
    getComputedStyle(document.body).backgroundColor,
  ]);
  assert.deepEqual(colours, ['rgb(0, 0, 0)', 'rgb(255, 255, 255)']);
});

it('has a button that prints once the slides have come', async (test) => {
  const page = await openTab(test);
  await page.setRequestInterception(true);
  const lastSlide = new Promise((resolve) => {
    page.on('request', (request) =>
      request.url().endsWith(`/${names.at(-1)}`) ? resolve(request) : request.continue(),
    );
  });
  await page.goto(`${(await serve(test, notesOf(long, names))).origin}/notes.html`, { waitUntil: 'domcontentloaded' });
  await page.evaluate(() => {
    window.print = () => (window.printed = [...document.images].filter(({ naturalWidth }) => naturalWidth));
  });
  await page.click('#print');
  await (await lastSlide).continue();
  await page.waitForFunction(() => window.printed);
  assert.equal(await page.evaluate(() => window.printed.length), SLIDES);
});
