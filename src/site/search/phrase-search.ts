import { extendHash, hashOfTerm, MAX_GRAM, placesIn, shardOf, type Place } from '../../format/phrase-index.js';
import type { IndexContents } from '../../format/site-search.js';
import { fetchShard } from './index-files.js';
import type { Phrase } from './site-query.js';

/** Each n-gram costs a request, and so does each part that turns out to lack the phrase. */
const MAX_GRAMS = 4;
const FEW_PLACES = 3;
/** So that a title comes before a chapter, and that before any number of times in speech. */
const PROMINENCE_BASE = 30;

/** A lecture that probably has a phrase. */
export interface PhrasePlaces {
  score: number;
  /** The most prominent first. */
  parts: number[];
}

export interface PhraseResult {
  phrase: Phrase;
  byLecture: Map<number, PhrasePlaces>;
}

/** The n-grams of a phrase: first the two at its ends, which share the fewest terms, and then the longest. */
function gramsOf(phrase: Phrase): Phrase[] {
  const count = Math.max(1, phrase.length - MAX_GRAM + 1);
  const grams = Array.from({ length: count }, (_, start) => phrase.slice(start, start + MAX_GRAM));
  const ends = [...grams.splice(0, 1), ...grams.splice(-1)];
  return [...ends, ...grams.sort((a, b) => b.join('').length - a.join('').length)].slice(0, MAX_GRAMS);
}

async function placesOfGram(gram: Phrase, contents: IndexContents): Promise<Place[]> {
  const hash = gram.map(hashOfTerm).reduce(extendHash, 0);
  return placesIn(await fetchShard(shardOf(hash, contents.phrases), contents), hash, contents.phrases);
}

const keyOf = ({ lecture, part, prominence }: Place): string => `${lecture} ${part} ${prominence}`;

export async function searchPhrase(phrase: Phrase, contents: IndexContents): Promise<PhraseResult> {
  const [first, ...others] = gramsOf(phrase);
  let places = await placesOfGram(first!, contents);
  for (const [done, gram] of others.entries()) {
    if (places.length <= (done ? FEW_PLACES : 0)) break;
    const keys = new Set((await placesOfGram(gram, contents)).map(keyOf));
    places = places.filter((place) => keys.has(keyOf(place)));
  }

  const byLecture = new Map<number, PhrasePlaces>();
  for (const { lecture, part, prominence } of places.sort((a, b) => b.prominence - a.prominence)) {
    const found = byLecture.get(lecture) ?? { score: 0, parts: [] };
    found.score += PROMINENCE_BASE ** prominence;
    if (!found.parts.includes(part)) found.parts.push(part);
    byLecture.set(lecture, found);
  }
  return { phrase, byLecture };
}
