import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { cachedMedia } from '../support/media.mjs';
import { concat, withLongOffsets } from '../support/mp4-bytes.js';
import { open, probePackets } from './harness.mjs';
import { PLAYED_SHAPES, REFUSED_SHAPES, shapesFolder } from './shapes.mjs';

const folder = await shapesFolder();
const path = (name) => join(folder, `${name}.mp4`);
const allSamples = async (track) => (await track?.table.samples(0, track.table.length)) ?? [];
const withoutTimes = (samples) => samples.map(({ offset, size, key }) => ({ offset, size, key }));

// ffprobe's answers are cached, because its starts take longer than the tests.
const probed = await cachedMedia(['packets', basename(folder), String(probePackets)], (draft) => {
  for (const name of PLAYED_SHAPES) {
    const packets = { v: probePackets(path(name), 'v'), a: probePackets(path(name), 'a') };
    writeFileSync(join(draft, `${name}.json`), JSON.stringify(packets));
  }
});
const packetsOf = (name, stream) => JSON.parse(readFileSync(join(probed, `${name}.json`)))[stream];

for (const name of PLAYED_SHAPES) {
  test(`the samples are ffprobe’s packets: ${name}`, async () => {
    const { movie } = await open(readFileSync(path(name)));
    for (const [stream, track] of Object.entries({ v: movie.picture, a: movie.sound })) {
      const packets = packetsOf(name, stream);
      // FFmpeg leaves out what an edit list does not need.
      const offsets = new Set(packets.map(({ offset }) => offset));
      const samples = (await allSamples(track)).filter(
        ({ offset, time }) => offsets.has(offset) || (time >= 0 && time < track.end - 0.001),
      );
      assert.deepEqual(withoutTimes(samples), withoutTimes(packets));
      const error = Math.max(0, ...samples.map(({ time }, index) => Math.abs(time - packets[index].time)));
      assert.ok(error < 1e-4, `${stream} is ${error} s off`);
    }
  });
}

for (const { name, reason } of REFUSED_SHAPES) {
  test(`what is not understood is refused, with its reason: ${name}`, () =>
    assert.rejects(open(readFileSync(path(name))), reason));
}

test('samples are found beyond 4 GB, and so is an index after them', async () => {
  const HOLE = 5 * 2 ** 30;
  const original = readFileSync(path('index-last'));
  const moved = withLongOffsets(original, HOLE);
  const headSize = original.readUInt32BE(0);
  const free = Buffer.from('\0\0\0\x01free\0\0\0\0\0\0\0\0', 'latin1');
  free.writeBigUInt64BE(BigInt(HOLE), 8);
  const head = concat([moved.subarray(0, headSize), free, new Uint8Array(4096)]);
  const { movie } = await open({
    length: moved.length + HOLE,
    subarray: (start, end) => (start < HOLE ? head.subarray(start, end) : moved.subarray(start - HOLE, end - HOLE)),
  });
  const expected = packetsOf('index-last', 'v').map(({ offset }) => offset + HOLE);
  assert.deepEqual(
    (await allSamples(movie.picture)).map(({ offset }) => offset),
    expected,
  );
});

test('a keyframe of an open GOP is told from one that decoding can start at', async () => {
  const verdicts = async (name) => {
    const bytes = readFileSync(path(name));
    const { picture } = (await open(bytes)).movie;
    const keyframes = (await allSamples(picture)).filter(({ key }) => key).slice(0, 3);
    return keyframes.map(({ offset, size }) => picture.startsAfresh(bytes.subarray(offset, offset + size)));
  };
  assert.deepEqual(await verdicts('plain'), [true, true, true]);
  assert.deepEqual(await verdicts('open-gop'), [true, false, false]);
});
