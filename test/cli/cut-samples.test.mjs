import assert from 'node:assert/strict';
import { buffer } from 'node:stream/consumers';
import { it } from 'node:test';
import fc from 'fast-check';
import { keptSamples } from '../../dist/lib/cli/export/cut/samples.js';
import { Timeline } from '../../dist/lib/format/timeline/timeline.js';
import { SEEDED } from '../format/documents.js';

const PER_MILLISECOND = 48;

/** Edges in milliseconds, in pairs. */
const edges = fc
  .uniqueArray(fc.integer({ min: 0, max: 600 }), { minLength: 2, maxLength: 12 })
  .map((list) => list.toSorted((a, b) => a - b).slice(list.length % 2));

/** Blocks in samples. A gap is too long to be taken for a rough timestamp. */
const blocks = fc.array(fc.record({ gap: fc.constantFrom(0, 0, 0, 2500), length: fc.integer({ min: 1, max: 4000 }) }));

it('cuts sound to the sample, with silence where there is none', () =>
  fc.assert(
    fc.asyncProperty(edges, blocks, async (edges, blocks) => {
      // Each sample holds its own position, counted from 1 so that 0 is silence.
      const source = new Uint32Array(100_000);
      let end = 0;
      const chunks = blocks.map(({ gap, length }) => {
        const start = end + gap;
        end = start + length;
        for (let at = start; at < end; at++) source[at] = at + 1;
        return { time: start / 48_000, bytes: Buffer.from(source.slice(start, end).buffer) };
      });
      const kept = edges.flatMap((from, index) => (index % 2 ? [] : [[from, edges[index + 1]]]));
      const timeline = new Timeline(kept.map(([from, to]) => ({ from: from / 1000, to: to / 1000 })));

      const expected = kept.map((pair) => Buffer.from(source.slice(...pair.map((ms) => ms * PER_MILLISECOND)).buffer));
      assert.ok((await buffer(keptSamples(chunks, timeline, 4))).equals(Buffer.concat(expected)));
    }),
    SEEDED,
  ));
