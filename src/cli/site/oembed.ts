// oEmbed (https://oembed.com) from static files: every request gets the same answer, whatever its parameters.
import type { Lecture } from '../export/write-lecture.js';
import { embedCode, FRAME_HEIGHT } from './embed-code.js';
import { titleOf } from './contents.js';
import { markup, type Markup } from './markup.js';

export const OEMBED_FILE = 'oembed.json';
/** What the answer's frame shows. WordPress puts it in a sandbox without an origin, where it may fetch nothing. */
export const OEMBED_PAGE = 'oembed.html';

/** A file cannot heed `maxwidth`, so the frame is no wider than a usual column of text. */
const WIDTH = 640;

/** `url` is that of the lecture's folder. */
export function oembedLink(lecture: Lecture, url: string): Markup {
  const query = new URLSearchParams({ url, format: 'json' }).toString();
  return markup`<link rel="alternate" type="application/json+oembed" href="${url}${OEMBED_FILE}?${query}" title="${titleOf(lecture)}">`;
}

export function oembedAnswer(lecture: Lecture, url: string): string {
  const { speaker, company } = lecture.cast;
  const title = titleOf(lecture);
  return JSON.stringify({
    version: '1.0',
    type: 'video',
    title,
    author_name: speaker,
    provider_name: company?.name,
    html: embedCode(lecture, { src: url + OEMBED_PAGE, title, width: WIDTH }).source,
    width: WIDTH,
    height: FRAME_HEIGHT,
  });
}
