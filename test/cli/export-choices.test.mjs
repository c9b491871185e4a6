// What an export gives a viewer to choose from: two pictures, sound tracks, and a stream's levels.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { ladderFor } from '../../dist/lib/cli/media/stream/ladder.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { launchChromium } from '../../scripts/lib/chromium.mjs';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { cachedMedia, generateVideo } from '../support/media.mjs';
import { inFullRun, itInFullRun } from '../support/tier.mjs';
import { assertSound, changesOf, exported, keeping } from './exporting.mjs';
import { cli, contentsOf, framesOf, lecture, probe, serve, video } from './harness.mjs';

const range = (from, to) => Array.from({ length: to - from }, (_, n) => from + n);
const numbersOf = async (file) => (await changesOf(file)).map(({ number }) => number);
const named = (name, flags) => `<video ${flags}><filename>${name}</filename></video>`;

const long = await video('mp4', { seconds: 4 });
const short = await video('mp4', { seconds: 2 });

describe('a screen capture', () => {
  const KEPT = [
    [1, 2],
    [2.6, 3.6],
  ];
  const UNEDITED = { flags: '', bytes: long, frames: [...range(25, 50), ...range(65, 90)] };
  const EDITED = { flags: 'edited="1"', bytes: short, frames: range(0, 50) };

  const dual = (cameraFlags, screenFlags, items = keeping(KEPT)) =>
    lecture([named('a.mp4', cameraFlags), named('b.mp4', `vga="1" ${screenFlags}`)], items).replace(
      '<metacast',
      '<metacast type="dual"',
    );

  for (const [mix, camera, screen] of [
    ['only the camera edited', EDITED, UNEDITED],
    ...inFullRun(['both unedited', UNEDITED, UNEDITED], ['only the screen edited', UNEDITED, EDITED]),
  ]) {
    it(`is cut like the camera, and silent, with ${mix}`, async () => {
      const files = { 'talk.xml': dual(camera.flags, screen.flags), 'a.mp4': camera.bytes, 'b.mp4': screen.bytes };
      const { path, read, err } = await exported(files);
      assert.deepEqual(await numbersOf(path('talk.mp4')), camera.frames);
      assert.deepEqual(await numbersOf(path('talk.screen.mp4')), screen.frames);
      const { streams } = probe(path('talk.screen.mp4'), '-show_streams');
      assert.deepEqual(
        streams.map(({ codec_type, duration }) => [codec_type, Number(duration).toFixed(1)]),
        [['video', '2.0']],
      );
      const cast = parseMetaCast(read('talk.xml'));
      assert.deepEqual(
        [cast.dual, ...cast.videos.map(({ filename, screenCapture }) => `${filename} ${screenCapture}`)],
        [true, 'talk.mp4 undefined', 'talk.screen.mp4 true'],
      );
      assert.doesNotMatch(err, /warning/);
    });
  }

  itInFullRun('ends with an edited camera where the edit has no stop, and has a stream of its own', async () => {
    const files = { 'talk.xml': dual('edited="1"', '', ['1 start hidden']), 'a.mp4': short, 'b.mp4': long };
    const { folder, path, read } = await exported(files, '--hls');
    assert.deepEqual(await numbersOf(path('hls/screen-180p/index.m3u8')), range(25, 75));
    assert.doesNotMatch(read('hls/screen.m3u8'), /mp4a|AUDIO/);
    const { status, out } = await cli(folder, ['check', '--strict', 'out']);
    assert.match(out, /video .*stream.m3u8, screen .*screen.m3u8/);
    assert.equal(status, 0);
  });

  it('is left out with a warning when it is missing or cut off', async () => {
    for (const screen of [{ 'b.mp4': long.subarray(0, long.length >> 1) }, ...inFullRun({})]) {
      const { path, read, err } = await exported({ 'talk.xml': dual('', ''), 'a.mp4': long, ...screen });
      assert.match(err, /The screen capture is left out.*b.mp4.*\[screen-failed]/);
      assert.deepEqual(
        [parseMetaCast(read('talk.xml')).videos.length, existsSync(path('talk.screen.mp4'))],
        [1, false],
      );
    }
  });

  itInFullRun('keeps its mark and its sound when it is the only video', async () => {
    const { path, read } = await exported({ 'talk.xml': lecture(named('b.mp4', 'vga="1"')), 'b.mp4': short });
    const { videos } = parseMetaCast(read('talk.xml'));
    const { revision } = videos[0];
    assert.match(revision, /^\w{10}$/);
    assert.deepEqual(videos, [
      { original: true, edited: false, screenCapture: true, filename: 'talk.mp4', publishIds: [], revision },
    ]);
    await assertSound(path('talk.mp4'), [[0, 2]], 0.1);
  });
});

describe('a stream', () => {
  const KEPT = [[0.5, 5.5]];
  const SOUNDS = [
    ['-map', '0:v', '-map', '0:a', '-map', '0:a', '-map', '0:a', '-c', 'copy'],
    ['-metadata:s:a:0', 'language=fre', '-disposition:a:0', 0],
    ['-metadata:s:a:1', 'language=eng', '-disposition:a:1', 'default', '-metadata:s:a:1', 'title=The "hall"'],
    ['-metadata:s:a:2', 'language=eng', '-disposition:a:2', 'visual_impaired'],
  ];
  let result;

  before(async () => {
    const folder = await cachedMedia(['three sounds', SOUNDS], async (folder) => {
      await generateVideo(join(folder, 'plain.mp4'), { seconds: 6, width: 640 });
      await ffmpeg(['-i', join(folder, 'plain.mp4'), ...SOUNDS, join(folder, 'a.mkv')]);
    });
    const files = { 'talk.xml': lecture('a.mkv', keeping(KEPT)), 'a.mkv': readFileSync(join(folder, 'a.mkv')) };
    result = await exported(files, '--hls');
  });

  const soundsIn = (master) =>
    [...master.matchAll(/NAME="(.*?)",LANGUAGE="(.*?)",DEFAULT=(\w+)(.*describes-video)?/g)].map(
      ([, name, language, isDefault, described]) => [name, language, isDefault, Boolean(described)],
    );
  const EXPECTED_SOUNDS = [
    ["The 'hall'", 'en', 'YES', false],
    ['français', 'fr', 'NO', false],
    ['English', 'en', 'NO', true],
  ];

  it('has sizes up to that of the source, by its shorter side', () => {
    const sizes = (...args) => ladderFor(...args).map(({ width, height }) => `${width}x${height}`);
    const full = { width: 1920, height: 1080 };
    assert.deepEqual(sizes(full, false), ['426x240', '640x360', '854x480', '1280x720', '1920x1080']);
    assert.deepEqual(sizes({ width: 1024, height: 768 }, true), ['480x360', '640x480', '1024x768']);
    assert.deepEqual(sizes({ width: 360, height: 640 }, false), ['240x426', '360x640']);
  });

  it('lists the smallest picture first, and the sound alone as the lightest level', () => {
    const levels = [...result.read('hls/stream.m3u8').matchAll(/INF:BANDWIDTH=(\d+).*CODECS="(.*?)"(.*)\n(.*)/g)];
    assert.deepEqual(
      levels.map(([, , codecs, rest, address]) => `${codecs.replace(/(?<=6400)\w\w/, '')}${rest} ${address}`),
      [
        'avc1.6400,mp4a.40.2,RESOLUTION=426x240,AUDIO="sound" stream-240p/index.m3u8',
        'avc1.6400,mp4a.40.2,RESOLUTION=640x360,AUDIO="sound" stream-360p/index.m3u8',
        'mp4a.40.2,AUDIO="sound" stream-sound-1/index.m3u8',
      ],
    );
    const [small, large, sound] = levels.map(([, rate]) => Number(rate));
    assert.ok(sound < small && sound < large, `${sound}, ${small}, ${large}`);
  });

  it('has the frames of the MP4 at the same times in each level, in segments that begin together', async () => {
    const frames = await framesOf(result.path('talk.mp4'));
    const levels = ['240p', '360p'].map((level) => `hls/stream-${level}/index.m3u8`);
    for (const level of levels) assert.deepEqual(await framesOf(result.path(level)), frames);
    const [small, large] = levels.map((level) => parseFloat(/#EXTINF:(.*)/.exec(result.read(level))[1]));
    assert.equal(small, large);
  });

  it('has the sound on the clock of the picture', async () => {
    const timesOf = (name) =>
      probe(result.path(name), '-select_streams', 'a:0', '-show_entries', 'packet=pts_time')
        .packets.map(({ pts_time }) => Math.round(pts_time * 1000))
        .filter((time) => time >= 0);
    const stream = 'hls/stream-sound-1/index.m3u8';
    // MPEG-TS stamps only some packets, and ffprobe guesses badly at those that follow the first.
    const outline = (times) => [times.length, times[0], times.slice(-50)];
    assert.deepEqual(outline(timesOf(stream)), outline(timesOf('talk.mp4')));
    await assertSound(result.path(stream), KEPT, 0.05);
  });

  it('names each sound track and its language, and marks the described one, as the MP4 does', () => {
    assert.deepEqual(soundsIn(result.read('hls/stream.m3u8')), EXPECTED_SOUNDS);
    const { streams } = probe(result.path('talk.mp4'), '-select_streams', 'a', '-show_streams');
    assert.deepEqual(
      streams.map(({ tags }) => `${tags.language} ${tags.handler_name}`),
      ['eng The "hall"', 'fre SoundHandler', 'eng SoundHandler'],
    );
  });

  itInFullRun(
    'gives the player its levels, the sound alone and the sound tracks to offer',
    { timeout: 300_000 },
    async (test) => {
      const browser = await launchChromium();
      test.after(() => browser.close());
      const page = await browser.newPage();
      page.setDefaultTimeout(120_000);
      await page.goto(`${(await serve(test, result.path(''))).origin}/embed.html`);
      const player = await page.$('metacast-player');
      await page.waitForFunction((player) => player.error || player.readyState >= 2, {}, player);
      const offered = await player.evaluate(({ qualities, audioTracks }) => [
        qualities.map(({ id }) => id),
        audioTracks.map(({ language }) => language),
      ]);
      assert.deepEqual(offered, [
        ['auto', '360p', '240p', 'sound'],
        ['en', 'fr', 'en'],
      ]);
    },
  );

  itInFullRun('keeps its sound tracks when it is exported again', async () => {
    const files = { 'talk.xml': lecture('stream.m3u8', keeping([[0, 1]])), ...contentsOf(result.path('hls')) };
    assert.deepEqual(soundsIn((await exported(files, '--hls')).read('hls/stream.m3u8')), EXPECTED_SOUNDS);
  });
});
