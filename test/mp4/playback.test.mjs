import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { fileIn, listen, requestPath, sendFile } from '../../scripts/lib/http.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { openTab } from '../pages/harness.mjs';
import { isFullRun } from '../support/tier.mjs';
import { PLAYED_SHAPES, shapesFolder } from './shapes.mjs';

const folder = await shapesFolder();
const PAGE =
  '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script src="dist/metacast-player.js"></script><body>';
const server = await listen((request, response) => {
  const file = fileIn(folder, requestPath(request)) ?? fileIn(root, requestPath(request));
  if (file) sendFile(file, request, response);
  else response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE);
});
after(server.close);

async function compare(context, name) {
  const page = await openTab(context);
  await page.goto(server.origin);
  const observe = (shape, streaming) =>
    page.evaluate(
      async (...inputs) => (await import('/test/mp4/observe.js')).observe(...inputs),
      `${server.origin}/${shape}.mp4`,
      streaming,
      { listen: name !== 'no-sound' },
    );
  // Chromium understates the length of a file whose clock starts late, so the same film with a plain clock stands in.
  const native = await observe(name === 'late-clock' ? 'plain' : name, 'native');
  const ours = await observe(name, 'auto');
  assert.equal(native.isRanged, false);
  assert.equal(native.frames.includes(null), name === 'sound-only');
  assert.deepEqual([ours.frames, ours.second, ours.size], [native.frames, native.second, native.size]);
  assert.ok(Math.abs(ours.duration - native.duration) < 0.1, `${ours.duration} s against ${native.duration}`);
  return ours;
}

for (const name of isFullRun ? PLAYED_SHAPES : ['variable-rate']) {
  test(
    `the frame and the sound at a time are those of the browser’s own playback: ${name}`,
    { timeout: 60_000 },
    async (context) => assert.equal((await compare(context, name)).isRanged, true),
  );
}

test('the browser takes over what the ranged source cannot play', { timeout: 60_000 }, async (context) =>
  assert.equal((await compare(context, 'mp3-sound')).isRanged, false),
);
