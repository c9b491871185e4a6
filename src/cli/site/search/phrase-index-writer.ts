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
/** Each pass over the text collects some of the shards, since all the entries of 1,000 lectures would fill 400 MB. */
const PASSES = 6;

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
    const { layout } = this;
    // Arrays that grow would take several times the memory, so the entries are counted first.
    const sizes = new Uint32Array(layout.shards);
    this.#forEachGram((hash) => sizes[shardOf(hash, layout)]!++);

    const perPass = Math.ceil(layout.shards / PASSES);
    for (let first = 0; first < layout.shards; first += perPass) {
      const entries = Array.from(sizes.subarray(first, first + perPass), (size) => new Float64Array(size));
      const filled = new Uint32Array(entries.length);
      this.#forEachGram((hash, place) => {
        const index = shardOf(hash, layout) - first;
        if (index >= 0 && index < entries.length) entries[index]![filled[index]!++] = entryOf(hash, place, layout);
      });
      for (const [index, each] of entries.entries()) yield [first + index, encodeShard(each)];
    }
  }

  #forEachGram(visit: (hash: number, place: Place) => void): void {
    for (const { place, hashes } of this.#runs) {
      for (let start = 0; start < hashes.length; start++) {
        const end = Math.min(start + MAX_GRAM, hashes.length);
        let hash = 0;
        for (let at = start; at < end; at++) {
          hash = extendHash(hash, hashes[at]!);
          visit(hash, place);
        }
      }
    }
  }
}
