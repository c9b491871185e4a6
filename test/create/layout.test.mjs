import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readHeadings, readOutline } from '../../dist/lib/cli/create/pdf/layout.js';

/** A page as `pdftohtml -xml` prints it, from pieces `[top, size, text]`. */
const page = (...pieces) =>
  [
    '<page number="1" height="400" width="600">',
    ...pieces.map(([, size]) => `<fontspec id="${size}" size="${size}"/>`),
    ...pieces.map(
      ([top, size, text]) => `<text top="${top}" left="20" width="99" height="${size}" font="${size}">${text}</text>`,
    ),
  ].join('\n');

const outline = (...entries) => `<outline>${entries.join('\n')}</outline>`;
const entry = (number, title) => `<item page="${number}">${title}</item>`;
const titlesOf = (xml) => readOutline(xml).map(({ title }) => title);

describe("a page's heading", () => {
  it('is its largest print, with the line that it wraps onto, and not a navigation bar', () => {
    const xml = page(
      [2, 7, 'Part one'],
      [30, 24, '<b>De\uFB01nitions &amp;</b>'],
      [58, 24, 'units'],
      [120, 14, 'Body'],
    );
    assert.deepEqual(readHeadings(xml), ['Definitions & units']);
  });

  it('is in the middle of a title page, and absent from a page of figures', () => {
    assert.deepEqual(readHeadings(`${page([2, 7, 'Part one'], [180, 30, 'Tides'])}\n${page([30, 24, '12'])}`), [
      'Tides',
      undefined,
    ]);
  });

  it('is not the name that stands on every page', () => {
    const headings = ['Moon', 'Sun', 'Coast', 'Shelf', 'Basin', 'Gauge'];
    const xml = headings.map((heading) => page([5, 26, 'Harbour School'], [50, 22, heading])).join('\n');
    assert.deepEqual(readHeadings(xml), headings);
  });
});

describe("a PDF's outline", () => {
  it('is read down to the first level with enough entries', () => {
    const parts = outline(entry(2, 'Moon'), outline(entry(3, 'Phases')), entry(5, 'Sun'));
    assert.deepEqual(titlesOf(outline(entry(1, 'Tides'), parts)), ['Tides', 'Moon', 'Sun']);
  });

  it('is passed over where it only lists the slides', () => {
    assert.deepEqual(titlesOf(outline(entry(1, 'Slide 1: Tides'), entry(2, 'Folie 2'), entry(3, 'Slide 3: Sun'))), []);
  });
});
