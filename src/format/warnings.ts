import type { Warning } from './model.js';

/** How many warnings of one kind are listed before the rest are counted. */
const LISTED = 5;
const QUOTED_LENGTH = 60;

/** A value from a document, kept to one short line for a message. */
export function quote(value: string): string {
  const ellipsis = value.length > QUOTED_LENGTH ? '…' : '';
  return `"${value.slice(0, QUOTED_LENGTH).replace(/\s+/g, ' ')}${ellipsis}"`;
}

/** Whether a warning says that an edit point could not be read, so that what was meant to be cut may be shown. */
export const mayHideACut = (warning: Warning): boolean => warning.lostEditPoint === true;

/** Collects warnings, and sums up the many of one kind. */
export class Warnings {
  readonly #listed: Warning[] = [];
  readonly #counts = new Map<string, number>();
  /** Counted apart, so that harmless warnings with the same code never crowd out the line of a lost cut. */
  readonly #lostEditPointCounts = new Map<string, number>();

  add(code: string, message: string, line?: number): void {
    this.#add(this.#counts, { code, message }, line);
  }

  addLostEditPoint(code: string, message: string, line?: number): void {
    this.#add(this.#lostEditPointCounts, { code, message, lostEditPoint: true }, line);
  }

  list(): Warning[] {
    const lostEditPoints = sumUp(this.#lostEditPointCounts).map((sum): Warning => ({ ...sum, lostEditPoint: true }));
    return [...this.#listed, ...sumUp(this.#counts), ...lostEditPoints];
  }

  #add(counts: Map<string, number>, warning: Warning, line?: number): void {
    const count = (counts.get(warning.code) ?? 0) + 1;
    counts.set(warning.code, count);
    if (count <= LISTED) this.#listed.push(line ? { ...warning, line } : warning);
  }
}

const sumUp = (counts: Map<string, number>): Warning[] =>
  [...counts]
    .filter(([, count]) => count > LISTED)
    .map(([code, count]) => ({ code, message: `And ${count - LISTED} more of this kind (${code}).` }));
