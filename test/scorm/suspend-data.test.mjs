import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readSuspendData, writeSuspendData } from '../../dist/lib/embed/scorm/suspend-data.js';

const duration = 5400;
const total = (ranges) => ranges.reduce((sum, [start, end]) => sum + end - start, 0);
const isWithin = (ranges) => (piece) => ranges.some(([from, to]) => from - 1e-6 <= piece[0] && piece[1] <= to + 1e-6);

/** Up to this many pieces of a lecture of 90 minutes. */
const pieces = (most) =>
  fc.uniqueArray(fc.integer({ min: 0, max: duration * 1000 }), { maxLength: 2 * most, size: 'max' }).map((edges) => {
    const times = edges.sort((a, b) => a - b).map((edge) => edge / 1000);
    return Array.from({ length: times.length >> 1 }, (_, index) => times.slice(2 * index, 2 * index + 2));
  });

test('the stored form, version 1, is read and written as it first was', () => {
  const watched = {
    duration,
    ranges: [
      [0, 60],
      [90, 120.5],
    ],
  };
  assert.deepEqual(readSuspendData('1:15o0:0-go.8c-8h.'), watched);
  assert.equal(writeSuspendData(watched), '1:15o0:0-go.8c-8h.');
});

test('any viewing fits, gains nothing unwatched, and loses no more when it is stored again', () => {
  const check = (ranges) => {
    const text = writeSuspendData({ duration, ranges });
    const read = readSuspendData(text);
    assert.ok(text.length <= 4096);
    assert.ok(read.ranges.every(isWithin(ranges)));
    assert.equal(writeSuspendData(read), text);
  };
  fc.assert(fc.property(pieces(2000), check), { numRuns: 30 });
});

test('650 pieces lose only their rounding', () => {
  const check = (ranges) => {
    const read = readSuspendData(writeSuspendData({ duration, ranges }));
    assert.ok(total(ranges) - total(read.ranges) <= 0.2 * ranges.length);
  };
  fc.assert(fc.property(pieces(650), check), { numRuns: 30 });
  // Even pieces and gaps take the most room.
  const even = Array.from({ length: 650 }, (_, index) => [index * 8, index * 8 + 4]);
  assert.deepEqual(readSuspendData(writeSuspendData({ duration, ranges: even })).ranges, even);
});

test('of too many pieces, the shortest are left out', () => {
  const ranges = [...Array.from({ length: 2000 }, (_, index) => [index, index + 0.5]), [3000, 5400]];
  const text = writeSuspendData({ duration, ranges });
  assert.ok(text.length > 4080);
  assert.deepEqual(readSuspendData(text).ranges.at(-1), [3000, 5400]);
});

test('a damaged text gives its whole pieces or nothing', () => {
  assert.deepEqual(readSuspendData('1:15o0:0-go.8c-8').ranges, [[0, 60]]);
  assert.deepEqual(readSuspendData('1:15o0:0-go.8c?8h.1-1.').ranges, [[0, 60]]);
  for (const text of ['', 'null', '{"page":3}', '2:15o0:0-go.', '1:15o0', '1:15o0:0-zzzzz.']) {
    assert.equal(readSuspendData(text), undefined, text);
  }
});
