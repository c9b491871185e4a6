// Holds the player, `export` and `check` together. Each recording goes through seeded edits, and all must give what
// the format's rules say, which `framesShown` works out from the recording's known frames.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import fc from 'fast-check';
import { launchChromium } from '../../scripts/lib/chromium.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { SEEDED } from '../format/documents.js';
import { readSoundSecond } from '../support/sound-code.js';
import { isFullRun } from '../support/tier.mjs';
import { assertSound, changesOf, exported, keeping } from './exporting.mjs';
import { cli, contentsOf, folderWith, lecture, serve } from './harness.mjs';
import { RECORDINGS, recordingFolder } from './recordings.mjs';

/** The bounds of each edge, as shares of the recording: one edit with a long cut, and one with two short ones. */
const SHAPES = [
  [0.05, 0.1, 0.2, 0.25, 0.8, 0.85, 0.95, 0.99],
  [0, 0.1, 0.2, 0.3, 0.3, 0.4, 0.5, 0.6, 0.6, 0.7, 0.8, 0.99],
];

const pairs = (list) => list.flatMap((first, index) => (index % 2 ? [] : [[first, list[index + 1]]]));

/** Edits as `[from, to]` pairs, with milliseconds. */
function seededEdits({ seconds }, seed) {
  const edge = (bounds) => {
    const [min, max] = bounds.map((share) => Math.round(share * seconds * 1000));
    return fc.integer({ min: min + 1, max }).map((milliseconds) => milliseconds / 1000);
  };
  const edits = fc.tuple(...SHAPES.map((shape) => fc.tuple(...pairs(shape).map(edge)).map(pairs)));
  return fc.sample(edits, { seed, numRuns: 1, unbiased: true })[0];
}

/** The kept time before an instant of the source. */
const toEdited = (kept, time) => kept.reduce((sum, [from, to]) => sum + Math.max(0, Math.min(to, time) - from), 0);

/** A frame shows if it begins in kept time, or stays for over 0.1 s of it. */
function framesShown({ frames }, kept) {
  return frames.flatMap(({ number, time }, index) => {
    const [start, end] = [time, frames[index + 1]?.time ?? Infinity].map((time) => toEdited(kept, time));
    const beginsKept = kept.some(([from, to]) => time >= from && time < to);
    return beginsKept || end - start > 0.1 + 1e-6 ? [{ number, start, end }] : [];
  });
}

/** Edited times with their frames: the first, a middle and the last frame of each segment, each at its own middle. */
function moments(recording, kept) {
  const shown = framesShown(recording, kept);
  return kept.flatMap((segment) => {
    const [start, end] = segment.map((time) => toEdited(kept, time));
    const within = shown
      .map((frame) => ({ ...frame, start: Math.max(frame.start, start), end: Math.min(frame.end, end) }))
      .filter((frame) => frame.end - frame.start > 0.02);
    return [...new Set([within[0], within[within.length >> 1], within.at(-1)])].map(({ number, start, end }) => ({
      time: Math.round((start + end) * 500) / 1000,
      number,
    }));
  });
}

const dist = join(root, 'dist');
const PLAYER_PAGE = {
  'index.html': '<script src="metacast-player.js" defer></script><metacast-player src="talk.xml"></metacast-player>',
  'frame-code.js': readFileSync(new URL('../support/frame-code.js', import.meta.url)),
  ...Object.fromEntries(
    readdirSync(dist)
      .filter((name) => /^metacast-player.*\.js$/.test(name))
      .map((name) => [name, readFileSync(join(dist, name))]),
  ),
};

/** In the page: seeks, and gives the frame on screen once it is `expected`, or the one that is there instead. */
async function frameAfterSeek(player, time, expected) {
  const { readFrameNumber } = await import(new URL('/frame-code.js', location.href).href);
  const context = new OffscreenCanvas(320, 180).getContext('2d', { willReadFrequently: true });
  await new Promise((resolve) => {
    player.addEventListener('seeked', resolve, { once: true });
    player.currentTime = time;
  });
  let number;
  for (let paints = 0; paints < 120 && (paints < 3 || number !== expected); paints++) {
    await new Promise(requestAnimationFrame);
    const layers = [...player.shadowRoot.querySelectorAll('[part~=video] :is(video, canvas)')];
    context.drawImage(
      layers.findLast((layer) => layer.offsetWidth),
      0,
      0,
      320,
      180,
    );
    number = readFrameNumber(context.getImageData(0, 0, 320, 180));
  }
  return number;
}

/** In the page: plays from `time`, and gives the first 0.2 s that can be heard, or nothing if all is silent. */
async function soundFrom(player, time) {
  const context = new AudioContext({ sampleRate: 48_000 });
  const worklet = `registerProcessor('tap', class extends AudioWorkletProcessor {
    process([[samples]]) { if (samples) this.port.postMessage(samples); return true; }
  })`;
  await context.audioWorklet.addModule(URL.createObjectURL(new Blob([worklet], { type: 'text/javascript' })));
  const tap = new AudioWorkletNode(context, 'tap');
  const video = player.shadowRoot.querySelector('[part~=video] video');
  context.createMediaElementSource(video).connect(tap).connect(context.destination);
  await new Promise((resolve) => {
    player.addEventListener('seeked', resolve, { once: true });
    player.currentTime = time;
  });
  const heard = [];
  await new Promise((resolve, reject) => {
    tap.port.onmessage = ({ data }) => {
      if (data.some((sample) => Math.abs(sample) > 0.05) && heard.push(...data) > 9600) resolve();
    };
    player.addEventListener('ended', resolve);
    player.play().catch(reject);
  });
  player.pause();
  return heard.slice(0, 9600);
}

function commonestSecond(samples) {
  const seconds = Array.from({ length: 10 }, (_, n) => readSoundSecond(samples.slice(n * 960, (n + 1) * 960), 48_000));
  const count = (second) => seconds.filter((other) => other === second).length;
  return seconds.filter((second) => second !== null).toSorted((a, b) => count(b) - count(a))[0];
}

let launching;
after(async () => (await launching)?.close());

async function open(test, url) {
  const page = await (await (launching ??= launchChromium())).newPage();
  test.after(() => page.close());
  await page.goto(url);
  const player = await page.$('metacast-player');
  await page.waitForFunction((player) => player.error || player.readyState >= 2, {}, player);
  return player;
}

async function assertPlayerShows(player, recording, kept) {
  const edit = `keeping ${JSON.stringify(kept)}`;
  const expected = moments(recording, kept);
  const seen = [];
  for (const { time, number } of expected) {
    seen.push({ time, number: await player.evaluate(frameAfterSeek, time, number) });
  }
  assert.deepEqual(seen, expected, `${edit}: saw ${JSON.stringify(seen)}, not ${JSON.stringify(expected)}`);

  const second = Math.ceil(kept.at(-1)[0]);
  const samples = await player.evaluate(soundFrom, toEdited(kept, second + 0.2));
  assert.equal(commonestSecond(samples), second, `${edit}: the sound of second ${second}`);
}

async function assertExportHas(file, recording, kept) {
  const edit = `keeping ${JSON.stringify(kept)}`;
  const expected = framesShown(recording, kept);
  const frames = await changesOf(file);
  const numbers = (list) => list.map(({ number }) => number).join();
  assert.equal(numbers(frames), numbers(expected), edit);
  frames.forEach(({ number, time }, index) => {
    const start = index === 0 ? 0 : expected[index].start;
    assert.ok(Math.abs(time - start) < 0.002, `${edit}: frame ${number} is at ${time}, not ${start}`);
  });
  await assertSound(file, kept, 0.04);
}

/** The default tier takes this recording, with one edit. */
const USUAL = 'late.mp4';

for (const [index, recording] of RECORDINGS.entries()) {
  if (!isFullRun && recording.file !== USUAL) continue;
  describe(recording.name, { timeout: 300_000 }, () => {
    const edits = seededEdits(recording, SEEDED.seed + index).slice(0, isFullRun ? undefined : 1);
    const filesFor = async (kept) => ({
      'talk.xml': lecture(recording.file, keeping(kept)),
      ...contentsOf(await recordingFolder(recording)),
    });
    const playerFor = async (test, folder) => open(test, `${(await serve(test, folder)).origin}/index.html`);

    it('the export has the frames and the sound that the edit keeps', async () => {
      for (const kept of edits) {
        const { path, err } = await exported(await filesFor(kept));
        await assertExportHas(path('talk.mp4'), recording, kept);
        assert.equal(err.match(/warning/g)?.length ?? 0, recording.warns.length, err);
        for (const code of recording.warns) assert.ok(err.includes(code), err);
      }
    });

    it('check and the player agree on whether it plays, and for how long', async (test) => {
      const folder = folderWith({ ...(await filesFor([])), ...PLAYER_PAGE });
      const [report] = JSON.parse((await cli(folder, ['check', '--json', 'talk.xml'])).out).documents;
      const player = await playerFor(test, folder);
      const { plays, duration } = await player.evaluate(({ error, duration }) => ({ plays: !error, duration }));
      assert.deepEqual([report.plays, plays], [recording.plays, recording.plays]);
      const saysLate = report.warnings.some(({ code }) => code === 'late-clock');
      assert.equal(saysLate, recording.warns.includes('late-clock'));
      if (!plays) return assert.equal(report.needsTranscoding, true);
      for (const length of [report.duration, duration]) {
        assert.ok(Math.abs(length - recording.seconds) < 0.1, `check says ${report.duration}, the player ${duration}`);
      }
    });

    if (!recording.plays) return;
    it('the player shows the same frames and plays the same sound', async (test) => {
      for (const kept of edits) {
        const folder = folderWith({ ...(await filesFor(kept)), ...PLAYER_PAGE });
        await assertPlayerShows(await playerFor(test, folder), recording, kept);
      }
    });
  });
}
