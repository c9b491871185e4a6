import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readDeck } from '../../dist/lib/cli/create/pdf/deck.js';
import { folderWith } from '../cli/harness.mjs';
import { PAGES } from './harness.mjs';
import { pdfOf } from './pdf.mjs';

const deckOf = (options) =>
  readDeck(join(folderWith({ 'deck.pdf': pdfOf(options) }), 'deck.pdf'), new AbortController().signal);

const titleFor = async (stated) => (await deckOf({ pages: PAGES, title: stated })).title;

describe("a deck's title", () => {
  it('is the one that the PDF states', async () => {
    for (const stated of ['Tides', 'Servers with Node.js', 'HTML']) assert.equal(await titleFor(stated), stated);
  });

  it("is the first page's heading where a program has put a placeholder or a file's name", async () => {
    const files = ['week 3.pptx', 'talk.PPSX', 'deck.html', 'Microsoft Word - notes.docx', 'slides.md', 'lab.ipynb'];
    for (const stated of ['', 'Untitled', 'PowerPoint Presentation', ...files]) {
      assert.equal(await titleFor(stated), 'Why the sea moves', stated);
    }
  });
});

describe('a page with a crop box', () => {
  const text = (x, y, size, text) => ({ x, y, size, text });
  const shown = [text(140, 160, 30, 'Spring tides'), text(140, 220, 16, 'Twice a month')];
  const notes = [
    text(140, 70, 44, 'Secret above'),
    text(140, 430, 16, 'Secret below'),
    text(10, 220, 12, 'Secret left'),
    text(540, 160, 34, 'Secret'),
  ];
  const cropped = { texts: [...shown, ...notes], cropBox: [100, 140, 520, 440] };

  it('has only the words inside the box, as its text, its heading and the title', async () => {
    const elsewhere = { ...cropped, cropBox: [100, 90, 520, 130] };
    const { title, pages } = await deckOf({ pages: [cropped, cropped, { texts: shown }, elsewhere] });
    const page = (number) => ({ number, text: 'Spring tides Twice a month', heading: 'Spring tides' });
    assert.equal(title, 'Spring tides');
    assert.deepEqual(pages, [page(1), page(2), page(3), { number: 4, text: 'Secret below', heading: 'Secret below' }]);
  });

  it('has no others when it is turned', async () => {
    const { pages } = await deckOf({ pages: [90, 180, 270, -90].map((turn) => ({ ...cropped, turn })) });
    for (const { text, heading } of pages) {
      assert.deepEqual(text.split(' ').sort(), ['Spring', 'Twice', 'a', 'month', 'tides']);
      assert.doesNotMatch(heading ?? '', /Secret/);
    }
  });
});
