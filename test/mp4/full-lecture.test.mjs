import assert from 'node:assert/strict';
import { openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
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

for (const [where, start, mostBytes] of [
  ['its start', 0, 85_000],
  ['45 minutes', 2700, 1_100_000],
  ['85 minutes', 5100, 200_000],
]) {
  test(`the full-length lecture begins at ${where} after at most ${mostBytes} bytes of its index`, async (context) => {
    const { plan, requests } = await open(onDisk);
    const { value: batch } = await plan(KEEP, start).next();
    const bytes = requests.reduce((sum, { start, end }) => sum + end - start, 0);
    context.diagnostic(`${bytes} bytes in ${requests.length} requests`);
    assert.ok(bytes <= mostBytes && requests.length <= 18);
    const from = Math.max(start, KEEP[0][0]);
    assert.equal(Math.round(batch.picture[0].time * FPS), (from - (from % KEYFRAME_SECONDS)) * FPS);
  });
}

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
