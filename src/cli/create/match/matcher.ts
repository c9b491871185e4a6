import type { Box, Grey } from '../picture/grey.js';
import { detailOf } from './detail.js';
import { Fitter, type Fit } from './fit.js';
import { bestFirst, neighboursOf } from './order.js';
import { findPlacement, sharpen } from './placement.js';
import { Resampler } from '../picture/resample.js';
import { rank, type Template } from './templates.js';

export interface Match {
  page: number;
  /** Whether all but a little of the page was seen. */
  isSure: boolean;
}

export type PageFinder = Record<'match' | 'retry' | 'recheck', (still: Grey, moving: Box[]) => Match | undefined>;

/** A page is there when this share of its print is in the picture, or this share of the picture's print is on it. */
const MIN_AGREEMENT = 0.6;
const SURE_AGREEMENT = 0.8;
/** A new place needs this much of both: a search finds a page of two straight lines in any picture. */
const MIN_FOR_NEW_PLACE = 0.3;

/** How many of the pages that look most alike are compared closely, beside the neighbours of the page before. */
const SHORTLIST = 8;
/** After a change that may be a pointer's, another page must fit this much better than the one that was showing. */
const MIN_GAIN = 1;

/** A search of the whole picture is slow. Where they keep failing, as in a long demonstration, they become rarer. */
const FREE_SEARCHES = 4;
const MAX_PLACEMENTS = 6;
const MORE_PRINT = 1.1;

type PlacedFit = Fit & { box: Box };

const agreementOf = ({ found, explained }: Fit): number => Math.max(found, explained);
const isGood = (fit?: PlacedFit): fit is PlacedFit => fit !== undefined && agreementOf(fit) >= MIN_AGREEMENT;
const isSure = (fit?: Fit): boolean => fit !== undefined && fit.found >= SURE_AGREEMENT;

/** Says which page of a deck each picture shows. It is given the pictures in order, and remembers where pages were. */
export class Matcher implements PageFinder {
  readonly #templates: Template[];
  readonly #fitter: Fitter;
  /** The latest first. */
  #placements: Box[] = [];
  #page = 0;
  #misses = 0;
  /** How much print the fullest page had by which the place was sharpened. */
  #mostPrint = 0;

  constructor(templates: Template[]) {
    this.#templates = templates;
    this.#fitter = new Fitter(templates, 'fine');
  }

  match(still: Grey, moving: Box[]): Match | undefined {
    const picture = new Resampler(still);
    let best: PlacedFit | undefined;
    const consider = (box: Box): void => {
      const fit = this.#bestAt(picture, box, moving);
      if (!best || fit.found + fit.explained >= best.found + best.explained) best = fit;
    };
    for (const box of this.#placements) if (!isSure(best)) consider(box);

    if (!isGood(best) && this.#maySearch()) {
      const fit = this.#bestAt(picture, findPlacement(picture, this.#templates), moving);
      if (Math.min(fit.found, fit.explained) < MIN_FOR_NEW_PLACE) return;
      best = fit;
      this.#mostPrint = 0;
    }
    if (!isGood(best)) return;
    // A place that was found from a page with little print may be off, where that page has none.
    const print = best.template.lengths.fine;
    if (!isSure(best) || best.explained < SURE_AGREEMENT || print > MORE_PRINT * this.#mostPrint) {
      consider(sharpen(picture, best));
      this.#mostPrint = Math.max(this.#mostPrint, print);
    }

    const { box } = best;
    this.#placements = [box, ...this.#placements.filter((known) => known !== box)].slice(0, MAX_PLACEMENTS);
    this.#misses = 0;
    return this.#accept(best);
  }

  /** For a picture that was given before the place of its page was known. */
  retry(still: Grey, moving: Box[]): Match | undefined {
    const picture = new Resampler(still);
    const fit = this.#placements.map((box) => this.#bestAt(picture, box, moving)).find(isGood);
    return fit && this.#accept(fit);
  }

  /** After a very small change: the page that is now showing, if it is another than before. */
  recheck(still: Grey, moving: Box[]): Match | undefined {
    const box = this.#placements[0]!;
    const detail = detailOf(new Resampler(still), box, 'fine');
    const fits = this.#fitter.fit(detail, box, moving, neighboursOf(this.#page, this.#templates));
    const current = fits.find(({ template }) => template.page === this.#page)!;
    const [best] = fits.sort((a, b) => a.cost - b.cost);
    if (best!.cost < current.cost - MIN_GAIN && isSure(best)) return this.#accept(best!);
  }

  #accept(fit: Fit): Match {
    this.#page = fit.template.page;
    return { page: this.#page, isSure: isSure(fit) };
  }

  #bestAt(picture: Resampler, box: Box, moving: Box[]): PlacedFit {
    const alike = rank(this.#templates, detailOf(picture, box, 'medium'), 'medium').slice(0, SHORTLIST);
    const shortlist = new Set([...alike.map(({ template }) => template), ...neighboursOf(this.#page, this.#templates)]);
    const fits = this.#fitter.fit(detailOf(picture, box, 'fine'), box, moving, [...shortlist]);
    return { ...bestFirst(fits, this.#page)[0]!, box };
  }

  #maySearch(): boolean {
    this.#misses++;
    return this.#misses <= FREE_SEARCHES || Number.isInteger(Math.sqrt(this.#misses));
  }
}
