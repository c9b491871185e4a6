import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { hashOf } from '../../hash.js';
import { ON_THE_WEB } from '../sources.js';
import type { Materials } from './recipe.js';

export interface Slide {
  /** On the edited clock. */
  start: number;
  /** As the exported document names it. */
  image: string;
  /** Absent for a slide that is on the web, missing or kept back. */
  file?: string;
}

export const slidesOf = ({ lecture, folder }: Materials): Slide[] =>
  lecture.programme.slides.map(({ start, item }) => {
    const image = item.image!;
    const isThere = !ON_THE_WEB.test(image) && lecture.hasFile(image);
    return { start, image, file: isThere ? join(folder, image) : undefined };
  });

/** A slide that is only renamed or touched has the same. */
export const contentOf = async (file?: string): Promise<string | undefined> => file && hashOf(await readFile(file));
