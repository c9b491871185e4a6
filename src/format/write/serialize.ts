import type { Credit, Item, MetaCast, Video } from '../model.js';
import { formatTimecode } from '../timecode.js';
import { onlyXmlCharacters } from '../xml-characters.js';

type Attributes = Record<string, string | boolean | undefined>;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Line breaks and tabs are written as numbers, because a reader joins wrapped lines. */
export const escapeXml = (text: string): string =>
  onlyXmlCharacters(text).replace(
    /[&<>"\t\n\r]/g,
    (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`,
  );

/** An attribute that is empty or false is left out. */
function startTag(name: string, attributes: Attributes): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value) tag += ` ${key}="${value === true ? '1' : escapeXml(value)}"`;
  }
  return `${tag}>`;
}

/** The line of an element that holds text, or none when it would be empty. */
const leaf = (name: string, text?: string, attributes: Attributes = {}): string[] =>
  text || Object.values(attributes).some(Boolean)
    ? [`${startTag(name, attributes)}${escapeXml(text ?? '')}</${name}>`]
    : [];

/** The lines of an element that holds others, or none when it would be empty. */
function branch(name: string, children: string[][], attributes: Attributes = {}): string[] {
  const lines = children.flat().map((line) => `  ${line}`);
  return lines.length || Object.keys(attributes).length ? [startTag(name, attributes), ...lines, `</${name}>`] : [];
}

/** The specification has whole seconds only, and its makers' parser refuses more. */
function timecode(seconds: number): string[] {
  const [whole, milliseconds] = formatTimecode(seconds).split('.');
  const fraction = Number(milliseconds) / 1000;
  return leaf('timecode', whole, { fraction: fraction > 0 && String(fraction) });
}

const credit = (name: string, value?: Credit): string[] => leaf(name, value?.name, { url: value?.url });

const video = ({
  original,
  edited,
  screenCapture,
  filename,
  publishIds,
  quality,
  height,
  displayable,
  checkpoints,
  revision,
}: Video): string[] =>
  branch('video', [leaf('filename', filename), ...publishIds.map(({ type, id }) => leaf('publishid', id, { type }))], {
    original,
    edited,
    vga: screenCapture,
    quality,
    height: height?.toString(),
    displayable: displayable === false ? '0' : displayable,
    revision,
    checkpoints,
  });

const item = ({ time, hidden, title, description, image, text, editPoint }: Item): string[] =>
  branch(
    'item',
    [
      leaf('title', title),
      leaf('description', description),
      leaf('image', image),
      leaf('keywords', text),
      timecode(time),
    ],
    { 'edit-point': editPoint, hidden },
  );

/**
 * Writes MetaCast 2.0 XML, to be saved as UTF-8. What 2.0 has no place for (credits, slide text, captions, downloads) is
 * written as later versions write it, in elements that a 2.0 reader ignores.
 */
export function serializeMetaCast(cast: MetaCast): string {
  const downloads = cast.downloads.map(({ path, title, description, time }) =>
    branch('attachment', [
      leaf('filename', path),
      leaf('title', title),
      leaf('description', description),
      time === undefined ? [] : timecode(time),
    ]),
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
    {
      version: '2.0',
      type: cast.type,
      dual: cast.dual,
      language: cast.language,
      'images-folder-first': cast.imagesFolderFirst,
      'poster-time': cast.posterTime !== undefined && formatTimecode(cast.posterTime),
      revision: cast.revision,
    },
  );
  return ['<?xml version="1.0" encoding="utf-8"?>', ...root, ''].join('\n');
}

/** The 24 characters that the specification asks for: `Tue Mar 10 17:54:02 2009`. */
function asctime(iso: string): string {
  const date = new Date(`${iso}Z`);
  if (isNaN(date.getTime())) return iso;
  const [weekday, day, month, year, time] = date.toUTCString().split(/,? /);
  return `${weekday} ${month} ${day} ${time} ${year}`;
}
