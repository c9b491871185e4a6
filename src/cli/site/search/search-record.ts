import { goesOn, LECTURE_ORDER, termsOf, type Part, type Passage } from '../../../format/site-search.js';
import { hashOf } from '../../hash.js';
import type { Listing } from '../listing.js';
import { markup, type Markup } from '../markup.js';
import type { Run } from './phrase-index-writer.js';

/** Characters in a part: about five minutes of speech, and 3.5 kB to download. */
const PART_LENGTH = 5000;
/** Characters of speech that a part repeats from the next. A phrase of up to this length is whole in one of them. */
const OVERLAP = 200;
/** In how many parts of a lecture a term is indexed. More would swell the index and tell little more. */
const MAX_PARTS_PER_TERM = 3;

/** On Pagefind's scale, where plain text has 1 and a main heading 7. */
const WEIGHTS: Record<Passage[1], number> = { title: 10, year: 10, chapter: 4, about: 3, slide: 1.5, speech: 1 };

export interface RecordPart {
  /** Comes from the content, so that no cache can pair an old part with a new index. */
  name: string;
  json: string;
  /** How many terms Pagefind is given before this part's. */
  start: number;
  runs: Run[];
}

export interface SearchRecord {
  /** For Pagefind: each part's terms. */
  html: string;
  parts: RecordPart[];
  terms: Iterable<string>;
}

interface ReadPassage {
  passage: Passage;
  terms: string[];
}

/** The year is added here, since the listings that an earlier release stored have no passage for it. */
function readPassages({ passages, creation }: Listing): ReadPassage[] {
  const year: Passage[] = creation ? [[0, 'year', creation.slice(0, 'YYYY'.length)]] : [];
  return [...year, ...passages].map((passage) => ({ passage, terms: termsOf(passage[2]).map(({ term }) => term) }));
}

function inParts(passages: ReadPassage[]): ReadPassage[][] {
  const parts: ReadPassage[][] = [];
  let length = PART_LENGTH;
  for (const read of passages) {
    if (length >= PART_LENGTH) {
      parts.push([]);
      length = 0;
    }
    parts.at(-1)!.push(read);
    length += read.passage[2].length;
  }
  return parts;
}

function withOverlap(part: ReadPassage[], next: ReadPassage[] = []): ReadPassage[] {
  const extended = [...part];
  let length = 0;
  for (const read of next) {
    if (length >= OVERLAP || !goesOn(extended.at(-1)!.passage, read.passage)) break;
    extended.push(read);
    length += read.passage[2].length;
  }
  return extended;
}

function runsOf(part: ReadPassage[]): Run[] {
  const runs: Run[] = [];
  for (const [at, { passage, terms }] of part.entries()) {
    if (!goesOn(part[at - 1]?.passage, passage)) runs.push({ kind: passage[1], terms: [] });
    for (const term of terms) runs.at(-1)!.terms.push(term);
  }
  return runs;
}

interface Presence {
  term: string;
  part: number;
  count: number;
  /** Of the weightiest passage that has the term. */
  weight: number;
}

/** For each term, the parts that have it. */
function presences(parts: ReadPassage[][]): Map<string, Presence[]> {
  const byTerm = new Map<string, Presence[]>();
  for (const [part, passages] of parts.entries()) {
    for (const { passage, terms } of passages) {
      for (const term of terms) {
        let list = byTerm.get(term);
        if (!list) byTerm.set(term, (list = []));
        if (list.at(-1)?.part !== part) list.push({ term, part, count: 0, weight: 0 });
        const presence = list.at(-1)!;
        presence.count++;
        presence.weight = Math.max(presence.weight, WEIGHTS[passage[1]]);
      }
    }
  }
  return byTerm;
}

/** For each part, the terms that are indexed in it, by their weight. */
function strongestTerms(byTerm: Map<string, Presence[]>, partCount: number): Map<number, string[]>[] {
  const termsByWeight = Array.from({ length: partCount }, () => new Map<number, string[]>());
  for (const list of byTerm.values()) {
    const strongest = list.sort((a, b) => b.weight - a.weight || b.count - a.count).slice(0, MAX_PARTS_PER_TERM);
    for (const { term, part, weight } of strongest) {
      const terms = termsByWeight[part]!;
      if (!terms.has(weight)) terms.set(weight, []);
      terms.get(weight)!.push(term);
    }
  }
  return termsByWeight;
}

/**
 * Pagefind keeps every place of every word, and a reader downloads the whole text of each hit: 30 kB for a transcript,
 * and a megabyte for "the". So it is given only which terms are in which parts, and the text is in files of its own.
 */
export function searchRecord(listing: Listing, number: number): SearchRecord {
  const divided = inParts(readPassages(listing));
  const byTerm = presences(divided);
  const paragraphs: Markup[] = [];
  const parts: RecordPart[] = [];
  let start = 0;
  for (const [index, termsByWeight] of strongestTerms(byTerm, divided.length).entries()) {
    for (const [weight, terms] of termsByWeight) {
      paragraphs.push(markup`<p data-pagefind-weight="${weight}">${terms.sort().join(' ')}</p>`);
    }
    const read = withOverlap(divided[index]!, divided[index + 1]);
    const part: Part = { passages: read.map(({ passage }) => passage), terms: [...termsByWeight.values()].flat() };
    const json = JSON.stringify(part);
    parts.push({ name: hashOf(json).slice(0, 16), json, start, runs: runsOf(read) });
    start += part.terms.length;
  }
  const html = markup`<html><body data-pagefind-sort="${LECTURE_ORDER}:${number}">${paragraphs}</body></html>`;
  return { html: html.source, parts, terms: byTerm.keys() };
}
