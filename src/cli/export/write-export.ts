import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { staged } from '../media/staging.js';
import { lecturePages } from '../site/lecture-pages.js';
import { copy } from './assets.js';
import { playerFiles } from './player-files.js';
import { writeLecture, type Job, type Lecture } from './write-lecture.js';

/** Writes the lecture, the pages that show it and the player into `out`: the whole folder or nothing. */
export async function writeExport(job: Job, out: string): Promise<Lecture> {
  const player = await playerFiles();
  return staged(out, async (draft) => {
    const lecture = await writeLecture(job, draft);
    for (const [name, text] of Object.entries(lecturePages(lecture))) await writeFile(join(draft, name), text);
    for (const script of player) await copy(script, join(draft, basename(script)), job.signal);
    return lecture;
  });
}
