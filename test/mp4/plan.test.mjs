import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import fc from 'fast-check';
import { writeFragment, writeHeader } from '../../dist/lib/playback/sources/ranged/fragments.js';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { concat } from '../support/mp4-bytes.js';
import { isFullRun } from '../support/tier.mjs';
import { collect, open, SEEDED } from './harness.mjs';
import { PLAYED_SHAPES, SECONDS, shapesFolder } from './shapes.mjs';

const folder = await shapesFolder();
const scratch = await mkdtemp(join(tmpdir(), 'metacast-mp4-'));
after(() => rm(scratch, { recursive: true }));
const path = (name) => join(folder, `${name}.mp4`);
const EPSILON = 2e-5;

/** The fragmented file that a buffer would be given for `picture` or `sound`. */
async function fragmentsOf({ movie, plan, download }, kind, keep) {
  const parts = [writeHeader(movie[kind])];
  for await (const piece of plan(keep)) {
    const frames = await download(piece).fill(piece[kind]);
    if (frames.length) parts.push(writeFragment(movie[kind], frames, movie.origin));
  }
  const file = join(scratch, `${kind}.mp4`);
  writeFileSync(file, concat(parts));
  return file;
}

/** A checksum of each decoded frame, in order. Any error of the decoder fails. */
async function decodedFrames(file) {
  const sums = await ffmpeg(['-xerror', '-i', file, '-map', '0:v', '-vsync', 'passthrough', '-f', 'framemd5', '-']);
  return String(sums).match(/\b[0-9a-f]{32}$/gm);
}

test('the fragments of an edit decode to the kept frames, and after a stop to one cut frame at most, and a kept still', async () => {
  const original = await decodedFrames(path('plain'));
  const file = await fragmentsOf(await open(readFileSync(path('plain'))), 'picture', [
    [1, 2.9],
    [8, 9.01],
  ]);
  const numbers = (await decodedFrames(file)).map((sum) => original.indexOf(sum));
  const run = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const still = (frame) => Array(24).fill(frame);
  // The last kept frames are predicted from 74, and from 226 and 228.
  assert.deepEqual(numbers, [...run(0, 72), 74, ...still(50), ...run(200, 226), 228, ...still(200)]);
});

for (const name of ['plain', 'ntsc']) {
  test(`a stop is followed by silence that decodes: ${name}`, async () => {
    const file = await fragmentsOf(await open(readFileSync(path(name))), 'sound', [[0, 3]]);
    const pcm = await ffmpeg(['-xerror', '-i', file, '-ac', 1, '-ar', 8000, '-f', 's16le', '-']);
    const peak = (from, to) =>
      Math.max(
        ...Array.from({ length: (to - from) * 8000 }, (_, i) => Math.abs(pcm.readInt16LE((from * 8000 + i) * 2))),
      );
    assert.ok(peak(2.75, 2.875) > 3000);
    assert.equal(peak(3.0625, 3.625), 0);
  });
}

/** Kept stretches with edges on any millisecond, of which one holds a keyframe, and a place to start. */
const edits = fc
  .uniqueArray(
    fc.oneof(
      fc.integer({ min: 0, max: 13_000 }),
      fc.integer({ min: 0, max: 325 }).map((n) => n * 40),
    ),
    { minLength: 2, maxLength: 8 },
  )
  .map((edges) => edges.sort((a, b) => a - b).map((edge) => edge / 1000))
  .map((edges) => edges.flatMap((from, index) => (index % 2 ? [] : [[from, edges[index + 1] ?? Infinity]])));

for (const name of PLAYED_SHAPES) {
  test(`any edit gets each kept sample once at its own time, and no cut sound: ${name}`, async () => {
    const { movie, plan } = await open(readFileSync(path(name)));
    const samplesOf = async (track) => (await track?.table.samples(0, track.table.length)) ?? [];
    const [pictures, sounds] = [await samplesOf(movie.picture), await samplesOf(movie.sound)];

    const property = fc.asyncProperty(edits, fc.integer({ min: 0, max: SECONDS * 100 }), async (keep, centiseconds) => {
      const start = centiseconds / 100;
      const keeps = (time, end = time + 2 * EPSILON) =>
        keep.some(([from, to]) => time >= from - EPSILON && end <= Math.min(to, movie.duration) + EPSILON);
      fc.pre(!movie.picture || pictures.some(({ key, time }) => key && keeps(time)));
      fc.pre(keep[0][1] > (movie.picture?.start ?? 0));
      // The first frame of a stretch may be moved to its start.
      const isOwnTime = (given, own) =>
        given === own || keep.some(([from]) => given === from && own > from - EPSILON && own < from + 0.1);
      const pieces = await collect(plan(keep, start));
      pieces.slice(1).forEach(({ from, to }, index) => assert.ok(pieces[index].to <= from && from <= to));

      for (const [kind, samples] of Object.entries({ picture: pictures, sound: sounds })) {
        const frames = pieces.flatMap((piece) => piece[kind]);
        const shown = frames.toSorted((a, b) => a.time - b.time);
        shown
          .slice(1)
          .forEach(({ time }, index) =>
            assert.ok(time >= shown[index].time + shown[index].duration - EPSILON, `${kind} overlaps at ${time}`),
          );
        assert.ok(
          shown.every(
            ({ time, duration }) => time >= -movie.origin - EPSILON && time + duration <= movie.duration + EPSILON,
          ),
        );

        const wanted = samples.filter(
          ({ time, duration }, index) =>
            index && time >= start && keeps(time, kind === 'sound' ? time + duration : undefined),
        );
        const times = new Map(frames.toReversed().map(({ data, time }) => [data.offset, time]));
        for (const { offset, time } of wanted) {
          const found = frames.some((frame) => frame.data.offset === offset && isOwnTime(frame.time, time));
          assert.ok(found, `the ${kind} at ${time} is at ${times.get(offset)}`);
        }
        if (!samples.length) continue;
        // Nothing kept falls into a gap, where playback would stick.
        for (let time = start + 0.03; time < movie.duration - 0.05; time += 0.05) {
          if (keeps(time))
            assert.ok(
              shown.some((each) => each.time <= time + 0.025 && time - 0.025 < each.time + each.duration),
              `no ${kind} at ${time}`,
            );
        }
      }
      for (const { time, duration, data } of pieces.flatMap(({ sound }) => sound)) {
        const isLeadIn = keep.some(([from]) => time < from && time + 2 * duration > from);
        assert.ok(data instanceof Uint8Array || isLeadIn || keeps(time, time + duration), `cut sound at ${time}`);
      }
    });
    await fc.assert(property, { ...SEEDED, numRuns: Number(process.env.RUNS ?? (isFullRun ? 40 : 8)) });
  });
}
