// Compares a picture with a page block by block, so that whatever covers a part of it spoils only that part.
import { heightOf, median, overlap, widthOf, type Box, type Size } from '../picture/grey.js';
import { LEVELS, type Detail, type Level } from './detail.js';
import type { Template } from './templates.js';

const BLOCK = 8;

/** Sums of squares over a block: what compression leaves on a plain background, and the least that print has. */
const NOISE = BLOCK * BLOCK * 4 ** 2;
const INK = BLOCK * BLOCK * 7 ** 2;
/** The correlation from which two blocks show the same. */
const SAME = 0.75;
/** The weight of print that the picture lacks. It may be yet to appear, where the PDF has only the finished slide. */
const NOT_YET_SHOWN = 0.2;
/** The weight of what most pages have, which says little about which one this is. */
const THEME = 0.1;
/** Fewer blocks of print than this may agree by chance. */
const MIN_BLOCKS = 3;
/** How much of the print beside the theme must agree to show that a page is there. A word or two may by chance. */
const MIN_OWN = { blocks: 2, share: 0.4 };

export interface Fit {
  template: Template;
  /** Lower for a better fit. */
  cost: number;
  /** Shares: of the page's print that is in the picture, and of the picture's print that is on the page. */
  found: number;
  explained: number;
  /** Whether nothing agrees but the theme, which another talk may have too. */
  isOnlyTheme: boolean;
}

/** For each block, the sum of the products of two details. */
function products(a: Detail, b: Detail, { width, height }: Size): Int32Array {
  const columns = width / BLOCK;
  const sums = new Int32Array(columns * (height / BLOCK));
  for (let y = 0; y < height; y++) {
    for (let column = 0; column < columns; column++) {
      const start = y * width + column * BLOCK;
      let sum = 0;
      for (let at = start; at < start + BLOCK; at++) sum += a[at]! * b[at]!;
      sums[Math.floor(y / BLOCK) * columns + column]! += sum;
    }
  }
  return sums;
}

const isSame = (product: number, a: number, b: number): boolean => product > SAME * Math.sqrt(a * b);

/** How strong a page's print is in the picture. A projector and a lens take much of its contrast. */
function gainOf(shared: Int32Array, shown: Int32Array, page: Int32Array): number {
  const same = [...shared.keys()].filter((at) => page[at]! >= INK && isSame(shared[at]!, shown[at]!, page[at]!));
  return same.length ? median(same.map((at) => shared[at]! / page[at]!)) : 1;
}

/** The blocks of a page at `box` that nothing moving covers. */
function visibleBlocks(box: Box, moving: Box[], size: Size): number[] {
  const [columns, rows] = [size.width / BLOCK, size.height / BLOCK];
  const [width, height] = [widthOf(box) / columns, heightOf(box) / rows];
  return Array.from({ length: columns * rows }, (_, block) => block).filter((block) => {
    const left = box.left + (block % columns) * width;
    const top = box.top + Math.floor(block / columns) * height;
    return !moving.some((area) => overlap(area, { left, top, right: left + width, bottom: top + height }));
  });
}

const MAX_THEME_SAMPLE = 31;

/** Each pixel's median over the pages. Of two in the middle it takes the weaker, so that one page of two is no theme. */
function themeOf(templates: Template[], level: Level): Detail {
  const sample = templates.filter((_, index) => index % Math.ceil(templates.length / MAX_THEME_SAMPLE) === 0);
  const values = new Int8Array(sample.length);
  return templates[0]!.details[level].map((_, at) => {
    for (let index = 0; index < sample.length; index++) values[index] = sample[index]!.details[level][at]!;
    values.sort();
    const [lower, upper] = [values[(sample.length - 1) >> 1]!, values[sample.length >> 1]!];
    return Math.abs(lower) < Math.abs(upper) ? lower : upper;
  });
}

/** A detail, with what is needed of it in every comparison. */
interface Blocks {
  energy: Int32Array;
  /** How much each block's print counts; 0 without print. */
  weights: Float32Array;
}

export class Fitter {
  readonly #level: Level;
  /** Whether the pictures have less contrast than the pages. */
  readonly #isPale: boolean;
  readonly #theme: Detail;
  readonly #themeEnergy: Int32Array;
  readonly #pages = new Map<Template, Blocks>();

  constructor(templates: Template[], level: Level, { isPale = false } = {}) {
    this.#isPale = isPale;
    this.#level = level;
    this.#theme = themeOf(templates, level);
    this.#themeEnergy = this.#products(this.#theme, this.#theme);
    for (const template of templates) this.#pages.set(template, this.#blocksOf(template.details[this.#level]));
  }

  /** How well each page fits the detail that was taken from `box`. */
  fit(detail: Detail, box: Box, moving: Box[], templates: Template[]): Fit[] {
    const shown = this.#blocksOf(detail);
    const blocks = visibleBlocks(box, moving, LEVELS[this.#level]);
    return templates.map((template) => {
      const page = this.#pages.get(template)!;
      const shared = this.#products(detail, template.details[this.#level]);
      const gain = this.#isPale ? gainOf(shared, shown.energy, page.energy) : 1;
      const ink = { page: 0, found: 0, shown: 0, explained: 0 };
      const own = { page: 0, shown: 0, found: 0 };
      let cost = 0;
      for (const block of blocks) {
        const [a, b] = [shown.energy[block]!, page.energy[block]!];
        // The logarithm lets a block that fits no page, as under a pointer, count about the same for all.
        const misfit = Math.log1p((a + gain * (gain * b - 2 * shared[block]!)) / NOISE);
        const misfitOfBlank = Math.log1p(a / NOISE);
        cost += a < INK && misfit > misfitOfBlank ? misfitOfBlank + NOT_YET_SHOWN * (misfit - misfitOfBlank) : misfit;
        ink.page += page.weights[block]!;
        ink.shown += shown.weights[block]!;
        if (page.weights[block] === 1) own.page++;
        if (shown.weights[block] === 1) own.shown++;
        if (!isSame(shared[block]!, a, b)) continue;
        if (page.weights[block] === 1) own.found++;
        ink.found += page.weights[block]!;
        ink.explained += shown.weights[block]!;
      }
      return {
        template,
        cost,
        found: ink.found / Math.max(ink.page, MIN_BLOCKS),
        explained: ink.explained / Math.max(ink.shown, MIN_BLOCKS),
        isOnlyTheme:
          own.found < Math.max(Math.min(own.page, MIN_OWN.blocks), MIN_OWN.share * Math.min(own.page, own.shown)),
      };
    });
  }

  #products(a: Detail, b: Detail): Int32Array {
    return products(a, b, LEVELS[this.#level]);
  }

  #blocksOf(detail: Detail): Blocks {
    const energy = this.#products(detail, detail);
    const withTheme = this.#products(detail, this.#theme);
    const weights = Float32Array.from(energy, (own, block) => {
      if (own < INK) return 0;
      return isSame(withTheme[block]!, own, this.#themeEnergy[block]!) ? THEME : 1;
    });
    return { energy, weights };
  }
}
