import { MAX_LEAD_IN } from '../../format/lead-in.js';
import { messageOf } from '../messages.js';
import { findExtent } from './extent.js';
import { input, outputOf } from './ffmpeg.js';
import { isCutOffMp4 } from './mp4-layout.js';
import { hasLateClock, sourceClockOrigin } from './origin.js';
import type { Running } from './program.js';
import type { Colours, PictureTrack, Recording, SoundTrack, Track } from './recording.js';
import { even } from './size.js';

export interface Stream {
  index: number;
  codec_type: string;
  codec_name?: string;
  profile?: string;
  level?: number;
  start_time?: string;
  duration?: string;
  /** The same in the track's own ticks. */
  duration_ts?: number;
  width?: number;
  height?: number;
  sample_aspect_ratio?: string;
  avg_frame_rate?: string;
  has_b_frames?: number;
  field_order?: string;
  pix_fmt?: string;
  color_space?: string;
  color_primaries?: string;
  color_transfer?: string;
  channels?: number;
  disposition: { default: number; attached_pic: number; visual_impaired: number; descriptions: number };
  side_data_list?: { rotation?: number }[];
  tags?: { language?: string; title?: string; name?: string; handler_name?: string };
}

interface Headers {
  format: { format_name: string; start_time?: string; duration?: string; bit_rate?: string };
  streams: Stream[];
}

const USUAL_FRAME_RATE = 30;
/** A higher rate is a container's time base, given for want of a real rate. */
const MAX_FRAME_RATE = 240;
/** An MP4 often has a track's name where the name of its handler belongs. These are what programs put there. */
const HANDLER_NAME = /handler|core media|produced by|gpac/i;
/** An MP4 that was written as it was recorded may have this, all 32 bits set, where a track's length belongs. */
const UNKNOWN_TICKS = 2 ** 32 - 1;

export async function ask<Answer>(path: string, args: string[], running: Running): Promise<Answer> {
  return JSON.parse(await outputOf('ffprobe', ['-of', 'json', ...args, ...input(path)], running)) as Answer;
}

export const readHeaders = (path: string, running: Running): Promise<Headers> =>
  ask(path, ['-show_format', '-show_streams'], running);

/** Reads `16:9` or `30000/1001`. */
function readRatio(text = ''): number | undefined {
  const [above, below] = text.split(/[:/]/).map(Number);
  return above && below ? above / below : undefined;
}

function coloursOf({ color_space, color_primaries, color_transfer, pix_fmt = '' }: Stream): Colours {
  const stated = (name?: string): string | undefined => (name === 'unknown' || name === 'reserved' ? undefined : name);
  return {
    matrix: /rgb|bgr|gbr|pal8/.test(pix_fmt) ? 'gbr' : stated(color_space),
    primaries: stated(color_primaries),
    transfer: stated(color_transfer),
  };
}

/** Asks the first frames, since many containers do not say. */
async function fieldOrderOf(path: string, stream: Stream, running: Running): Promise<PictureTrack['fieldOrder']> {
  if (stream.field_order === 'progressive') return;
  const args = ['-select_streams', `${stream.index}`, '-read_intervals', '%+#30'];
  args.push('-show_entries', 'frame=interlaced_frame,top_field_first');
  type Frames = { frames?: { interlaced_frame: number; top_field_first: number }[] };
  const frame = (await ask<Frames>(path, args, running)).frames?.find(({ interlaced_frame }) => interlaced_frame);
  if (frame) return frame.top_field_first ? 'tff' : 'bff';
}

async function pictureOf(stream: Stream, track: Track, running: Running): Promise<PictureTrack> {
  if (!stream.width || !stream.height) throw new Error(`ffmpeg cannot decode the picture of ${track.path}.`);
  const wide = even(stream.width * (readRatio(stream.sample_aspect_ratio) ?? 1));
  const high = even(stream.height);
  const isOnItsSide = stream.side_data_list?.some(({ rotation = 0 }) => Math.abs(rotation) % 180 === 90);
  const frameRate = readRatio(stream.avg_frame_rate) ?? Infinity;
  return {
    ...track,
    width: isOnItsSide ? high : wide,
    height: isOnItsSide ? wide : high,
    frameRate: frameRate <= MAX_FRAME_RATE ? frameRate : USUAL_FRAME_RATE,
    fieldOrder: await fieldOrderOf(track.path, stream, running),
    colours: coloursOf(stream),
  };
}

const nameOf = ({ tags: { title, name, handler_name = '' } = {} }: Stream): string | undefined =>
  (title ?? name ?? (HANDLER_NAME.test(handler_name) ? '' : handler_name)).trim() || undefined;

/** A name may be private, so a track has one only where that tells it from another. */
function telltaleNameOf(sound: Stream, all: Stream[]): string | undefined {
  return all.some((other) => nameOf(other) !== nameOf(sound)) ? nameOf(sound) : undefined;
}

const soundOf = ({ channels = 0, codec_name = 'unknown', tags, disposition }: Stream, track: Track): SoundTrack => ({
  ...track,
  channels,
  language: tags?.language,
  isDescribed: Boolean(disposition.visual_impaired || disposition.descriptions),
  isDecodable: channels > 0 && codec_name !== 'unknown',
});

function firstFrameTime({ start_time, has_b_frames = 0, avg_frame_rate }: Stream, format: string): number | undefined {
  if (start_time === undefined) return;
  // AVI stores only when a frame is decoded, and B-frames hold every frame back from then.
  const delay = format === 'avi' ? has_b_frames / (readRatio(avg_frame_rate) ?? Infinity) : 0;
  return Number(start_time) + delay;
}

/** The length that a file's header states, unless ffprobe is known to misread it. */
export function statedDuration({ format, streams }: Headers): number | undefined {
  const duration = Number(format.duration) || undefined;
  if (!duration || !format.format_name.includes('mov')) return duration;
  const isUnknown = streams.some(({ duration_ts = 0 }) => duration_ts >= UNKNOWN_TICKS);
  const endOf = ({ start_time = '0', duration = 'Infinity' }: Stream): number =>
    Math.max(Number(start_time), 0) + Number(duration);
  const outlastsAllTracks = streams.every((stream) => duration > endOf(stream) + MAX_LEAD_IN);
  // What the edit list of a fragmented file hides lies before 0, and some versions count it.
  const countsHiddenTime = Number(format.start_time) < -MAX_LEAD_IN;
  return isUnknown || outlastsAllTracks || countsHiddenTime ? undefined : duration;
}

/** Finds a file's tracks and its true length. */
export async function probe(path: string, running: Running): Promise<Recording> {
  const { format, streams } = await readHeaders(path, running).catch(async (error) => {
    const reason = (await isCutOffMp4(path).catch(() => false)) ? 'It is cut off.' : messageOf(error);
    throw new Error(`${path} could not be read as a video file.\n${reason}`);
  });
  const defaultFirst = streams.toSorted((a, b) => b.disposition.default - a.disposition.default);
  const picture = defaultFirst.find((stream) => stream.codec_type === 'video' && !stream.disposition.attached_pic);
  const sounds = defaultFirst.filter((stream) => stream.codec_type === 'audio');
  if (!picture && !sounds.length) throw new Error(`${path} has neither picture nor sound.`);

  const name = format.format_name;
  const start = Number(format.start_time ?? 0);
  const header = { path, format: name, start, duration: statedDuration({ format, streams }) };
  const { end, cutOffAt, clockJumps } = await findExtent(header, running);
  const pictureStart = picture && firstFrameTime(picture, name);
  const starts = { isMp4: name.includes('mp4'), start, pictureStart };
  const origin = sourceClockOrigin(starts);
  const trackOf = ({ index }: Stream): Track => ({ path, index, origin });
  return {
    length: Math.round((end - origin) * 1000) / 1000,
    hasLateClock: hasLateClock(starts),
    cutOffAt: cutOffAt === undefined ? undefined : cutOffAt - origin,
    bitRate: Number(format.bit_rate ?? 0),
    jumpingClock: clockJumps && (name === 'mpegts' || name === 'mpeg') ? name : undefined,
    picture: picture && (await pictureOf(picture, trackOf(picture), running)),
    sounds: sounds.map((sound) => ({ ...soundOf(sound, trackOf(sound)), name: telltaleNameOf(sound, sounds) })),
  };
}
