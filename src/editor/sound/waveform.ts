import { batch, signal } from '@preact/signals-core';
import { EditError } from '../../format/edit/index.js';
import { detectEngine } from '../../player/editor-seam.js';
import type { Recording } from '../files/localise.js';
import { decodeLevels } from './decode.js';
import type { Piece } from './piece.js';

export type WaveformStatus = 'none' | 'loading' | 'ready' | 'failed';

/** Milliseconds between two reports of progress, each of which has the timeline drawn again. */
const REPORT_INTERVAL = 250;
const UNREADABLE = 'The sound cannot be read from this file.';
const NO_LEVELS = new Uint8Array();

/** The levels as the `edit` command's server streams them. Gives nothing if it cannot, as without ffmpeg. */
async function servedLevels(url: string, signal: AbortSignal): Promise<AsyncGenerator<Piece> | undefined> {
  if (new URL(url).origin !== location.origin) return undefined;
  const response = await fetch(new URL('?waveform', url), { signal }).catch(() => undefined);
  const reader = response?.ok ? response.body?.getReader() : undefined;
  if (!reader) return undefined;
  return (async function* () {
    let at = 0;
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      yield { at, levels: read.value };
      at += read.value.length;
    }
  })();
}

/** The loudness of a recording, which fills in from its start. Every getter is a signal. */
export class Waveform {
  readonly #levels = signal<Uint8Array>(NO_LEVELS);
  readonly #status = signal<WaveformStatus>('none');
  readonly #failure = signal<string | undefined>(undefined);
  #loading?: AbortController;

  /** As far as they are known: `LEVELS_PER_SECOND` bytes for each second of the source clock. See `loudness.ts`. */
  get levels(): Uint8Array {
    return this.#levels.value;
  }

  get status(): WaveformStatus {
    return this.#status.value;
  }

  /** A sentence that says why it has failed. */
  get failure(): string | undefined {
    return this.#failure.value;
  }

  /** Begins anew with this recording, or with none stops. `isServed` says that the `edit` command serves it. */
  async load(recording?: Recording, isServed = false): Promise<void> {
    this.#loading?.abort();
    const { signal } = (this.#loading = new AbortController());
    this.#set(recording ? 'loading' : 'none', NO_LEVELS);
    if (!recording) return;
    try {
      if (recording.edited) throw new EditError('The whole recording is not here.');
      const served = isServed ? await servedLevels(recording.url, signal) : undefined;
      signal.throwIfAborted();
      if (!served && recording.isStream) throw new EditError('The sound of a stream is not drawn.');
      if (!served && detectEngine().crashesOnAudioDecode) throw new EditError('This browser cannot decode the sound.');
      this.#set('ready', await this.#collect(served ?? decodeLevels(recording.file ?? recording.url, signal), signal));
    } catch (error) {
      if (!signal.aborted)
        this.#set('failed', this.#levels.peek(), error instanceof EditError ? error.message : UNREADABLE);
    }
  }

  #set(status: WaveformStatus, levels: Uint8Array, failure?: string): void {
    batch(() => {
      this.#status.value = status;
      this.#levels.value = levels;
      this.#failure.value = failure;
    });
  }

  async #collect(pieces: AsyncGenerator<Piece>, signal: AbortSignal): Promise<Uint8Array> {
    let all = NO_LEVELS;
    let count = 0;
    let nextReport = 0;
    for await (const { at, levels } of pieces) {
      signal.throwIfAborted();
      count = Math.max(count, at + levels.length);
      if (count > all.length) {
        const larger = new Uint8Array(count * 2);
        larger.set(all);
        all = larger;
      }
      for (let step = 0; step < levels.length; step++) all[at + step] = Math.max(all[at + step]!, levels[step]!);
      if (performance.now() < nextReport) continue;
      nextReport = performance.now() + REPORT_INTERVAL;
      this.#levels.value = all.subarray(0, count);
    }
    signal.throwIfAborted();
    return all.subarray(0, count);
  }
}
