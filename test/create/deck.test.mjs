import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readDeck } from '../../dist/lib/cli/create/pdf/deck.js';
import { folderWith } from '../cli/harness.mjs';
import { PAGES } from './harness.mjs';
import { pdfOf } from './pdf.mjs';

async function titleFor(stated) {
  const folder = folderWith({ 'deck.pdf': pdfOf({ pages: PAGES, title: stated }) });
  const deck = await readDeck(join(folder, 'deck.pdf'), new AbortController().signal);
  return deck.title;
}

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
