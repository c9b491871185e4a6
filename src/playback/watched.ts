import { effect, signal, untracked } from '@preact/signals-core';
import { DEFAULT_COMPLETE_AT, parseCompleteAt } from '../format/complete-at.js';
import { isRange, isSameLength, joinRanges, shareOf, type Range } from '../common/ranges.js';
import type { Programme } from '../format/timeline/programme.js';
import type { PlayerEvents } from './events.js';
import type { Page } from './page.js';
import type { State } from './state.js';
import type { WarningLog } from './warning-log.js';

/** What tells one edited clock from another. An exported lecture has no cuts left, so there the duration alone does. */
interface Edit {
  /** Where each segment begins on the two clocks. */
  segments: string;
  duration: number;
}

/** Viewers have these stored, as part of the resume record. */
export interface WatchedRecord extends Edit {
  ranges: Range[];
}

interface Parts {
  state: Readonly<State>;
  page: Page;
  events: PlayerEvents;
  warnings: WarningLog;
}

const editOf = ({ timeline, duration }: Programme): Edit => ({
  segments: timeline.segments.map(({ from, start }) => `${from}>${start}`).join(),
  duration,
});

const isSameEdit = (one: Edit, other: Edit): boolean =>
  one.segments === other.segments && isSameLength(one.duration, other.duration);

export function isWatchedRecord(value: unknown): value is WatchedRecord {
  const { ranges } = Object(value) as { ranges?: unknown };
  return Array.isArray(ranges) && ranges.every(isRange);
}

/** How much of the edit has been played, on this visit and on those that it is told of. It emits `complete`. */
export class Watched {
  /** The last one that was known. It outlasts an error, in which the duration is not. */
  readonly #edit = signal<Edit | undefined>(undefined);
  readonly #record = signal<WatchedRecord | undefined>(undefined);

  constructor({ state, page, events, warnings }: Parts) {
    let isComplete = false;
    effect(() => {
      const { cast, programme, videoLength } = state;
      if (programme && videoLength !== undefined) this.#edit.value = editOf(programme);
      if (cast) return;
      this.#edit.value = this.#record.value = undefined;
      isComplete = false;
    });
    effect(() => {
      if (!this.#edit.value) return;
      const text = page.attribute('complete-at');
      const completeAt = parseCompleteAt(text);
      const isReached = this.share >= (completeAt ?? DEFAULT_COMPLETE_AT);
      untracked(() => {
        if (text && completeAt === undefined) {
          warnings.add('bad-attribute', `complete-at="${text}" is not a number from 0 to 1.`);
        }
        if (!isReached || isComplete) return;
        isComplete = true;
        events.emit('complete');
      });
    });
  }

  /** From 0 to 1. */
  get share(): number {
    const edit = this.#edit.value;
    return edit ? shareOf(this.#rangesIn(edit), edit.duration) : 0;
  }

  get record(): WatchedRecord | undefined {
    return this.#record.value;
  }

  add(range: Range): void {
    const edit = this.#edit.value;
    if (edit) this.include({ ...edit, ranges: [range] });
  }

  /** Adds what another visit has played, unless that was of another edit. It may come before the edit is known. */
  include(other: WatchedRecord): void {
    if (!isSameEdit(other, this.#edit.value ?? other)) return;
    this.#record.value = { ...other, ranges: joinRanges([...this.#rangesIn(other), ...other.ranges]) };
  }

  #rangesIn(edit: Edit): Range[] {
    const record = this.#record.value;
    return record && isSameEdit(record, edit) ? record.ranges : [];
  }
}
