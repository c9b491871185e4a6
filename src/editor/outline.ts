import { computed } from '@preact/signals-core';
import { chaptersOf, cutsOf, slidesOf, type Range } from '../format/edit/index.js';
import { MetaCastError } from '../format/error.js';
import type { Item, MetaCast } from '../format/model.js';
import { planProgramme } from '../format/timeline/programme.js';
import type { Timeline } from '../format/timeline/timeline.js';

/** The timeline of an edit, unless it keeps nothing. */
export function timelineOf(cast: MetaCast, length?: number): Timeline | undefined {
  try {
    return planProgramme(cast, { length, type: 'video' }).timeline;
  } catch (cause) {
    if (!(cause instanceof MetaCastError)) throw cause;
  }
}

/** A document as the user thinks of it: cuts, chapters and slides along the whole recording. */
export class Outline {
  readonly #cast: () => MetaCast;
  readonly #length: () => number;
  readonly #cuts = computed(() => cutsOf(this.#cast()).filter(({ from }) => from < this.#length()));
  readonly #chapters = computed(() => chaptersOf(this.#cast()));
  readonly #slides = computed(() => slidesOf(this.#cast()));
  readonly #timeline = computed(() => timelineOf(this.#cast(), this.#length()));

  constructor(cast: () => MetaCast, length: () => number) {
    this.#cast = cast;
    this.#length = length;
  }

  /** One that reaches the end of the recording goes on for ever. */
  get cuts(): Range[] {
    return this.#cuts.value;
  }

  get chapters(): Item[] {
    return this.#chapters.value;
  }

  get slides(): Item[] {
    return this.#slides.value;
  }

  get timeline(): Timeline | undefined {
    return this.#timeline.value;
  }

  /** Where cuts, chapters and slides begin and end, in order. */
  get landmarks(): number[] {
    const edges = this.cuts.flatMap(({ from, to }) => [from, Math.min(to, this.#length())]);
    const starts = [...this.chapters, ...this.slides].map(({ time }) => time);
    return [...edges, ...starts].filter(isFinite).sort((a, b) => a - b);
  }

  cutAt(time: number): Range | undefined {
    return this.cuts.find(({ from, to }) => time >= from && time < to);
  }

  isCut({ from, to }: Range): boolean {
    return (this.cutAt(from)?.to ?? -1) >= to;
  }
}
