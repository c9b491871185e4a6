import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { staged } from '../media/staging.js';
import { copy } from './assets.js';
import { page, playerFiles } from './page.js';
import { writeLecture, type Job, type Lecture } from './write-lecture.js';

/** Writes the lecture, a page that shows it and the player into `out`: the whole folder or nothing. */
export async function writeExport(job: Job, out: string): Promise<Lecture> {
  const player = await playerFiles();
  return staged(out, async (draft) => {
    const lecture = await writeLecture(job, draft);
    await writeFile(join(draft, 'index.html'), page(lecture.cast, lecture.tracks, lecture.name));
    for (const script of player) await copy(script, join(draft, basename(script)), job.signal);
    return lecture;
  });
}
