// Captions as an MP4 holds them: 3GPP timed text (TS 26.245). ffmpeg's own encoder is not used, since it takes braces
// and backslashes for markup, and cuts a cue short where the next overlaps it.
import { writeFile } from 'node:fs/promises';
import type { Cue } from '../../format/captions/index.js';
import type { Stored } from './recording.js';

export interface TextTrack {
  cues: Cue[];
  /** In three letters. */
  language?: string;
  name?: string;
}

interface Sample {
  ticks: number;
  bytes: Buffer;
}

const TICKS_A_SECOND = 1000;
/** A sample states its text's length in two bytes. */
const MAX_TEXT_BYTES = 0xffff;
const FIXED_ONE = 0x10000;
const IDENTITY_MATRIX = [FIXED_ONE, 0, 0, 0, FIXED_ONE, 0, 0, 0, 0x40000000];

/** Numbers of 32 bits. */
function words(values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeUInt32BE(value, 4 * index));
  return bytes;
}

function box(type: string, ...contents: Buffer[]): Buffer {
  const body = Buffer.concat(contents);
  return Buffer.concat([words([8 + body.length]), Buffer.from(type), body]);
}

function sampleOf(text: string): Buffer {
  const bytes = Buffer.alloc(2 + Math.min(Buffer.byteLength(text), MAX_TEXT_BYTES));
  const length = bytes.write(text, 2);
  bytes.writeUInt16BE(length);
  return bytes.subarray(0, 2 + length);
}

/** One sample follows the other from 0 on, each with all the words that show in its time, or none. */
function samplesOf(cues: Cue[]): Sample[] {
  const ticksOf = (time: number): number => Math.round(time * TICKS_A_SECOND);
  const waiting = cues
    .map(({ start, end, text }) => ({ start: ticksOf(start), end: ticksOf(end), text }))
    .sort((a, b) => a.start - b.start);
  const edges = [...new Set([0, ...waiting.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b);
  let showing: Cue[] = [];
  let next = 0;
  return edges.slice(0, -1).map((time, index) => {
    while (next < waiting.length && waiting[next]!.start <= time) showing.push(waiting[next++]!);
    showing = showing.filter(({ end }) => end > time);
    return { ticks: edges[index + 1]! - time, bytes: sampleOf(showing.map(({ text }) => text).join('\n')) };
  });
}

/** White words at the foot of the picture, in its middle. */
function sampleEntry(): Buffer {
  const dataReference = words([0, 1]);
  const displayFlags = words([0]);
  const centredAtFoot = Buffer.of(1, 0xff);
  const backgroundAndTextBox = words([0xff, 0, 0]);
  // The range of characters; then font 1, a plain face and size 16; then the colour.
  const style = words([0, 0x0001_00_10, 0xffffffff]);
  const font = 'Sans-Serif';
  const fonts = box('ftab', Buffer.of(0, 1, 0, 1, font.length), Buffer.from(font));
  return box('tx3g', dataReference, displayFlags, centredAtFoot, backgroundAndTextBox, style, fonts);
}

/** For samples that lie in one chunk at `offset`. Each box's first word is its version and flags. */
function movieBox(samples: Sample[], offset: number): Buffer {
  const { length } = samples;
  const duration = samples.reduce((sum, { ticks }) => sum + ticks, 0);
  const table = box(
    'stbl',
    box('stsd', words([0, 1]), sampleEntry()),
    box('stts', words([0, length, ...samples.flatMap(({ ticks }) => [1, ticks])])),
    box('stsc', words([0, 1, 1, length, 1])),
    box('stsz', words([0, 0, length, ...samples.map(({ bytes }) => bytes.length)])),
    box('stco', words([0, 1, offset])),
  );
  const inThisFile = box('dinf', box('dref', words([0, 1]), box('url ', words([1]))));
  const media = box(
    'mdia',
    box('mdhd', words([0, 0, 0, TICKS_A_SECOND, duration, 0])),
    box('hdlr', words([0, 0]), Buffer.from('sbtl'), Buffer.alloc(13)),
    box('minf', box('nmhd', words([0])), inThisFile, table),
  );
  const movieHeader = [0, 0, 0, TICKS_A_SECOND, duration, FIXED_ONE, 0, 0, 0, ...IDENTITY_MATRIX, 0, 0, 0, 0, 0, 0, 2];
  const trackHeader = [1, 0, 0, 1, 0, duration, 0, 0, 0, 0, ...IDENTITY_MATRIX, 0, 0];
  return box('moov', box('mvhd', words(movieHeader)), box('trak', box('tkhd', words(trackHeader)), media));
}

/** Writes an MP4 with these cues alone, for ffmpeg to copy them from. */
export async function writeTextTrack({ cues }: TextTrack, path: string): Promise<Stored> {
  const samples = samplesOf(cues);
  const fileType = box('ftyp', Buffer.from('isom'), words([0]));
  const data = box('mdat', Buffer.concat(samples.map(({ bytes }) => bytes)));
  await writeFile(path, Buffer.concat([fileType, data, movieBox(samples, fileType.length + 8)]));
  return { path, index: 0 };
}
