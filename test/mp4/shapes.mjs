// One short film, in the shapes that MP4 files are found in. Each has a padded index, so that the ranged source takes it.
import { execFile } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as bunny from 'mediabunny';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { which } from '../../scripts/lib/run.mjs';
import { cachedMedia, generateVideo } from '../support/media.mjs';
import { withLargeIndex, withLongOffsets } from '../support/mp4-bytes.js';

export const SECONDS = 12;
const B_FRAMES = ['-bf', 3, '-x264-params', 'b-adapt=0:b-pyramid=normal'];
const CHAPTERS = ';FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/1\nSTART=0\nEND=12\ntitle=Moon\n';
const CUES = '1\n00:00:01,000 --> 00:00:02,000\nTides\n';

const encode = (options) => (file) =>
  generateVideo(file, { seconds: SECONDS, width: 160, ...options, args: [...B_FRAMES, ...(options?.args ?? [])] });
const copy =
  (...args) =>
  (file, plain) =>
    ffmpeg(['-i', plain, '-c', 'copy', ...args, file]);
const delayed = (maps) => (file, plain) =>
  ffmpeg(['-i', plain, '-itsoffset', 1.5, '-i', plain, maps.flatMap((map) => ['-map', map]), '-c', 'copy', file]);

async function withTextTracks(file, plain) {
  await writeFile(`${file}.txt`, CHAPTERS);
  await writeFile(`${file}.srt`, CUES);
  await ffmpeg([
    '-i',
    plain,
    '-i',
    `${file}.srt`,
    '-i',
    `${file}.txt`,
    '-map_chapters',
    2,
    '-c',
    'copy',
    '-c:s',
    'mov_text',
    file,
  ]);
}

/** A copy keeps the square pixels that its container states, and here it loses that statement too. */
async function withWidePixelsInStream(file, plain) {
  await copy('-bsf:v', 'h264_metadata=sample_aspect_ratio=4/3')(file, plain);
  const bytes = await readFile(file);
  const pasp = bytes.lastIndexOf('pasp');
  if (pasp > bytes.lastIndexOf('moov')) bytes.write('free', pasp);
  await writeFile(file, bytes);
}

function byGStreamer(file, plain) {
  const from = ['filesrc', `location=${plain}`, '!', 'qtdemux', 'name=in'];
  const tracks = ['in.video_0 ! queue ! h264parse ! out.', 'in.audio_0 ! queue ! aacparse ! out.'].join(' ').split(' ');
  const to = ['mp4mux', 'name=out', '!', 'filesink', `location=${file}`];
  return promisify(execFile)('gst-launch-1.0', ['-q', ...from, ...to, ...tracks]);
}

async function byMediabunny(file, plain) {
  const input = new bunny.Input({ source: new bunny.BufferSource(await readFile(plain)), formats: [bunny.MP4] });
  const output = new bunny.Output({
    format: new bunny.Mp4OutputFormat({ fastStart: 'in-memory' }),
    target: new bunny.BufferTarget(),
  });
  const copies = [
    [await input.getPrimaryVideoTrack(), new bunny.EncodedVideoPacketSource('avc')],
    [await input.getPrimaryAudioTrack(), new bunny.EncodedAudioPacketSource('aac')],
  ];
  output.addVideoTrack(copies[0][1]);
  output.addAudioTrack(copies[1][1]);
  await output.start();
  const copyTrack = async ([track, source]) => {
    const decoderConfig = await track.getDecoderConfig();
    for await (const packet of new bunny.EncodedPacketSink(track).packets()) {
      if (packet.timestamp >= 0) await source.add(packet, { decoderConfig });
    }
    source.close();
  };
  await Promise.all(copies.map(copyTrack));
  await output.finalize();
  await writeFile(file, new Uint8Array(output.target.buffer));
}

/** Each writes its file, and is given the first. */
const PLAYED = {
  plain: encode(),
  'no-b-frames': encode({ args: ['-bf', 0] }),
  'index-last': copy(),
  'sound-first': copy('-map', '0:a', '-map', '0:v'),
  'long-offsets': async (file, plain) => writeFile(file, withLongOffsets(await readFile(plain))),
  'no-edit-list': copy('-use_editlist', 0),
  'negative-delays': copy('-movflags', '+negative_cts_offsets'),
  trimmed: (file, plain) => ffmpeg(['-ss', 0.9, '-i', plain, '-c', 'copy', file]),
  'late-clock': copy('-output_ts_offset', 2),
  'late-sound': delayed(['0:v', '1:a']),
  'late-picture': delayed(['1:v', '0:a']),
  'variable-rate': encode({ args: ['-vf', "select='lt(t,3)+gt(t,8)+not(mod(n,17))'", '-vsync', 'vfr'] }),
  ntsc: encode({ fps: 30000 / 1001, sampleRate: 44100, args: ['-ac', 2] }),
  'all-keyframes': encode({ args: ['-g', 1] }),
  'no-sound': copy('-an'),
  'sound-only': copy('-vn'),
  'text-tracks': withTextTracks,
  'wide-pixels': withWidePixelsInStream,
  mediabunny: byMediabunny,
  // GStreamer is not among the things that the tests install.
  ...(which('gst-launch-1.0') && { gstreamer: byGStreamer }),
};

/** A picture alone, without an edit list, whose header has all bits set for its length. */
async function withUnknownLength(file, plain) {
  await copy('-an', '-use_editlist', 0)(file, plain);
  const bytes = await readFile(file);
  bytes.writeUInt32BE(0xffffffff, bytes.indexOf('mdhd') + 20);
  await writeFile(file, bytes);
}

/** Shapes that are left to the browser, and the reason that the source gives. */
const REFUSED = {
  fragmented: [copy('-movflags', '+frag_keyframe'), /fragmented/],
  'unknown-length': [withUnknownLength, /length is not known/],
  'two-sounds': [copy('-map', '0:v', '-map', '0:a', '-map', '0:a'), /choice of tracks|switched off/],
  'mp3-sound': [copy('-c:a', 'libmp3lame'), /not AAC/],
  'surround-sound': [copy('-c:a', 'aac', '-ac', 6), /mono or stereo/],
  'mpeg4-picture': [copy('-c:v', 'mpeg4'), /codec is mp4v/],
};

export const PLAYED_SHAPES = Object.keys(PLAYED);
export const REFUSED_SHAPES = Object.entries(REFUSED).map(([name, [, reason]]) => ({ name, reason }));

/** Holds NAME.mp4 for each shape, and `open-gop.mp4`, whose later keyframes depend on earlier frames. */
export async function shapesFolder() {
  const recipe = await Promise.all(
    ['shapes.mjs', '../support/mp4-bytes.js'].map((name) => readFile(new URL(name, import.meta.url), 'utf8')),
  );
  return cachedMedia([PLAYED_SHAPES, recipe], async (folder) => {
    const path = (name) => join(folder, `${name}.mp4`);
    const makers = [
      ...Object.entries(PLAYED),
      ...Object.entries(REFUSED).map(([name, [make]]) => [name, make]),
      ['open-gop', encode({ args: ['-x264-params', 'b-adapt=0:open-gop=1'] })],
    ];
    for (const [name, make] of makers) await make(path(name), path('plain'));
    for (const [name] of makers.filter(([name]) => name !== 'fragmented')) {
      await writeFile(path(name), withLargeIndex(await readFile(path(name))));
    }
  });
}
