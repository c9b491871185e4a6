import { messageOf } from '../messages.js';
import { input, run } from './ffmpeg.js';

export interface Recording {
  path: string;
  /** In seconds. */
  length: number;
  /** The time in the file at which the source clock starts. */
  origin: number;
  picture?: { index: number; frameRate: string };
  sound?: { index: number; channels: number };
}

interface Probed {
  format: { format_name: string; start_time?: string; duration?: string };
  streams: {
    index: number;
    codec_type: string;
    start_time?: string;
    r_frame_rate: string;
    channels: number;
    disposition: { attached_pic: number };
  }[];
}

/** A picture that starts no later than this is only waiting for the sound encoder's lead-in. */
const LEAD_IN = 0.25;

/** For a recording that was never closed properly, and so does not state its length. */
async function measure(path: string, signal: AbortSignal): Promise<number> {
  let length = 0;
  await run('ffmpeg', [...input(path), '-c', 'copy', '-f', 'null', '-'], { signal, onTime: (time) => (length = time) });
  return length;
}

export async function probe(path: string, signal: AbortSignal): Promise<Recording> {
  const json = await run('ffprobe', ['-of', 'json', '-show_format', '-show_streams', ...input(path)], { signal }).catch(
    (error) => {
      throw new Error(`${path} could not be read as a video file.\n${messageOf(error)}`);
    },
  );
  const { format, streams } = JSON.parse(json) as Probed;
  const picture = streams.find((stream) => stream.codec_type === 'video' && !stream.disposition.attached_pic);
  const sound = streams.find((stream) => stream.codec_type === 'audio');
  if (!picture && !sound) throw new Error(`${path} has neither picture nor sound.`);

  // MP4 hides the lead-in from its clock. The other formats delay the picture instead, and timecodes do not count that.
  const delay = Number(picture?.start_time) - Number(format.start_time);
  const origin = delay < LEAD_IN && !format.format_name.includes('mp4') ? delay : 0;
  return {
    path,
    length: (Number(format.duration) || (await measure(path, signal))) - origin,
    origin,
    picture: picture && { index: picture.index, frameRate: picture.r_frame_rate },
    sound,
  };
}
