import type { Item } from '../../format/model.js';
import type { Recording } from '../media/recording.js';
import { chaptersOf } from './chapters.js';
import { examine, type Findings, type Sources } from './examine.js';
import { formatCorners, readCorners } from './filmed/corners.js';
import type { FilmedScreen } from './filmed/find-screen.js';
import { writeImages } from './images.js';
import type { RecordingJob } from './recordings.js';
import type { Showing } from './showings.js';

export interface Drafting {
  scratch: string;
  /** The folder that takes the images for now, and the name under which the document will find it. */
  draft: string;
  slidesName: string;
}

/** What a camera's recording shows: a screen, or the room for a share of its time. */
export type Camera =
  { sees: 'screen'; corners: string; source: FilmedScreen['source'] } | { sees: 'room'; share: number };

export interface Slides {
  findings: Findings;
  showings: Showing[];
  /** One for each showing. Those that begin a chapter are not hidden. */
  items: Item[];
  /** Absent for a screen recording. */
  camera?: Camera;
  /** Whether the video itself is a capture of the screen. */
  isScreenCapture: boolean;
}

/** A screen recording may have a greeting or a film in it. It is a camera's when the room has more of its time than this. */
const MAX_ROOM_SHARE = 0.1;

function cameraOf({ filmed, room }: Findings, { picture, length }: Recording): Camera | undefined {
  if (filmed) return { sees: 'screen', corners: formatCorners(filmed.quad, picture!), source: filmed.source };
  const share = room.reduce((sum, { from, to }) => sum + to - from, 0) / length;
  return share > MAX_ROOM_SHARE ? { sees: 'room', share } : undefined;
}

/** Finds what the recording shows, and writes the images. */
export async function makeSlides(
  sources: Sources,
  { scratch, draft, slidesName }: Drafting,
  { corners, signal, onProgress }: RecordingJob,
): Promise<Slides> {
  const { video, screen, deck } = sources;
  const given = corners === undefined ? undefined : readCorners(corners, screen.picture);
  const findings = await examine({ ...sources, corners: given }, { scratch, signal, onProgress });
  const showings = findings.showings.filter(({ time }) => time < video.length);
  const images = await writeImages(
    showings,
    { picture: screen.picture, filmed: findings.filmed, deck, templates: findings.templates },
    { cwd: draft, signal, onProgress: (share) => onProgress('Saving the slides', share) },
  );

  const chapters = chaptersOf(showings, video.length, deck);
  const items = showings.map((showing): Item => ({
    time: showing.time,
    hidden: !chapters.has(showing),
    title: chapters.get(showing),
    image: `${slidesName}/${images.get(showing.page ?? showing.frame)}`,
    text: showing.page === undefined ? undefined : deck!.pages[showing.page - 1]!.text,
  }));
  const camera = cameraOf(findings, screen);
  return { findings, showings, items, camera, isScreenCapture: screen === video && items.length > 0 && !camera };
}
