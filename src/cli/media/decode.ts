import type { Readable } from 'node:stream';
import { ByteReader } from './byte-reader.js';
import { input, type Workspace } from './ffmpeg.js';
import { filtersBeforeCut } from './picture-filters.js';
import { Program, type Running } from './program.js';
import { channelsOf, PICTURE_CLOCK, SAMPLE_RATE, type Chunk } from './raw.js';
import type { PictureTrack, SoundTrack, Track } from './recording.js';

/** Raw media has no timestamps, so for each chunk ffmpeg also writes a line that holds its time and size. */
const CHUNKS_AND_THEIR_TIMES = '[f=framecrc:flush_packets=1]pipe:3|[f=data:flush_packets=1]pipe:1';

/** A seek may land between keyframes, and some decoders make up pictures until the next one. */
const FROM_FIRST_KEYFRAME = "select='key+selected_n'";

/** Seconds before the wanted time at which to try a seek. Sound needs a run-up, and MPEG files seek only roughly. */
const RUN_UPS = [1, 8, 64];

interface PictureDecoding {
  /** In place of those that give the picture at its own size. */
  filters?: string[];
  /** Each holds frames of its own. By default their number goes by the processors. */
  threads?: number;
}

/**
 * Decodes one track, on the source clock.
 *
 * Each track gets an ffmpeg of its own, because one with two tracks can deadlock. Versions 7.1.1 and 8.0.1 pause a
 * filter graph that can make up frames (`apad`, `anullsrc`) while its track is ahead. The paused sound then blocks the
 * demuxer, and x264 never gets the frames that it wants to look ahead at before it lets the picture catch up.
 */
export class Decoder {
  /** The last thing that ffmpeg found wrong with the track, and went on after. */
  complaint = '';
  readonly track: Track;
  readonly #running: Running;
  readonly #outputArgs: (isAfterSeek: boolean) => string[];
  readonly #inputArgs: string[];

  private constructor(
    track: Track,
    running: Running,
    outputArgs: (isAfterSeek: boolean) => string[],
    inputArgs: string[] = [],
  ) {
    this.#inputArgs = inputArgs;
    this.track = track;
    this.#running = running;
    this.#outputArgs = outputArgs;
  }

  static ofPicture(picture: PictureTrack, workspace: Workspace, decoding: PictureDecoding = {}): Decoder {
    const { features } = workspace;
    const { filters = filtersBeforeCut(picture, features), threads } = decoding;
    const outputArgs = (isAfterSeek: boolean): string[] => [
      ...['-vf', [...(isAfterSeek ? [FROM_FIRST_KEYFRAME] : []), ...filters].join(',')],
      ...[...features.keepTimestamps, '-enc_time_base', `1:${PICTURE_CLOCK}`, '-c:v', 'rawvideo', '-threads', '1'],
    ];
    return new Decoder(picture, workspace, outputArgs, threads ? ['-threads', `${threads}`] : []);
  }

  static ofSound(sound: SoundTrack, running: Running): Decoder {
    const args = ['-ar', `${SAMPLE_RATE}`, '-ac', `${channelsOf(sound)}`, '-c:a', 'pcm_s16le'];
    return new Decoder(sound, running, () => args);
  }

  /** The track from a chunk at or before `time`, where there is one. Leaving the loop stops ffmpeg. */
  async *from(time: number): AsyncGenerator<Chunk> {
    for (const runUp of RUN_UPS.filter((runUp) => runUp < time)) {
      let hasLanded = false;
      for await (const chunk of this.#decode(time - runUp)) {
        hasLanded ||= chunk.time <= time;
        if (!hasLanded) break;
        yield chunk;
      }
      if (hasLanded) return;
    }
    yield* this.#decode();
  }

  async *#decode(seekTo?: number): AsyncGenerator<Chunk> {
    const { path, index, origin } = this.track;
    const args = [
      seekTo === undefined ? [] : ['-noaccurate_seek', '-seek_timestamp', '1', '-ss', (origin + seekTo).toFixed(3)],
      ['-copyts', ...this.#inputArgs, ...input(path), '-map', `0:${index}`],
      this.#outputArgs(seekTo !== undefined),
      ['-f', 'tee', CHUNKS_AND_THEIR_TIMES],
    ];
    const program = new Program('ffmpeg', args.flat(), this.#running);
    const media = new ByteReader(program.child.stdout);
    const list = new ByteReader(program.child.stdio[3] as Readable);
    try {
      let ticksPerSecond = 1;
      for (let line; (line = await program.waitFor(list.line()));) {
        const timeBase = /^#tb 0: (\d+)\/(\d+)/.exec(line);
        if (timeBase) ticksPerSecond = Number(timeBase[2]) / Number(timeBase[1]);
        if (line.startsWith('#')) continue;
        // The fields are stream, decoding time, time, duration, size and checksum.
        const [, , ticks, , size] = line.split(',').map(Number);
        const bytes = await program.waitFor(media.take(size!));
        if (!bytes) break;
        yield { time: (ticks! - Math.round(origin * ticksPerSecond)) / ticksPerSecond, bytes };
      }
      await program.finished();
    } finally {
      await program.stop();
      this.complaint = program.complaint || this.complaint;
    }
  }
}
