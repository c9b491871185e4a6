import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { boxesAt, sliceOf, viewOf, walkBoxes } from '../../dist/lib/format/mp4-boxes.js';

/** Boxes from `[size, type, content]`, whatever the size says. */
const boxes = (...parts) =>
  viewOf(
    Buffer.concat(
      parts.flatMap(([size, type, content = '']) => [Buffer.of(0, 0, 0, size), Buffer.from(type + content)]),
    ),
  );

describe('the boxes of an MP4', () => {
  it('end with one that has no size, also in a file of unknown length', async () => {
    const file = boxes([8, 'ftyp'], [0, 'mdat', 'data']);
    const found = [];
    for await (const { type } of walkBoxes(async (at) => sliceOf(file, at), { start: 0, end: Infinity }))
      found.push(type);
    assert.deepEqual(found, ['ftyp', 'mdat']);
  });

  it('are found before a long header that is cut off', () => {
    const found = boxesAt(boxes([10, 'avcC', 'ab'], [1, 'junk', 'abcd']), 'avcC');
    assert.deepEqual(
      found.map(({ byteLength }) => byteLength),
      [2],
    );
  });
});
