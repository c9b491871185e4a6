import type { Credit } from '../../../format/model.js';
import type { Wording } from '../../../format/wording.js';
import { isWebUrl } from '../../arguments.js';
import type { Lecture } from '../../export/write-lecture.js';
import { CATALOGUE_PAGES, groupId, pathUrl } from '../addresses.js';
import { CARD_STYLES } from '../card.styles.js';
import { titleOf } from '../contents.js';
import { dateTag, factsLine, languageTag, ownWords } from '../facts.js';
import { lectureData } from '../lecture-data.js';
import { markup, Markup } from '../markup.js';
import { rootFrom, urlOf, wordingFor, type Place } from '../place.js';
import type { Page } from '../shell.js';
import { speakersOf } from '../speakers.js';
import { courseParts } from './course-parts.js';
import { downloadsList } from './downloads.js';
import { embedOffer } from './embed-offer.js';
import { LECTURE_STYLES } from './lecture.styles.js';
import { player, playerHead } from './player.js';

/**
 * Marks two states for the styles. While the document is unread, they hold the room that the player will need. While the
 * lecture is starting, they hide the course's lazy pictures, which would take the network from its first frame.
 */
const START_STATES = new Markup(`<script>
{
  const player = document.querySelector('metacast-player');
  const markUntil = (element, name, types) => {
    element.classList.add(name);
    for (const type of types) (type === 'scroll' ? window : player).addEventListener(type, () => element.classList.remove(name));
  };
  markUntil(player, 'unread', ['loadedmetadata', 'error']);
  markUntil(document.body, 'starting', ['canplay', 'error', 'scroll']);
}
</script>`);

function credit({ name, url }: Credit = {}): Markup | string | undefined {
  return url && isWebUrl(url) ? markup`<a href="${url}">${name ?? url}</a>` : name;
}

/** The catalogue may not have the speakers of an unlisted lecture. */
function speakerLinks({ cast }: Lecture, place?: Place): (Markup | string | undefined)[] {
  if (!place || place.isUnlisted) return [cast.speaker];
  const page = rootFrom(place) + CATALOGUE_PAGES.speaker;
  return speakersOf(cast.speaker).map((name) => markup`<a href="${page}#${pathUrl(groupId(name))}">${name}</a>`);
}

function about(lecture: Lecture, wording: Wording, place?: Place): Markup {
  const { description, keywords, license, language } = lecture.cast;
  const terms = credit(license);
  return markup`<div class="summary"${ownWords(languageTag(language))}>${description && markup`<p class="description">${description}</p>`}${keywords.length > 0 && markup`<ul class="keywords">${keywords.map((keyword) => markup`<li>${keyword}</li>`)}</ul>`}</div>
<div class="extras">
${downloadsList(lecture, wording)}
${terms && markup`<section><h2>${wording.say('licence')}</h2><p><bdi>${terms}</bdi></p></section>`}
${embedOffer(lecture, wording, urlOf(place))}
</div>`;
}

/** The page on which a lecture is watched. */
export function mainPage(lecture: Lecture, place?: Place): Page {
  const { company, creation, category, language } = lecture.cast;
  const inline = !place;
  const wording = wordingFor(lecture, place);
  const course = place && courseParts(place, wording);
  const facts = [
    ...speakerLinks(lecture, place),
    credit(company),
    creation && dateTag(creation, wording),
    course?.link ?? category,
  ];
  return {
    title: titleOf(lecture),
    isIndex: true,
    styles: (course ? CARD_STYLES : '') + LECTURE_STYLES,
    head: markup`${playerHead(lecture, place, inline)}\n${lectureData(lecture, urlOf(place))}`,
    body: markup`<main class="column">
<header class="heading">
<h1${ownWords(languageTag(language))}>${titleOf(lecture)}</h1>
${factsLine(facts)}
</header>
<div class="screen">${player(lecture, place, { inline, content: course?.offer })}${START_STATES}</div>
${course?.steps}
<div class="about${course && ' in-course'}">
${about(lecture, wording, place)}
${course?.list}
</div>
</main>`,
  };
}
