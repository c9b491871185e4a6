import { DEFAULT_COMPLETE_AT, parseCompleteAt } from '../../format/complete-at.js';

export const completeAtOf = (page: URL): number =>
  parseCompleteAt(page.searchParams.get('complete-at')) ?? DEFAULT_COMPLETE_AT;

/** The page's address for beginning at a position, which is quicker than a seek once it has loaded. */
export function beginningAt(page: URL, position: number): URL {
  const url = new URL(page);
  // Only `metacast-player.html` takes parameters. Any other query may be a signature, and must stay as it is.
  if (url.searchParams.has('src')) {
    url.searchParams.set('start', String(position));
    // The player keeps its poster at `start`, and a student who returns should see where they were.
    if (position > 0) url.searchParams.delete('poster');
  }
  url.hash = `t=${position}`;
  return url;
}
