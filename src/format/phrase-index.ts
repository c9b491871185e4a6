// The index that says which parts of a site's lectures have a phrase. It holds a hash of every n-gram, which is a run of
// up to three terms. The hash chooses one of many small files, so a query downloads little however common its words are.
// Two n-grams may share a hash, so a reader confirms a place in the part's own text.

export const MAX_GRAM = 3;
/** How many hashes a shard tells apart. */
const FINGERPRINTS = 0x10000;
/** A place's prominence is below this. */
const PROMINENCES = 4;

export interface PhraseLayout {
  shards: number;
  lectures: number;
  /** The most that a lecture has. */
  parts: number;
}

export interface Place {
  lecture: number;
  part: number;
  /** From 0 for speech to 3 for a title. */
  prominence: number;
}

// A hash has 30 bits, since JavaScript engines reckon much faster with integers of that size.

/** FNV-1a. */
export function hashOfTerm(term: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < term.length; at++) hash = Math.imul(hash ^ term.charCodeAt(at), 0x01000193);
  return hash >>> 2;
}

/** The hash of an n-gram with one more term; that of no terms is 0. The mixing is MurmurHash3's. */
export function extendHash(gram: number, term: number): number {
  let hash = Math.imul(gram, 31) ^ term;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 2;
}

export const shardOf = (hash: number, { shards }: PhraseLayout): number => hash % shards;

const placeCount = ({ lectures, parts }: PhraseLayout): number => lectures * parts * PROMINENCES;

const firstEntryOf = (hash: number, layout: PhraseLayout): number =>
  (Math.floor(hash / layout.shards) % FINGERPRINTS) * placeCount(layout);

/** A hash and a place as one number, so that the places of a hash are neighbours in a sorted shard. */
export const entryOf = (hash: number, { lecture, part, prominence }: Place, layout: PhraseLayout): number =>
  firstEntryOf(hash, layout) + (lecture * layout.parts + part) * PROMINENCES + prominence;

/** A shard is the differences between its sorted entries, in LEB128. They can exceed the 32 bits that `>>` takes. */
export function encodeShard(entries: ArrayLike<number>): Uint8Array {
  const bytes: number[] = [];
  let previous: number | undefined;
  for (const entry of Float64Array.from(entries).sort()) {
    if (entry === previous) continue;
    let rest = entry - (previous ?? 0);
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) bytes.push(0x80 + (rest % 0x80));
    bytes.push(rest);
    previous = entry;
  }
  return Uint8Array.from(bytes);
}

function* decodeShard(bytes: Uint8Array): Generator<number> {
  let entry = 0;
  let scale = 1;
  for (const byte of bytes) {
    entry += (byte % 0x80) * scale;
    scale = byte < 0x80 ? 1 : scale * 0x80;
    if (byte < 0x80) yield entry;
  }
}

export function placesIn(shard: Uint8Array, hash: number, layout: PhraseLayout): Place[] {
  const first = firstEntryOf(hash, layout);
  return [...decodeShard(shard)]
    .map((entry) => entry - first)
    .filter((place) => place >= 0 && place < placeCount(layout))
    .map((place) => {
      const part = Math.floor(place / PROMINENCES);
      return { lecture: Math.floor(part / layout.parts), part: part % layout.parts, prominence: place % PROMINENCES };
    });
}
