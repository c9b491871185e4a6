import { html } from 'lit';
import type { Row } from './rows.js';

/** Letters that Unicode does not take apart into a base and an accent. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ', '’': "'" };
/** Words kept before the first match in a long text. */
const CONTEXT = 6;

const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|[ßæœøłđıς’]/gu, (letter) => PLAIN[letter] ?? '');

export type SearchIndex = { row: Row<string>; folded: string }[];

export const buildIndex = (...lists: Row<string>[][]): SearchIndex =>
  lists
    .flat()
    .sort((a, b) => a.start - b.start)
    .map((row) => ({ row, folded: fold([row.title, row.detail, row.text].join(' ')) }));

/** The rows that hold every word of the query, whatever their case and accents, with those words marked. */
export function search(index: SearchIndex, query: string): Row[] {
  const terms = fold(query).split(/\s+/).filter(Boolean);
  const matches = (text = ''): boolean => terms.some((term) => fold(text).includes(term));
  const mark = (text: string, shorten?: boolean): unknown[] => {
    const words = text.split(/(?=\s)/);
    const from = shorten ? Math.max(words.findIndex((word) => matches(word)) - CONTEXT, 0) : 0;
    return [from ? '…' : '', words.slice(from).map((word) => (matches(word) ? html`<mark>${word}</mark>` : word))];
  };

  return (
    index
      .filter(({ folded }) => terms.every((term) => folded.includes(term)))
      .map(({ row }) => row)
      // A chapter and its slide are one hit.
      .filter(({ start, title }, at, rows) => start !== rows[at - 1]?.start || title !== rows[at - 1]?.title)
      .map(({ start, title, detail, text, image }) => ({
        start,
        image,
        // Marking is left until a row is drawn, since one letter can match thousands.
        get title() {
          return mark(title);
        },
        get detail() {
          const shown = !matches(detail) && matches(text) ? text : detail;
          return shown && mark(shown, true);
        },
      }))
  );
}
