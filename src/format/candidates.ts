import { escapeAll, fileUrl, safeUrl } from './addresses.js';
import { extensionOf, mediaKindOf, subtypeOf, UNPLAYABLE, type MediaKind } from './extensions.js';
import { hostPageOf, hostReason } from './hosts.js';
import type { MetaCast, Video } from './model.js';
import { compact } from './read/fields.js';
import { withRevision } from './revision.js';

export interface Candidate {
  url: string;
  edited: boolean;
  /** What the address says that it is. */
  kind: MediaKind;
  screenCapture?: boolean;
  /** The name of its quality, and its size as the document or its address states it. */
  quality?: string;
  width?: number;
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

/** Reads `720p` or `1280x720` in a text. */
function sizeNamedIn(text: string): { width?: number; height: number } | undefined {
  const [, lines, columns, rows] =
    /(?:^|\D)(?:([1-9]\d{2,3})p(?![a-z])|([1-9]\d{2,3})x([1-9]\d{2,3})(?!\d))/i.exec(text) ?? [];
  if (lines) return { height: Number(lines) };
  return rows ? { width: Number(columns), height: Number(rows) } : undefined;
}

/** With its folder, which may be what names the size. Escapes are left out, since their digits are no part of a name. */
const fileNameOf = (url: string): string =>
  new URL(url).pathname.split('/').slice(-2).reverse().join(' ').replace(/%../g, ' ');

/** A drawback is a reason to try a candidate later than others. Each outweighs all those after it together. */
const penaltyOf = (drawbacks: (boolean | undefined)[]): number =>
  drawbacks.reduce((sum, has) => 2 * sum + (has ? 1 : 0), 0);

/** The addresses worth trying, best first, and why the others are not. */
export function rankVideos(
  cast: Pick<MetaCast, 'videos'>,
  { base, template, canPlay }: Surroundings,
): { candidates: Candidate[]; rejected: Rejection[] } {
  const ranked: [penalty: number, candidate: Candidate][] = [];
  const reasons = new Map<string, string>();

  const consider = (video: Video, written: string, address?: string): unknown => {
    const url = withRevision(address, video.revision);
    const { edited, original, screenCapture, displayable, quality, checkpoints } = video;
    if (!url) return reasons.set(written, 'browsers do not play this kind of address');
    const extension = extensionOf(url);
    if (UNPLAYABLE.test(extension)) return reasons.set(url, `browsers do not play .${extension} files`);
    const kind = mediaKindOf(extension);
    const subtype = subtypeOf(extension);
    const known = kind === 'stream' || (subtype && canPlay(`video/${subtype}`));
    const named = sizeNamedIn(quality ?? '') ?? sizeNamedIn(fileNameOf(url));
    const height = video.height ?? named?.height;
    const width = named?.width;
    const penalty = penaltyOf([screenCapture, !known, !edited, original, displayable === false]);
    return ranked.push([penalty, compact({ url, edited, kind, screenCapture, quality, width, height, checkpoints })]);
  };

  for (const video of cast.videos) {
    for (const { type, id } of video.publishIds) {
      const address = type === 'url' ? id : template(type)?.replace(/{id}/g, () => escapeAll(id, /[%#?&+]/g));
      const page = hostPageOf({ type, id });
      if (address) consider(video, address, safeUrl(address, base));
      else if (page) reasons.set(page.url, hostReason(page));
      else reasons.set(id, `it needs a URL template in the attribute publishid-${type}`);
    }
    if (video.filename) consider(video, video.filename, fileUrl(video.filename, base));
  }

  const candidates = new Map<string, Candidate>();
  for (const [, candidate] of ranked.sort(([a], [b]) => a - b)) {
    if (!candidates.has(candidate.url)) candidates.set(candidate.url, candidate);
  }
  return { candidates: [...candidates.values()], rejected: [...reasons].map(([url, reason]) => ({ url, reason })) };
}
