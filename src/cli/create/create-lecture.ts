import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { Item, MetaCast, Video, Warning } from '../../format/model.js';
import { formatTime } from '../../format/timecode.js';
import { serializeMetaCast } from '../../format/write/serialize.js';
import { findFeatures } from '../media/ffmpeg.js';
import { betterSound, hasTheOnlySound } from '../media/heard-sound.js';
import { isCutOffMp4 } from '../media/mp4-layout.js';
import { lateClockWarning } from '../media/origin.js';
import { probe } from '../media/probe.js';
import type { Recording } from '../media/recording.js';
import { announceMoves, clearUpAfterKills, withScratchFolder } from '../media/scratch.js';
import { withSteadyClock } from '../media/steady-clock.js';
import { cutOffWarning, SAME_LENGTH, silentTrackWarning, soundOnScreenWarning } from '../media/warnings.js';
import { takeCaptions, withEmbeddedCaptions, type CaptionTrack } from './captions.js';
import { chaptersOf } from './chapters.js';
import { dateOf, type LectureDate } from './date.js';
import { editPointsOf, proposeEdit, type Proposal } from './edit.js';
import { examine, type Sources } from './examine.js';
import { writeImages } from './images.js';
import { readDeck, type Deck } from './pdf/deck.js';
import { addressOf, existingFile, pathWithin, placesFor, putInPlace, type Places } from './places.js';
import type { Showing } from './showings.js';

export interface Job {
  /** Paths, as the user gave them. */
  video: string;
  screen?: string;
  slides?: string;
  captions?: string;
  signal: AbortSignal;
  warn: (warning: Warning) => void;
  onProgress: (task: string, share: number) => void;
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
  edit: Proposal[];
}

async function open(file: string, cwd: string, { signal, warn }: Job): Promise<Recording> {
  const name = basename(file);
  const path = await existingFile(file);
  const recording = await probe(path, { signal });
  if (recording.cutOffAt !== undefined) {
    throw new Error(
      `${file} is cut off: its data ends at ${formatTime(recording.cutOffAt)} of ${formatTime(recording.length)}.`,
    );
  }
  if (await isCutOffMp4(path)) warn(cutOffWarning(name, recording.length));
  if (recording.hasLateClock) warn(lateClockWarning(name));
  if (!recording.jumpingClock) return recording;
  return withSteadyClock(recording, { signal, cwd, features: await findFeatures({ signal }) });
}

async function openScreen(file: string, video: Recording, cwd: string, job: Job): Promise<Recording> {
  const screen = await open(file, cwd, job);
  if (!screen.picture) throw new Error(`${file} has no picture.`);
  if (Math.abs(screen.length - video.length) > SAME_LENGTH) {
    const lengths = `The video lasts ${formatTime(video.length)} and the screen recording ${formatTime(screen.length)}`;
    job.warn({ code: 'lengths-differ', message: `${lengths}. They are taken to begin at the same moment.` });
  }
  if (await hasTheOnlySound(screen, video, job)) job.warn(soundOnScreenWarning(basename(job.video), basename(file)));
  return screen;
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

/** The caption file that was given, and the captions inside the recordings. */
async function captionsOf(
  job: Job,
  { video, screen }: Sources,
  places: Places,
  draft: string,
): Promise<CaptionTrack[]> {
  const { captions, signal, warn } = job;
  const extracting = { places, draft, signal, warn };
  const given = captions === undefined ? [] : [await takeCaptions(await existingFile(captions), places, draft, warn)];
  const tracks = await withEmbeddedCaptions(given, resolve(job.video), video, extracting);
  return job.screen === undefined ? tracks : withEmbeddedCaptions(tracks, resolve(job.screen), screen, extracting);
}

async function create(job: Job, places: Places, scratch: string): Promise<Created> {
  const { signal, warn, onProgress } = job;
  const draft = { document: join(scratch, 'document.xml'), slides: join(scratch, 'slides') };
  await mkdir(draft.slides);

  // All that can be refused is refused before the long work.
  const videos = await videosOf(job, places);
  const video = await open(job.video, scratch, job);
  const screen = job.screen === undefined ? video : await openScreen(job.screen, video, scratch, job);
  const deck = job.slides === undefined ? undefined : await readDeck(await existingFile(job.slides), signal);
  const captions = await captionsOf(job, { video, screen }, places, draft.slides);
  const recordings = [job.video, job.screen].flatMap((file) => (file === undefined ? [] : resolve(file)));
  const date = await dateOf(recordings, { signal });
  if (await betterSound(video, job)) warn(silentTrackWarning(basename(job.video)));

  const findings = await examine({ video, screen, deck }, { scratch, signal, onProgress });
  const showings = findings.showings.filter(({ time }) => time < video.length);
  const spoken = captions.flatMap(({ cues }) => cues.map(({ start, end }) => ({ from: start, to: end })));
  const edit = proposeEdit(findings, spoken, video.length);
  const images = await writeImages(
    showings,
    { picture: screen.picture, deck, templates: findings.templates },
    { cwd: draft.slides, signal, onProgress: (share) => onProgress('Saving the slides', share) },
  );

  const chapters = chaptersOf(showings, deck);
  const slides = showings.map((showing): Item => ({
    time: showing.time,
    hidden: !chapters.has(showing),
    title: chapters.get(showing),
    image: `${places.slidesName}/${images.get(showing.page ?? showing.frame)}`,
    text: showing.page === undefined ? undefined : deck!.pages[showing.page - 1]!.text,
  }));
  if (screen === video && slides.length) videos[0]!.screenCapture = true;
  const cast: MetaCast = {
    version: '2.0',
    type: slides.length || screen !== video ? 'webinar' : 'chaptered',
    dual: screen === video ? undefined : true,
    title: deck?.title ?? places.name,
    speaker: deck?.author,
    creation: date.creation,
    keywords: [],
    videos,
    items: [...editPointsOf(edit), ...slides].sort((a, b) => a.time - b.time),
    captions: captions.map(({ caption }) => caption),
    downloads: [],
    imagesFolderFirst: false,
    warnings: [],
  };
  await writeFile(draft.document, serializeMetaCast(cast));
  signal.throwIfAborted();
  await announceMoves(scratch, [{ from: draft.slides, to: places.slides }], places.document);
  await putInPlace(draft, places);
  return { places, cast, length: video.length, hasSound: findings.levels.length > 0, date, deck, showings, edit };
}

/** Writes the document and the slides' folder beside the video: all of it or nothing. */
export async function createLecture(job: Job): Promise<Created> {
  await clearUpAfterKills(dirname(await existingFile(job.video)));
  const places = await placesFor(job.video);
  return withScratchFolder(places.folder, (scratch) => create(job, places, scratch));
}
