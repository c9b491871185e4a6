import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readSource, rewriteLecture, writeLecture, type Job } from '../export/write-lecture.js';
import { withCheckpoints, type Media } from '../export/write-videos.js';
import { lecturePages } from '../site/lecture-pages.js';
import { listingOf } from '../site/listing.js';
import type { Part } from './records.js';
import type { Site } from './site.js';
import { lectureStamps, stampOf, type LectureStamps } from './stamps.js';

export interface LectureJob extends Job {
  /** The lecture's folder on the site. */
  path: string;
  baseUrl?: string;
}

type Examining = Omit<LectureJob, 'signal' | 'warn' | 'onProgress'>;

export const lecturePart = (path: string): Part => ({ name: path, folder: path });

/** There are none for a document that cannot be read, or that keeps nothing. */
const stampsOf = (job: Examining): Promise<LectureStamps | undefined> =>
  readSource(job)
    .then((cast) => lectureStamps(cast, job.file, job))
    .catch(() => undefined);

export async function isUnchanged(job: Examining, site: Site): Promise<boolean> {
  const stamps = await stampsOf(job);
  return stamps !== undefined && site.isUpToDate(lecturePart(job.path), stamps.whole);
}

/** Whether what is on the site is known to be cut as the document now asks. */
export async function hasSameEdit(job: Examining, site: Site): Promise<boolean> {
  const stamps = await stampsOf(job);
  return stamps !== undefined && stamps.edit === site.records.get(lecturePart(job.path))?.edit;
}

/** The videos that are on the site, with their files, if they are still the right ones. */
async function reusableVideos(
  part: Part,
  stamp: string,
  site: Site,
): Promise<{ media: Media; files: string[] } | undefined> {
  const record = site.records.get(part);
  if (record?.videos?.stamp !== stamp) return;
  const { media } = record.videos;
  const files = record.files.filter((file) => media.entries.includes(file.split('/')[0]!));
  if (!site.has(record, files)) return;
  // A record from an earlier release has no checkpoints, and the videos need not be made again to get them.
  return { media: { ...media, videos: await withCheckpoints(media.videos, site.folderOf(part)) }, files };
}

/** Brings one lecture up to date. After a failure, the site has what it had. */
export async function publishLecture(job: LectureJob, site: Site): Promise<'published' | 'updated' | 'unchanged'> {
  const { path, baseUrl } = job;
  const part = lecturePart(path);
  const cast = await readSource(job);
  // Taken first, so that a file which changes while we work is seen by the next run.
  const stamps = await lectureStamps(cast, job.file, job);
  const reused = await reusableVideos(part, stamps.videos, site);

  return site.withDraft(async (draft) => {
    const lecture = await (reused
      ? rewriteLecture(job, draft, cast, reused.media)
      : writeLecture({ ...job, forSite: true }, draft, cast));
    for (const [name, text] of Object.entries(lecturePages(lecture, { path, playerFolder: '', baseUrl }))) {
      await writeFile(join(draft, name), text);
    }

    const listing = listingOf(lecture, path);
    const record = { ...part, edit: stamps.edit, videos: { stamp: stamps.videos, media: lecture.media } };
    const hasChanged = site.replace(record, draft, reused?.files);
    // The lecture counts as done only once its listing is there too.
    site.records.setListing(part, listing);
    site.records.set({ ...site.records.get(part)!, listing: stampOf(listing), stamp: stamps.whole });
    if (!reused) return 'published';
    return hasChanged ? 'updated' : 'unchanged';
  });
}
