// What the ending of a name says that a file is. The player needs all of this; `file-kinds.ts` has the rest.

/** Matches an address too, with its query. */
export const IMAGE_ADDRESS = /\.(jpe?g|png|gif|webp|avif|svg|bmp)([?#]|$)|^data:image/i;
export const CAPTIONS_NAME = /\.(vtt|srt|sbv)$/i;

/** The extensions of recordings that no browser plays. */
export const UNPLAYABLE = /^(dv|wm[va]|as[fx]|f[l4][vm]|swf|avi|divx|mpe?g|m2v|m2?ts|vob|mxf|rm(vb)?|ram)$/;

/** The subtype of `video/…` that an extension stands for. Chromium plays most `.mov` files, but says that it does not. */
export function subtypeOf(extension: string): string | undefined {
  if (/^(mp4|m4[av])$/.test(extension)) return 'mp4';
  if (/^og[gv]$/.test(extension)) return 'ogg';
  if (extension === 'webm') return extension;
}

export type MediaKind = 'stream' | 'video' | 'sound' | 'unknown';

export function mediaKindOf(extension: string): MediaKind {
  if (extension === 'm3u8') return 'stream';
  if (/^(m4a|mp3|aac|oga|opus|weba|wav|flac)$/.test(extension)) return 'sound';
  return subtypeOf(extension) || /^(mov|mkv|3gp)$/.test(extension) ? 'video' : 'unknown';
}

/** Of an absolute address, in lower case and without its dot. It is empty where there is none. */
export const extensionOf = (url: string): string => /\.(\w+)$/.exec(new URL(url).pathname.toLowerCase())?.[1] ?? '';

/** Whether an absolute address ends as that of a file with an MP4's boxes. */
export const namesMp4 = (url: string): boolean => /^(mp4|m4[av]|mov)$/.test(extensionOf(url));
