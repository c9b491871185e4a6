import { signal } from '@preact/signals-core';
import type { Correction } from './corrections.js';

/** One state of a document. */
export interface Revision {
  text: string;
  /** Set once a document of another version has been turned into MetaCast 2.0. */
  notCarriedOver?: string[];
  /** Set if the file has changed since: its text when this revision's work began. Saving would undo that change. */
  madeIn?: string;
  /** Of the caption files that have been corrected, whether that is saved or not. */
  corrections?: Correction[];
}

/** Characters of text beyond which the oldest revisions are forgotten: a thousand of a long lecture's. */
const CAPACITY = 50_000_000;

/** Revisions share the captions that did not change between them. */
function sizeOf({ text, corrections = [] }: Revision, next?: Revision): number {
  const own = corrections.filter((each) => !next?.corrections?.some((other) => other.text === each.text));
  return own.reduce((sum, each) => sum + each.text.length, text.length);
}

/** The revisions that undo and redo go through. */
export class History {
  readonly #state = signal<{ revisions: Revision[]; index: number }>({ revisions: [{ text: '' }], index: 0 });
  #group?: unknown;

  get present(): Revision {
    const { revisions, index } = this.#state.value;
    return revisions[index]!;
  }

  get canUndo(): boolean {
    return this.#state.value.index > 0;
  }

  get canRedo(): boolean {
    const { revisions, index } = this.#state.value;
    return index < revisions.length - 1;
  }

  reset(revision: Revision): void {
    this.#group = undefined;
    this.#state.value = { revisions: [revision], index: 0 };
  }

  /** Revisions that follow each other with the same `group` are one step. */
  add(revision: Revision, group?: unknown): void {
    const { revisions, index } = this.#state.value;
    const replacesPresent = group !== undefined && group === this.#group;
    const kept = [...revisions.slice(0, replacesPresent ? index : index + 1), revision];
    let size = kept.reduce((sum, each, at) => sum + sizeOf(each, kept[at + 1]), 0);
    while (size > CAPACITY && kept.length > 2) size -= sizeOf(kept.shift()!, kept[0]);
    this.#group = group;
    this.#state.value = { revisions: kept, index: kept.length - 1 };
  }

  step(direction: 1 | -1): void {
    const { revisions, index } = this.#state.value;
    this.#group = undefined;
    if (revisions[index + direction]) this.#state.value = { revisions, index: index + direction };
  }

  /** Changes what is noted of every revision. */
  annotate(change: (revision: Revision) => Partial<Revision>): void {
    const { revisions, index } = this.#state.value;
    this.#state.value = { revisions: revisions.map((revision) => ({ ...revision, ...change(revision) })), index };
  }

  /** Makes the present revision one that undo comes back to, even if its group goes on. */
  endGroup(): void {
    this.#group = undefined;
  }
}
