// A talk mostly goes from one page to the next, which decides between pages that look the same.
import type { Fit } from './fit.js';
import type { Template } from './templates.js';

const NEIGHBOURS = [-1, 0, 1, 2];
/** The next page is the likeliest, and after it the one that was showing. */
const COST_OF_JUMP = 0.5;

/** The page that is showing, and those around it. */
export const neighboursOf = (page: number, templates: Template[]): Template[] =>
  NEIGHBOURS.flatMap((step) => templates[page - 1 + step] ?? []);

export function bestFirst(fits: Fit[], showing: number): Fit[] {
  const costOf = ({ cost, template }: Fit): number =>
    cost + COST_OF_JUMP * Math.min(1, Math.abs(template.page - (showing + 1)) / 2);
  return fits.toSorted((a, b) => costOf(a) - costOf(b));
}
