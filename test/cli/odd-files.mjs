// Ordinary files that are easy to misread, each made from a short frame-numbered video.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { cachedMedia } from '../support/media.mjs';
import { contentsOf, video } from './harness.mjs';

export const SRT = '1\n00:00:00,500 --> 00:00:01,500\nEbb & flow\n';
export const FRAGMENTS = ['-g', 5, '-movflags', 'frag_keyframe+empty_moov'];

/**
 * The files that ffmpeg writes with these arguments, by their names. It may read `plain.mp4`, which lasts 2 s,
 * `words.srt` and the `inputs`.
 */
export async function madeWith(args, inputs = {}) {
  const given = { 'plain.mp4': await video('mp4', { seconds: 2 }), 'words.srt': SRT, ...inputs };
  const folder = await cachedMedia(['odd', args, SRT, inputs], (folder) => {
    for (const [name, content] of Object.entries(given)) writeFileSync(join(folder, name), content);
    return ffmpeg(args, { cwd: folder });
  });
  return Object.fromEntries(Object.entries(contentsOf(folder)).filter(([name]) => !(name in given)));
}

/** `plain.mp4` as the file `name`. */
export const converted = (name, ...args) => madeWith(['-i', 'plain.mp4', ...args, name]);

/** `plain.mp4` as the stream `NAME.m3u8`, in `mpegts` or `fmp4`. */
export const streamed = (name, type, ...args) =>
  converted(
    `${name}.m3u8`,
    args,
    ['-hls_playlist_type', 'vod', '-hls_segment_type', type],
    ['-hls_fmp4_init_filename', `${name}.mp4`],
  );

export const silentFirst = () =>
  converted(
    'a.mp4',
    ['-map', '0:v', '-map', '0:a', '-map', '0:a', '-c', 'copy', '-c:a:0', 'aac', '-filter:a:0', 'volume=0'],
    ['-disposition:a:0', 'default', '-disposition:a:1', 0],
  );

export const withCaptionTrack = () =>
  converted('a.mp4', ['-i', 'words.srt', '-c', 'copy', '-c:s', 'mov_text', '-metadata:s:s', 'language=fra']);

/** A fragmented MP4 that ends this many bytes after the start of its seventh fragment, at 1.2 s. */
export async function cutOffFragments(bytes = -40) {
  const { 'a.mp4': whole } = await converted('a.mp4', FRAGMENTS);
  const starts = [...whole.toString('latin1').matchAll(/moof/g)];
  return { 'a.mp4': whole.subarray(0, starts[6].index - 4 + bytes) };
}

/** With all bits set where these boxes have their lengths. */
export function withUnknownLength(mp4, ...types) {
  const bytes = Buffer.from(mp4);
  for (const type of types) {
    for (let at = 0; (at = bytes.indexOf(type, at + 1)) > 0;) bytes.writeUInt32BE(0xffffffff, at + 20);
  }
  return bytes;
}

/** `plain.mp4`'s picture as raw H.264, each frame with closed captions and with a note, which both say `text`. */
export async function withNotesInFrames(text) {
  const { 'plain.h264': plain } = await converted('plain.h264', '-c', 'copy');
  const note = (type, content) => `\0\0\x01\x06${String.fromCharCode(type, content.length)}${content}\x80`;
  const pairs = text.match(/../g).map((pair) => `\xfc${pair}`);
  const captions = note(4, `\xb5\0\x31GA94\x03${String.fromCharCode(0x40 + pairs.length)}\xff${pairs.join('')}\xff`);
  const notes = captions + note(5, 'u'.repeat(16) + text);
  const slices = ['\0\0\x01\x65', '\0\0\x01\x41'];
  const noted = slices.reduce((all, slice) => all.replaceAll(slice, () => notes + slice), plain.toString('latin1'));
  return Buffer.from(noted, 'latin1');
}
