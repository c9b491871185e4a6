import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

const HOW_TO_GET = `Install ffmpeg, which comes with ffprobe, and try again:
  Debian, Ubuntu   sudo apt install ffmpeg
  macOS            brew install ffmpeg
  Windows          winget install Gyan.FFmpeg
  others           https://ffmpeg.org/download.html`;

/** Only formats that hold their media. A playlist, whatever its name, could have ffmpeg read any other file. */
const CONTAINERS = 'mov,matroska,asf,avi,dv,flv,mpeg,mpegts,mpegvideo,ogg,mxf,rm,nut,mp3,wav,aac,flac';

/** The arguments that open a file by its absolute path, and nothing else through it. */
export const input = (path: string): string[] => [
  ...['-protocol_whitelist', 'file', '-format_whitelist', CONTAINERS],
  ...['-i', `file:${path}`],
];

export interface Running {
  signal: AbortSignal;
  cwd?: string;
  /** Told how many seconds ffmpeg has written. */
  onTime?: (seconds: number) => void;
}

/** Gives the program's output. It settles only once the program has ended, so that its files can then be removed. */
export function run(program: 'ffmpeg' | 'ffprobe', args: string[], { signal, cwd, onTime }: Running): Promise<string> {
  signal.throwIfAborted();
  const progress = onTime ? ['-progress', 'pipe:1'] : [];
  const child = spawn(program, ['-v', 'error', ...progress, ...args], { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
  const stop = (): boolean => child.kill('SIGKILL');
  signal.addEventListener('abort', stop);

  let output = '';
  let complaint = '';
  createInterface(child.stdout).on('line', (line) => {
    if (!onTime) output += `${line}\n`;
    else if (/^out_time_us=\d/.test(line)) onTime(Number(line.split('=')[1]) / 1e6);
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => (complaint = (complaint + text).slice(-1000)));

  return new Promise<string>((resolve, reject) => {
    child.on('error', (error: NodeJS.ErrnoException) =>
      reject(error.code === 'ENOENT' ? new Error(`${program} was not found. ${HOW_TO_GET}`) : error),
    );
    child.on('close', (status, killer) =>
      status === 0
        ? resolve(output)
        : reject(new Error(`${program} failed: ${complaint.trim() || (killer ?? status)}`)),
    );
  }).finally(() => signal.removeEventListener('abort', stop));
}

/** The options that were renamed between ffmpeg 4 and 7. */
export interface Dialect {
  frameRateMode: string;
  filterFile: string;
}

export async function findDialect(signal: AbortSignal): Promise<Dialect> {
  // Nightly builds have no release number, but their libraries do: 60 came with ffmpeg 6.
  const library = Number(/^libavformat\s+(\d+)/m.exec(await run('ffmpeg', ['-version'], { signal }))?.[1]);
  return {
    frameRateMode: library < 60 ? '-vsync' : '-fps_mode',
    filterFile: library < 61 ? '-filter_script' : '-/filter',
  };
}
