import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { replaceChapters, setFacts } from '../../format/edit/index.js';
import type { MetaCast, Video } from '../../format/model.js';
import { serializeMetaCast } from '../../format/write/serialize.js';
import { betterSound } from '../media/heard-sound.js';
import { announceMoves, clearUpAfterKills, withScratchFolder } from '../media/scratch.js';
import { silentTrackWarning } from '../media/warnings.js';
import { takeCaptions, withEmbeddedCaptions, type CaptionTrack } from './captions.js';
import { takeChapters } from './chapter-file.js';
import { dateOf, type LectureDate } from './date.js';
import { editPointsOf, proposeEdit, type Proposal } from './edit.js';
import type { Sources } from './examine.js';
import { readFileName } from './file-name.js';
import { makeSlides, type Camera } from './make-slides.js';
import type { Deck } from './pdf/deck.js';
import { openDeck } from './pdf/open-deck.js';
import { addressOf, existingFile, pathWithin, placesFor, putInPlace, type Places } from './places.js';
import { openRecordings, type RecordingJob } from './recordings.js';
import type { Showing } from './showings.js';

export interface Job extends RecordingJob {
  /** Paths, as the user gave them: a PDF or a presentation, a caption file for each track, and a list of chapters. */
  slides?: string;
  captions?: string | readonly string[];
  chapters?: string;
  /** These go before what the deck and the video's name say. */
  title?: string;
  speaker?: string;
}

/** What was written, for the report. */
export interface Created {
  places: Places;
  cast: MetaCast;
  length: number;
  hasSound: boolean;
  date: LectureDate;
  deck?: Deck;
  showings: Showing[];
  camera?: Camera;
  edit: Proposal[];
}

/** The video is marked as a screen capture later, if it turns out to be one. */
async function videosOf({ video, screen }: Job, places: Places): Promise<Video[]> {
  const videos: Video[] = [{ original: true, edited: false, ...addressOf(basename(video)) }];
  if (screen === undefined) return videos;
  const path = await pathWithin(places, await existingFile(screen));
  if (!path) throw new Error(`${screen} must be in the video's folder, or in one within it.`);
  if (path === basename(video)) throw new Error('The screen recording is the video itself: leave out --screen.');
  return [...videos, { original: false, edited: false, screenCapture: true, ...addressOf(path) }];
}

/** The caption files that were given, and the captions inside the recordings. */
async function captionsOf(
  job: Job,
  { video, screen }: Sources,
  places: Places,
  draft: string,
): Promise<CaptionTrack[]> {
  const { captions = [], signal, warn } = job;
  const extracting = { places, draft, signal, warn };
  const given: CaptionTrack[] = [];
  for (const file of new Set([captions].flat())) {
    given.push(await takeCaptions(await existingFile(file), given.length + 1, extracting));
  }
  const tracks = await withEmbeddedCaptions(given, resolve(job.video), video, extracting);
  return job.screen === undefined ? tracks : withEmbeddedCaptions(tracks, resolve(job.screen), screen, extracting);
}

function titleFromName(name: string, { creation, source }: LectureDate): string {
  return readFileName(name).title ?? (source === 'today' ? name : `Recording of ${creation.split('T')[0]}`);
}

async function create(job: Job, places: Places, scratch: string): Promise<Created> {
  const { signal, warn } = job;
  const draft = { document: join(scratch, 'document.xml'), slides: join(scratch, 'slides') };
  await mkdir(draft.slides);

  // All that can be refused is refused before the long work.
  const videos = await videosOf(job, places);
  const { video, screen } = await openRecordings(job, scratch);
  const listed = job.chapters === undefined ? undefined : await takeChapters(job.chapters, video.length, warn);
  const captions = await captionsOf(job, { video, screen }, places, draft.slides);
  const deck = job.slides === undefined ? undefined : await openDeck(job.slides, scratch, job);
  const recordings = [job.video, job.screen].flatMap((file) => (file === undefined ? [] : resolve(file)));
  const date = await dateOf(recordings, { signal });
  if (await betterSound(video, job)) warn(silentTrackWarning(basename(job.video)));

  const drafting = { scratch, draft: draft.slides, slidesName: places.slidesName };
  const { findings, showings, items, camera, isScreenCapture } = await makeSlides(
    { video, screen, deck },
    drafting,
    job,
  );
  const spoken = captions.flatMap(({ cues }) => cues.map(({ start, end }) => ({ from: start, to: end })));
  const edit = proposeEdit(findings, spoken, video.length);
  if (isScreenCapture) videos[0]!.screenCapture = true;
  const found: MetaCast = {
    version: '2.0',
    type: items.length || screen !== video ? 'webinar' : 'chaptered',
    dual: screen === video ? undefined : true,
    creation: date.creation,
    keywords: [],
    videos,
    items: [...editPointsOf(edit), ...items].sort((a, b) => a.time - b.time),
    captions: captions.map(({ caption }) => caption),
    downloads: [],
    imagesFolderFirst: false,
    warnings: [],
  };
  const title = job.title?.trim() || (deck?.title ?? titleFromName(places.name, date));
  const cast = setFacts(listed ? replaceChapters(found, listed) : found, {
    title,
    speaker: job.speaker ?? deck?.author,
  });
  await writeFile(draft.document, serializeMetaCast(cast));
  signal.throwIfAborted();
  await announceMoves(scratch, [{ from: draft.slides, to: places.slides }], places.document);
  await putInPlace(draft, places);
  return {
    places,
    cast,
    length: video.length,
    hasSound: findings.levels.length > 0,
    date,
    deck,
    showings,
    camera,
    edit,
  };
}

/** Writes the document and the slides' folder beside the video: all of it or nothing. */
export async function createLecture(job: Job): Promise<Created> {
  await clearUpAfterKills(dirname(await existingFile(job.video)));
  const places = await placesFor(job.video);
  return withScratchFolder(places.folder, (scratch) => create(job, places, scratch));
}
