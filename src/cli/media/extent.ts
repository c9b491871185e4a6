import { scanPackets } from './packets.js';
import type { Running } from './program.js';

/** Where a file ends, in its own timestamps. */
export interface Extent {
  end: number;
  /** Where the data ends, in a file that is shorter than its header says. */
  cutOffAt?: number;
  /** Whether the timestamps start again or leap ahead, as where recordings were joined end to end. */
  clockJumps: boolean;
}

export interface Header {
  path: string;
  /** ffprobe's name for the container. */
  format: string;
  start: number;
  duration?: number;
}

/** For other formats ffprobe only estimates a length. */
const STATES_ITS_LENGTH = /mov|matroska|asf|avi|flv|mxf/;
/** These may state a length that goes on after the last packet, but ffprobe notices when they are cut off. */
const REPORTS_BEING_CUT_OFF = /mov|matroska/;

/** All in seconds. */
const TAIL = 10;
const MAX_SHORTFALL = 0.5;
const MAX_STEP_BACK = 0.5;
const MAX_LEAP = 10;

interface Scan {
  end?: number;
  clockJumps: boolean;
  complaint: string;
}

async function scan(path: string, from: number | undefined, running: Running): Promise<Scan> {
  const latestByStream = new Map<number, number>();
  let end: number | undefined;
  let clockJumps = false;
  const complaint = await scanPackets(path, { from }, running, (packet) => {
    const stepsBack = packet.decodeTime < (latestByStream.get(packet.stream) ?? -Infinity) - MAX_STEP_BACK;
    // With one stream alone, a leap is just a picture that stands still.
    const leaps = latestByStream.size > 1 && packet.time > end! + MAX_LEAP;
    if (stepsBack || leaps) clockJumps = true;
    latestByStream.set(packet.stream, packet.decodeTime);
    end = Math.max(end ?? -Infinity, packet.end);
  });
  return { end, clockJumps, complaint };
}

/** Compares a file's header with its last packets. A file that states no length is read through, but not decoded. */
export async function findExtent({ path, format, start, duration }: Header, running: Running): Promise<Extent> {
  if (!duration || !STATES_ITS_LENGTH.test(format)) {
    const { end = start, clockJumps } = await scan(path, undefined, running);
    return { end, clockJumps };
  }

  // A seek past the end of a cut-off file fails, or finds nothing.
  const tail = duration > TAIL ? await scan(path, duration - TAIL, running).catch(() => undefined) : undefined;
  const { end = start, complaint } = tail?.end === undefined ? await scan(path, undefined, running) : tail;
  // Whether a duration counts from 0 or from the first timestamp depends on the format, and on ffprobe's version.
  const statedEnd = Math.abs(duration - end) < Math.abs(start + duration - end) ? duration : start + duration;
  if (end > statedEnd + MAX_SHORTFALL && !format.includes('mov')) return { end, clockJumps: false };
  const isCutOff = end < statedEnd - MAX_SHORTFALL && (complaint !== '' || !REPORTS_BEING_CUT_OFF.test(format));
  return { end: statedEnd, cutOffAt: isCutOff ? end : undefined, clockJumps: false };
}
