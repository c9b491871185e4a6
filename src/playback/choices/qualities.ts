import { batch, computed } from '@preact/signals-core';
import type { Candidate } from '../../format/candidates.js';
import { AUTO, copyOf, mainPicture, orderCopies, sizeOf, SOUND_ONLY, type Copy } from '../../format/copies.js';
import { reactive } from '../../common/reactive.js';
import type { State } from '../state.js';
import type { AutoQuality } from './auto-quality.js';

const NO_COPIES: Copy[] = [];

/** The document's copies and the stream's levels as one list, and the viewer's choice among them. */
export class Qualities {
  readonly #state: Readonly<State>;
  readonly #auto: AutoQuality;
  readonly #reattach: () => void;
  /** The levels outlast their stream, so that the viewer can come back to it from a file. */
  readonly #own = reactive({ wanted: AUTO.id, levels: NO_COPIES });

  readonly #options = computed(() => {
    const files = mainPicture(this.#state.candidates);
    const copies = [...this.#own.levels, ...files.flatMap((file) => copyOf(file) ?? [])];
    const distinct = [...new Map(copies.map((copy) => [copy.id, copy])).values()];
    const pictures = distinct.filter(({ id }) => id !== SOUND_ONLY.id);
    pictures.sort((a, b) => (sizeOf(b) ?? 0) - (sizeOf(a) ?? 0));
    const offersSound = pictures.length < distinct.length && files.some(({ kind }) => kind !== 'sound');
    const options = [...(pictures.length > 1 ? pictures : []), ...(offersSound ? [SOUND_ONLY] : [])];
    return options.length ? [AUTO, ...options] : NO_COPIES;
  });

  constructor(state: Readonly<State>, auto: AutoQuality, reattach: () => void) {
    this.#state = state;
    this.#auto = auto;
    this.#reattach = reattach;
  }

  /** Empty when there is no choice to make. */
  get options(): Copy[] {
    return this.#options.value;
  }

  /** It may be set before the options are known, and need not be one of them. */
  get wanted(): string {
    return this.#own.wanted;
  }

  set wanted(id: string) {
    batch(() => {
      const before = this.current;
      this.#own.wanted = id;
      if (this.#offered !== before && (this.#playsStream || this.#wouldChangeFile)) this.#reattach();
    });
  }

  /** What is wanted, unless that is not offered or has failed. */
  get current(): string {
    const { candidate, load } = this.#state;
    const id = this.#offered;
    if (!candidate || load !== 'ready' || copyOf(candidate)?.id === id) return id;
    return this.#playsStream && this.#own.levels.some((level) => level.id === id) ? id : AUTO.id;
  }

  /** The candidates in the order in which to try them. */
  order(ranked: Candidate[]): Candidate[] {
    // Measuring the player forces a layout, for which the first request need not wait when no copy has a size.
    const bounds = ranked.some((each) => sizeOf(copyOf(each))) ? this.#auto.bounds : { needed: 0, limit: Infinity };
    return orderCopies(ranked, { id: this.#own.wanted, ...bounds });
  }

  /** Changes the file if the player's size, or the network, asks for another. */
  reconsider(): void {
    const { candidate, candidates } = this.#state;
    const suited = this.order(candidates).find((each) => sizeOf(copyOf(each)));
    if (this.current === AUTO.id && suited?.url !== candidate?.url) this.#reattach();
  }

  /** A stream says what it has, and learns which of it to play. */
  pickLevel(levels: Copy[]): string {
    this.#own.levels = levels;
    return this.#offered;
  }

  /** Drops what belongs to one document. */
  reset(): void {
    this.#own.levels = NO_COPIES;
    this.#auto.reset();
  }

  get #offered(): string {
    const { wanted } = this.#own;
    return this.options.some(({ id }) => id === wanted) ? wanted : AUTO.id;
  }

  get #playsStream(): boolean {
    const { candidate } = this.#state;
    return !!candidate && !copyOf(candidate) && this.#own.levels.length > 0;
  }

  get #wouldChangeFile(): boolean {
    const { candidate, candidates } = this.#state;
    return this.order(candidates)[0]?.url !== candidate?.url;
  }
}
