// Divides a recording where the whole picture changes, and tells the shots of the room from those of slides.
import type { Grid } from '../picture/cells.js';
import { areaOf, around, countDiffering, heightOf, overlap, widthOf, type Box } from '../picture/grey.js';
import { looksPrinted } from '../picture/print.js';
import { RATE } from '../picture/samples.js';
import type { Span } from '../sound/silence.js';
import type { Motion } from './motion.js';

/** Two pictures are different shots when this share of their cells differs by this many grey levels. */
const MIN_OTHER_CELLS = 0.5;
const OTHER_LEVEL = 12;
/** They are one camera's view when no more than this share does. */
const MAX_IN_SAME_VIEW = 0.15;
/** In samples. A picture is compared with the one this long before, so that a dissolve adds up. */
const LOOK_BACK = RATE;
/** In samples: how often a shot is searched for print, after its first second. */
const PRINT_INTERVAL = 3 * RATE;

/** Someone is in a shot when a place of this size, as a share of the picture, stirs for this share of its time. */
const MIN_PERSON_AREA = 0.012;
const MIN_STIRRING = 0.15;
/** In samples: more than a fade from one slide to the next stirs. A shot that is shorter must stir for most of its time. */
const MIN_STIRS = 7;
const MIN_STIRS_IF_SHORT = 3;
const MIN_STIRRING_IF_SHORT = 0.75;
/** A film on a slide is a rectangle that is wider than tall, and in which nearly everything moves. */
const MIN_FILM_ASPECT = 1.2;
const MIN_FILM_FILL = 0.8;

interface Shot {
  /** In samples. */
  from: number;
  to: number;
  /** A grey level for each cell. */
  look: Uint8Array;
  hasPrint: boolean;
  /** Where someone may be moving. None in a shot that has a slide's print. */
  stirring: Box[];
}

/** What is counted while a shot lasts. */
interface Tally {
  from: number;
  /** For each cell, the samples in which it stirred. */
  stirs: Uint32Array;
  /** The looks that found print, less those that found none. */
  print: number;
}

const shareThatDiffers = (a: Uint8Array, b: Uint8Array): number => countDiffering(a, b, OTHER_LEVEL) / a.length;

const isOtherShot = (a: Uint8Array, b: Uint8Array): boolean => shareThatDiffers(a, b) >= MIN_OTHER_CELLS;

const isSamePlace = (a: Box, b: Box): boolean => overlap(a, b) && areaOf(around([a, b])) <= areaOf(a) + areaOf(b);

export class Shots {
  readonly #grid: Grid;
  readonly #motion: Motion;
  readonly #shots: Shot[] = [];
  /** The looks of the latest samples of this shot. */
  #recent: Uint8Array[] = [];
  #tally: Tally;
  #time = 0;

  constructor(grid: Grid, motion: Motion) {
    this.#grid = grid;
    this.#motion = motion;
    this.#tally = this.#newTally();
  }

  /** Takes the next sample, after `motion` has. */
  add(sample: Uint8Array): void {
    const grid = this.#grid;
    const look = grid.glanceAt(sample);
    if (this.#recent.length && isOtherShot(this.#recent[0]!, look)) this.finish();
    this.#recent = [...this.#recent.slice(1 - LOOK_BACK), look];

    const tally = this.#tally;
    const age = this.#time++ - tally.from;
    // The end of a dissolve stirs everything.
    if (age < LOOK_BACK) return;
    for (const cell of this.#motion.stirring) tally.stirs[cell]!++;
    if (age % PRINT_INTERVAL !== LOOK_BACK) return;
    // A face or a patterned shirt can look like print, but it moves.
    const stirring = new Set(this.#motion.stirring);
    tally.print += looksPrinted(sample, grid, (cell) => !stirring.has(cell)) ? 1 : -1;
  }

  /** Ends the shot that is under way. */
  finish(): void {
    const { from, print } = this.#tally;
    const hasPrint = print > 0;
    const stirring = hasPrint ? [] : this.#stirringIn(this.#tally);
    this.#shots.push({ from, to: this.#time, look: this.#recent[0]!, hasPrint, stirring });
    this.#recent = [];
    this.#tally = this.#newTally();
  }

  /** When, in seconds, a camera's picture is shown and no slide. Ask only after `finish`. */
  room(): Span[] {
    const lasting = this.#shots.filter(({ from, to }) => to - from > LOOK_BACK + 1);
    const isWebcam = (box: Box, { look }: Shot): boolean => {
      const isThereToo = (other: Shot): boolean =>
        other.stirring.some((there) => isSamePlace(there, box)) &&
        other.stirring.every((there) => this.#motion.couldBeWebcam(there)) &&
        isOtherShot(other.look, look);
      return this.#motion.couldBeWebcam(box) && (lasting.length === 1 || lasting.some(isThereToo));
    };
    const peopled = lasting.filter((shot) => shot.stirring.some((box) => !isWebcam(box, shot)));
    // In a short shot, the speaker may keep quite still.
    const isOfRoom = (shot: Shot): boolean =>
      !shot.hasPrint && peopled.some(({ look }) => shareThatDiffers(look, shot.look) <= MAX_IN_SAME_VIEW);
    const spans: Span[] = [];
    for (const [index, shot] of lasting.entries()) {
      if (!isOfRoom(shot)) continue;
      // The short shots on either side are dissolves, or a camera that swings round.
      const from = (lasting[index - 1]?.to ?? 0) / RATE;
      const to = (lasting[index + 1]?.from ?? this.#time) / RATE;
      const last = spans.at(-1);
      if (last && last.to >= from) last.to = to;
      else spans.push({ from, to });
    }
    return spans;
  }

  #newTally(): Tally {
    return { from: this.#time, stirs: new Uint32Array(this.#grid.cells), print: 0 };
  }

  #stirringIn({ from, stirs }: Tally): Box[] {
    const grid = this.#grid;
    const samples = this.#time - from - LOOK_BACK;
    const least = Math.max(
      MIN_STIRS_IF_SHORT,
      Math.min(MIN_STIRS, MIN_STIRRING_IF_SHORT * samples),
      MIN_STIRRING * samples,
    );
    const cells = [...stirs.keys()].filter((cell) => stirs[cell]! >= least);
    return grid.groups(cells, 1).flatMap((group) => {
      const box = around(group.map((cell) => grid.boxOf(cell)));
      const isFilm =
        box.bottom < grid.height &&
        widthOf(box) >= MIN_FILM_ASPECT * heightOf(box) &&
        group.length * areaOf(grid.boxOf(0)) >= MIN_FILM_FILL * areaOf(box);
      return group.length >= MIN_PERSON_AREA * grid.cells && !isFilm ? box : [];
    });
  }
}
