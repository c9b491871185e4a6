import { ByteReader } from '../../media/byte-reader.js';
import { input } from '../../media/ffmpeg.js';
import { readHeaders } from '../../media/probe.js';
import { Program, type Running } from '../../media/program.js';
import type { SoundTrack } from '../../media/recording.js';

/** Levels a second. */
export const LEVEL_RATE = 20;

const SAMPLE_RATE = 8000;
const FULL_SCALE = 2 ** 15;
const SILENCE = -100;

function levelOf(samples: Int16Array, channels: number): number {
  let loudest = 0;
  for (let channel = 0; channel < channels; channel++) {
    let energy = 0;
    // The difference of neighbours leaves out hum and rumble, which would hide quiet speech.
    for (let at = channel + channels; at < samples.length; at += channels) {
      const step = samples[at]! - samples[at - channels]!;
      energy += step * step;
    }
    loudest = Math.max(loudest, energy);
  }
  return Math.max(SILENCE, 10 * Math.log10((loudest * channels) / samples.length / FULL_SCALE ** 2));
}

/** The level in decibels of the loudest channel, from time 0 on. Channels are not mixed, as they may cancel out. */
export async function levelsOf({ path, index, origin, channels }: SoundTrack, running: Running): Promise<number[]> {
  // Gaps in the timestamps are filled, so that the count of samples stays the time. A late start is not left to the
  // filter, which would fill all that went before once more wherever the sound changes its format.
  const filters = `aresample=${SAMPLE_RATE}:filter_size=2:async=1`;
  const { streams } = await readHeaders(path, running);
  const start = Number(streams.find((stream) => stream.index === index)?.start_time ?? origin);
  const lead = Math.round((start - origin) * LEVEL_RATE);
  const args = [
    ['-copyts', ...input(path), '-map', `0:${index}`],
    ['-af', filters, '-ac', `${channels}`, '-f', 's16le', '-flush_packets', '0', 'pipe:1'],
  ];
  const program = new Program('ffmpeg', args.flat(), running);
  const output = new ByteReader(program.child.stdout);
  const samples = new Int16Array((SAMPLE_RATE / LEVEL_RATE) * channels);
  const sampleBytes = new Uint8Array(samples.buffer);
  const levels = new Array<number>(Math.max(0, lead)).fill(SILENCE);
  try {
    for (let bytes; (bytes = await program.waitFor(output.take(samples.byteLength)));) {
      sampleBytes.set(bytes);
      levels.push(levelOf(samples, channels));
    }
    await program.finished();
  } finally {
    await program.stop();
  }
  return levels.slice(Math.max(0, -lead));
}
