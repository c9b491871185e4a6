import { vttDataUrl } from '../../format/captions/index.js';
import type { Credit, Download } from '../../format/model.js';
import { revisionQuery } from '../../format/revision.js';
import { fetchHint, preloadHints } from '../../format/write/preload-hints.js';
import { serializeMetaCast } from '../../format/write/serialize.js';
import { isWebUrl } from '../arguments.js';
import type { Track } from '../export/gate/files.js';
import { PLAYER } from '../export/player-files.js';
import { ON_THE_WEB } from '../export/sources.js';
import type { Lecture } from '../export/write-lecture.js';
import { revisionOf } from '../hash.js';
import { CATALOGUE_PAGES, groupId, pathUrl, posterUrl, publicUrl, type Grouping } from './addresses.js';
import { EMBED_PAGE } from './embed-code.js';
import { embedOffer } from './embed-offer.js';
import { dateTag, factsLine, languageTag } from './facts.js';
import { inlineTranslation } from './inline-translation.js';
import { lectureData, videoUrl } from './lecture-data.js';
import { EMBED_STYLES, LECTURE_STYLES } from './lecture.styles.js';
import { titleOf } from './contents.js';
import { attribute, markup, Markup } from './markup.js';
import { OEMBED_FILE, OEMBED_PAGE, oembedAnswer, oembedLink } from './oembed.js';
import { pageText } from './shell.js';
import { wordingIn } from './words/index.js';

/** Where a lecture stands in a site. Paths start at the site's root, and have `/` between their names. */
export interface Place {
  /** The lecture's folder, such as `2009/tides`. */
  path: string;
  /** The folder of `metacast-player.js`; `''` is the root. */
  playerFolder: string;
  /** The address of the site's root. */
  baseUrl?: string;
}

/** Lets the page around a frame control its player, by Player.js. */
const EMBED_SCRIPT = 'metacast-player-embed.js';

const rootFrom = ({ path }: Place): string => '../'.repeat(path.split('/').length);

const urlOf = (place?: Place): string | undefined => place?.baseUrl && publicUrl(place.baseUrl, place.path);

const playerFolderUrl = (place?: Place): string =>
  place ? rootFrom(place) + (place.playerFolder && `${pathUrl(place.playerFolder)}/`) : '';

const documentUrl = ({ name, cast }: Lecture): string =>
  pathUrl(`${name}.xml`) + revisionQuery(revisionOf(serializeMetaCast(cast)));

const script = (name: string, place?: Place): Markup =>
  markup`<script src="${playerFolderUrl(place)}${name}" defer></script>`;

/** The page lies beside the document, so it can also name the main video's stream, as the document does. */
function hints(lecture: Lecture, place?: Place): Markup {
  const { cast, programme } = lecture;
  const attributes = { src: documentUrl(lecture) };
  const links = preloadHints({ cast, length: programme.duration, attributes, playerFolder: playerFolderUrl(place) });
  const [video] = cast.videos;
  const streams = video?.publishIds.map(({ id }) => fetchHint(id + revisionQuery(video.revision))) ?? [];
  return new Markup([...links, ...streams].join('\n'));
}

function trackTag({ vtt, label, language }: Track): Markup {
  return markup`<track${attribute('label', label)}${attribute('srclang', language)} src="${vttDataUrl(vtt)}">\n`;
}

/** A page from disk or in a sandbox may fetch nothing, so it holds the document and the captions itself. */
const inlineDocument = ({ cast, tracks }: Lecture): Markup => markup`
<script type="application/metacast+xml">
${new Markup(serializeMetaCast({ ...cast, captions: [] }))}</script>
${tracks.map(trackTag)}`;

function player(lecture: Lecture, { inline = false, fill = false }): Markup {
  const source = !inline && attribute('src', documentUrl(lecture));
  const poster = attribute('poster', posterUrl(lecture));
  return markup`<metacast-player${source}${poster} resume deep-link${fill && ' fill'}>${inline && inlineDocument(lecture)}</metacast-player>
<noscript><video src="${videoUrl(lecture)}"${poster} controls preload="none"></video></noscript>`;
}

function credit({ name, url }: Credit = {}): Markup | string | undefined {
  return url && isWebUrl(url) ? markup`<a href="${url}">${name ?? url}</a>` : name;
}

function downloadLink({ path, title, description }: Download, revision?: string): Markup {
  const url = ON_THE_WEB.test(path) ? path : pathUrl(path) + revisionQuery(revision);
  return markup`<li><a href="${url}"${attribute('title', description)}>${title ?? path.split('/').at(-1)}</a></li>`;
}

function heading(lecture: Lecture, place?: Place): Markup {
  const { speaker, company, creation, category } = lecture.cast;
  const linked = (grouping: Grouping, name?: string): Markup | string | undefined =>
    name && place
      ? markup`<a href="${rootFrom(place)}${CATALOGUE_PAGES[grouping]}#${pathUrl(groupId(name))}">${name}</a>`
      : name;
  const facts = [
    linked('speaker', speaker),
    credit(company),
    creation && dateTag(creation, wordingIn()),
    linked('category', category),
  ];
  return markup`<header dir="auto">\n<h1>${titleOf(lecture)}</h1>\n${factsLine(facts)}\n</header>`;
}

function about(lecture: Lecture, place?: Place): Markup {
  const { description, keywords, downloads, license, revision } = lecture.cast;
  const terms = credit(license);
  return markup`<div class="about">
<div dir="auto">
${description && markup`<p class="description">${description}</p>`}
${keywords.length > 0 && markup`<ul class="keywords">${keywords.map((keyword) => markup`<li>${keyword}</li>`)}</ul>`}
</div>
<div class="extras">
${downloads.length > 0 && markup`<section><h2 lang="en">Downloads</h2><ul>${downloads.map((download) => downloadLink(download, revision))}</ul></section>`}
${terms && markup`<section><h2 lang="en">Licence</h2><p>${terms}</p></section>`}
${embedOffer(lecture, urlOf(place))}
</div>
</div>`;
}

/** What both kinds of page have in their head. An `inline` page holds what another would fetch. */
function playerHead(lecture: Lecture, place: Place | undefined, inline: boolean): Markup {
  const url = urlOf(place);
  return markup`${script(PLAYER, place)}
${inline ? inlineTranslation(languageTag(lecture.cast.language), playerFolderUrl(place)) : hints(lecture, place)}
${url && oembedLink(lecture, url)}`;
}

function mainPage(lecture: Lecture, place?: Place): string {
  const inline = !place;
  const catalogueLink =
    place && markup`<nav class="column" lang="en"><a href="${rootFrom(place)}index.html">All lectures</a></nav>`;
  return pageText({
    title: titleOf(lecture),
    language: languageTag(lecture.cast.language),
    styles: LECTURE_STYLES,
    head: markup`${playerHead(lecture, place, inline)}\n${lectureData(lecture, urlOf(place))}`,
    body: markup`${catalogueLink}
<main class="column">
${heading(lecture, place)}
${player(lecture, { inline })}
${about(lecture, place)}
</main>`,
  });
}

function framedPage(lecture: Lecture, place: Place | undefined, { inline }: { inline: boolean }): string {
  const title = titleOf(lecture);
  return pageText({
    title,
    language: languageTag(lecture.cast.language),
    styles: EMBED_STYLES,
    head: markup`${playerHead(lecture, place, inline)}
${script(EMBED_SCRIPT, place)}
<meta name="robots" content="noindex, indexifembedded">`,
    body: markup`<main>\n<h1>${title}</h1>\n${player(lecture, { inline, fill: true })}\n</main>`,
  });
}

/**
 * The lecture's page, the page for an iframe and, with a base URL, the files of oEmbed, by their names. Without a
 * `place` the lecture stands alone: the player is beside it, and its page also plays from disk.
 */
export function lecturePages(lecture: Lecture, place?: Place): Record<string, string> {
  const pages = { 'index.html': mainPage(lecture, place), [EMBED_PAGE]: framedPage(lecture, place, { inline: false }) };
  const url = urlOf(place);
  if (!url) return pages;
  return {
    ...pages,
    [OEMBED_FILE]: oembedAnswer(lecture, url),
    [OEMBED_PAGE]: framedPage(lecture, place, { inline: true }),
  };
}
