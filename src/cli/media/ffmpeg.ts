import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { Program, type Running } from './program.js';

/** Only formats that hold their media. A playlist, whatever its name, could have ffmpeg read any other file. */
const CONTAINERS = 'mov,matroska,asf,avi,dv,flv,mpeg,mpegts,mpegvideo,ogg,mxf,rm,nut,mp3,wav,aac,flac';

/** The arguments that open a file by its absolute path, and nothing else through it. */
export const input = (path: string): string[] => [
  ...['-protocol_whitelist', 'file', '-format_whitelist', CONTAINERS],
  ...['-i', `file:${path}`],
];

/** Runs a program to its end, hands over each line that it prints, and gives its complaint. */
export async function readLines(
  name: 'ffmpeg' | 'ffprobe',
  args: string[],
  running: Running,
  onLine: (line: string) => void,
): Promise<string> {
  const program = new Program(name, args, running);
  createInterface(program.child.stdout).on('line', (line) => {
    program.noteProgress();
    onLine(line);
  });
  await program.finished();
  return program.complaint;
}

export async function outputOf(name: 'ffmpeg' | 'ffprobe', args: string[], running: Running): Promise<string> {
  const lines: string[] = [];
  await readLines(name, args, running, (line) => lines.push(line));
  return lines.join('\n');
}

/** Has ffmpeg write something small, such as one picture, into memory. */
export async function bytesFrom(args: string[], running: Running): Promise<Buffer> {
  const program = new Program('ffmpeg', [...args, 'pipe:1'], running);
  // The pipe breaks only when the program is stopped, and `finished` says why that was.
  const [bytes] = await Promise.all([buffer(program.child.stdout).catch(() => undefined), program.finished()]);
  if (!bytes?.length) throw new Error(`ffmpeg failed: ${program.complaint || 'it wrote nothing'}`);
  return bytes;
}

export interface Writing {
  /** A fixed name in the working folder: ffmpeg would read a `%` or a `:` in a user's name as syntax. */
  output: string;
  /** The file or folder whose changes show progress, if that is not `output`. */
  changes?: string;
  /** What ffmpeg reads as `pipe:0`. */
  feed?: AsyncIterable<Buffer>;
  /** For a source that may be damaged. Otherwise any error fails, since ffmpeg can exit with 0 after a failed write. */
  ignoreComplaints?: boolean;
  /** Told now and then how many seconds have been written. */
  onTime?: (seconds: number) => void;
}

async function feedTo(program: Program, feed: AsyncIterable<Buffer>): Promise<void> {
  const { stdin } = program.child;
  for await (const bytes of feed) {
    const error = await program.waitFor(new Promise((resolve) => stdin.write(bytes, resolve)));
    if (error) break;
  }
  stdin.end();
}

/** Has ffmpeg write a file. It counts as making progress while it takes its feed or the file changes. */
export async function writeMedia(
  args: string[],
  { output, changes = output, feed, ignoreComplaints, onTime }: Writing,
  running: Running,
): Promise<void> {
  const program = new Program('ffmpeg', [...(onTime ? ['-progress', 'pipe:1'] : []), ...args, output], running);
  createInterface(program.child.stdout).on('line', (line) => {
    const microseconds = /^out_time_us=(\d+)/.exec(line)?.[1];
    if (microseconds) onTime?.(Number(microseconds) / 1e6);
  });
  let lastChange = 0;
  const lookForChange = async (): Promise<void> => {
    const stats = await stat(resolve(running.cwd ?? '', changes)).catch(() => undefined);
    if (!stats || stats.mtimeMs === lastChange) return;
    lastChange = stats.mtimeMs;
    program.noteProgress();
  };
  const timer = setInterval(() => void lookForChange(), 500);
  try {
    if (feed) await feedTo(program, feed);
    await program.finished();
    if (program.complaint && !ignoreComplaints) throw new Error(`ffmpeg failed: ${program.complaint}`);
  } finally {
    clearInterval(timer);
    await program.stop();
  }
}

/** What differs between the builds of ffmpeg. */
export interface Features {
  /** The arguments that pass every frame on with its own timestamp. */
  keepTimestamps: string[];
  /** Whether `-hls_segment_options` still has its old name. */
  hasHlsTsOptions?: boolean;
  /** The filter that can turn HDR into SDR, if there is one. */
  toneMapper?: 'zscale' | 'scale';
}

/** Asks the ffmpeg on the PATH what it can do: a version number does not say how it was built. */
export async function findFeatures(running: Running): Promise<Features> {
  const help = await outputOf('ffmpeg', ['-h', 'full'], running);
  if (!/^libx264 AVOptions/m.test(help)) throw new Error('This ffmpeg cannot write H.264. Install one with libx264.');
  const features: Features = {
    keepTimestamps: [/^-fps_mode/m.test(help) ? '-fps_mode' : '-vsync', 'passthrough'],
    hasHlsTsOptions: !help.includes('-hls_segment_options'),
  };
  if (/^zscale AVOptions/m.test(help)) features.toneMapper = 'zscale';
  else if (/^ +out_transfer /m.test(help)) features.toneMapper = 'scale';
  return features;
}

/** What the steps that decode and encode need. They write in `cwd`. */
export interface Workspace extends Running {
  cwd: string;
  features: Features;
}
