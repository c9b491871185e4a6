import { detailOf } from '../match/detail.js';
import { Fitter, type Fit } from '../match/fit.js';
import type { Match, PageFinder } from '../match/matcher.js';
import { bestFirst, neighboursOf } from '../match/order.js';
import { rank, type Template } from '../match/templates.js';
import { wholeOf, type Box, type Grey } from '../picture/grey.js';
import { Resampler } from '../picture/resample.js';

/** A page is there when this share of its print is in the picture, or this share of the picture's print is on it. */
const MIN_AGREEMENT = 0.55;
/** The other share may be low, where someone hides print or adds an outline, but not lower than this. */
const MIN_OF_BOTH = 0.2;
const SURE_AGREEMENT = 0.7;
/** How many of the pages that look most alike are compared closely, beside the neighbours of the page before. */
const SHORTLIST = 12;
/** Another page must fit this much better than the one that is showing, when nothing changed at once. */
const MIN_GAIN = 1.5;
/** Pages whose costs are as close as this differ in a word or a digit, and are compared in finer detail. */
const CLOSE = 1;

const isGood = ({ found, explained, isOnlyTheme }: Fit): boolean =>
  !isOnlyTheme && Math.max(found, explained) >= MIN_AGREEMENT && Math.min(found, explained) >= MIN_OF_BOTH;

/** Says which page each picture of a straightened screen shows. It is blurred, and a page fills it. */
export class FilmedMatcher implements PageFinder {
  readonly #templates: Template[];
  readonly #fitter: Fitter;
  readonly #fineFitter: Fitter;
  #page = 0;

  constructor(templates: Template[]) {
    this.#templates = templates;
    this.#fitter = new Fitter(templates, 'soft', { isPale: true });
    this.#fineFitter = new Fitter(templates, 'fine', { isPale: true });
  }

  match(still: Grey, moving: Box[]): Match | undefined {
    const picture = new Resampler(still);
    const good = this.#fitsOf(picture, moving).filter(isGood);
    const rivals = good.filter(({ cost }) => cost < good[0]!.cost + CLOSE);
    if (rivals.length <= 1) return rivals[0] && this.#accept(rivals[0]);
    const box = wholeOf(still);
    const templates = rivals.map(({ template }) => template);
    const fits = this.#fineFitter.fit(detailOf(picture, box, 'fine'), box, moving, templates);
    const [best] = bestFirst(fits, this.#page);
    return this.#accept(rivals.find(({ template }) => template === best!.template)!);
  }

  /** The page's place is known from the start, so a second try would find no more. */
  retry(): undefined {}

  /** Only print that has come into sight counts. What is missing may be behind someone. */
  recheck(still: Grey, moving: Box[]): Match | undefined {
    const fits = this.#fitsOf(new Resampler(still), moving);
    const current = fits.find(({ template }) => template.page === this.#page)!;
    const best = fits[0]!;
    const isBetter = best.cost < current.cost - MIN_GAIN && best.explained > current.explained;
    return isBetter && isGood(best) && best.found >= SURE_AGREEMENT ? this.#accept(best) : undefined;
  }

  #accept({ template, found }: Fit): Match {
    this.#page = template.page;
    return { page: this.#page, isSure: found >= SURE_AGREEMENT };
  }

  /** The best first. */
  #fitsOf(picture: Resampler, moving: Box[]): Fit[] {
    const box = wholeOf(picture);
    const alike = rank(this.#templates, detailOf(picture, box, 'medium'), 'medium').slice(0, SHORTLIST);
    const shortlist = new Set([...alike.map(({ template }) => template), ...neighboursOf(this.#page, this.#templates)]);
    return bestFirst(this.#fitter.fit(detailOf(picture, box, 'soft'), box, moving, [...shortlist]), this.#page);
  }
}
