// Opens an MP4 that is in memory, by the requests that the player would make of a server.
import { execFileSync } from 'node:child_process';
import { setImmediate } from 'node:timers/promises';
import { BatchDownload } from '../../dist/lib/playback/sources/ranged/batch-download.js';
import { useCheckpoints } from '../../dist/lib/playback/sources/ranged/checkpoints.js';
import { firstTables } from '../../dist/lib/playback/sources/ranged/demand.js';
import { findIndex } from '../../dist/lib/playback/sources/ranged/find-index.js';
import { readMovie } from '../../dist/lib/playback/sources/ranged/movie.js';
import { keptOf, planPieces } from '../../dist/lib/playback/sources/ranged/plan.js';
import { RemoteFile } from '../../dist/lib/playback/sources/ranged/remote-file.js';

export const SEEDED = { seed: 1789 };
const FIRST_READ = 13 * 1024;
const { signal } = new AbortController();

/** Finds the index as the player does in a long lecture. */
export const findIndexIn = (ranges, signal) =>
  findIndex(async (start) => {
    const chunks = [];
    for await (const chunk of ranges.read(start, start + FIRST_READ, signal)) chunks.push(chunk);
    return { start, bytes: new Uint8Array(Buffer.concat(chunks)) };
  });

/**
 * `bytes` is anything with `length` and `subarray`. `requests` lists each `{ start, end, round }` that was asked for,
 * where requests of one round are those that wait for their answers together.
 */
export async function open(bytes, { checkpoints = {}, version = '', sumTo } = {}) {
  const requests = [];
  let round = 0;
  let answers;
  const ranges = {
    size: bytes.length,
    async *read(start, end) {
      requests.push({ start, end, round });
      await (answers ??= setImmediate().then(() => ([round, answers] = [round + 1, undefined])));
      if (start < bytes.length) yield bytes.subarray(start, Math.min(end, bytes.length));
    },
  };
  const index = await findIndexIn(ranges, signal);
  if (!index) throw new Error('no index was found');
  const file = new RemoteFile(ranges, index, signal);
  const movie = await readMovie(file, index.box, sumTo);
  useCheckpoints(movie, checkpoints, version);
  const plan = (keep = [[0, Infinity]], start = 0) =>
    planPieces(
      movie,
      keptOf(
        keep.map(([from, to]) => ({ from, to })),
        movie,
      ),
      start,
      firstTables(0),
    );
  return { movie, requests, index, plan, download: (batch) => new BatchDownload(file, batch, signal) };
}

/** ffprobe's packets of `v` or `a`, with times from the file's beginning. */
export function probePackets(file, stream, options = []) {
  const entries = 'packet=pts,pos,size,flags:stream=time_base:format=start_time';
  const args = ['-v', 'error', ...options, '-select_streams', stream, '-show_entries', entries, '-of', 'json', file];
  const { packets, streams, format } = JSON.parse(execFileSync('ffprobe', args, { maxBuffer: 2 ** 28 }));
  const [numerator, denominator] = streams[0]?.time_base.split('/') ?? [];
  return packets.map(({ pts, pos, size, flags }) => ({
    time: (pts * numerator) / denominator - format.start_time,
    offset: Number(pos),
    size: Number(size),
    key: flags.startsWith('K'),
  }));
}

export async function collect(batches) {
  const all = [];
  for await (const batch of batches) all.push(batch);
  return all;
}
