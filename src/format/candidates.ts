import { escapeAll, fileUrl, safeUrl } from './addresses.js';
import type { MetaCast, Video } from './model.js';
import { compact } from './read/fields.js';

export interface Candidate {
  url: string;
  edited: boolean;
  /** What the address says that it is. */
  kind: 'stream' | 'video' | 'sound' | 'unknown';
  screenCapture?: boolean;
  /** The name of its quality, and its height as the document or its address states it. */
  quality?: string;
  height?: number;
  checkpoints?: string;
}

export interface Rejection {
  url: string;
  reason: string;
}

export interface Surroundings {
  base: string;
  /** The page's URL template for a type of publish id, with `{id}` in it. */
  template: (publishIdType: string) => string | null | undefined;
  canPlay: (mimeType: string) => boolean;
}

const UNPLAYABLE = /^(dv|wm[va]|as[fx]|f[l4][vm]|swf|avi|divx|mpe?g|m2v|m2?ts|vob|mxf|rm(vb)?|ram)$/;

/** The subtype of `video/…` that an extension stands for. Chromium plays most `.mov` files, but says that it does not. */
const SUBTYPES = new Map(Object.entries({ mp4: 'mp4', m4v: 'mp4', m4a: 'mp4', ogg: 'ogg', ogv: 'ogg', webm: 'webm' }));

function kindOf(extension: string): Candidate['kind'] {
  if (extension === 'm3u8') return 'stream';
  if (/^(m4a|mp3|aac|oga|opus|weba|wav|flac)$/.test(extension)) return 'sound';
  return SUBTYPES.has(extension) || /^(mov|mkv|3gp)$/.test(extension) ? 'video' : 'unknown';
}

/** Reads `720p` or `1280x720` in a text. */
function heightNamedIn(text: string): number | undefined {
  const [, lines, rows] = /(?:^|\D)(?:([1-9]\d{2,3})p(?![a-z])|[1-9]\d{2,3}x([1-9]\d{2,3})(?!\d))/i.exec(text) ?? [];
  const height = lines ?? rows;
  return height ? Number(height) : undefined;
}

/** With its folder, which may be what names the size. Escapes are left out, since their digits are no part of a name. */
const fileNameOf = (url: string): string =>
  new URL(url).pathname.split('/').slice(-2).reverse().join(' ').replace(/%../g, ' ');

const extensionOf = (url: string): string => /\.(\w+)$/.exec(new URL(url).pathname.toLowerCase())?.[1] ?? '';

/** Each entry is a reason to try a candidate later than others, the weightiest first. */
type Drawbacks = boolean[];

function compareDrawbacks(a: Drawbacks, b: Drawbacks): number {
  const decisive = a.findIndex((drawback, index) => drawback !== b[index]);
  if (decisive < 0) return 0;
  return a[decisive] ? 1 : -1;
}

/** The addresses worth trying, best first, and why the others are not. */
export function rankVideos(
  cast: Pick<MetaCast, 'videos'>,
  { base, template, canPlay }: Surroundings,
): { candidates: Candidate[]; rejected: Rejection[] } {
  const ranked: [Drawbacks, Candidate][] = [];
  const reasons = new Map<string, string>();

  const consider = (video: Video, written: string, url?: string): unknown => {
    const { edited, original, screenCapture, displayable, quality, checkpoints } = video;
    if (!url) return reasons.set(written, 'browsers do not play this kind of address');
    const extension = extensionOf(url);
    if (UNPLAYABLE.test(extension)) return reasons.set(url, `browsers do not play .${extension} files`);
    const kind = kindOf(extension);
    const subtype = SUBTYPES.get(extension);
    const known = kind === 'stream' || (subtype !== undefined && canPlay(`video/${subtype}`));
    const height = video.height ?? heightNamedIn(quality ?? '') ?? heightNamedIn(fileNameOf(url));
    const drawbacks = [!!screenCapture, !known, !edited, original, displayable === false];
    return ranked.push([drawbacks, compact({ url, edited, kind, screenCapture, quality, height, checkpoints })]);
  };

  for (const video of cast.videos) {
    for (const { type, id } of video.publishIds) {
      const address = type === 'url' ? id : template(type)?.replace(/{id}/g, () => escapeAll(id, /[%#?&+]/g));
      if (address) consider(video, address, safeUrl(address, base));
      else reasons.set(id, `it needs a URL template in the attribute publishid-${type}`);
    }
    if (video.filename) consider(video, video.filename, fileUrl(video.filename, base));
  }

  const candidates = new Map<string, Candidate>();
  for (const [, candidate] of ranked.sort(([a], [b]) => compareDrawbacks(a, b))) {
    if (!candidates.has(candidate.url)) candidates.set(candidate.url, candidate);
  }
  return { candidates: [...candidates.values()], rejected: [...reasons].map(([url, reason]) => ({ url, reason })) };
}
