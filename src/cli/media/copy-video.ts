// A video that plays everywhere is put into a new MP4 as it is, which leaves its tags behind and puts its index first.
import { join } from 'node:path';
import { pictureSupport } from '../../format/codecs.js';
import { input, outputOf, readLines, type Workspace } from './ffmpeg.js';
import { mux, type Labels } from './mux.js';
import { scanPackets } from './packets.js';
import { isHdr } from './picture-filters.js';
import { readHeaders, statedDuration, type Stream } from './probe.js';
import type { Recording, Track } from './recording.js';

/** 5.2, which is 4K at 60 frames a second. */
const HIGHEST_LEVEL = 52;
/** Seconds of sound that an encoder puts before the beginning. */
const MAX_LEAD_IN = 0.15;
/** Seconds by which a copied track may differ from its source. */
const LENGTH_TOLERANCE = 0.1;
/** Seconds without a frame that would make a stream's segments uneven, since each must begin with one. */
const MAX_STILL = 0.4;

const tracksOf = ({ picture, sounds }: Recording): Track[] => [...(picture ? [picture] : []), ...sounds];

function isCommon({ codec_name, profile = '', level = 0, channels = 0, ...picture }: Stream): boolean {
  if (codec_name === 'aac') return profile === 'LC' && channels <= 2;
  const { pix_fmt = '', sample_aspect_ratio = '1:1' } = picture;
  const hasPlainPixels = /^yuvj?420p$/.test(pix_fmt) && /^[01]:1$/.test(sample_aspect_ratio);
  const playsInAll = codec_name === 'h264' && pictureSupport({ name: codec_name, profile }) === 'all';
  return playsInAll && level <= HIGHEST_LEVEL && hasPlainPixels;
}

interface Packets {
  /** Many programs trim an MP4 by its edit list alone. A copy would publish what they took off. */
  hidesAnything: boolean;
  keyframes: number;
  /** The longest time for which one frame stays, in seconds. */
  longestStill: number;
}

async function surveyPackets(recording: Recording, workspace: Workspace): Promise<Packets> {
  const { picture, length } = recording;
  const tracks = tracksOf(recording);
  const packets: Packets = { hidesAnything: false, keyframes: 0, longestStill: 0 };
  let latest = 0;
  const noteFrameAt = (time: number): void => {
    packets.longestStill = Math.max(packets.longestStill, time - latest);
    latest = time;
  };
  await scanPackets(tracks[0]!.path, {}, workspace, ({ stream, time, decodeTime, isHidden, isKey }) => {
    if (!tracks.some(({ index }) => index === stream)) return;
    const isFrame = stream === picture?.index;
    const isLeadIn = !isFrame && time < 0 && time > -MAX_LEAD_IN;
    // In a fragmented file, what is hidden has no mark and only lies before 0.
    packets.hidesAnything ||= (isHidden || time < 0) && !isLeadIn;
    if (!isFrame) return;
    if (isKey) packets.keyframes++;
    noteFrameAt(decodeTime);
  });
  if (picture) noteFrameAt(length);
  return packets;
}

/** The keyframes that no later frame looks behind. A decoder can start at the others only by notes that a copy drops. */
async function countIdrFrames({ path, index }: Track, workspace: Workspace): Promise<number> {
  const args = [...input(path), '-map', `0:${index}`, '-c', 'copy', '-bsf:v', 'filter_units=pass_types=5'];
  const list = await outputOf('ffmpeg', [...args, '-f', 'framecrc', '-'], workspace);
  return list.split('\n').filter((line) => !line.startsWith('#')).length;
}

/** Decodes the sound and the keyframes, for which the other frames are parsed too. */
async function isDamaged(tracks: Track[], workspace: Workspace): Promise<boolean> {
  const args = [
    ['-progress', 'pipe:1', '-skip_frame:v', 'nokey', ...input(tracks[0]!.path)],
    [...tracks.flatMap(({ index }) => ['-map', `0:${index}`]), '-f', 'null', '-'],
  ];
  const complaint = await readLines('ffmpeg', args.flat(), workspace, () => {}).catch(String);
  workspace.signal.throwIfAborted();
  return complaint !== '';
}

/** Whether all of a recording is whole and plays in every browser as it is, and, if that is wanted, makes an even stream. */
export async function canBeCopied(recording: Recording, forStream: boolean, workspace: Workspace): Promise<boolean> {
  const { picture, cutOffAt } = recording;
  const tracks = tracksOf(recording);
  const { path } = tracks[0]!;
  if (cutOffAt !== undefined || tracks.some((track) => track.path !== path || track.origin !== 0)) return false;
  if (picture && (picture.fieldOrder || isHdr(picture))) return false;

  const { format, streams } = await readHeaders(path, workspace);
  if (!format.format_name.includes('mp4') || !tracks.every(({ index }) => isCommon(streams[index]!))) return false;
  // A copy is checked by the lengths that its source states.
  if (statedDuration({ format, streams }) === undefined) return false;

  const { hidesAnything, keyframes, longestStill } = await surveyPackets(recording, workspace);
  if (hidesAnything || (forStream && longestStill > MAX_STILL) || (await isDamaged(tracks, workspace))) return false;
  return !picture || (await countIdrFrames(picture, workspace)) >= keyframes;
}

export interface Copying {
  recording: Recording;
  labels: Labels;
  workspace: Workspace;
  onProgress: (share: number) => void;
}

/** Writes a recording that `canBeCopied` to the MP4 `output` in the workspace, and checks it. */
export async function copyVideo({ recording, labels, workspace, onProgress }: Copying, output: string): Promise<void> {
  const { picture, sounds, length } = recording;
  onProgress(0);
  await mux({ ...labels, picture, sounds, duration: length }, output, workspace);

  const tracks = tracksOf(recording);
  const source = await readHeaders(tracks[0]!.path, workspace);
  const copy = await readHeaders(join(workspace.cwd, output), workspace);
  const lengthOf = (stream?: Stream): number => Math.min(Number(stream?.duration ?? 0), length);
  if (tracks.some(({ index }, at) => lengthOf(copy.streams[at]) < lengthOf(source.streams[index]) - LENGTH_TOLERANCE)) {
    throw new Error('ffmpeg could not copy all of the video. The disk may be full, or limit the size of a file.');
  }
  onProgress(1);
}
