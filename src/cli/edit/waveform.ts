import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { levelOf, LEVELS_PER_SECOND } from '../../format/loudness.js';
import { Decoder } from '../media/decode.js';
import { outputOf } from '../media/ffmpeg.js';
import { probe } from '../media/probe.js';
import { channelsOf, SAMPLE_RATE, type Chunk } from '../media/raw.js';
import type { Recording } from '../media/recording.js';
import { messageOf } from '../messages.js';
import { answerIfUnchanged, HttpError, type Exchange } from './http.js';
import { BYTES, fileEtag } from './send-file.js';

const SAMPLES_PER_STEP = SAMPLE_RATE / LEVELS_PER_SECOND;
/** Steps that are sent at a time. */
const BATCH = 1000;
const FULL_SCALE = 2 ** 15;

const levelOfSample = (peak: number): number => levelOf(peak / FULL_SCALE);

/** Raises the peak of each step that the chunk has sound in. */
function addPeaks(peaks: Uint16Array, { time, bytes }: Chunk, channels: number): void {
  // A copy, because a chunk may start at an odd address.
  const values = new Int16Array(new Uint8Array(bytes).buffer);
  const valuesPerStep = SAMPLES_PER_STEP * channels;
  const offset = Math.round(time * SAMPLE_RATE) * channels;
  for (let at = Math.max(0, -offset); at < values.length;) {
    const step = Math.floor((offset + at) / valuesPerStep);
    if (step >= peaks.length) return;
    const end = Math.min(values.length, (step + 1) * valuesPerStep - offset);
    let peak = peaks[step]!;
    for (; at < end; at++) peak = Math.max(peak, Math.abs(values[at]!));
    peaks[step] = peak;
  }
}

/** One byte for each step of the source clock, from the default sound track. Where there is no sound, it is 0. */
async function* levels({ length, sounds }: Recording, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const peaks = new Uint16Array(Math.ceil(length * LEVELS_PER_SECOND));
  let sent = 0;
  const sound = sounds.find(({ isDecodable }) => isDecodable);
  if (sound) {
    // Only a picture's decoder needs ffmpeg's features, and asking for them would refuse a build without an encoder.
    const workspace = { signal, cwd: dirname(sound.path), features: { keepTimestamps: [] } };
    for await (const chunk of Decoder.ofSound(sound, workspace).from(0)) {
      addPeaks(peaks, chunk, channelsOf(sound));
      const whole = Math.floor(chunk.time * LEVELS_PER_SECOND);
      if (whole - sent < BATCH) continue;
      yield Uint8Array.from(peaks.subarray(sent, whole), levelOfSample);
      sent = whole;
    }
  }
  yield Uint8Array.from(peaks.subarray(sent), levelOfSample);
}

/** Answers with a recording's loudness as it is worked out. ffmpeg stops when the browser hangs up. */
export async function sendWaveform(exchange: Exchange, path: string): Promise<void> {
  const { response } = exchange;
  if (answerIfUnchanged(exchange, fileEtag(await stat(path)))) return;
  const closed = new AbortController();
  const { signal } = closed;
  response.on('close', () => closed.abort());

  const refuse = (status: number) => (error: unknown) => {
    throw new HttpError(status, messageOf(error));
  };
  await Promise.all([
    outputOf('ffmpeg', ['-version'], { signal }),
    outputOf('ffprobe', ['-version'], { signal }),
  ]).catch(refuse(501));
  const recording = await probe(path, { signal }).catch(refuse(422));
  response.writeHead(200, { 'content-type': BYTES });
  await pipeline(levels(recording, signal), response);
}
