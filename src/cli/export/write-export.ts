import { basename, join, parse } from 'node:path';
import { copy } from '../copy.js';
import { savedCopyOf } from '../forms.js';
import { staged } from '../media/staging.js';
import { lecturePages } from '../site/lecture-pages.js';
import { writeFiles } from '../write-files.js';
import { writeExtras } from './extra-files/write-extras.js';
import { KnownLectures } from './gate/known-lectures.js';
import { neighboursOf } from './neighbours.js';
import { playerFiles } from './player-files.js';
import { readSource } from './read-source.js';
import { writeLecture, type Job, type Lecture } from './write-lecture.js';

/** Writes the lecture, the pages that show it and the player into `out`: the whole folder or nothing. */
export async function writeExport(job: Omit<Job, 'known' | 'name'>, out: string): Promise<Lecture> {
  const { file, signal, warn } = job;
  const player = await playerFiles();
  return staged(out, async (draft) => {
    const source = await readSource(job);
    const newer = await savedCopyOf(file);
    if (newer) {
      const message = `The editor has saved this lecture as ${newer}. Its cuts are not made here: export that file.`;
      warn({ code: 'newer-copy', message });
    }
    const others = await neighboursOf(source, job);
    const known = new KnownLectures({ published: [file], others }, job);
    const written = await writeLecture({ ...job, known, name: parse(file).name }, draft, source);
    const lecture = { ...written, extras: (await writeExtras(written, job, draft)).extras };
    await writeFiles(draft, Object.entries(lecturePages(lecture)));
    for (const script of player) await copy(script, join(draft, basename(script)), signal);
    return lecture;
  });
}
