import type { Lecture } from '../export/write-lecture.js';
import { titleOf } from './contents.js';
import { EMBED_PAGE } from './embed-code.js';
import { languageTag } from './facts.js';
import { sitePage } from './frame.js';
import { EMBED_STYLES } from './lecture/lecture.styles.js';
import { mainPage } from './lecture/main-page.js';
import { player, playerHead, script } from './lecture/player.js';
import { markup } from './markup.js';
import { NOTES_PAGE, notesPage, transcriptFiles } from './notes/index.js';
import { OEMBED_FILE, OEMBED_PAGE, oembedAnswer } from './oembed.js';
import { rootFrom, urlOf, wordingFor, type Place } from './place.js';
import { pageText, type Page } from './shell.js';

/** Lets the page around a frame control its player, by Player.js. */
const EMBED_SCRIPT = 'metacast-player-embed.js';

function framedPage(lecture: Lecture, place: Place | undefined, { inline }: { inline: boolean }): string {
  const title = titleOf(lecture);
  return pageText({
    title,
    language: languageTag(lecture.cast.language),
    styles: EMBED_STYLES,
    head: markup`${playerHead(lecture, place, inline)}
${script(EMBED_SCRIPT, place)}
<meta name="robots" content="noindex, indexifembedded">`,
    body: markup`<main>\n<h1>${title}</h1>\n${player(lecture, place, { inline, fill: true })}\n</main>`,
  });
}

/** On a site, with the site's header and footer. */
function wholePage(page: Page, lecture: Lecture, place?: Place): string {
  const language = languageTag(lecture.cast.language);
  if (!place) return pageText({ ...page, language, wording: wordingFor(lecture) });
  const head = markup`${place.isUnlisted && markup`<meta name="robots" content="noindex">\n`}${page.head}`;
  const { look } = place;
  return sitePage({ ...page, language: look?.language ?? language, head }, { look, root: rootFrom(place) });
}

/**
 * The lecture's page, the page for an iframe, its notes and transcripts and, with a base URL, the files of oEmbed, by
 * their names. Without a `place` the lecture stands alone: the player is beside it, and its page also plays from disk.
 */
export function lecturePages(lecture: Lecture, place?: Place): Record<string, string> {
  const wording = wordingFor(lecture, place);
  const pages = {
    'index.html': wholePage(mainPage(lecture, place), lecture, place),
    [EMBED_PAGE]: framedPage(lecture, place, { inline: false }),
    [NOTES_PAGE]: wholePage(notesPage(lecture, wording), lecture, place),
    ...Object.fromEntries(transcriptFiles(lecture, wording).map(({ name, text }) => [name, text])),
  };
  const url = urlOf(place);
  if (!url) return pages;
  return {
    ...pages,
    [OEMBED_FILE]: oembedAnswer(lecture, url),
    [OEMBED_PAGE]: framedPage(lecture, place, { inline: true }),
  };
}
