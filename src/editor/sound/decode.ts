// Works out the levels in the browser, a packet at a time: the whole sound of a lecture would fill two gigabytes.
import {
  AudioSampleSink,
  BlobSource,
  Input,
  MATROSKA,
  MP3,
  MP4,
  OGG,
  QTFF,
  UrlSource,
  WAVE,
  WEBM,
  type AudioSample,
} from 'mediabunny';
import { EditError } from '../../format/edit/index.js';
import { levelOf, LEVELS_PER_SECOND } from '../../format/loudness.js';
import type { Piece } from './piece.js';

const FORMATS = [MP4, QTFF, WEBM, MATROSKA, OGG, MP3, WAVE];
const CACHE_BYTES = 8 * 2 ** 20;
/** Milliseconds of work after which the page gets a turn. */
const TURN = 8;

/** A message, since timers are slowed to one a second in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

function measure(sample: AudioSample, values: Float32Array): Piece {
  const { numberOfFrames, numberOfChannels, sampleRate, timestamp } = sample;
  const first = Math.round(timestamp * sampleRate);
  const framesPerStep = sampleRate / LEVELS_PER_SECOND;
  // An encoder's run-in lies before 0.
  const at = Math.max(0, Math.floor(first / framesPerStep));
  const levels = new Uint8Array(Math.max(0, Math.ceil((first + numberOfFrames) / framesPerStep) - at));
  const frameAt = (step: number): number => Math.ceil((at + step) * framesPerStep) - first;

  for (let planeIndex = 0; planeIndex < numberOfChannels; planeIndex++) {
    sample.copyTo(values, { planeIndex, format: 'f32-planar' });
    for (let step = 0; step < levels.length; step++) {
      const end = Math.min(frameAt(step + 1), numberOfFrames);
      let peak = 0;
      for (let frame = Math.max(frameAt(step), 0); frame < end; frame++) {
        const size = Math.abs(values[frame]!);
        if (size > peak) peak = size;
      }
      levels[step] = Math.max(levels[step]!, levelOf(peak));
    }
  }
  return { at, levels };
}

/** @throws {EditError} where the cause is known. */
export async function* decodeLevels(from: File | string, signal: AbortSignal): AsyncGenerator<Piece> {
  const source =
    typeof from === 'string'
      ? new UrlSource(from, { maxCacheSize: CACHE_BYTES, getRetryDelay: (tries) => (tries < 3 ? tries : null) })
      : new BlobSource(from, { maxCacheSize: CACHE_BYTES });
  const input = new Input({ source, formats: FORMATS });
  const dispose = (): void => input.dispose();
  signal.addEventListener('abort', dispose);
  try {
    const track = await input.getPrimaryAudioTrack();
    if (!track) throw new EditError('The video has no sound.');
    if (!(await track.canDecode())) throw new EditError('This browser cannot decode the sound.');

    let values = new Float32Array();
    let turnEnd = 0;
    for await (const sample of new AudioSampleSink(track).samples()) {
      if (values.length < sample.numberOfFrames) values = new Float32Array(sample.numberOfFrames);
      const piece = measure(sample, values);
      sample.close();
      yield piece;
      if (performance.now() < turnEnd) continue;
      await nextTask();
      turnEnd = performance.now() + TURN;
    }
  } finally {
    signal.removeEventListener('abort', dispose);
    dispose();
  }
}
