// Which videos of a document are the same picture in another quality, and which are its second picture.
import type { Candidate } from './candidates.js';
import type { MetaCast } from './model.js';

/** What tells one copy of a picture from the others. */
export interface Copy {
  /** The same on each visit. Viewers have these stored. */
  id: string;
  label: string;
  height?: number;
}

export const AUTO: Copy = { id: 'auto', label: 'Auto' };
export const SOUND_ONLY: Copy = { id: 'sound', label: 'Sound only' };

/** The heights that these names usually stand for. They only put copies in order. */
const USUAL_HEIGHTS = new Map(Object.entries({ low: 360, sd: 480, medium: 540, high: 720, hd: 720 }));

/** A size is named by its shorter side, so an upright picture of 360×640 is 360p. */
export const copyOfSize = (height: number, width = height): Copy => ({
  id: `${height}p`,
  label: `${Math.min(width, height)}p`,
  height,
});

/** There is none for a file that nothing tells from the others, nor for a stream, whose levels are its qualities. */
export function copyOf({ kind, width, height, quality }: Candidate): Copy | undefined {
  if (kind === 'stream') return undefined;
  if (kind === 'sound') return SOUND_ONLY;
  if (height) return copyOfSize(height, width);
  const id = quality?.toLowerCase();
  return id && id !== AUTO.id && id !== SOUND_ONLY.id ? { id, label: quality! } : undefined;
}

/** A copy's height, or a guess at it from its name. */
export const sizeOf = (copy?: Copy): number | undefined => copy && (copy.height ?? USUAL_HEIGHTS.get(copy.id));

/** The camera's videos, or the screen's where there are no others. */
export function mainPicture(candidates: Candidate[]): Candidate[] {
  const camera = candidates.filter(({ screenCapture }) => !screenCapture);
  return camera.length ? camera : candidates;
}

/** Whether the document's type lets a screen capture show beside the camera. */
export const allowsTwoPictures = ({ type, dual }: MetaCast): boolean => type !== 'video' || !!dual;

export interface Preference {
  /** The id of the copy that the viewer has chosen. */
  id: string;
  /** The height in pixels that would be sharp. */
  needed: number;
  /** The greatest height that the network has not proved too slow for. */
  limit: number;
}

/** The copy that the viewer chose, or else the one that suits, comes first. The rest stay as ranked, but for sound alone. */
export function orderCopies(ranked: Candidate[], { id, needed, limit }: Preference): Candidate[] {
  const main = mainPicture(ranked);
  const pictures = main.filter(({ kind }) => kind !== 'sound');
  const chosen = main.filter((candidate) => copyOf(candidate)?.id === id);
  const size = (candidate: Candidate): number => sizeOf(copyOf(candidate)) ?? 0;

  // A stream, or a file of no known size, that is ranked before them stays there.
  const before = pictures.slice(0, Math.max(pictures.findIndex(size), 0));
  const sized = pictures.filter(size);
  const sizes = sized.map(size).sort((a, b) => a - b);
  const allowed = sizes.filter((height, index) => height <= limit || index === 0);
  const best = allowed.find((height) => height >= needed) ?? allowed.at(-1);
  const suited = sized.filter((candidate) => size(candidate) === best);
  return [...new Set([...chosen, ...before, ...suited, ...pictures, ...ranked])];
}
