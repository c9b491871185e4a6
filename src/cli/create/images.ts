import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { formatTimecode } from '../../format/timecode.js';
import type { PictureTrack } from '../media/recording.js';
import type { Frame } from './changes/seen-frames.js';
import type { FilmedScreen } from './filmed/find-screen.js';
import type { Template } from './match/templates.js';
import { imageOf, type Deck } from './pdf/deck.js';
import { saveFrame } from './picture/samples.js';
import type { Showing } from './showings.js';
import { together } from './together.js';

/** More would be faster on a large machine, but each takes memory. */
const AT_ONCE = 2;

export interface Writing {
  /** The slides' folder. */
  cwd: string;
  signal: AbortSignal;
  onProgress: (share: number) => void;
}

export interface Material {
  picture?: PictureTrack;
  filmed?: FilmedScreen;
  deck?: Deck;
  templates: Template[];
}

/**
 * Writes one image for each page or frame that is shown, and gives their names. If no page is shown, every page is
 * written, with its words beside it, for the editor to place.
 */
export async function writeImages(
  showings: Showing[],
  { picture, filmed, deck, templates }: Material,
  { cwd, signal, onProgress }: Writing,
): Promise<Map<number | Frame, string>> {
  const isPlaced = showings.some(({ page }) => page);
  const slides = new Set([
    ...showings.map(({ page, frame }) => page ?? frame),
    ...(isPlaced ? [] : templates.map(({ page }) => page)),
  ]);

  const writePage = async (page: number, signal: AbortSignal): Promise<string> => {
    const stem = `page-${String(page).padStart(Math.max(3, String(templates.length).length), '0')}`;
    const type = templates[page - 1]!.isPhotographic ? 'jpg' : 'png';
    await writeFile(join(cwd, `${stem}.${type}`), await imageOf(deck!, page, type, signal));
    const { text } = deck!.pages[page - 1]!;
    if (text && !isPlaced) await writeFile(join(cwd, `${stem}.txt`), `${text}\n`);
    return `${stem}.${type}`;
  };
  const writeFrame = async (frame: Frame, signal: AbortSignal): Promise<string> => {
    const { time } = showings.find((showing) => showing.frame === frame)!;
    // The time comes first, since a name that ends in a number is a page's.
    const name = `${formatTimecode(time).replaceAll(':', '-')}-frame.jpg`;
    await saveFrame({ picture: picture!, filmed }, frame.time, name, { cwd, signal });
    return name;
  };

  const names = new Map<number | Frame, string>();
  const queue = slides.values();
  const work = async (signal: AbortSignal): Promise<void> => {
    for (const slide of queue) {
      names.set(slide, await (typeof slide === 'number' ? writePage(slide, signal) : writeFrame(slide, signal)));
      onProgress(names.size / slides.size);
    }
  };
  await together(
    signal,
    Array.from({ length: AT_ONCE }, () => work),
  );
  return names;
}
