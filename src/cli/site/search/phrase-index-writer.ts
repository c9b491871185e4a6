import {
  encodeShard,
  entryOf,
  extendHash,
  hashOfTerm,
  MAX_GRAM,
  shardOf,
  type PhraseLayout,
  type Place,
} from '../../../format/phrase-index.js';
import type { Passage } from '../../../format/site-search.js';

/** This makes a shard of about 7 kB. */
const TERMS_PER_SHARD = 1200;
/** So many shards are sorted at a time, since the entries of a large site would fill 400 MB. */
const SHARDS_PER_PASS = 1500;

const PROMINENCE: Record<Passage[1], number> = { title: 3, year: 2, chapter: 2, about: 1, slide: 1, speech: 0 };

/** Terms that follow each other in a passage, or in the cues of a transcript. */
export interface Run {
  kind: Passage[1];
  terms: string[];
}

/** Collects a site's text, and gives the files that src/format/phrase-index.ts describes. */
export class PhraseIndexWriter {
  readonly #runs: { place: Place; hashes: Uint32Array }[] = [];
  #lectures = 0;
  #parts = 0;
  #terms = 0;

  /** Takes the runs of each part of the next lecture. */
  addLecture(parts: Run[][]): void {
    const lecture = this.#lectures++;
    this.#parts = Math.max(this.#parts, parts.length);
    for (const [part, runs] of parts.entries()) {
      for (const { kind, terms } of runs) {
        const place = { lecture, part, prominence: PROMINENCE[kind] };
        this.#runs.push({ place, hashes: new Uint32Array(terms.map(hashOfTerm)) });
        this.#terms += terms.length;
      }
    }
  }

  get layout(): PhraseLayout {
    const shards = Math.max(1, Math.ceil(this.#terms / TERMS_PER_SHARD));
    return { shards, lectures: this.#lectures, parts: this.#parts };
  }

  *shards(): Generator<[shard: number, bytes: Uint8Array]> {
    const { shards } = this.layout;
    for (let first = 0; first < shards; first += SHARDS_PER_PASS) {
      const entries = this.#entriesOf(first, Math.min(SHARDS_PER_PASS, shards - first));
      for (const [index, each] of entries.entries()) yield [first + index, encodeShard(each)];
    }
  }

  #entriesOf(firstShard: number, count: number): number[][] {
    const { layout } = this;
    const entries = Array.from({ length: count }, (): number[] => []);
    for (const { place, hashes } of this.#runs) {
      for (let start = 0; start < hashes.length; start++) {
        const end = Math.min(start + MAX_GRAM, hashes.length);
        let hash = 0;
        for (let at = start; at < end; at++) {
          hash = extendHash(hash, hashes[at]!);
          const index = shardOf(hash, layout) - firstShard;
          if (index >= 0 && index < count) entries[index]!.push(entryOf(hash, place, layout));
        }
      }
    }
    return entries;
  }
}
