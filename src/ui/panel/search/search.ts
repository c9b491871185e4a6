import { FoldedText, type Span } from '../../../format/folded-text.js';
import type { Query } from '../../../format/query.js';
import { indexAt } from '../../../format/timeline/timeline.js';
import type { Row } from '../rows.js';
import { excerpt } from './excerpt.js';
import { matchesIn, passagesIn } from './query.js';

// A hit makes its excerpts when it is drawn, since one letter can match thousands.

/** Finds chapters and slides by their titles, descriptions and text. */
export class ItemSearch {
  readonly #items: { row: Row<string>; fields: [title: FoldedText, detail: FoldedText, text: FoldedText] }[];

  constructor(chapters: Row<string>[], slides: Row<string>[]) {
    this.#items = [...chapters, ...slides]
      .sort((a, b) => a.start - b.start)
      .map((row) => ({
        row,
        fields: [new FoldedText(row.title), new FoldedText(row.detail ?? ''), new FoldedText(row.text ?? '')],
      }));
  }

  find(query: Query): Row[] {
    const found = this.#items.filter(({ fields }) =>
      query.terms.every((term) => fields.some(({ folded }) => folded.includes(term))),
    );
    // A chapter and its slide are one hit.
    const distinct = found.filter(({ row }, index) => {
      const before = found[index - 1]?.row;
      return row.start !== before?.start || row.title !== before.title;
    });
    return distinct.map(({ row: { start, image, writing }, fields: [title, detail, text] }) => ({
      kind: 'item',
      start,
      image,
      writing,
      get title() {
        return excerpt(title.text, matchesIn(title, query));
      },
      get detail() {
        const shown = [detail, text].find((field) => matchesIn(field, query).length) ?? detail;
        return shown.text && excerpt(shown.text, matchesIn(shown, query));
      },
    }));
  }
}

/** Finds what was said. Cues break wherever a line is full, so they are read as one running text. */
export class TranscriptSearch {
  readonly #text: FoldedText;
  /** Where each cue begins in that text. */
  readonly #cues: { row: Row<string>; offset: number }[] = [];

  constructor(cues: Row<string>[]) {
    let offset = 0;
    for (const row of cues) {
      this.#cues.push({ row, offset });
      offset += row.title.length + 1;
    }
    this.#text = new FoldedText(cues.map(({ title }) => title).join(' '));
  }

  /** One hit for each cue in which a match begins. */
  find(query: Query): Row[] {
    const { text } = this.#text;
    const matchesByCue = new Map<Row<string>, Span[]>();
    for (const passage of passagesIn(this.#text, query)) {
      const { row } = this.#cues[indexAt(this.#cues, 'offset', passage[0]!.start)]!;
      if (!matchesByCue.has(row)) matchesByCue.set(row, []);
      matchesByCue.get(row)!.push(...passage);
    }
    return [...matchesByCue].map(([{ start, writing }, matches]) => ({
      kind: 'speech',
      start,
      writing,
      get title() {
        return excerpt(text, matches);
      },
    }));
  }
}
