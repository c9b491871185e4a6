import assert from 'node:assert/strict';
import { openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { checkpointsAt } from '../../dist/lib/playback/sources/ranged/checkpoints.js';
import { findCheckpoints } from '../../dist/lib/cli/media/checkpoints.js';
import { FPS, KEEP, KEYFRAME_SECONDS, SOURCE_SECONDS } from '../support/full-lecture-facts.js';
import { fullLecture } from '../support/full-lecture.mjs';
import { open, probePackets } from './harness.mjs';

const path = join(await fullLecture(), 'lecture.mp4');
const descriptor = openSync(path);
const onDisk = {
  length: statSync(path).size,
  subarray(start, end) {
    const bytes = new Uint8Array(end - start);
    readSync(descriptor, bytes, 0, bytes.length, start);
    return bytes;
  },
};

const bytesOf = (requests) => requests.reduce((sum, { start, end }) => sum + end - start, 0);
const roundsOf = (requests) => new Set(requests.map(({ round }) => round)).size;
/** One round trip finds the index, two find its tables, and one reads them. */
const START_ROUNDS = 4;

for (const [where, start, mostBytes] of [
  ['its start', 0, 85_000],
  ['45 minutes', 2700, 1_100_000],
  ['85 minutes', 5100, 200_000],
]) {
  test(`the full-length lecture begins at ${where} after at most ${mostBytes} bytes of its index`, async (context) => {
    const { plan, requests } = await open(onDisk, { sumTo: Math.max(start, KEEP[0][0]) });
    const { value: batch } = await plan(KEEP, start).next();
    const bytes = bytesOf(requests);
    context.diagnostic(`${bytes} bytes in ${requests.length} requests`);
    assert.ok(bytes <= mostBytes && requests.length <= 18);
    assert.equal(roundsOf(requests), START_ROUNDS);
    const from = Math.max(start, KEEP[0][0]);
    assert.equal(Math.round(batch.picture[0].time * FPS), (from - (from % KEYFRAME_SECONDS)) * FPS);
  });
}

test('with a checkpoint for each minute, any moment takes one round trip and few bytes', async () => {
  const checkpoints = { stated: await findCheckpoints(path) };
  for (let time = 400; time < SOURCE_SECONDS; time += 97) {
    const { plan, requests } = await open(onDisk, { checkpoints });
    requests.length = 0;
    await plan(undefined, time).next();
    assert.ok(roundsOf(requests) === 1 && bytesOf(requests) < 45_000, `at ${time} s: ${JSON.stringify(requests)}`);
  }
});

test('with a saved checkpoint, it comes back to the middle as it begins at its start', async () => {
  const first = await open(onDisk);
  const saved = await checkpointsAt(first.movie, 2691, 'Monday');
  const { plan, requests } = await open(onDisk, { checkpoints: { saved }, version: 'Monday' });
  assert.deepEqual(await plan(KEEP, 2700).next(), await first.plan(KEEP, 2700).next());
  assert.equal(roundsOf(requests), START_ROUNDS);
  assert.ok(bytesOf(requests) < 60_000);
});

test('an hour of it takes few requests for the index', async (context) => {
  const { movie, plan, requests } = await open(onDisk);
  for await (const { to } of plan([[0, 3600]])) {
    // The feed reads ahead once its buffer is comfortable.
    if (to > 20) await Promise.all([movie.picture.table.readAhead(), movie.sound.table.readAhead()]);
  }
  context.diagnostic(`${requests.length} requests`);
  assert.ok(requests.length <= 130);
});

test('its samples are ffprobe’s packets at its far end, whether the tables were read on demand or ahead', async () => {
  for (const ahead of [false, true]) {
    const { movie } = await open(onDisk);
    for (const [stream, { table }] of Object.entries({ v: movie.picture, a: movie.sound })) {
      while (ahead && (await table.readAhead()));
      const packets = probePackets(path, stream, ['-read_intervals', `${SOURCE_SECONDS - 5}%`]);
      const samples = await table.samples(table.length - packets.length, table.length);
      const comparable = ({ offset, size, key, time }) => [offset, size, key, time.toFixed(4)];
      assert.ok(packets.length > 100);
      assert.deepEqual(samples.map(comparable), packets.map(comparable));
    }
  }
});

test('its samples past the middle are the same, read from the tables’ beginning or from their end', async () => {
  const [{ movie: fromFront }, { movie: fromEnd }] = [await open(onDisk), await open(onDisk)];
  for (const kind of ['picture', 'sound']) {
    const { table } = fromFront[kind];
    while (await table.readAhead());
    for (const share of [0.9, 0.75, 0.52]) {
      const first = Math.floor(table.length * share);
      assert.deepEqual(await fromEnd[kind].table.samples(first, first + 500), await table.samples(first, first + 500));
    }
  }
});
