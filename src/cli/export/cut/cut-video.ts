// A track goes from an ffmpeg that decodes, through our cuts, to an ffmpeg that encodes. The edit's rules thus live
// in frames.ts and samples.ts, not in filters that differ between versions, and memory does not depend on the edit.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Warning } from '../../../format/model.js';
import { formatTime, formatTimecode } from '../../../format/timecode.js';
import type { SourceTime, Timeline } from '../../../format/timeline/timeline.js';
import { Decoder } from '../../media/decode.js';
import { encodePicture, encodeSound } from '../../media/encode.js';
import type { Workspace } from '../../media/ffmpeg.js';
import { mux, type Contents, type Labels } from '../../media/mux.js';
import { isHdr } from '../../media/picture-filters.js';
import { readHeaders } from '../../media/probe.js';
import { bytesPerSample, type Chunk } from '../../media/raw.js';
import { DamagedRecordingError, type PictureTrack, type Recording, type SoundTrack } from '../../media/recording.js';
import { fillDuration, keptFrames } from './frames.js';
import { keptSamples } from './samples.js';
import { TrackReader } from './track-reader.js';

export interface Cutting {
  recording: Recording;
  /** What messages call the recording. */
  name: string;
  /** Between the recording's clock and the edited clock. It must have an end. */
  timeline: Timeline;
  labels: Labels;
  workspace: Workspace;
  warn: (warning: Warning) => void;
  onProgress: (share: number) => void;
}

/** Seconds by which a written track may differ from the edit: sound comes in blocks. */
const LENGTH_TOLERANCE = 0.1;
/** Roughly how much longer a picture takes than a sound track, for the progress. */
const PICTURE_EFFORT = 9;

async function* withProgress(reader: TrackReader, { timeline, onProgress }: Cutting): AsyncGenerator<Chunk> {
  for await (const chunk of reader.chunks()) {
    onProgress(timeline.toEdited(chunk.time as SourceTime) / timeline.duration);
    yield chunk;
  }
}

async function cutPicture(picture: PictureTrack, output: string, cutting: Cutting): Promise<void> {
  const { name, timeline, workspace, warn } = cutting;
  if (isHdr(picture) && !workspace.features.toneMapper) {
    const message = `${name} is HDR, which this ffmpeg cannot convert, so its colours may look wrong. Use ffmpeg 8 or later, or one with zscale.`;
    warn({ code: 'hdr-not-converted', message });
  }
  const reader = new TrackReader(Decoder.ofPicture(picture, workspace), timeline);
  const frames = fillDuration(keptFrames(withProgress(reader, cutting), timeline), timeline.duration);
  await encodePicture(frames, picture, output, workspace);
  const warning = await reader.verify(`The picture of ${name}`, workspace);
  if (warning) warn(warning);
}

async function cutSound(sound: SoundTrack, output: string, cutting: Cutting): Promise<void> {
  const { name, timeline, workspace, warn } = cutting;
  const reader = new TrackReader(Decoder.ofSound(sound, workspace), timeline);
  const samples = keptSamples(withProgress(reader, cutting), timeline, bytesPerSample(sound));
  await encodeSound(samples, sound, output, workspace);
  const warning = await reader.verify(`The sound of ${name}`, workspace);
  if (warning) warn(warning);
}

function refuseIfCutOff({ recording: { cutOffAt, length }, name, timeline }: Cutting): void {
  if (cutOffAt === undefined || timeline.segments.at(-1)!.to <= cutOffAt) return;
  const where = `${formatTime(Math.max(cutOffAt, 0))} of ${formatTime(length)}`;
  throw new DamagedRecordingError(
    `${name} is cut off at ${where}, and the edit keeps more. Use a whole copy, or add a stop point.`,
  );
}

function decodableSounds({ recording: { sounds }, name, warn }: Cutting): SoundTrack[] {
  const decodable = sounds.filter(({ isDecodable }) => isDecodable);
  if (sounds.length && !decodable.length) throw new Error(`ffmpeg cannot decode the sound of ${name}.`);
  if (decodable.length < sounds.length) {
    warn({ code: 'sound-left-out', message: `A sound track of ${name} is left out: ffmpeg cannot decode it.` });
  }
  return decodable;
}

async function verifyLengths(output: string, contents: Contents, workspace: Workspace): Promise<void> {
  const { streams } = await readHeaders(join(workspace.cwd, output), workspace);
  const tracks = [...(contents.picture ? ['picture'] : []), ...contents.sounds.map(() => 'sound')];
  for (const [index, track] of tracks.entries()) {
    const length = Number(streams[index]?.duration ?? 0);
    if (Math.abs(length - contents.duration) <= LENGTH_TOLERANCE) continue;
    const lengths = `${formatTimecode(length)}, but the edit keeps ${formatTimecode(contents.duration)}`;
    throw new Error(`The exported ${track} lasts ${lengths}: ffmpeg did not write what it was given.`);
  }
}

/**
 * Writes what the edit keeps of a recording to the MP4 `output` in the workspace, and checks it. Nothing but frames,
 * samples and the sound tracks' labels passes over: the source's own tags and chapters may be private.
 */
export async function cutVideo(cutting: Cutting, output: string): Promise<void> {
  const { recording, timeline, labels, workspace, onProgress } = cutting;
  refuseIfCutOff(cutting);
  const sounds = decodableSounds(cutting);
  const effort = sounds.length + (recording.picture ? PICTURE_EFFORT : 0);
  const step = (done: number, size: number): Cutting => ({
    ...cutting,
    onProgress: (share) => onProgress((done + share * size) / effort),
  });

  const contents: Contents = { ...labels, sounds: [], duration: timeline.duration };
  for (const [index, sound] of sounds.entries()) {
    const file = `sound-${index}.mp4`;
    await cutSound(sound, file, step(index, 1));
    contents.sounds.push({ ...sound, path: join(workspace.cwd, file), index: 0 });
  }
  if (recording.picture) {
    const file = 'picture.mp4';
    await cutPicture(recording.picture, file, step(sounds.length, PICTURE_EFFORT));
    contents.picture = { path: join(workspace.cwd, file), index: 0 };
  }
  await mux(contents, output, workspace);
  for (const { path } of [contents.picture ?? [], contents.sounds].flat()) await rm(path);
  await verifyLengths(output, contents, workspace);
  onProgress(1);
}
