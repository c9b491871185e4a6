import { damaged } from './boxes.js';
import type { ReadRuns, RunEntry } from './runs.js';
import type { Table } from './table.js';

/** Entries between the marks that summing leaves behind, and so the most that a later lookup has to sum again. */
const MARK_SPACING = 64;
/** Bytes of a table that is short enough to be read whole. */
export const SHORT_TABLE = 4096;
/** Bytes for which it is not worth trusting that a table's runs add up to the track's length. */
const SAFE_FROM_FRONT = 16 * 1024;
/** Bytes of one step when a table is summed in spare time, and bytes between two marks that are not worth a step. */
const SPARE_READ = 64 * 1024;
const NARROW_GAP = 32 * 1024;

/** A place in a table: an entry, and what the entries before it add up to. */
export interface Mark {
  entry: number;
  sample: number;
  sum: number;
}

export interface Run extends Mark, RunEntry {}

/** What a place is looked up by. */
type Key = 'sample' | 'sum';

interface KnownMark extends Mark {
  /** Set on a mark that was not found by summing. Nothing is counted from it until this has resolved to true. */
  prove?: () => Promise<boolean>;
}

/** The entries `[first, end)`, which are to be summed from the mark at one of their ends. */
interface Stretch {
  from: KnownMark;
  first: number;
  end: number;
}

/**
 * A table of run lengths. An entry says nothing until all between it and a known place are summed, so a lookup reads
 * from the nearest mark: one of the table's ends, a checkpoint, or a place that an earlier lookup has passed.
 */
export class RunTable {
  readonly table: Table;
  readonly #readRuns: ReadRuns;
  /** In the order of their entries. */
  #marks: KnownMark[] = [{ entry: 0, sample: 0, sum: 0 }];
  readonly #end: Mark;
  readonly #isEndExact: boolean;

  /** `totals` are what the whole table adds up to. If they are not exact, they serve only for guesses. */
  constructor(table: Table, readRuns: ReadRuns, totals: { sample: number; sum: number; areExact: boolean }) {
    this.table = table;
    this.#readRuns = readRuns;
    this.#end = { entry: table.length, sample: totals.sample, sum: totals.sum };
    this.#isEndExact = totals.areExact;
  }

  /** Whether a lookup may have much to sum. */
  get isLong(): boolean {
    return this.table.length * this.table.width > SHORT_TABLE;
  }

  /** Takes marks at entries of this table, whose sums may be wrong. One that fails its proof is dropped with all the others of this offer. */
  offer(offers: { mark: Mark; prove: () => Promise<boolean> }[]): void {
    const offered = new Set<KnownMark>();
    const marked = new Set(this.#marks.map(({ entry }) => entry));
    for (const { mark, prove } of offers) {
      if (marked.has(mark.entry)) continue;
      marked.add(mark.entry);
      const proveOrDrop = async (): Promise<boolean> => {
        if (await prove()) return true;
        this.#marks = this.#marks.filter((each) => !offered.has(each));
        return false;
      };
      offered.add({ ...mark, prove: proveOrDrop });
    }
    this.#marks = [...this.#marks, ...offered].sort((a, b) => a.entry - b.entry);
  }

  /** The run of each of the samples `[first, end)`. */
  async runsOf(first: number, end: number): Promise<Run[]> {
    const runs = await this.#runsBetween('sample', first, end - 1);
    let at = 0;
    return Array.from({ length: end - first }, (_, index) => {
      const sample = first + index;
      while (at < runs.length && runs[at]!.sample + runs[at]!.count <= sample) at++;
      const run = runs[at];
      if (!run || run.sample > sample) throw damaged(this.table.type);
      return run;
    });
  }

  async runOf(sample: number): Promise<Run> {
    return (await this.runsOf(sample, sample + 1))[0]!;
  }

  /** The sample at which the values add up to `sum`. It may lie outside the track. */
  async sampleAt(sum: number): Promise<number> {
    const runs = await this.#runsBetween('sum', sum, sum);
    const run = runs.find((each) => each.sum + each.adds > sum) ?? runs.at(-1);
    if (!run) throw damaged(this.table.type);
    return run.sample + (run.value ? Math.floor((sum - run.sum) / run.value) : 0);
  }

  /** What the marks alone suggest for the place at which `key` has this value. */
  guess(key: Key, value: number): Mark {
    const [below, above] = this.#neighbours(key, value);
    const share = Math.max(0, Math.min((value - below[key]) / (above[key] - below[key]) || 0, 1));
    const between = (name: keyof Mark): number => below[name] + share * (above[name] - below[name]);
    return { entry: between('entry'), sample: between('sample'), sum: between('sum') };
  }

  /** The offered mark from which a lookup of this sample would be summed, if it is one. */
  offeredMarkFor(sample: number): Mark | undefined {
    const { from } = this.#stretchTo('sample', sample, 1);
    return from.prove && from;
  }

  /** Sums as far as lookups from `from` to `to` need, if possible with one request. Resolves with the marks around them. */
  async reach(key: Key, from: number, to: number): Promise<[Mark, Mark]> {
    const far = this.guess(key, to).entry;
    const { first, end } = this.#stretchTo(key, from, 1);
    this.table.prefetch(first, Math.max(end, far + marginFor(far - first)));
    const [below] = await this.#locate(key, from);
    const [, above] = await this.#locate(key, to);
    return [below, above];
  }

  /** Sums a part of the first wide gap between two marks. Resolves to whether there was one. */
  async sumSome(): Promise<boolean> {
    const { width } = this.table;
    const after = (index: number): number => (this.#marks[index + 1] ?? this.#end).entry;
    const index = this.#marks.findIndex(({ entry }, at) => (after(at) - entry) * width > NARROW_GAP);
    const from = this.#marks[index];
    if (!from) return false;
    const end = Math.min(from.entry + Math.floor(SPARE_READ / width), after(index));
    await this.#sum({ from, first: from.entry, end });
    return true;
  }

  async #runsBetween(key: Key, from: number, to: number): Promise<Run[]> {
    const [below, above] = await this.reach(key, from, to);
    return this.#runsFrom(below, await this.#readRuns(below.entry, Math.max(above.entry, below.entry)));
  }

  /** The marks on either side of a place. */
  #neighbours(key: Key, value: number): [KnownMark, KnownMark] {
    const marks = this.#marks;
    const next = marks.findIndex((mark, index) => index > 0 && mark[key] > value);
    return next < 0 ? [marks.at(-1)!, this.#end] : [marks[next - 1]!, marks[next]!];
  }

  /** Resolves with two summed marks that are close together, and between which the place lies. */
  async #locate(key: Key, value: number): Promise<[Mark, Mark]> {
    for (let caution = 1; ; caution *= 4) {
      const [below, above] = this.#neighbours(key, value);
      if (!below.prove && !above.prove && above.entry - below.entry <= MARK_SPACING) return [below, above];
      await this.#sum(this.#stretchTo(key, value, caution));
    }
  }

  /** The entries from the nearer mark to a little beyond where the place should be. */
  #stretchTo(key: Key, value: number, caution: number): Stretch {
    const [below, above] = this.#neighbours(key, value);
    const { entry } = this.guess(key, value);
    const gap = above.entry - below.entry;
    const mayGoBack = above !== this.#end || (this.#isEndExact && gap * this.table.width > SAFE_FROM_FRONT);
    const goesBack = mayGoBack && above.entry - entry < entry - below.entry;
    const distance = goesBack ? above.entry - entry : entry - below.entry;
    // One more entry may be read than is summed.
    const length = Math.min(Math.ceil(distance + marginFor(distance) * caution), gap, this.table.mostEntries - 1);
    const first = goesBack ? above.entry - length : below.entry;
    return { from: goesBack ? above : below, first, end: first + length };
  }

  /** Leaves marks along a stretch, in place of any that were there. */
  async #sum({ from, first, end }: Stretch): Promise<void> {
    const entries = await this.#readRuns(first, end);
    // Only now, since what a proof reads has mostly come with these entries.
    if (from.prove && !(await from.prove())) return;
    const total = (name: 'count' | 'adds'): number => entries.reduce((sum, entry) => sum + entry[name], 0);
    const start =
      from.entry === first
        ? from
        : { entry: first, sample: from.sample - total('count'), sum: from.sum - total('adds') };
    const runs = this.#runsFrom(start, entries);
    const marks = runs.filter((_, index) => index % MARK_SPACING === 0).map(markOf);
    if (end < this.table.length) marks.push(markAfter(runs.at(-1)!));
    const before = this.#marks.filter(({ entry }) => entry < first);
    this.#marks = [...before, ...marks, ...this.#marks.filter(({ entry }) => entry > end)];
  }

  #runsFrom(start: Mark, entries: RunEntry[]): Run[] {
    if (start.entry === 0 && (start.sample !== 0 || start.sum !== 0)) throw damaged(this.table.type);
    let { entry, sample, sum } = start;
    return entries.map(({ count, value, adds, statedSum = sum }) => {
      if (statedSum !== sum) throw damaged(this.table.type);
      const run = { entry, sample, sum, count, value, adds };
      ({ entry, sample, sum } = markAfter(run));
      return run;
    });
  }
}

/** Entries are not spread quite evenly, and a second request costs more than a few of them too many. */
const marginFor = (entries: number): number => MARK_SPACING + 4 * Math.sqrt(Math.max(entries, 0));

const markOf = ({ entry, sample, sum }: Mark): Mark => ({ entry, sample, sum });

const markAfter = ({ entry, sample, sum, count, adds }: Run): Mark => ({
  entry: entry + 1,
  sample: sample + count,
  sum: sum + adds,
});
