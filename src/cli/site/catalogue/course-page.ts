import { pathUrl } from '../addresses.js';
import { card, lectureUrl } from '../card.js';
import { CARD_STYLES } from '../card.styles.js';
import { feedOf, type Course } from '../courses.js';
import { dateTag, factsLine, ownWords, shortened } from '../facts.js';
import { sitePage } from '../frame.js';
import type { Look } from '../look.js';
import { markup } from '../markup.js';
import { wordingIn } from '../words/index.js';
import { COURSE_STYLES } from './catalogue.styles.js';
import { extentOf, mainSpeakers, yearsOf } from './overview.js';

interface Addresses {
  /** The page's own, and that of the course's podcast. */
  pageUrl?: string;
  feedUrl?: string;
}

/** A course's lectures, from first to last. src/site/page makes its button lead to where the viewer was. */
export function coursePage(course: Course, look: Look | undefined, { pageUrl, feedUrl }: Addresses): string {
  const { name, page, lectures } = course;
  const wording = wordingIn(look?.language);
  const speakers = mainSpeakers(lectures);
  const extent = [yearsOf(lectures), ...extentOf(lectures, wording)];
  const hasOneSpeaker = lectures.every(({ speaker }) => speaker === lectures[0]!.speaker);
  const rows = lectures.map((lecture, at) => {
    const { speaker, creation, description, language } = lecture;
    const facts = [wording.say('lectureOf', at + 1, lectures.length), creation && dateTag(creation, wording)];
    if (!hasOneSpeaker) facts.push(speaker);
    const details = markup`${factsLine(facts)}${description && markup`<p class="description"${ownWords(language)}>${shortened(description)}</p>`}`;
    return card(lecture, { details, course: { page, number: at + 1 } });
  });
  const podcast =
    feedUrl &&
    markup`<p class="podcast"><a href="${pathUrl(feedOf(course))}">${wording.say('podcast')}</a> ${wording.say('podcastHint')} <code dir="ltr">${feedUrl}</code></p>`;
  const content = {
    title: name,
    styles: CARD_STYLES + COURSE_STYLES,
    head: markup`<meta name="description" content="${[...speakers, ...extent].filter(Boolean).join(' · ')}">
${pageUrl && markup`<link rel="canonical" href="${pageUrl}">`}
${feedUrl && markup`<link rel="alternate" type="application/rss+xml" href="${feedUrl}" title="${name}">`}`,
    body: markup`<main class="column">
<header>
<div id="overview"><h1 dir="auto">${name}</h1>
${factsLine(speakers)}${factsLine(extent)}</div>
<a id="start" class="button" href="${lectureUrl(lectures[0]!)}">${wording.say('startCourse')}</a>
${podcast}
</header>
<section id="lectures"><h2>${wording.say('lectures')}</h2>
<ol class="rows">\n${rows}</ol>
</section>
</main>`,
  };
  return sitePage(content, { look, root: '' });
}
