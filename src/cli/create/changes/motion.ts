import { CELL, type Grid } from '../picture/cells.js';
import { areaOf, contains, grown, heightOf, widthOf, type Box } from '../picture/grey.js';
import { RATE } from '../picture/samples.js';

/** A place is in motion when it has changed in most samples of this many seconds: for longer than any fade. */
const WINDOW = 4;
const MIN_CHANGES = 11;
/** In a cell's history, the two samples before the latest. */
const JUST_BEFORE = 0b110;

/** A webcam is looked for in periods of 10 s: it stirs in most of them. */
const PERIOD = 10 * RATE;
const MIN_PERIODS = 0.6;
/** Changes in a period that count as stirring. The higher ones tell a webcam from slides that change very often. */
const STIRRING = [4, 10, 20];
const MIN_WEBCAM_AREA = 0.005;
const MAX_WEBCAM_AREA = 0.2;
const MAX_WEBCAM_ASPECT = 3;
/** The share of the picture, from each edge, in which the middle of a webcam lies. */
const WEBCAM_MARGIN = 0.27;

/** Smaller motion is a pointer's, a pen's or a clock's. */
const MIN_LIVE_AREA = 0.02;

function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest; rest &= rest - 1) count++;
  return count;
}

/** Where and when the picture keeps moving: a webcam, a video on a slide, or all that a camera sees. */
export class Motion {
  readonly #grid: Grid;
  /** For each cell, a bit for each sample of the window: whether it or a neighbour changed. */
  readonly #history: Uint16Array;
  /** For each period and cell, in how many samples that was so, and had been just before: a slide changes only once. */
  readonly #periods: Uint8Array[] = [];
  /** For each second, what moved in the window that ends with it. */
  readonly #seconds: Box[][] = [];
  /** For each sample, how many cells changed. */
  readonly #amounts: number[] = [];
  #webcams?: Box[];
  #stirring: number[] = [];
  #time = 0;

  constructor(grid: Grid) {
    this.#grid = grid;
    this.#history = new Uint16Array(grid.cells);
  }

  /** Takes the cells that changed in the next sample. */
  add(changed: number[]): void {
    const history = this.#history;
    if (this.#time % PERIOD === 0) this.#periods.push(new Uint8Array(history.length));
    const counts = this.#periods.at(-1)!;
    this.#amounts.push(changed.length);
    for (let cell = 0; cell < history.length; cell++) history[cell]! <<= 1;
    const isLocal = changed.length <= MAX_WEBCAM_AREA * history.length;
    const mark = (near: number): void => {
      if (history[near]! & 1) return;
      history[near]! |= 1;
      if (!(history[near]! & JUST_BEFORE)) return;
      this.#stirring.push(near);
      if (isLocal) counts[near]!++;
    };
    this.#stirring = [];
    for (const cell of changed) this.#grid.forEachNear(cell, 1, mark);
    if (++this.#time % RATE) return;
    this.#seconds.push(this.#grid.boxesWhere((cell) => countBits(history[cell]!) >= MIN_CHANGES));
  }

  /** The cells that changed in the latest sample and just before it too, or have a neighbour that did. */
  get stirring(): number[] {
    return this.#stirring;
  }

  /** What stirs near an edge all through the recording. Ask only after the last sample. */
  get webcams(): Box[] {
    return (this.#webcams ??= STIRRING.flatMap((changes) => {
      const periodsOf = (cell: number): number => this.#periods.filter((counts) => counts[cell]! >= changes).length;
      const boxes = this.#grid.boxesWhere((cell) => periodsOf(cell) >= MIN_PERIODS * this.#periods.length);
      return boxes.filter((box) => this.couldBeWebcam(box));
    }));
  }

  isWebcam(box: Box): boolean {
    return this.webcams.some((webcam) => contains(this.zoneOf(webcam), box));
  }

  /** What is moving at a sample, or was just before, or is about to. */
  at(time: number): Box[] {
    const second = Math.floor(time / RATE);
    return this.#seconds.slice(second, second + WINDOW).flat();
  }

  /** Whether the picture changes far less after a sample than with it. */
  calmsAfter(time: number): boolean {
    return this.#amounts.slice(time + 1, time + 3).every((amount) => amount < this.#amounts[time]! / 2);
  }

  /** The share of the seconds between two times in which something larger than a pointer moves, webcams apart. */
  liveShare(from = 0, to = Infinity): number {
    const { width, height } = this.#grid;
    const isLive = (box: Box): boolean => areaOf(box) >= MIN_LIVE_AREA * width * height && !this.isWebcam(box);
    const seconds = this.#seconds.slice(Math.floor(from), to);
    return seconds.filter((boxes) => boxes.some(isLive)).length / Math.max(1, seconds.length);
  }

  /** How far a moving picture may reach: its background, and a hand that is raised only now and then, lie around the motion. */
  zoneOf(box: Box): Box {
    const limit = this.#grid.width / 8;
    const margin = Math.min(limit, Math.max(widthOf(box), heightOf(box)) * 0.75);
    return grown(box, margin + CELL);
  }

  couldBeWebcam(box: Box): boolean {
    const { width, height } = this.#grid;
    const aspect = widthOf(box) / heightOf(box);
    const isNearEdge = (middle: number): boolean => Math.min(middle, 1 - middle) < WEBCAM_MARGIN;
    return (
      areaOf(box) >= MIN_WEBCAM_AREA * width * height &&
      areaOf(box) <= MAX_WEBCAM_AREA * width * height &&
      Math.max(aspect, 1 / aspect) <= MAX_WEBCAM_ASPECT &&
      (isNearEdge((box.left + box.right) / 2 / width) || isNearEdge((box.top + box.bottom) / 2 / height))
    );
  }
}
