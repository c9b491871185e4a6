import { formatTime } from '../../format/timecode.js';
import { count } from '../messages.js';
import { CATALOGUE_PAGES, pathUrl, posterUrl, type Grouping } from './addresses.js';
import { CATALOGUE_STYLES } from './catalogue.styles.js';
import { dateTag, factsLine } from './facts.js';
import { groupsOf, type Group } from './groups.js';
import type { Listing } from './listing.js';
import { attribute, markup, scriptData, type Markup } from './markup.js';
import { searchResults } from './search/results.js';
import { RESULTS_STYLES } from './search/results.styles.js';
import { pageText } from './shell.js';
import { wordingIn } from './words/index.js';

export interface Catalogue {
  title: string;
  listings: readonly Listing[];
  /** The address of the script that searches. */
  script: string;
  /** Whether there is an index. Without one, the script searches what the cards say. */
  indexed: boolean;
}

const LABELS: Record<Grouping, string> = { date: 'Date', category: 'Category', speaker: 'Speaker' };

/** The link names the page's file, so that it also works from disk and on a host that knows no index pages. */
function card(listing: Listing): Markup {
  const { path, title, duration, speaker, category, creation, language } = listing;
  const poster = posterUrl(listing);
  const folder = pathUrl(path);
  const picture = poster && markup`<img src="${folder}/${poster}" alt="" loading="lazy" decoding="async">`;
  return markup`<li class="card" data-path="${folder}"><div>
<h3 dir="auto"${attribute('lang', language)}><a href="${folder}/index.html">${title}</a></h3>
${factsLine([speaker])}${factsLine([creation && dateTag(creation, wordingIn()), category])}</div>
<div class="picture">${picture}<span class="length">${formatTime(duration)}</span></div></li>\n`;
}

const section = ({ id, name, listings }: Group): Markup => markup`<section id="${id}">
<h2><bdi>${name}</bdi> <span class="count">${count(listings.length, 'lecture')}</span></h2>
<ul class="cards">\n${listings.map(card)}</ul>
</section>\n`;

function navigation(groups: Group[], current: Grouping): Markup {
  const groupings = (Object.keys(LABELS) as Grouping[]).map((grouping) => {
    const mark = grouping === current && attribute('aria-current', 'page');
    return markup`<li><a href="${CATALOGUE_PAGES[grouping]}"${mark}>${LABELS[grouping]}</a></li>`;
  });
  const jumps = groups.map(
    ({ id, name, listings }) =>
      markup`<li><a href="#${pathUrl(id)}"><bdi>${name}</bdi> <span class="count">${listings.length}</span></a></li>\n`,
  );
  return markup`<nav aria-label="Browse the lectures">
<ul class="groupings">${groupings}</ul>
<a class="skip" href="#lectures">Skip to the lectures</a>
<ul class="groups">\n${jumps}</ul>
</nav>`;
}

/** How much there is, after the name of the institution if the lectures name only one. */
function overview(listings: readonly Listing[]): string[] {
  const companies = new Set(listings.flatMap(({ company }) => company ?? []));
  const hours = Math.round(listings.reduce((sum, { duration }) => sum + duration, 0) / 3600);
  return [
    ...(companies.size === 1 ? companies : []),
    count(listings.length, 'lecture'),
    hours ? count(hours, 'hour') : '',
  ];
}

/** One page of the catalogue. Only its search needs a script, which src/site/search shows and fills. */
export function cataloguePage({ title, listings, script, indexed }: Catalogue, grouping: Grouping): string {
  const groups = groupsOf(listings, grouping);
  const wording = wordingIn();
  const facts = overview(listings);
  const hint = indexed ? 'Titles, slides and speech' : 'Titles and speakers';
  return pageText({
    title: grouping === 'date' ? title : `${title} by ${grouping}`,
    styles: CATALOGUE_STYLES + RESULTS_STYLES,
    head: markup`<meta name="description" content="${facts.filter(Boolean).join(' · ')}">
<script type="application/json" id="metacast-words">${scriptData(wording)}</script>
<script src="${script}" defer></script>
<noscript><style>form { display: none; }</style></noscript>`,
    body: markup`<header><div class="column">
<div><h1>${title}</h1>${factsLine(facts)}</div>
<form role="search"${indexed && ' data-indexed'}>
<input type="search" name="q" dir="auto" aria-label="Search all lectures" placeholder="${hint}">
<button>Search</button>
</form>
</div></header>
<main class="column">
${searchResults(CATALOGUE_PAGES[grouping], wording)}
<div id="browse">
${navigation(groups, grouping)}
<div id="lectures">\n${groups.map(section)}</div>
</div>
</main>`,
  });
}
