import type { Wording } from '../../../format/wording.js';
import { pathUrl } from '../addresses.js';
import { card, lectureUrl, picture } from '../card.js';
import { factsLine, ownWords } from '../facts.js';
import type { Summary } from '../listing.js';
import { markup, type Markup } from '../markup.js';
import { rootFrom, type Place } from '../place.js';

/** What a lecture's page shows of its course. */
export interface CourseParts {
  link: Markup;
  /** To the previous lecture and the next. */
  steps?: Markup;
  list: Markup;
  /** For the player's overlay. src/site/page shows it at the lecture's end. */
  offer?: Markup;
}

const titleTag = ({ title, language }: Summary): Markup => markup`<strong${ownWords(language)}>${title}</strong>`;

export function courseParts(place: Place, wording: Wording): CourseParts | undefined {
  const { course, path } = place;
  if (!course) return;
  const { name, page, lectures, offset, total } = course;
  const root = rootFrom(place);
  const index = lectures.findIndex((lecture) => lecture.path === path);
  const [previous, next] = [lectures[index - 1], lectures[index + 1]];
  const link = markup`<a href="${root}${pathUrl(page)}">${name}</a>`;

  const step = (lecture: Summary | undefined, rel: 'prev' | 'next'): Markup | undefined =>
    lecture &&
    markup`<a rel="${rel}" href="${lectureUrl(lecture, root)}"><small>${wording.say(rel === 'prev' ? 'previous' : 'next')}</small> ${titleTag(lecture)}</a>\n`;
  const rows = lectures.map((lecture, at) => {
    const details = factsLine([wording.say('lectureOf', offset + at + 1, total)]);
    return card(lecture, { root, details, isCurrent: at === index });
  });
  const offer =
    next &&
    markup`<div id="up-next" slot="overlay" lang="${wording.language}" aria-live="polite"><a href="${lectureUrl(next, root)}" hidden>${picture(next, root)}<span><small>${wording.say('upNext')}</small> ${titleTag(next)}</span></a></div>`;

  return {
    link,
    steps:
      (previous ?? next) &&
      markup`<nav class="steps" aria-label="${wording.say('course')}">\n${step(previous, 'prev')}${step(next, 'next')}</nav>`,
    list: markup`<section id="course"><h2><bdi>${link}</bdi></h2>\n<ol class="rows" start="${offset + 1}">\n${rows}</ol></section>`,
    offer,
  };
}
