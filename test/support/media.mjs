// Generates the test media. Videos show their frame number (frame-code.js) and sound their second (sound-code.js).
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { ffmpeg, segment } from '../../scripts/lib/ffmpeg.mjs';
import { ensureFfmpeg } from '../../scripts/lib/install.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { drawFrame, drawSlide } from './pictures.mjs';
import { SLIDE_COLOURS } from './slide-colours.js';
import { BASE_PITCH, PERIOD, PITCH_STEP } from './sound-code.js';

const RECIPE = ['media.mjs', 'pictures.mjs', 'frame-code.js', 'sound-code.js', 'slide-colours.js']
  .concat('../../scripts/lib/ffmpeg.mjs')
  .map((name) => new URL(name, import.meta.url));

// Without B-frames an HLS copy keeps the MP4's timestamps.
const H264 = ['-c:v', 'libx264', '-preset', 'veryfast', '-bf', 0, '-sc_threshold', 0, '-c:a', 'aac', '-b:a', '32k'];
const VP8 = ['-c:v', 'libvpx', '-deadline', 'realtime', '-cpu-used', 8, '-b:v', '80k'];
const CODECS = {
  '.mp4': [...H264, '-movflags', '+faststart'],
  '.mkv': H264,
  // The sound starts late: for a lead-in before 0 the muxer delays the picture, or else Chromium refuses the file.
  '.webm': [...VP8, '-c:a', 'libopus', '-b:a', '24k', '-af', 'asetpts=PTS+0.02/TB'],
  '.wmv': ['-c:v', 'wmv2', '-q:v', 4, '-c:a', 'wmav2'],
  '.avi': ['-c:v', 'mpeg4', '-q:v', 4, '-c:a', 'pcm_s16le'],
};

/** ffmpeg's options for the sound as an input. */
export const tone = (seconds, sampleRate) => {
  const wave = `0.3*sin(2*PI*t*(${BASE_PITCH}+${PITCH_STEP}*mod(floor(t),${PERIOD})))`;
  return ['-f', 'lavfi', '-i', `aevalsrc='${wave}':s=${sampleRate}:d=${seconds}`];
};

/**
 * Writes a frame-numbered 16:9 video with a keyframe every 2 s. The file's extension picks the container and codecs
 * (mp4, mkv, webm, wmv, avi); `args` are further ffmpeg output options, which override those.
 */
export async function generateVideo(file, options = {}) {
  const { fps = 25, seconds = 60, width = 320, sound = true, sampleRate = 48000, args = [] } = options;
  const height = (width * 9) / 16;
  function* frames() {
    for (let frame = 0; frame < Math.round(seconds * fps); frame++) yield drawFrame(frame, width, height);
  }
  const picture = ['-f', 'rawvideo', '-pix_fmt', 'gray', '-s', `${width}x${height}`, '-r', fps, '-i', '-'];
  const encoding = ['-pix_fmt', 'yuv420p', '-g', Math.round(fps * 2), ...(CODECS[extname(file)] ?? []), ...args];
  ensureFfmpeg();
  await ffmpeg([picture, sound ? tone(seconds, sampleRate) : [], encoding, file], { input: frames() });
}

/** Writes NAME.mp4, and the same as NAME.m3u8 in segments of 2 s. */
export async function generateStream(folder, name, options) {
  await generateVideo(join(folder, `${name}.mp4`), options);
  await segment(join(folder, `${name}.mp4`), join(folder, `${name}.m3u8`), 2);
}

/** Writes split.m3u8: talk.mp4 as most services stream it, in fragmented MP4 with the sound in a playlist of its own. */
const splitStream = (folder) =>
  ffmpeg([
    ['-i', join(folder, 'talk.mp4'), '-map', '0:v', '-map', '0:a', '-c', 'copy', '-avoid_negative_ts', 'disabled'],
    ['-f', 'hls', '-hls_time', 2, '-hls_playlist_type', 'vod', '-hls_segment_type', 'fmp4'],
    ['-var_stream_map', 'v:0,agroup:sound a:0,agroup:sound,default:yes', '-master_pl_name', 'split.m3u8'],
    ['-hls_fmp4_init_filename', 'split-%v.mp4', join(folder, 'split-%v.m3u8')],
  ]);

function generateSlide(folder, name) {
  const [digit, width, height] = name === 'tall.png' ? [0, 360, 640] : [parseInt(name), 640, 360];
  return ffmpeg(['-f', 'rawvideo', '-pix_fmt', 'rgb24', '-s', `${width}x${height}`, '-i', '-', join(folder, name)], {
    input: [drawSlide(digit, SLIDE_COLOURS[name], width, height)],
  });
}

function cues(from, to) {
  const stamp = (second) => new Date(second * 1000).toISOString().slice(11, 23);
  const seconds = Array.from({ length: to - from }, (_, i) => from + i);
  return seconds.map((second) => `\n${stamp(second)} --> ${stamp(second + 1)}\nSecond ${second}\n`).join('');
}

async function generateCaptions(folder) {
  const write = (name, ...lines) => writeFile(join(folder, name), `${lines.flat().join('\n')}\n`);
  const starts = [0, 10, 20, 30, 40, 50];
  await write('talk.vtt', 'WEBVTT', cues(0, 60));
  for (const start of starts) {
    await write(
      `english-${start}.vtt`,
      'WEBVTT',
      'X-TIMESTAMP-MAP=MPEGTS:0,LOCAL:00:00:00.000',
      cues(start, start + 10),
    );
  }
  await write(
    'english.m3u8',
    ['#EXTM3U', '#EXT-X-VERSION:3', '#EXT-X-TARGETDURATION:10', '#EXT-X-PLAYLIST-TYPE:VOD'],
    starts.map((start) => `#EXTINF:10,\nenglish-${start}.vtt`),
    '#EXT-X-ENDLIST',
  );
  await write(
    'captioned.m3u8',
    '#EXTM3U',
    '#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="text",NAME="English",LANGUAGE="en",URI="english.m3u8"',
    '#EXT-X-STREAM-INF:BANDWIDTH=150000,RESOLUTION=320x180,SUBTITLES="text"',
    'talk.m3u8',
  );
}

/** The folder that `make(folder)` fills. It is kept under .cache/media until `key` or this generator changes. */
export async function cachedMedia(key, make) {
  const recipe = await Promise.all(RECIPE.map((file) => readFile(file, 'utf8')));
  const hash = createHash('sha256').update(JSON.stringify([key, recipe]));
  const folder = join(root, '.cache/media', hash.digest('hex').slice(0, 12));
  if (existsSync(folder)) return folder;

  ensureFfmpeg();
  await mkdir(join(folder, '..'), { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  try {
    await make(draft);
    // The rename is atomic: a run beside this one sees the whole folder or none, and the loser drops its copy.
    await rename(draft, folder).catch((error) => existsSync(folder) || Promise.reject(error));
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return folder;
}

/** The folder that the test server offers at /media/. */
export const mediaFolder = () =>
  cachedMedia('tests', async (folder) => {
    await Promise.all([
      generateStream(folder, 'talk').then(() => splitStream(folder)),
      ...[24, 30, 60].map((fps) => generateStream(folder, `talk-${fps}`, { fps, seconds: 20 })),
      generateStream(folder, 'long', { seconds: 600, width: 160, sampleRate: 8000, args: ['-b:a', '12k'] }),
      generateVideo(join(folder, 'talk.webm')),
      ffmpeg([tone(60, 48000), '-c:a', 'aac', '-b:a', '32k', '-movflags', '+faststart', join(folder, 'sound.m4a')]),
      ...Object.keys(SLIDE_COLOURS).map((name) => generateSlide(folder, name)),
      generateCaptions(folder),
    ]);
  });
