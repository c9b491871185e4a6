// The poster is always a frame of the exported video, so it cannot show what was cut.
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import type { MetaCast } from '../../format/model.js';
import { planProgramme, type Programme } from '../../format/timeline/programme.js';
import type { SourceTime } from '../../format/timeline/timeline.js';
import { findFeatures } from '../media/ffmpeg.js';
import { writePoster } from '../media/poster.js';
import { probe } from '../media/probe.js';
import type { Running } from '../media/program.js';
import { withScratchFolder } from '../media/scratch.js';
import type { Media } from './media.js';

/** Seconds after a cut within which the exported video may still show the last frame from before it. */
const AFTER_CUT = 0.1;

/** The moment of the exported video that the document chooses for its poster, unless that is cut. */
export function posterMoment({ posterTime }: MetaCast, { timeline }: Programme): number | undefined {
  if (posterTime === undefined || !timeline.keeps(posterTime as SourceTime)) return;
  const time = timeline.toEdited(posterTime as SourceTime);
  const { start, end } = timeline.segmentAt(time);
  return start > 0 ? Math.max(time, Math.min(start + AFTER_CUT, (start + end) / 2)) : time;
}

/** Whether videos that were made earlier from the same edit have the poster that the document now asks for. */
export const hasRightPoster = (source: MetaCast, media: Media): boolean =>
  !media.poster || media.posterMoment === posterMoment(source, planProgramme(source, media.source));

/** Writes a new poster into `folder`, from the videos that were made earlier and lie in `videoFolder`. */
export async function withNewPoster(
  source: MetaCast,
  media: Media,
  { folder, videoFolder }: { folder: string; videoFolder: string },
  { signal, patience }: Running,
): Promise<Media> {
  const running = { signal, patience };
  const programme = planProgramme(source, media.source);
  const moment = posterMoment(source, programme);
  const [main, screen] = media.videos.map(({ filename }) => join(videoFolder, filename!));
  const mp4 = (await probe(main!, running)).picture ? main! : screen!;
  const features = await findFeatures(running);
  await withScratchFolder(folder, async (cwd) => {
    await writePoster(`file:${mp4}`, { duration: programme.duration, moment }, media.poster!, {
      ...running,
      cwd,
      features,
    });
    await rename(join(cwd, media.poster!), join(folder, media.poster!));
  });
  return { ...media, posterMoment: moment };
}
