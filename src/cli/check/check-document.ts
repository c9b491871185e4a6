import { MetaCastError } from '../../format/error.js';
import type { MetaCastType, Warning } from '../../format/model.js';
import { parseMetaCast } from '../../format/read/parse.js';
import { formatTime } from '../../format/timecode.js';
import { planProgramme, type Programme } from '../../format/timeline/programme.js';
import type { SourceTime } from '../../format/timeline/timeline.js';
import { Warnings } from '../../format/warnings.js';
import { withBackupVideos } from '../backup-videos.js';
import { posterWarnings, SAME_LENGTH } from '../media/warnings.js';
import { messageOf } from '../messages.js';
import { readDocument } from '../resource.js';
import { checkFiles } from './check-files.js';
import type { Checking, CheckOptions } from './checking.js';
import { chooseVideos, NoPlayableVideo, type ChosenVideo } from './choose-video.js';
import type { Target } from './find-documents.js';
import { shown } from './places.js';

/** One entry of `--json`. */
export interface Report {
  document: string;
  plays: boolean;
  /** Set when it fails only because its video is of a kind that browsers do not play, which an export mends. */
  needsTranscoding?: true;
  title?: string;
  type?: MetaCastType;
  /** Edited seconds; absent when they depend on a video of unknown length. */
  duration?: number;
  chapters?: { title?: string; start: number }[];
  slides?: number;
  video?: string;
  /** The screen capture that shows beside the video. */
  screen?: string;
  /** The size of the video's index, if it is an MP4. */
  indexBytes?: number;
  error?: Warning;
  warnings: Warning[];
}

/** A capture of another length is often one whose mark `edited` is wrong, which puts it out of step. */
function checkScreen(
  { url, length, edited, seekable }: ChosenVideo,
  programme: Programme,
  { warnings }: Checking,
): void {
  const { duration, timeline } = programme;
  if (!seekable) warnings.add('no-range', `The server of ${url} lacks Range support, so it cannot be kept in step.`);
  if (length === undefined || duration === Infinity) return;
  const kept = edited ? length : timeline.toEdited(length as SourceTime);
  if (Math.abs(kept - duration) <= SAME_LENGTH || (!edited && kept > duration)) return;
  const lengths = `${formatTime(kept)}, but the lecture lasts ${formatTime(duration)}`;
  warnings.add('screen-length', `What is kept of the screen capture ${shown(url)} lasts ${lengths}.`);
}

/** Fills in the report as far as the document allows, so that one fault does not hide the next. */
async function examine(report: Report, checking: Checking): Promise<void> {
  const { cast, warnings } = checking;
  const videos = await chooseVideos(checking).catch((error: MetaCastError) => error);
  const programme = planProgramme(cast, videos instanceof Error ? {} : videos.main);
  report.warnings.push(...programme.warnings, ...posterWarnings(cast, programme));
  if (programme.duration < Infinity) report.duration = programme.duration;
  report.chapters = programme.chapters.map(({ item, start }) => ({ title: item.title, start }));
  report.slides = programme.slides.length;
  await checkFiles(checking, programme);
  if (videos instanceof Error) throw videos;

  const { main: video, screen } = videos;
  if (screen) {
    report.screen = shown(screen.url);
    checkScreen(screen, programme, checking);
  }
  report.video = shown(video.url);
  report.indexBytes = video.indexBytes;
  if (video.seekable) return;
  const noRange = `The server of ${video.url} lacks Range support, so`;
  const needsSeek = programme.videoTimeline.segments.some(({ from }) => from > 0);
  if (needsSeek) report.error = { code: 'no-range', message: `${noRange} the player cannot skip what is cut.` };
  else warnings.add('no-range', `${noRange} viewers cannot seek.`);
}

/** Never rejects: one bad document must not stop the rest. */
export async function checkDocument({ name, url, problem }: Target, options: CheckOptions): Promise<Report> {
  const report: Report = { document: name, plays: false, warnings: [] };
  const warnings = new Warnings();
  try {
    if (problem) throw new MetaCastError('fetch-failed', problem);
    const { bytes, url: base } = await readDocument(url);
    const cast = await withBackupVideos(parseMetaCast(bytes), options.mediaBase ?? base);
    Object.assign(report, { title: cast.title, type: cast.type, warnings: [...cast.warnings] });
    await examine(report, { ...options, cast, base, warnings });
  } catch (error) {
    const { code = 'check-failed', line } = error as Partial<MetaCastError>;
    report.error = { code, message: messageOf(error), line };
    if (error instanceof NoPlayableVideo && error.needsTranscoding) report.needsTranscoding = true;
  }
  return { ...report, plays: !report.error, warnings: [...report.warnings, ...warnings.list()] };
}
