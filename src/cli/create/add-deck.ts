// Gives a deck to a lecture that has a document already.
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Item } from '../../format/model.js';
import { compact } from '../../format/read/fields.js';
import { clearUpAfterKills, withScratchFolder } from '../media/scratch.js';
import { makeSlides } from './make-slides.js';
import { openDeck } from './pdf/open-deck.js';
import { freePlacesFor, putSlidesInPlace, type Places } from './places.js';
import { openRecordings, type RecordingJob } from './recordings.js';
import { slideLines } from './report.js';

export interface DeckJob extends RecordingJob {
  /** The path of a PDF or a presentation. */
  slides: string;
  /** The document's folder. */
  folder: string;
}

export interface AddedDeck {
  /** The slides, with paths from `folder`. Those that begin a chapter are not hidden. */
  items: Item[];
  /** The name of the new folder. If no page was found in the recording, it holds every page, to be placed by hand. */
  slidesName: string;
  /** Whether the video itself is a capture of the screen. */
  isScreenCapture: boolean;
  title?: string;
  author?: string;
  /** What was found and how sure it is, line by line. */
  report: string[];
}

async function add(job: DeckJob, places: Places, scratch: string): Promise<AddedDeck> {
  const { slidesName } = places;
  const draft = join(scratch, 'slides');
  await mkdir(draft);
  const recordings = await openRecordings(job, scratch);
  const deck = await openDeck(job.slides, scratch, job);
  const slides = await makeSlides({ ...recordings, deck }, { scratch, draft, slidesName }, job);
  const report = slideLines({ ...slides, deck, places });
  job.signal.throwIfAborted();
  await putSlidesInPlace(draft, places);
  const { items, isScreenCapture } = slides;
  return { items: items.map(compact), slidesName, isScreenCapture, title: deck.title, author: deck.author, report };
}

/** Writes the slides' images into a new folder within `folder`, all of them or none. It changes no other file. */
export async function addDeck(job: DeckJob): Promise<AddedDeck> {
  await clearUpAfterKills(job.folder);
  const places = await freePlacesFor(job.video, job.folder);
  return withScratchFolder(places.folder, (scratch) => add(job, places, scratch));
}
