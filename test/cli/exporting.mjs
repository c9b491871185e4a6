// What the tests of `export` share.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { readSoundSecond } from '../support/sound-code.js';
import { cli, folderWith, framesOf } from './harness.mjs';

/** The items that keep these `[from, to]` pairs. */
export const keeping = (kept) => kept.flatMap(([from, to]) => [`${from} start hidden`, `${to} stop`]);

/** The items that keep these `[from, to]` pairs of a video of 12 s. */
export const pointsFor = (kept) => kept.flatMap(([from, to]) => [`${from} start`, ...(to < 12 ? [`${to} stop`] : [])]);

/** The frames whose time is in a kept stretch, each with its edited time. */
export function keptFrames(kept, fps) {
  let start = 0;
  return kept.flatMap(([from, to]) => {
    const shift = from - start;
    start += to - from;
    const [first, end] = [from, to].map((time) => Math.ceil(time * fps - 1e-6));
    return Array.from({ length: end - first }, (_, n) => ({ number: first + n, time: (first + n) / fps - shift }));
  });
}

export function assertFrames(actual, expected) {
  const numbers = (frames) => frames.map(({ number }) => number);
  assert.deepEqual(numbers(actual), numbers(expected));
  actual.forEach(({ time }, n) =>
    assert.ok(Math.abs(time - (n && expected[n].time)) < 0.002, `frame ${n} is at ${time}`),
  );
}

/** The frames of a video, without the repeats of a picture that stands still. */
export const changesOf = async (file) =>
  (await framesOf(file)).filter(({ number }, index, all) => number !== all[index - 1]?.number);

/** Exports the first of these files into `out`, which must succeed. */
export async function exported(files, ...args) {
  const folder = folderWith(files);
  const result = await cli(folder, ['export', Object.keys(files)[0], '--out', 'out', ...args]);
  assert.equal(result.status, 0, result.err);
  const path = (name) => join(folder, 'out', name);
  return { ...result, folder, path, read: (name) => readFileSync(path(name), 'utf8') };
}

/** Sees an export fail for this reason, and leave nothing. */
export async function refused(folder, args, reason, env) {
  const before = readdirSync(folder, { recursive: true });
  const { status, err } = await cli(folder, ['export', ...args], env);
  assert.match(err, reason);
  assert.deepEqual([status, readdirSync(folder, { recursive: true })], [1, before]);
}

/** The tone changes on each source second, so the sound is in step if it is right just inside both ends of each. */
export async function assertSound(file, kept, margin) {
  const raw = await ffmpeg(['-i', file, '-ac', 1, '-ar', 48_000, '-f', 'f32le', '-']);
  const samples = new Float32Array(Uint8Array.from(raw).buffer);
  let start = 0;
  for (const [from, to] of kept) {
    for (let second = Math.floor(from); second < to; second++) {
      const [first, last] = [Math.max(second, from) + margin, Math.min(second + 1, to) - margin - 0.012];
      // An edge may leave too little of a second to tell its tone.
      for (const time of first <= last ? [first, last] : []) {
        const at = Math.round((start + time - from) * 48_000);
        assert.equal(readSoundSecond(samples.subarray(at, at + 576), 48_000), second, `the sound at ${time} s`);
      }
    }
    start += to - from;
  }
}
