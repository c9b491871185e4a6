import type { Item } from '../../format/model.js';
import { chaptersOf } from './chapters.js';
import { examine, type Findings, type Sources } from './examine.js';
import { writeImages } from './images.js';
import type { RecordingJob } from './recordings.js';
import type { Showing } from './showings.js';

export interface Drafting {
  scratch: string;
  /** The folder that takes the images for now, and the name under which the document will find it. */
  draft: string;
  slidesName: string;
}

export interface Slides {
  findings: Findings;
  showings: Showing[];
  /** One for each showing. Those that begin a chapter are not hidden. */
  items: Item[];
  /** Whether the video itself is a capture of the screen. */
  isScreenCapture: boolean;
}

/** Finds what the recording shows, and writes the images. */
export async function makeSlides(
  sources: Sources,
  { scratch, draft, slidesName }: Drafting,
  { signal, onProgress }: RecordingJob,
): Promise<Slides> {
  const { video, screen, deck } = sources;
  const findings = await examine(sources, { scratch, signal, onProgress });
  const showings = findings.showings.filter(({ time }) => time < video.length);
  const images = await writeImages(
    showings,
    { picture: screen.picture, deck, templates: findings.templates },
    { cwd: draft, signal, onProgress: (share) => onProgress('Saving the slides', share) },
  );

  const chapters = chaptersOf(showings, deck);
  const items = showings.map((showing): Item => ({
    time: showing.time,
    hidden: !chapters.has(showing),
    title: chapters.get(showing),
    image: `${slidesName}/${images.get(showing.page ?? showing.frame)}`,
    text: showing.page === undefined ? undefined : deck!.pages[showing.page - 1]!.text,
  }));
  return { findings, showings, items, isScreenCapture: screen === video && items.length > 0 };
}
