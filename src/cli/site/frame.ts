// What every page of a site has around its own content.
import { readFileSync } from 'node:fs';
import { revisionQuery } from '../../format/revision.js';
import type { Wording } from '../../format/wording.js';
import { distFile } from '../export/player-files.js';
import { revisionOf } from '../hash.js';
import { CATALOGUE_PAGES, LOOK_FOLDER } from './addresses.js';
import { FRAME_STYLES } from './frame.styles.js';
import { rootedHtml, type Look } from './look.js';
import { attribute, markup, scriptData, type Markup } from './markup.js';
import { pageText, type Page } from './shell.js';
import { wordingIn } from './words/index.js';

/** Runs on every page, from the folder of the site's look. */
export const PAGE_SCRIPT = 'metacast-site-page.js';

let pageScriptRevision: string | undefined;

export interface Framing {
  look?: Look;
  /** The way from the page to the site's root. */
  root: string;
  /** Set on a page of the catalogue, which has the site's title as its heading and shows the hits itself. */
  search?: { indexed: boolean };
}

export const siteTitle = (look: Look = {}): string => look.title ?? wordingIn(look.language).say('lectures');

/** The logo leads to the institution. Without one, the link is the name of its host. */
function homeLink({ logo, home }: Look, root: string): Markup | undefined {
  const host = home && new URL(home).host.replace(/^www\./, '');
  const image = logo && markup`<img class="logo" src="${logo.join(root)}" alt="${host ?? ''}">`;
  return home ? markup`<a class="home" href="${home}">${image ?? host}</a>` : image;
}

function searchForm({ root, search }: Framing, wording: Wording): Markup {
  const hint = search && (search.indexed ? 'searchHint' : 'searchHintWithoutIndex');
  const action = !search && attribute('action', root + CATALOGUE_PAGES.date);
  return markup`<form role="search"${action}${search?.indexed && ' data-indexed'}>
<input type="search" name="q" aria-label="${wording.say('searchLabel')}" placeholder="${wording.say(hint ?? 'searchLabel')}">
<button>${wording.say('search')}</button>
</form>`;
}

function header(framing: Framing, wording: Wording): Markup {
  const { look = {}, root, search } = framing;
  const link = markup`<a href="${root}${CATALOGUE_PAGES.date}"><bdi>${siteTitle(look)}</bdi></a>`;
  return markup`<header class="site-header"><div class="column">
${homeLink(look, root)}
${search ? markup`<h1 class="site-title">${link}</h1>` : markup`<p class="site-title">${link}</p>`}
${searchForm(framing, wording)}
</div></header>`;
}

/** The webmaster's style sheet and head come last, so that they go before our own. */
export function sitePage(page: Page, framing: Framing): string {
  const { look = {}, root } = framing;
  const wording = wordingIn(look.language);
  pageScriptRevision ??= revisionOf(readFileSync(distFile(PAGE_SCRIPT), 'utf8'));
  const footer = rootedHtml(look.footer, root);
  return pageText({
    ...page,
    wording,
    icon: look.logo?.join(root),
    styles: FRAME_STYLES + page.styles,
    // The script adds to what is at the top of a page of lists, which would move if it were drawn first.
    head: markup`${page.head}
<script type="application/json" id="metacast-words">${scriptData(wording)}</script>
<script src="${root}${LOOK_FOLDER}/${PAGE_SCRIPT}${revisionQuery(pageScriptRevision)}" defer${!root && markup` blocking="render"`}></script>
<noscript><style>.site-header form { display: none; }</style></noscript>
${look.stylesheet && markup`<link rel="stylesheet" href="${look.stylesheet.join(root)}">`}
${rootedHtml(look.head, root)}`,
    body: markup`${header(framing, wording)}
${page.body}
${footer && markup`<footer class="site-footer"><div class="column">${footer}</div></footer>`}`,
  });
}
