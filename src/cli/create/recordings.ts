// Opens the recordings of a lecture, and refuses one that is damaged.
import { basename } from 'node:path';
import type { Warning } from '../../format/model.js';
import { formatTime } from '../../format/timecode.js';
import { findFeatures } from '../media/ffmpeg.js';
import { hasTheOnlySound } from '../media/heard-sound.js';
import { isCutOffMp4 } from '../media/mp4-layout.js';
import { lateClockWarning } from '../media/origin.js';
import { probe } from '../media/probe.js';
import type { Recording } from '../media/recording.js';
import { withSteadyClock } from '../media/steady-clock.js';
import { cutOffWarning, SAME_LENGTH, soundOnScreenWarning } from '../media/warnings.js';
import { existingFile } from './places.js';

/** What every piece of work on a lecture's recordings is given. */
export interface RecordingJob {
  /** Paths, as the user gave them. */
  video: string;
  screen?: string;
  /** The corners of a filmed screen, as the user wrote them. */
  corners?: string;
  signal: AbortSignal;
  warn: (warning: Warning) => void;
  onProgress: (task: string, share: number) => void;
}

async function open(file: string, cwd: string, { signal, warn }: RecordingJob): Promise<Recording> {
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

async function openScreen(file: string, video: Recording, cwd: string, job: RecordingJob): Promise<Recording> {
  const screen = await open(file, cwd, job);
  if (!screen.picture) throw new Error(`${file} has no picture.`);
  if (Math.abs(screen.length - video.length) > SAME_LENGTH) {
    const lengths = `The video lasts ${formatTime(video.length)} and the screen recording ${formatTime(screen.length)}`;
    job.warn({ code: 'lengths-differ', message: `${lengths}. They are taken to begin at the same moment.` });
  }
  if (await hasTheOnlySound(screen, video, job)) job.warn(soundOnScreenWarning(basename(job.video), basename(file)));
  return screen;
}

/** Without a screen recording, `screen` is the video itself. */
export async function openRecordings(
  job: RecordingJob,
  scratch: string,
): Promise<{ video: Recording; screen: Recording }> {
  const video = await open(job.video, scratch, job);
  return { video, screen: job.screen === undefined ? video : await openScreen(job.screen, video, scratch, job) };
}
