// What a file is by its name, for the commands and the editor. It builds on the rule by which the player ranks videos.
import { CAPTIONS_NAME, IMAGE_ADDRESS, mediaKindOf, UNPLAYABLE } from './extensions.js';

export type FileKind =
  /** The player tries these three. A stream is an HLS playlist. */
  | 'video'
  | 'sound'
  | 'stream'
  /** A recording that no browser plays, such as an AVI. An export converts it. */
  | 'unplayable'
  /** A piece of a stream. */
  | 'segment'
  | 'image'
  | 'captions'
  | 'pdf'
  /** Slides in the format of the program that made them. */
  | 'presentation'
  | 'other';

const SEGMENT = /^(ts|m4s)$/;
const PRESENTATION = /^(pp[st][xm]?|odp|key)$/;

const endingOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';

/** `path` is a name or a path, and no URL: nothing in it is escaped, and it has no query. */
export function fileKindOf(path: string): FileKind {
  const extension = endingOf(path);
  const media = mediaKindOf(extension);
  if (media !== 'unknown') return media;
  if (UNPLAYABLE.test(extension)) return 'unplayable';
  if (SEGMENT.test(extension)) return 'segment';
  if (IMAGE_ADDRESS.test(`.${extension}`)) return 'image';
  if (CAPTIONS_NAME.test(path)) return 'captions';
  if (PRESENTATION.test(extension)) return 'presentation';
  return extension === 'pdf' ? 'pdf' : 'other';
}

/** Whether it is a whole recording in one file, with or without a picture, that a browser may play. */
export const isPlayableFile = (path: string): boolean => ['video', 'sound'].includes(fileKindOf(path));

/** Whether it holds or leads to recorded picture or sound, in any format. */
export const isRecording = (path: string): boolean =>
  ['video', 'sound', 'stream', 'unplayable', 'segment'].includes(fileKindOf(path));

const MEDIA_TYPES = new Map(
  Object.entries({
    '3gp': 'video/3gpp',
    m4v: 'video/mp4',
    mkv: 'video/x-matroska',
    mov: 'video/quicktime',
    mp4: 'video/mp4',
    ogg: 'application/ogg',
    ogv: 'video/ogg',
    webm: 'video/webm',

    aac: 'audio/aac',
    flac: 'audio/flac',
    m4a: 'audio/mp4',
    mp3: 'audio/mpeg',
    oga: 'audio/ogg',
    opus: 'audio/ogg',
    wav: 'audio/wav',
    weba: 'audio/webm',

    m3u8: 'application/vnd.apple.mpegurl',
    m4s: 'video/iso.segment',
    ts: 'video/mp2t',

    avif: 'image/avif',
    bmp: 'image/bmp',
    gif: 'image/gif',
    jpeg: 'image/jpeg',
    jpg: 'image/jpeg',
    png: 'image/png',
    svg: 'image/svg+xml',
    webp: 'image/webp',

    vtt: 'text/vtt',
  }),
);

/** The `Content-Type` of a file that a browser plays or shows in a lecture. No page and no script has one. */
export const mediaTypeOf = (path: string): string | undefined => MEDIA_TYPES.get(endingOf(path));
