import { formatTime } from '../../../format/timecode.js';
import type { Wording } from '../../../format/wording.js';
import type { Lecture } from '../../export/write-lecture.js';
import { titleOf } from '../contents.js';
import { dateTag, factsLine, languageTag, ownWords } from '../facts.js';
import { markup, type Markup } from '../markup.js';
import type { Page } from '../shell.js';
import { NOTES_STYLES } from './notes.styles.js';
import { printButton } from './print-button.js';
import { chapterId, chapterTitle, sectionMarkup, type Context } from './section-markup.js';
import { sectionsOf, type Section } from './sections.js';
import { tracksInOrder } from './tracks.js';
import { transcriptLinks } from './transcript.js';

export const NOTES_PAGE = 'notes.html';

type Layout = 'side-by-side' | 'slides-only' | 'speech-only';

function layoutOf(sections: readonly Section[]): Layout {
  if (!sections.some(({ slide }) => slide)) return 'speech-only';
  return sections.some(({ paragraphs }) => paragraphs.length) ? 'side-by-side' : 'slides-only';
}

function heading(lecture: Lecture, { wording, language }: Context): Markup {
  const { speaker, category, company, creation, description } = lecture.cast;
  const names = [speaker, category, company?.name].map(
    (name) => name && markup`<span${ownWords(language)}>${name}</span>`,
  );
  return markup`<header>
<p class="kind">${wording.say('notes')}</p>
<h1${ownWords(language)}>${titleOf(lecture)}</h1>
${factsLine([...names, creation && dateTag(creation, wording), formatTime(lecture.programme.duration)])}
<div class="actions">
<a href="index.html">${wording.say('watchLecture')}</a>
${transcriptLinks(lecture, wording)}${printButton(wording)}
</div>
</header>
${description && markup`<p class="summary"${ownWords(language)}>${description}</p>`}`;
}

function contentsList(sections: readonly Section[], context: Context): Markup | undefined {
  const rows = sections.flatMap(({ chapter, start }) =>
    chapter
      ? markup`<li><a href="#${chapterId(chapter)}"><span class="time">${formatTime(start)}</span> <span>${chapterTitle(chapter, context)}</span></a></li>\n`
      : [],
  );
  // Where the notes have nothing but chapters, the list would only say them twice.
  if (rows.length < 2 || !sections.some(({ slide, paragraphs }) => slide || paragraphs.length)) return;
  return markup`<nav aria-labelledby="notes-contents">
<h2 id="notes-contents">${context.wording.say('contents')}</h2>
<ol>\n${rows}</ol>
</nav>`;
}

/** Each slide with the words that were spoken to it. */
export function notesPage(lecture: Lecture, wording: Wording): Page {
  const { cast, programme, hasFile } = lecture;
  const [track] = tracksInOrder(lecture);
  const language = languageTag(cast.language);
  const context: Context = {
    wording,
    language,
    speechLanguage: languageTag(track?.language) ?? language,
    revision: cast.revision,
    chaptersStart: programme.chapters[0]?.start ?? Infinity,
    hasFile,
  };
  const sections = sectionsOf(programme, track?.vtt);
  const layout = layoutOf(sections);
  const contents = sections.map((section) => sectionMarkup(section, layout === 'speech-only', context));
  return {
    title: `${titleOf(lecture)} – ${wording.say('notes')}`,
    styles: NOTES_STYLES,
    body: markup`<main class="notes ${layout}">
${heading(lecture, context)}
${contentsList(sections, context)}
<div class="sections">
${contents.length ? contents : markup`<section><p>${wording.say('noNotes')}</p></section>`}</div>
</main>`,
  };
}
