import { rename, writeFile } from 'node:fs/promises';
import { basename, join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { applyEdits } from '../../format/write/apply-edits.js';
import type { Cue } from '../../format/captions/index.js';
import type { MetaCast, Warning } from '../../format/model.js';
import { parseMetaCast } from '../../format/read/parse.js';
import { planProgramme, type Programme } from '../../format/timeline/programme.js';
import { serializeMetaCast } from '../../format/write/serialize.js';
import { formatTime } from '../../format/timecode.js';
import { readDocument } from '../resource.js';
import { Assets, copy } from './assets.js';
import { findDialect } from '../media/ffmpeg.js';
import { page, playerFiles, type Track } from './page.js';
import { probe, type Recording } from '../media/probe.js';
import { Sources, type Places } from './sources.js';
import { refuseUnlessEmpty, staged } from '../media/staging.js';
import { PLAYLIST, segment, transcode, VIDEO } from './transcode.js';
import { toVtt } from './vtt.js';

export interface Job extends Places {
  out: string;
  hls: boolean;
  downloads: boolean;
  signal: AbortSignal;
  warn: (warning: Warning) => void;
  onProgress: (task: string, share: number) => void;
}

/** Seconds by which the exported video may differ from the edit before that is worth a warning. */
const LENGTH_TOLERANCE = 1;

/** Of chapters at one time, only the last has a length, and other players list no others. */
const chapterCues = ({ chapters }: Programme): Cue[] =>
  chapters
    .map(({ item, start, end }, index) => ({ start, end, text: item.title ?? `Chapter ${index + 1}` }))
    .filter(({ start, end }) => end > start);

/** Copies the files that the exported document names, and points it at the copies. */
async function gather(
  job: Job,
  assets: Assets,
  source: MetaCast,
  cast: MetaCast,
  { timeline }: Programme,
): Promise<Track[]> {
  for (const [index, item] of cast.items.entries()) cast.items[index] = await assets.slide(item);

  const tracks: Track[] = [];
  for (const caption of cast.captions) {
    const track = await assets.track(caption, timeline);
    if (track) tracks.push(track);
  }
  cast.captions = tracks;

  const offered = job.downloads ? cast.downloads : [];
  const cuts = offered.length > 0 && source.type !== 'video' && source.items.some(({ editPoint }) => editPoint);
  const withheld = cuts ? await assets.uncutFiles(source, job.file) : new Set<string>();
  cast.downloads = [];
  for (const download of offered) {
    const copied = await assets.download(download, withheld);
    if (!copied) continue;
    cast.downloads.push(copied);
    const message = `The download "${download.path}" is offered whole; if it shows what was cut, use --no-downloads.`;
    if (cuts) job.warn({ code: 'uncut-download', message });
  }
  return tracks;
}

/** ffmpeg reports success also when a damaged source ends early. */
async function verify({ signal, warn }: Job, path: string, source: Recording, duration: number): Promise<void> {
  const { length, picture } = await probe(path, signal);
  if (source.picture && !picture) throw new Error(`No frame of ${source.path} lies in what the edit keeps.`);
  if (Math.abs(length - duration) > LENGTH_TOLERANCE) {
    const message = `The exported video lasts ${formatTime(length)}, not ${formatTime(duration)}: its source may be damaged.`;
    warn({ code: 'exported-length', message });
  }
}

/** Writes the whole folder or nothing. All that can be refused is refused before the long work starts. */
export async function writeExport(job: Job): Promise<Programme> {
  const { file, signal, warn } = job;
  await refuseUnlessEmpty(job.out);
  const source = parseMetaCast((await readDocument(pathToFileURL(file).href)).bytes);
  source.warnings.forEach(warn);
  const sources = new Sources(source, job);
  const { path, edited } = await sources.master();
  const dialect = await findDialect(signal);
  const player = await playerFiles();
  const recording = await probe(path, signal);
  const programme = planProgramme(source, { length: recording.length, edited });
  programme.warnings.forEach(warn);

  const { name } = parse(file);
  const cast = applyEdits(source, { filename: `${name}.mp4`, length: recording.length, edited });
  if (job.hls) cast.videos[0]!.publishIds.push({ type: 'url', id: PLAYLIST });
  const chapters = chapterCues(programme);
  // Some formats only estimate their length, so the cut itself does not rely on it.
  const { segments } = planProgramme(source, { edited }).videoTimeline;

  await staged(job.out, async (draft) => {
    const tracks = await gather(job, new Assets({ sources, draft, signal, warn }), source, cast, programme);
    const show = (share: number): void => job.onProgress(`Encoding ${basename(path)}`, share);
    show(0);
    const onTime = (time: number): void => show(time / programme.duration);
    await transcode({ recording, segments, title: cast.title, chapters, dialect }, { signal, cwd: draft, onTime });
    show(1);
    await verify(job, join(draft, VIDEO), recording, programme.duration);
    if (job.hls) await segment({ signal, cwd: draft });
    await rename(join(draft, VIDEO), join(draft, `${name}.mp4`));

    await writeFile(join(draft, `${name}.xml`), serializeMetaCast(cast));
    if (chapters.length) await writeFile(join(draft, `${name}.chapters.vtt`), toVtt(chapters));
    await writeFile(join(draft, 'index.html'), page(cast, tracks, name));
    for (const script of player) await copy(script, join(draft, basename(script)), signal);
  });
  return programme;
}
