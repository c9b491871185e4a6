import { input, readLines } from './ffmpeg.js';
import type { Running } from './program.js';

/** A frame or a block of sound as the file stores it. Times are the file's own, in seconds. */
export interface Packet {
  stream: number;
  time: number;
  end: number;
  /** Unlike `time`, this rises steadily also with B-frames. */
  decodeTime: number;
  size: number;
  /** Whether an MP4's edit list hides it. */
  isHidden: boolean;
  isKey: boolean;
}

const ENTRIES = 'packet=stream_index,pts_time,dts_time,duration_time,size,flags';

const known = (text?: string): number | undefined => (text && text !== 'N/A' ? Number(text) : undefined);

function readPacket(line: string): Packet | undefined {
  const fields = line.split(',');
  const [stream, pts, dts, duration = 0, size = 0] = fields.slice(0, 5).map(known);
  const flags = fields[5] ?? '';
  const time = pts ?? dts;
  if (stream === undefined || time === undefined || !Number.isFinite(time)) return;
  return {
    stream,
    time,
    end: time + duration,
    decodeTime: dts ?? time,
    size,
    isHidden: flags.includes('D'),
    isKey: flags.includes('K'),
  };
}

/** Goes through a file without decoding it, from the keyframe before `from`. Gives ffprobe's complaint. */
export function scanPackets(
  path: string,
  { from, to }: { from?: number; to?: number },
  running: Running,
  onPacket: (packet: Packet) => void,
): Promise<string> {
  const interval = `${from?.toFixed(3) ?? ''}%${to?.toFixed(3) ?? ''}`;
  const args = ['-of', 'csv=p=0', '-show_entries', ENTRIES, '-read_intervals', interval, ...input(path)];
  return readLines('ffprobe', args, running, (line) => {
    const packet = readPacket(line);
    if (packet) onPacket(packet);
  });
}
