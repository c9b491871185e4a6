import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { writeFragment, writeHeader } from '../../dist/lib/playback/sources/ranged/fragments.js';
import { allBoxes, parseBoxes } from '../support/mp4-bytes.js';
import { inFullRun, isFullRun } from '../support/tier.mjs';
import { open, SEEDED } from './harness.mjs';
import { shapesFolder } from './shapes.mjs';

const folder = await shapesFolder();
const read = (name) => new Uint8Array(readFileSync(join(folder, `${name}.mp4`)));
const MOST_PIECES = 100;

/** Does all that the source does with a file, short of giving it to a browser. */
async function play(bytes) {
  const { movie, plan, download } = await open(bytes);
  let count = 0;
  for await (const piece of plan([
    [1, 3],
    [7, Infinity],
  ])) {
    const arriving = download(piece);
    for (const kind of ['picture', 'sound'].filter((each) => movie[each] && piece[each].length)) {
      writeHeader(movie[kind]);
      writeFragment(movie[kind], await arriving.fill(piece[kind]), movie.origin);
    }
    if (++count === MOST_PIECES) break;
  }
}

/** Resolves with the length of the largest array that `action` makes in the ways that take a length. */
async function largestArray(action) {
  const { Uint8Array: Bytes } = globalThis;
  const { from } = Array;
  let largest = 0;
  const note = (length) => (largest = Math.max(largest, length || 0));
  globalThis.Uint8Array = new Proxy(Bytes, {
    construct: (_, args) => (note(Number.isInteger(args[0]) && args[0]), new Bytes(...args)),
  });
  Array.from = (source, ...rest) => (note(source.length), from(source, ...rest));
  try {
    await action();
  } finally {
    globalThis.Uint8Array = Bytes;
    Array.from = from;
  }
  return largest;
}

const TELLING = [0, 1, 2, 7, 8, 0xffff, 0xffffff, 0x7fffffff, 0x80000000, 0xfffffffe, 0xffffffff];

for (const name of ['plain', ...inFullRun('long-offsets', 'late-sound', 'variable-rate')]) {
  test(`a damaged index plays or is refused, and its numbers decide no allocation: ${name}`, async () => {
    const original = read(name);
    const boxes = allBoxes(parseBoxes(original)).filter(({ type }) => type !== 'free');
    // Sizes, counts and first entries lie in the first words of a box.
    const damage = fc.record({
      box: fc.nat(boxes.length - 1),
      word: fc.nat(9),
      value: fc.oneof(fc.constantFrom(...TELLING), fc.nat()),
    });
    const outcomes = new Set();
    const property = fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 4 }), async (damages) => {
      const bytes = original.slice();
      for (const { box, word, value } of damages)
        new DataView(bytes.buffer).setUint32(boxes[box].whole.byteOffset + word * 4, value);
      const largest = await largestArray(() =>
        play(bytes).then(
          () => outcomes.add('played'),
          (error) => {
            // A DataView refuses a read past a box's end. Anything else but our own refusal is a slip.
            assert.ok(
              error.name === 'Error' || /bounds of the DataView|bounds of the buffer/.test(error.message),
              error,
            );
            outcomes.add('refused');
          },
        ),
      );
      assert.ok(largest <= 4 * bytes.length, `an array of ${largest}`);
    });
    await fc.assert(property, { ...SEEDED, numRuns: Number(process.env.RUNS ?? (isFullRun ? 250 : 100)) });
    assert.equal(outcomes.size, 2);
  });
}

test('a file that is cut off is refused where it ends', async () => {
  const bytes = read('plain');
  for (const length of [20, 900, 3000, bytes.length - 2000]) await assert.rejects(play(bytes.subarray(0, length)));
});
