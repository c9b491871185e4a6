// The player, as a lecture's own page and the page for an iframe have it.
import { vttDataUrl } from '../../../format/captions/index.js';
import { revisionQuery } from '../../../format/revision.js';
import { fetchHint, preloadHints } from '../../../format/write/preload-hints.js';
import { serializeMetaCast } from '../../../format/write/serialize.js';
import type { Track } from '../../export/gate/files.js';
import { PLAYER } from '../../export/player-files.js';
import type { Lecture } from '../../export/write-lecture.js';
import { revisionOf } from '../../hash.js';
import { hasSecondPicture } from '../../second-picture.js';
import { fileUrl, posterUrl } from '../addresses.js';
import { videoUrl } from '../lecture-data.js';
import { attribute, markup, Markup } from '../markup.js';
import { oembedLink } from '../oembed.js';
import { playerFolderUrl, playerLanguage, urlOf, type Place } from '../place.js';
import { inlineTranslation } from './inline-translation.js';

const documentUrl = ({ name, cast }: Lecture): string => fileUrl(`${name}.xml`, revisionOf(serializeMetaCast(cast)));

export const script = (name: string, place?: Place): Markup =>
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

/** Until it has read the document, the player is shaped for two pictures. A type that says otherwise spares the page a jump. */
function typeOfOnePicture({ cast, programme }: Lecture): string | undefined {
  if (programme.slides.length > 0 || hasSecondPicture(cast)) return;
  return cast.type === 'video' ? 'video' : 'chaptered';
}

interface Showing {
  /** The page holds what another would fetch. */
  inline: boolean;
  fill?: boolean;
  /** For the player's slots. */
  content?: Markup;
}

export function player(lecture: Lecture, place: Place | undefined, { inline, fill, content }: Showing): Markup {
  const source = !inline && attribute('src', documentUrl(lecture));
  const poster = attribute('poster', posterUrl(lecture));
  const type = attribute('type', typeOfOnePicture(lecture));
  const language = attribute('lang', playerLanguage(lecture, place));
  return markup`<metacast-player${source}${poster}${type}${language} resume deep-link${fill && ' fill'}>${inline && inlineDocument(lecture)}${content}</metacast-player>
<noscript><video src="${videoUrl(lecture)}"${poster} controls preload="none"></video></noscript>`;
}

/** What both kinds of page have in their head. An `inline` page holds what another would fetch. */
export function playerHead(lecture: Lecture, place: Place | undefined, inline: boolean): Markup {
  const url = urlOf(place);
  return markup`${script(PLAYER, place)}
${inline ? inlineTranslation(playerLanguage(lecture, place), playerFolderUrl(place)) : hints(lecture, place)}
${url && oembedLink(lecture, url)}`;
}
