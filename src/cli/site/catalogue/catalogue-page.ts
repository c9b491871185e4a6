import type { TextKey, Wording } from '../../../format/wording.js';
import { CATALOGUE_PAGES, pathUrl, type Grouping } from '../addresses.js';
import { card, picture } from '../card.js';
import { CARD_STYLES } from '../card.styles.js';
import type { Course } from '../courses.js';
import { dateTag, factsLine } from '../facts.js';
import { sitePage, siteTitle } from '../frame.js';
import type { Summary } from '../listing.js';
import type { Look } from '../look.js';
import { attribute, markup, type Markup } from '../markup.js';
import { searchResults } from '../search/results.js';
import { RESULTS_STYLES } from '../search/results.styles.js';
import { CATALOGUE_STYLES } from './catalogue.styles.js';
import { groupsOf, type Group } from './groups.js';
import { extentOf, mainSpeakers, yearsOf } from './overview.js';

export interface Catalogue {
  look?: Look;
  wording: Wording;
  lectures: readonly Summary[];
  courses: Course[];
  /** The address of the script that searches. */
  script: string;
  /** Whether there is an index. Without one, the script searches what the cards say. */
  indexed: boolean;
}

const LABELS: Record<Grouping, TextKey> = { date: 'date', category: 'course', speaker: 'speaker' };

function sections(groups: Group[], { courses, wording }: Catalogue): Markup[] {
  const places = new Map<string, { name: string; page: string; number: number }>();
  for (const { name, page, lectures } of courses) {
    lectures.forEach(({ path }, at) => places.set(path, { name, page, number: at + 1 }));
  }
  const lectureCard = (lecture: Summary): Markup => {
    const { path, speaker, creation } = lecture;
    const course = places.get(path);
    const details = markup`${factsLine([speaker])}${factsLine([creation && dateTag(creation, wording), course?.name])}`;
    return card(lecture, { details, course });
  };
  return groups.map(
    ({ id, otherIds, name, page, lectures }) => markup`<section id="${id}">
${otherIds.map((other) => markup`<span id="${other}"></span>`)}
<h2><bdi>${page ? markup`<a href="${pathUrl(page)}">${name}</a>` : name}</bdi> <span class="count">${wording.count('lectureCount', lectures.length)}</span></h2>
<ul class="cards">\n${lectures.map(lectureCard)}</ul>
</section>\n`,
  );
}

function navigation(groups: Group[], current: Grouping, wording: Wording): Markup {
  const groupings = (Object.keys(LABELS) as Grouping[]).map((grouping) => {
    const mark = grouping === current && attribute('aria-current', 'page');
    // The home page has other things above its list.
    const anchor = grouping === 'date' && '#all';
    return markup`<li><a href="${CATALOGUE_PAGES[grouping]}${anchor}"${mark}>${wording.say(LABELS[grouping])}</a></li>`;
  });
  const jumps = groups.map(
    ({ id, name, lectures }) =>
      markup`<li><a href="#${pathUrl(id)}"><bdi>${name}</bdi> <span class="count">${lectures.length}</span></a></li>\n`,
  );
  return markup`<nav aria-label="${wording.say('browse')}">
<ul class="groupings">${groupings}</ul>
<a class="skip" href="#lectures">${wording.say('skip')}</a>
<ul class="groups">\n${jumps}</ul>
</nav>`;
}

function courseCard({ name, page, lectures }: Course, wording: Wording): Markup {
  const [count, hours] = extentOf(lectures, wording);
  return markup`<li class="card" data-page="${page}"><div>
<h3 dir="auto"><a href="${pathUrl(page)}">${name}</a></h3>
${factsLine(mainSpeakers(lectures))}${factsLine([yearsOf(lectures), hours])}</div>
${picture(lectures[0]!, '', count)}</li>\n`;
}

/** What the home page leads with. src/site/page fills the first section for a viewer who has been here. */
const lead = ({ courses, wording }: Catalogue): Markup => markup`<section id="continue" hidden>
<h2>${wording.say('continueWatching')}</h2>
<ul class="rows"></ul>
</section>
${
  courses.length > 0 &&
  markup`<section id="courses">
<h2>${wording.say('courses')} <span class="count">${courses.length}</span></h2>
<ul class="cards">\n${courses.map((course) => courseCard(course, wording))}</ul>
</section>`
}`;

/** How much there is, after the name of the institution if the lectures name only one. */
function overview({ lectures, wording }: Catalogue): string[] {
  const companies = new Set(lectures.flatMap(({ company }) => company ?? []));
  return [...(companies.size === 1 ? companies : []), ...extentOf(lectures, wording)];
}

/** One page of the catalogue. It can be browsed without script. */
export function cataloguePage(catalogue: Catalogue, grouping: Grouping): string {
  const { look, wording, script, indexed } = catalogue;
  const groups = groupsOf(catalogue, grouping);
  const facts = overview(catalogue);
  const isHome = grouping === 'date';
  const page = {
    title: isHome ? siteTitle(look) : wording.say(grouping === 'speaker' ? 'bySpeaker' : 'byCourse', siteTitle(look)),
    isIndex: isHome,
    styles: CARD_STYLES + CATALOGUE_STYLES + RESULTS_STYLES,
    head: markup`<meta name="description" content="${facts.join(' · ')}">\n<script src="${script}" defer blocking="render"></script>`,
    body: markup`<main class="column">
${searchResults(CATALOGUE_PAGES[grouping], wording)}
<div id="browse">
${isHome && lead(catalogue)}
<div id="all">
<header><h2>${wording.say('allLectures')}</h2>${factsLine(facts)}</header>
${navigation(groups, grouping, wording)}
<div id="lectures">\n${sections(groups, catalogue)}</div>
</div>
</div>
</main>`,
  };
  return sitePage(page, { look, root: '', search: { indexed } });
}
