import { fileURLToPath } from 'node:url';
import { fileUrl, imageUrls } from '../../format/addresses.js';
import { rankVideos, type Candidate } from '../../format/candidates.js';
import { MetaCastError } from '../../format/error.js';
import type { MetaCast, MetaCastType, Warning } from '../../format/model.js';
import { parseMetaCast } from '../../format/read/parse.js';
import { planProgramme, type Programme } from '../../format/timeline/programme.js';
import { Warnings } from '../../format/warnings.js';
import { isWebUrl } from '../arguments.js';
import { messageOf, reasonOf } from '../messages.js';
import { readDocument, readPart } from '../resource.js';
import type { Target } from './find-documents.js';
import { inOrder } from './in-order.js';
import { inspectVideo, type VideoFacts } from './inspect-video.js';

export interface CheckOptions {
  offline: boolean;
  mediaBase?: string;
  slideBase?: string;
  templates: Map<string, string>;
}

/** One entry of `--json`. */
export interface Report {
  document: string;
  plays: boolean;
  title?: string;
  type?: MetaCastType;
  /** Edited seconds; absent when they depend on a video of unknown length. */
  duration?: number;
  chapters?: { title?: string; start: number }[];
  slides?: number;
  video?: string;
  error?: Warning;
  warnings: Warning[];
}

interface Checking extends CheckOptions {
  cast: MetaCast;
  base: string;
  warnings: Warnings;
}

const FILES_AT_ONCE = 4;

/** From a page on the web, `//host/name` is on the web too. */
const located = (url: string): string => url.replace(/^file:(?=\/\/[^/])/, 'https:');

function shown(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    return url;
  }
}

/** The video that the player would end up with. The others are looked at too, since they are its fallbacks. */
async function chooseVideo({
  cast,
  base,
  mediaBase,
  templates,
  offline,
  warnings,
}: Checking): Promise<Candidate & VideoFacts> {
  const { candidates, rejected } = rankVideos(cast, {
    base: mediaBase ?? base,
    template: (type) => templates.get(type),
    canPlay: (type) => type !== 'video/ogg',
  });
  const failures: string[] = [];
  let chosen: (Candidate & VideoFacts) | undefined;
  for (const candidate of candidates) {
    const url = located(candidate.url);
    const unchecked = offline && isWebUrl(url);
    try {
      const facts = unchecked ? { seekable: true, recognised: true } : await inspectVideo(url);
      if (chosen) continue;
      chosen = { ...candidate, ...facts, url };
      if (unchecked) warnings.add('unchecked-video', `The video ${url} is on the web, and was not checked.`);
      if (!facts.recognised) warnings.add('unknown-video', `The content of ${shown(url)} is no known video format.`);
    } catch (error) {
      failures.push(`${shown(url)}: ${reasonOf(error)}`);
    }
  }
  if (!chosen) {
    const reasons = [...failures, ...rejected.map(({ url, reason }) => `${shown(url)}: ${reason}`)];
    throw new MetaCastError('no-playable-video', `No video plays: ${reasons.join('; ') || 'the document names none'}.`);
  }
  for (const failure of failures) warnings.add('video-failed', `A video will not play: ${failure}.`);
  return chosen;
}

/** Warns of each slide, caption track and download that is in none of its places. */
async function checkFiles(
  { cast, base, slideBase, offline, warnings }: Checking,
  { slides }: Programme,
): Promise<void> {
  type Wanted = { code: string; what: string; urls: (string | undefined)[]; line?: number };
  const images = new Map(slides.map(({ item }) => [item.image!, item.line]));
  const wanted: Wanted[] = [
    ...[...images].map(([image, line]) => ({
      code: 'image-failed',
      what: `slide "${image}"`,
      urls: imageUrls(cast, image, slideBase ?? base),
      line,
    })),
    ...cast.captions.map(({ path }) => ({
      code: 'captions-failed',
      what: `caption file "${path}"`,
      urls: [fileUrl(path, base)],
    })),
    ...cast.downloads.map(({ path }) => ({
      code: 'download-failed',
      what: `download "${path}"`,
      urls: [fileUrl(path, base)],
    })),
  ];

  async function look({ code, what, urls, line }: Wanted): Promise<Warning | undefined> {
    let reason = 'its address is not allowed';
    for (const url of urls.flatMap((url) => (url ? located(url) : []))) {
      if (url.startsWith('data:') || (offline && isWebUrl(url))) return;
      try {
        await readPart(url, 1);
        return;
      } catch (error) {
        reason = reasonOf(error);
      }
    }
    return { code, message: `The ${what} cannot be loaded: ${reason}.`, line };
  }

  for await (const missing of inOrder(wanted, FILES_AT_ONCE, look)) {
    if (missing) warnings.add(missing.code, missing.message, missing.line);
  }
}

/** Fills in the report as far as the document allows, so that one fault does not hide the next. */
async function examine(report: Report, checking: Checking): Promise<void> {
  const { cast, warnings } = checking;
  const video = await chooseVideo(checking).catch((error: MetaCastError) => error);
  const programme = planProgramme(cast, video instanceof Error ? {} : video);
  report.warnings.push(...programme.warnings);
  if (programme.duration < Infinity) report.duration = programme.duration;
  report.chapters = programme.chapters.map(({ item, start }) => ({ title: item.title, start }));
  report.slides = programme.slides.length;
  await checkFiles(checking, programme);
  if (video instanceof Error) throw video;

  report.video = shown(video.url);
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
    const cast = parseMetaCast(bytes);
    Object.assign(report, { title: cast.title, type: cast.type, warnings: [...cast.warnings] });
    await examine(report, { ...options, cast, base, warnings });
  } catch (error) {
    const { code = 'check-failed', line } = error as Partial<MetaCastError>;
    report.error = { code, message: messageOf(error), line };
  }
  return { ...report, plays: !report.error, warnings: [...report.warnings, ...warnings.list()] };
}
