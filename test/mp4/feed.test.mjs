import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { EDIT, KEEP } from '../support/full-lecture-facts.js';
import { fullLecture } from '../support/full-lecture.mjs';
import { cachedMedia, generateVideo } from '../support/media.mjs';
import { view } from './feed-model.mjs';

const MEGABYTE = 2 ** 20;
const SLOW_LINK = { bitsPerSecond: 1.6e6, latency: 0.15 };
const LECTURE = join(await fullLecture(), 'lecture.mp4');

/** 8 Mbit/s with a keyframe every 60 s, in chunks of half a second as `export` writes them. */
const HEAVY_SHAPE = {
  seconds: 70,
  width: 160,
  args: [
    ['-g', 1500, '-bf', 2, '-b:v', '8M', '-maxrate', '8M', '-bufsize', '1M', '-x264-params', 'filler=1'],
    ['-chunk_duration', 500_000],
  ].flat(),
};
const heavyFolder = await cachedMedia(HEAVY_SHAPE, (folder) => generateVideo(join(folder, 'heavy.mp4'), HEAVY_SHAPE));
const HEAVY = join(heavyFolder, 'heavy.mp4');

const sizesOf = (requests) => requests.map(({ start, end }) => end - start);
const bytesOf = (requests) => sizesOf(requests).reduce((sum, size) => sum + size, 0);

async function playing(context, path, options) {
  const viewing = await view(context, path, options);
  viewing.video.playbackRate = options?.rate ?? 1;
  viewing.video.play();
  await viewing.landing();
  return viewing;
}

const assertSmooth = ({ video, failures }) =>
  assert.deepEqual({ stalls: video.stalls, failures }, { stalls: 0, failures: [] });

test('an hour of the lecture takes at most 500 requests, of which 200 are for samples', async (context) => {
  const viewing = await playing(context, LECTURE, { keep: KEEP, rate: 2 });
  await viewing.run(1800);
  const { requests } = viewing.link;
  const ofSamples = viewing.sampleRequests();
  context.diagnostic(`${requests.length} requests, ${ofSamples.length} for samples`);
  assertSmooth(viewing);
  assert.ok(viewing.video.currentTime > EDIT.start + 3600);
  assert.ok(ofSamples.length <= 200);
  assert.ok(requests.length <= 500);
});

for (const [name, link] of Object.entries({ 'answers after 2.5 s': { latency: 2.5 }, 'a slow link': SLOW_LINK })) {
  for (const pause of [0, 20]) {
    test(`playing at 2× does not stall, from ${pause} s after the first frame or after a seek: ${name}`, async (context) => {
      const viewing = await view(context, LECTURE, { keep: KEEP, link });
      await viewing.landing();
      await viewing.run(pause);
      viewing.video.playbackRate = 2;
      viewing.video.play();
      await viewing.run(60);
      assertSmooth(viewing);
      viewing.video.currentTime = 4000.9;
      await viewing.landing();
      await viewing.run(60);
      assertSmooth(viewing);
    });
  }
}

test('the next batch is asked for while the last still comes, but never a third', async (context) => {
  const viewing = await playing(context, LECTURE, { link: { bitsPerSecond: 1e6, latency: 2.5 } });
  await viewing.run(90);
  assertSmooth(viewing);
  const requests = viewing.sampleRequests();
  const openBeside = requests.map(({ at }, index) => requests.slice(0, index).filter(({ endedAt }) => endedAt > at));
  assert.ok(requests.length > 5);
  assert.deepEqual(new Set(openBeside.slice(1).map(({ length }) => length)), new Set([1]));
});

test('from a server that answers late, the second batch does not wait for tables', async (context) => {
  const viewing = await playing(context, LECTURE, { keep: KEEP, link: { latency: 2.5 } });
  await viewing.run(1);
  const [first, second] = viewing.sampleRequests();
  assert.equal(viewing.link.requests.indexOf(second), viewing.link.requests.indexOf(first) + 1);
});

test('a seek into a batch that is on its way waits no longer than a fresh start', async (context) => {
  const viewing = await playing(context, LECTURE, { link: SLOW_LINK });
  viewing.video.currentTime = 12.5;
  assert.ok((await viewing.landing()) < 1.2);
});

test('short cuts are fetched through, and a long one is not', async (context) => {
  const keep = [...Array.from({ length: 40 }, (_, index) => [index * 3, index * 3 + 2]), [300, 400]];
  const viewing = await playing(context, LECTURE, { keep, rate: 2, link: { latency: 1 } });
  await viewing.run(50);
  assertSmooth(viewing);
  assert.ok(viewing.sampleRequests().length <= 14, `${viewing.sampleRequests().length} requests`);
  assert.ok(bytesOf(viewing.sampleRequests()) < 230 * 75_000);
});

test('at 8 Mbit/s with a keyframe every minute, a paused player fetches little more than its first frame', async (context) => {
  const viewing = await view(context, HEAVY);
  await viewing.landing();
  await viewing.run(30);
  assert.ok(bytesOf(viewing.sampleRequests()) < 2 * MEGABYTE);
  assert.deepEqual(viewing.failures, []);
});

test('such a file comes in batches of bounded size, each in one request and no byte twice', async (context) => {
  const viewing = await playing(context, HEAVY);
  await viewing.run(65);
  assertSmooth(viewing);
  const requests = viewing.sampleRequests();
  assert.ok(requests.length <= 7 && Math.max(...sizesOf(requests)) < 17 * MEGABYTE);
  requests.slice(1).forEach(({ start }, index) => assert.equal(start, requests[index].end));
});

test('it plays over a cut within one group of frames, and from a place far from a keyframe', async (context) => {
  const keep = [
    [0, 1],
    [20, 25],
    [27, 40],
  ];
  const viewing = await playing(context, HEAVY, { keep, start: 20 });
  await viewing.run(19);
  assertSmooth(viewing);
  assert.ok(viewing.video.currentTime >= 40 && bytesOf(viewing.sampleRequests()) < 43e6);
});

test('an answer that takes minutes is waited for, but a video that does not play what it has is given up', async (context) => {
  const viewing = await playing(context, LECTURE);
  viewing.link.latency = 300;
  await viewing.run(200);
  assert.deepEqual([viewing.video.stalls, viewing.failures], [1, []]);
  viewing.link.latency = 0.04;
  viewing.video.isBroken = true;
  await viewing.run(200);
  assert.deepEqual(viewing.failures, ['the browser does not play what it was given']);
});

for (const [what, from, to] of [
  ['a stretch ahead', 30, 36],
  ['all that lies well ahead', 9, Infinity],
  ['all', -Infinity, Infinity],
]) {
  test(`what the system drops is fetched again: ${what}`, async (context) => {
    const viewing = await playing(context, LECTURE);
    await viewing.run(5);
    viewing.buffers.drop(from, to);
    await viewing.run(120);
    assertSmooth(viewing);
    assert.ok(viewing.video.currentTime > 124);
  });
}

test('while the system advises against fetching, the buffer runs low but not out', async (context) => {
  const viewing = await playing(context, LECTURE);
  viewing.buffers.discouragesFetching = true;
  await viewing.run(120);
  assertSmooth(viewing);
  assert.ok(viewing.buffers.ranges.at(-1)[1] < viewing.video.currentTime + 36);
});
