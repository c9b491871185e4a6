import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { writeHeader } from '../../dist/lib/playback/sources/ranged/fragments.js';
import { readPixelShape } from '../../dist/lib/playback/sources/ranged/pixel-shape.js';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { open } from './harness.mjs';
import { shapesFolder } from './shapes.mjs';

const folder = await shapesFolder();

for (const [shape, options] of [
  [[40, 33], '-pix_fmt yuv420p -profile:v baseline'],
  [[256, 81], '-pix_fmt yuv420p -flags +ildct'],
  [[2, 1], '-pix_fmt yuv444p -x264-params cqm=jvt'],
  [undefined, '-pix_fmt yuv420p'],
]) {
  test(`the pixel shape ${shape?.join(':')} is read from a stream made with ${options}`, async () => {
    const picture = ['-f', 'lavfi', '-i', 'testsrc=size=50x36', '-vf', `setsar=${shape?.join('/') ?? 0}:max=1000`];
    const stream = await ffmpeg([picture, options.split(' '), '-frames:v', 1, '-f', 'h264', '-']);
    assert.deepEqual(readPixelShape(stream.subarray(stream.indexOf(0x67))), shape);
  });
}

test('a shape that only the stream states is stated for Media Source, and square pixels are left as they are', async () => {
  const headerOf = async (name) =>
    Buffer.from(writeHeader((await open(readFileSync(join(folder, `${name}.mp4`)))).movie.picture));
  const [wide, plain] = [await headerOf('wide-pixels'), await headerOf('plain')];
  const at = wide.indexOf('pasp');
  assert.deepEqual([wide.readUInt32BE(at + 4), wide.readUInt32BE(at + 8)], [4, 3]);
  assert.ok(!plain.includes('pasp'));
});
