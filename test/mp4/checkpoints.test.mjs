import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { offerCheckpoints, writeCheckpoint } from '../../dist/lib/format/mp4-index/checkpoints.js';
import { isFullRun } from '../support/tier.mjs';
import { SEEDED } from './harness.mjs';
import { makeUpTrack, openTrack, samplesOf, twinOf } from './made-up-track.mjs';

const RUNS = { ...SEEDED, numRuns: Number(process.env.RUNS ?? (isFullRun ? 400 : 40)) };
const SHARES = [0.2, 0.4, 0.6, 0.8];

const tracks = fc
  .record({ seed: fc.nat(), length: fc.integer({ min: 2000, max: 8000 }), steady: fc.boolean() })
  .map(makeUpTrack);
/** Shares of the track's length. Half of them are close to a checkpoint. */
const places = fc.array(
  fc.oneof(
    fc.nat(999).map((n) => n / 1000),
    fc.tuple(fc.constantFrom(...SHARES), fc.integer({ min: -30, max: 30 })).map(([share, n]) => share + n / 1000),
  ),
  { minLength: 1, maxLength: 5 },
);

async function checkpointsOf(track, version = '') {
  const opened = await openTrack(track);
  const at = (share) => writeCheckpoint(opened, Math.floor(share * track.sizes.length), version);
  return Promise.all(SHARES.map(at));
}

/** Looks all the places up at once, as seeks that overtake each other do, and then each again after reading ahead. */
async function assertRightSamples(track, checkpoints, shares) {
  const expected = samplesOf(track);
  const opened = await openTrack(track);
  const { table } = opened;
  offerCheckpoints(opened, checkpoints.join(' '), '');
  const lookUp = async (share) => {
    const first = Math.floor(share * table.length);
    const end = Math.min(first + 40, table.length);
    const { decodedAt } = expected[first];
    await table.readBetween(decodedAt, decodedAt + 1);
    assert.equal(await table.indexAt(decodedAt), first);
    const samples = await table.samples(first, end);
    const withDecoding = samples.map((sample, at) => ({ ...sample, decodedAt: expected[first + at].decodedAt }));
    assert.deepEqual(withDecoding, expected.slice(first, end));
  };
  await Promise.all(shares.map(lookUp));
  for (const share of shares) await table.readAhead().then(() => lookUp(share));
}

test('the samples are right at any place and in any order, with checkpoints and without', () =>
  fc.assert(
    fc.asyncProperty(tracks, places, fc.boolean(), async (track, shares, hasCheckpoints) =>
      assertRightSamples(track, hasCheckpoints ? await checkpointsOf(track) : [], shares),
    ),
    RUNS,
  ));

test('a checkpoint with any one number off never gives a wrong sample', () => {
  const error = fc.oneof(fc.constantFrom(-1, 1), fc.integer({ min: -5000, max: 5000 }));
  return fc.assert(
    fc.asyncProperty(tracks, places, fc.nat(3), fc.nat(), error, async (track, shares, which, field, by) => {
      const checkpoints = await checkpointsOf(track);
      const fields = checkpoints[which].split('.');
      const at = 1 + (field % (fields.length - 2));
      fields[at] = (parseInt(fields[at], 36) + by).toString(36);
      await assertRightSamples(track, checkpoints.with(which, fields.join('.')), [SHARES[which], ...shares]);
    }),
    RUNS,
  );
});

test('nor does damaged text', () =>
  fc.assert(
    fc.asyncProperty(tracks, places, fc.nat(), fc.nat(12), fc.string(), async (track, shares, place, lost, added) => {
      const text = (await checkpointsOf(track)).join(' ');
      const at = place % text.length;
      await assertRightSamples(track, [text.slice(0, at) + added + text.slice(at + lost)], [...SHARES, ...shares]);
    }),
    RUNS,
  ));

test('nor do the checkpoints of another file, in which every table has the same place and size', () =>
  fc.assert(
    fc.asyncProperty(tracks, places, fc.nat(), async (track, shares, seed) =>
      assertRightSamples(track, await checkpointsOf(twinOf(track, seed)), [...SHARES, ...shares]),
    ),
    RUNS,
  ));

test('a checkpoint spares the summing on either side of it, and only for its own version of the file', async () => {
  const track = makeUpTrack({ seed: 1, length: 50_000, steady: false });
  const text = (await checkpointsOf(track, 'Monday')).join(' ');
  const bytesFor = async (sample, version) => {
    const opened = await openTrack(track);
    offerCheckpoints(opened, text, version);
    await opened.table.samples(sample, sample + 50);
    return opened.bytesRead();
  };
  for (const sample of [19_700, 20_300]) {
    assert.ok((await bytesFor(sample, 'Monday')) < 15_000);
    assert.ok((await bytesFor(sample, 'Tuesday')) > 100_000);
  }
});
