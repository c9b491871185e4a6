import { Markup } from './markup.js';

/**
 * Text that names files of the site. It is in pieces, between which each page puts its own way to the site's root:
 * `['<img src="', 'logo.png">']`.
 */
export type Rooted = string[];

/** What a site's settings make of all its pages. It is plain JSON. */
export interface Look {
  title?: string;
  /** Of the site's own words, and of the player's. */
  language?: string;
  /** The address of the institution's own site. */
  home?: string;
  /** These two are addresses. */
  logo?: Rooted;
  stylesheet?: Rooted;
  /** These two are the webmaster's HTML. */
  head?: Rooted;
  footer?: Rooted;
}

export const rootedHtml = (html: Rooted | undefined, root: string): Markup | undefined =>
  html && new Markup(html.join(root));
