import { createHash } from 'node:crypto';
import { termsOf, type Passage } from '../../../format/site-search.js';
import type { Listing } from '../listing.js';
import { markup } from '../markup.js';

/** Characters in a part: about five minutes of speech, and 2.5 kB to download. */
const PART_LENGTH = 5000;
/** In how many parts of a lecture a term is indexed. More would swell the index and tell little more. */
const MAX_PARTS_PER_TERM = 3;

/** On Pagefind's scale, where plain text has 1 and a main heading 7. */
const WEIGHTS: Record<Passage[1], number> = { title: 10, chapter: 4, about: 3, slide: 1.5, speech: 1 };

export interface Part {
  /** Comes from the content, so that no cache can pair an old part with a new index. */
  name: string;
  json: string;
}

export interface SearchRecord {
  /** For Pagefind: each part's terms, after an anchor with the part's name. */
  html: string;
  parts: Part[];
  terms: Iterable<string>;
}

function inParts(passages: Passage[]): Passage[][] {
  const parts: Passage[][] = [];
  let length = PART_LENGTH;
  for (const passage of passages) {
    if (length >= PART_LENGTH) {
      parts.push([]);
      length = 0;
    }
    parts.at(-1)!.push(passage);
    length += passage[2].length;
  }
  return parts;
}

interface Presence {
  term: string;
  part: number;
  count: number;
  /** Of the weightiest passage that has the term. */
  weight: number;
}

/** For each term, the parts that have it. */
function presences(parts: Passage[][]): Map<string, Presence[]> {
  const byTerm = new Map<string, Presence[]>();
  for (const [part, passages] of parts.entries()) {
    for (const [, kind, text] of passages) {
      for (const { term } of termsOf(text)) {
        let list = byTerm.get(term);
        if (!list) byTerm.set(term, (list = []));
        if (list.at(-1)?.part !== part) list.push({ term, part, count: 0, weight: 0 });
        const presence = list.at(-1)!;
        presence.count++;
        presence.weight = Math.max(presence.weight, WEIGHTS[kind]);
      }
    }
  }
  return byTerm;
}

/**
 * Pagefind keeps every place of every word, and a reader downloads the whole text of each hit: 30 kB for a transcript,
 * and a megabyte for "the". So it is given only which terms are in which parts, and the text is in files of its own.
 */
export function searchRecord({ passages }: Listing): SearchRecord {
  const divided = inParts(passages);
  const byTerm = presences(divided);
  const termsByWeight = divided.map(() => new Map<number, string[]>());
  for (const list of byTerm.values()) {
    const strongest = list.sort((a, b) => b.weight - a.weight || b.count - a.count).slice(0, MAX_PARTS_PER_TERM);
    for (const { term, part, weight } of strongest) {
      const terms = termsByWeight[part]!;
      if (!terms.has(weight)) terms.set(weight, []);
      terms.get(weight)!.push(term);
    }
  }

  const parts = divided.map((part) => {
    const json = JSON.stringify(part);
    return { name: createHash('sha256').update(json).digest('hex').slice(0, 16), json };
  });
  const body = parts.map(({ name }, index) => {
    const paragraphs = [...termsByWeight[index]!].map(
      ([weight, terms]) => markup`<p data-pagefind-weight="${weight}">${terms.sort().join(' ')}</p>`,
    );
    return markup`<div><span id="${name}"></span></div>${paragraphs}`;
  });
  return { html: markup`<html><body>${body}</body></html>`.source, parts, terms: byTerm.keys() };
}
