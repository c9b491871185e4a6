// The awkward recordings on which the player, `check` and `export` must agree. Every frame shows its number
// (frame-code.js) and the sound gives its second (sound-code.js), both counted from the file's beginning.
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { cachedMedia, generateVideo } from '../support/media.mjs';

const SECONDS = 20;

const steady = (fps, seconds = SECONDS) =>
  Array.from({ length: Math.round(seconds * fps) }, (_, number) => ({ number, time: number / fps }));

/** Of each 4 s: one at full rate, one at a fifth of it, and two in which the picture stands still. */
const isInVariable = ({ number }) => number % 100 < 25 || (number % 100 <= 50 && number % 5 === 0);
const VARIABLE = "select='lt(mod(n,100),25)+lte(mod(n,100),50)*not(mod(n,5))'";

const generated = (options) => (file) => generateVideo(file, { seconds: SECONDS, ...options });

/** Makes a plain recording, and has ffmpeg turn it into the wanted one with `args(file)`. */
const converted = (extension, options, args) => async (file) => {
  const plain = `${file}.plain.${extension}`;
  await generated(options)(plain);
  await ffmpeg([['-i', plain], ...args(file), file]);
  await rm(plain);
};

const asHls = (type, extension) => (file) => [
  ['-c', 'copy', '-f', 'hls', '-hls_time', 2, '-hls_playlist_type', 'vod', '-hls_segment_type', type],
  ['-hls_segment_filename', file.replace('.m3u8', `-%02d.${extension}`)],
];

/** Mono at 48 kHz for 10 s, then stereo at 44.1 kHz, as when a broadcast goes from one programme to the next. */
async function changingSound(file) {
  const plain = `${file}.plain.mp4`;
  await generated({})(plain);
  // Each half's sound ends a block early, or it would overlap the encoder's lead-in to the next.
  const half = (from, sound) =>
    ffmpeg([
      [
        '-i',
        plain,
        '-vf',
        `trim=${from}:${from + 10}`,
        '-af',
        `atrim=${from}:${from + 9.98}`,
        '-fps_mode',
        'passthrough',
      ],
      ['-c:v', 'libx264', '-preset', 'veryfast', '-bf', 0, '-g', 50, '-c:a', 'aac', ...sound],
      ['-output_ts_offset', 1, '-f', 'mpegts', '-'],
    ]);
  await writeFile(file, [await half(0, ['-ac', 1]), await half(10, ['-ac', 2, '-ar', 44_100])]);
  await rm(plain);
}

/**
 * `frames` are the frames in the file, with their times on the source clock. `plays` is whether a browser plays it.
 * `make(path)` writes it, and may put further files beside it.
 */
export const RECORDINGS = [
  {
    name: 'variable frame rate',
    file: 'variable.mp4',
    frames: steady(25).filter(isInVariable),
    make: generated({ args: ['-vf', VARIABLE, '-fps_mode', 'vfr'] }),
  },
  { name: '1 fps', file: 'slow.mp4', frames: steady(1), make: generated({ fps: 1 }) },
  {
    name: 'a frame every 10 s',
    file: 'screen.mp4',
    seconds: 50,
    frames: steady(0.1, 50),
    make: generated({ fps: 0.1, seconds: 50, args: ['-g', 2] }),
  },
  {
    name: 'an MP4 with a late clock',
    file: 'late.mp4',
    warns: ['late-clock'],
    make: converted('mp4', {}, () => [['-c', 'copy', '-output_ts_offset', 2, '-movflags', '+faststart']]),
  },
  {
    name: 'a WebM with a late clock',
    file: 'late.webm',
    make: converted('webm', {}, () => [['-c', 'copy', '-output_ts_offset', 2]]),
  },
  { name: 'B-frames', file: 'b-frames.mp4', make: generated({ args: ['-bf', 3] }) },
  {
    name: '29.97 fps',
    file: 'ntsc.mp4',
    frames: steady(30_000 / 1001),
    make: generated({ fps: 30_000 / 1001, sampleRate: 44_100 }),
  },
  {
    name: 'a silent first sound track and a default second',
    file: 'tracks.mp4',
    make: converted('mp4', {}, () => [
      ['-map', '0:v', '-map', '0:a', '-map', '0:a', '-c', 'copy', '-c:a:0', 'aac', '-filter:a:0', 'volume=0'],
      ['-disposition:a:0', 0, '-disposition:a:1', 'default', '-movflags', '+faststart'],
      ['-metadata:s:a:0', 'language=fra', '-metadata:s:a:1', 'language=eng'],
    ]),
  },
  { name: 'sound that changes format', file: 'changing.ts', plays: false, make: changingSound },
  { name: 'a WebM without a length', file: 'live.webm', make: generated({ args: ['-live', 1] }) },
  {
    name: 'MPEG-TS',
    file: 'broadcast.ts',
    plays: false,
    make: converted('mp4', { args: ['-bf', 2] }, () => [['-c', 'copy']]),
  },
  {
    name: 'HLS in MPEG-TS with B-frames',
    file: 'transport.m3u8',
    make: converted('mp4', { args: ['-bf', 2] }, asHls('mpegts', 'ts')),
  },
  {
    name: 'HLS in fragmented MP4 with B-frames',
    file: 'fragments.m3u8',
    make: converted('mp4', { args: ['-bf', 2] }, asHls('fmp4', 'm4s')),
  },
].map((recording) => ({ seconds: SECONDS, frames: steady(25), plays: true, warns: [], ...recording }));

export const recordingCalled = (file) => RECORDINGS.find((recording) => recording.file === file);

/** The folder that holds a recording's `file`, and its segments if it has any. */
export async function recordingFolder({ file, make }) {
  const recipe = await readFile(new URL(import.meta.url), 'utf8');
  return cachedMedia([file, recipe], (folder) => make(join(folder, file)));
}
