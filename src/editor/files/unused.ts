// Why dropped files are of no use to the editor, in words for the user.
import { fileKindOf, type FileKind } from '../../format/file-kinds.js';
import { nameOf, withoutExtension } from './paths.js';

const USED: FileKind[] = ['video', 'sound', 'image', 'captions'];
const AS_IMAGES = 'The editor takes slides as images here. To add a deck, use "metacast-player edit".';
const ON_SERVER = 'A stream plays only from a server. Drop an MP4, or use "metacast-player edit".';

/** Each reason, with the kinds of file beside which it is not worth giving: a folder may hold a deck and its images. */
const REASONS: Partial<Record<FileKind, { reason: string; unless: FileKind[] }>> = {
  unplayable: { reason: 'No browser plays it. Convert it to MP4 first.', unless: ['video', 'sound'] },
  stream: { reason: ON_SERVER, unless: ['video', 'sound'] },
  segment: { reason: ON_SERVER, unless: ['video', 'sound', 'stream'] },
  pdf: { reason: AS_IMAGES, unless: ['image'] },
  presentation: { reason: AS_IMAGES, unless: ['image'] },
};

/** Whether a file is a recording, an image, captions, or the words of one of the images among `all`. */
export function isOfUse(path: string, all: string[]): boolean {
  const stem = withoutExtension(nameOf(path));
  const isItsImage = (other: string): boolean =>
    withoutExtension(nameOf(other)) === stem && fileKindOf(other) === 'image';
  return USED.includes(fileKindOf(path)) || (path.endsWith('.txt') && all.some(isItsImage));
}

/** Names the first of the `unused` files that the user probably meant to be used. `all` are those of the drop. */
export function explainUnused(unused: string[], all: string[]): string | undefined {
  const kinds = all.map(fileKindOf);
  for (const path of unused) {
    const known = REASONS[fileKindOf(path)];
    if (known && !known.unless.some((kind) => kinds.includes(kind)))
      return `${nameOf(path)} is not used. ${known.reason}`;
  }
  if (unused.length < all.length) return undefined;
  const subject = all.length === 1 ? `${nameOf(all[0]!)} is not` : 'None of those files is';
  return `${subject} a MetaCast document, a recording, an image or a caption file.`;
}
