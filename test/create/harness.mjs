// A small deck and recordings of it, and a way to run `create` on them.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { cli, folderWith } from '../cli/harness.mjs';
import { cachedMedia } from '../support/media.mjs';
import { pdfOf } from './pdf.mjs';
import { RECIPE, record } from './recorder.mjs';

export const slide = (heading, lines) => ({
  bars: [{ x: 0, y: 0, wide: 720, high: 90, shade: 0.25 }],
  texts: [
    { x: 40, y: 60, size: 38, shade: 1, text: heading },
    ...lines.map((text, line) => ({ x: 60, y: 160 + 56 * line, size: 26, text })),
    { x: 40, y: 525, size: 12, text: 'A course on tides' },
  ],
});

const MOON = ['It pulls the near side most', 'and leaves the far side behind', 'So there are two bulges'];

/** Pages 2 and 3 are one slide, before and after its last bullet. Pages 5 and 6 differ in one digit. */
export const PAGES = [
  slide('Why the sea moves', ['Twice a day, on every coast', 'Known since antiquity']),
  slide('The Moon', MOON.slice(0, 2)),
  slide('The Moon', MOON),
  slide('The Sun & <friends>', [
    'At syzygy both pull in line',
    'At quadrature they do not',
    'Spring tides, neap tides',
  ]),
  slide('Harbours', ['Range at Brest: 7 metres', 'Measured by a gauge']),
  slide('Harbours', ['Range at Brest: 4 metres', 'Measured by a gauge']),
];

export const DECK = pdfOf({ pages: PAGES, title: 'Tides', author: 'The Harbour School' });

/** A 4:3 page between the bars of a 16:9 picture. */
export const PILLARS = { x: 80, y: 0, width: 480, height: 360 };

/** The bytes of a recording of `DECK`, or of the pages in `options.pages`. */
export async function recording({ extension = 'mp4', pages = PAGES, ...options }) {
  const name = `talk.${extension}`;
  const folder = await cachedMedia(['create', name, pages, options, RECIPE], (folder) => {
    const pdf = join(folder, 'deck.pdf');
    writeFileSync(pdf, pdfOf({ pages }));
    return record(join(folder, name), { pdf, box: PILLARS, ...options });
  });
  return readFileSync(join(folder, name));
}

/** Showings of these pages, one every two seconds. */
export const inTurn = (...pages) => ({
  showings: pages.map((page, index) => ({ page, time: 2 * index })),
  seconds: 2 * pages.length,
});

/** Runs `create` in a new folder with these files, and reads the document. The video is the first argument. */
export async function created(files, args) {
  const folder = folderWith(files);
  const { status, out, err } = await cli(folder, ['create', ...args]);
  assert.equal(status, 0, err);
  const cast = parseMetaCast(readFileSync(join(folder, args[0].replace(/\.\w+$/, '.xml'))));
  assert.deepEqual(cast.warnings, []);
  const slides = cast.items.filter(({ image }) => image);
  const chapters = cast.items.filter(({ hidden }) => !hidden);
  return { folder, out, err, cast, slides, chapters, images: slides.map(({ image }) => basename(image)) };
}

export const WITH_DECK = ['talk.mp4', '--slides', 'deck.pdf'];
export const pagesOf = (images) => images.map((image) => Number(/^page-(\d+)\.png$/.exec(image)?.[1]) || 'frame');

/** For each image, the index of its first use. */
export const firstUses = (images) => images.map((image) => images.indexOf(image));

export function assertTimes(items, expected) {
  const times = items.map(({ time }) => time);
  const near = times.map((time, index) => (Math.abs(time - expected[index]) <= 0.5 ? expected[index] : time));
  assert.deepEqual(near, expected);
}
