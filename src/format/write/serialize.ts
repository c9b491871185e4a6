import type { Credit, Item, MetaCast, Video } from '../model.js';
import { formatTimecode } from '../timecode.js';

type Attributes = Record<string, string | boolean | undefined>;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Line breaks are written as numbers, because a reader joins wrapped lines. So is half a surrogate pair, which UTF-8 cannot hold. */
export const escapeXml = (text: string): string =>
  // eslint-disable-next-line no-control-regex -- these are the characters to escape
  text.replace(/[&<>"\0-\x1f\p{Surrogate}]/gu, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);

const startTag = (name: string, attributes: Attributes): string =>
  `<${name}${Object.entries(attributes)
    .map(([key, value]) => (value ? ` ${key}="${value === true ? 1 : escapeXml(value)}"` : ''))
    .join('')}>`;

/** Like `branch`, gives the lines of an element, or none when it would be empty. */
const leaf = (name: string, text?: string, attributes: Attributes = {}): string[] =>
  text || Object.values(attributes).some(Boolean)
    ? [`${startTag(name, attributes)}${escapeXml(text ?? '')}</${name}>`]
    : [];

function branch(name: string, children: string[][], attributes: Attributes = {}): string[] {
  const lines = children.flat().map((line) => `  ${line}`);
  return lines.length || Object.keys(attributes).length ? [startTag(name, attributes), ...lines, `</${name}>`] : [];
}

const credit = (name: string, value?: Credit): string[] => leaf(name, value?.name, { url: value?.url });

const video = ({ original, edited, screenCapture, filename, publishIds }: Video): string[] =>
  branch('video', [leaf('filename', filename), ...publishIds.map(({ type, id }) => leaf('publishid', id, { type }))], {
    original,
    edited,
    vga: screenCapture,
  });

const item = ({ time, hidden, title, description, image, text, editPoint }: Item): string[] =>
  branch(
    'item',
    [
      leaf('title', title),
      leaf('description', description),
      leaf('image', image),
      leaf('keywords', text),
      leaf('timecode', formatTimecode(time).replace('.000', '')),
    ],
    { 'edit-point': editPoint, hidden },
  );

/**
 * Writes MetaCast 2.0 XML, to be saved as UTF-8. What 2.0 has no place for (credits, slide text, captions, downloads) is
 * written as later versions write it, in elements that a 2.0 reader ignores.
 */
export function serializeMetaCast(cast: MetaCast): string {
  const downloads = cast.downloads.map(({ path, title, description }) =>
    branch('attachment', [leaf('filename', path), leaf('title', title), leaf('description', description)]),
  );
  const captions = cast.captions.map(({ path, label, language }) =>
    branch('subtitle', [leaf('attachment', path), leaf('label', label), leaf('language', language)]),
  );
  const root = branch(
    'metacast',
    [
      leaf('title', cast.title),
      leaf('description', cast.description),
      leaf('speaker', cast.speaker),
      leaf('category', cast.category),
      leaf('keywords', cast.keywords.join(', ')),
      leaf('creation', cast.creation && asctime(cast.creation)),
      credit('company', cast.company),
      credit('license', cast.license),
      branch('videos', cast.videos.map(video)),
      branch('chapters', cast.items.map(item)),
      branch('attachments', downloads),
      branch('subtitles', captions),
    ],
    { version: '2.0', type: cast.type, language: cast.language },
  );
  return ['<?xml version="1.0" encoding="utf-8"?>', ...root, ''].join('\n');
}

/** The 24 characters that the specification asks for: `Tue Mar 10 17:54:02 2009`. */
const asctime = (iso: string): string => {
  const utc = /^(\w+), (\d+) (\w+) (\d+) (\S+)/.exec(new Date(`${iso}Z`).toUTCString());
  return utc ? `${utc[1]} ${utc[3]} ${utc[2]} ${utc[5]} ${utc[4]}` : iso;
};
