// `export` when ffmpeg misbehaves, when it is killed, and beside another export.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { writeExport } from '../../dist/lib/cli/export/write-export.js';
import { inFullRun, isFullRun } from '../support/tier.mjs';
import { changesOf, keeping, refused } from './exporting.mjs';
import { cli, filesIn, folderWith, lecture, media, probe, start, video, withFfmpegThat } from './harness.mjs';

const files = { 'talk.xml': lecture('a.mp4'), 'a.mp4': await video('mp4', { seconds: 4 }) };

/** Stand-ins for ffmpeg are shell scripts. */
const POSIX = { skip: process.platform === 'win32', timeout: 300_000 };

/** The lines of a log that a stand-in writes. */
const linesOf = (log) => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []);

function isRunning(id) {
  try {
    // A process that has ended stays listed, as Z, until something collects its status.
    return !execFileSync('ps', ['-o', 'stat=', '-p', id], { encoding: 'utf8' }).trim().startsWith('Z');
  } catch (error) {
    if (error.status !== 1) throw error;
    return false;
  }
}

describe('an ffmpeg that misbehaves', POSIX, () => {
  const exportWith = (env, reason, ...args) =>
    refused(folderWith(files), ['talk.xml', '-o', 'out', ...args], reason, env);

  it('is stopped and named when it makes no progress', async (test) => {
    const { PATH } = process.env;
    test.after(() => (process.env.PATH = PATH));
    // The three ways in which we wait: for its output, for it to take its input, and for its end.
    for (const words of ['pcm_s16le', ...inFullRun('libx264', '+faststart')]) {
      process.env.PATH = withFfmpegThat(words, 'exec sleep 600').PATH;
      const folder = folderWith(files);
      const job = { file: join(folder, 'talk.xml'), signal: test.signal, patience: 4, warn() {}, onProgress() {} };
      await assert.rejects(writeExport(job, join(folder, 'out')), /ffmpeg made no progress for 4 s, and was stopped/);
      assert.ok(!existsSync(join(folder, 'out')));
    }
  });

  it('is found out when it stops decoding early and reports success', () =>
    exportWith(
      withFfmpegThat('rawvideo', 'set -- -t 2 "$@"'),
      /The picture of a.mp4 is damaged: it cannot be decoded after 0:0[12]/,
    ));

  it('is found out when it writes too little and reports success', () =>
    exportWith(
      withFfmpegThat('-c:a aac', 'ffmpeg -t 2 "$@"; cat >/dev/null; exit 0'),
      /The exported sound lasts 00:00:02.0\d+, but the edit keeps 00:00:04.000/,
    ));

  it('has a failed write named', async () => {
    await exportWith(withFfmpegThat('libx264', 'ulimit -f 8'), /limit on its size/);
    if (!isFullRun) return;
    await exportWith(withFfmpegThat('+faststart', "trap '' XFSZ; ulimit -f 8"), /File too large/);
    await exportWith(withFfmpegThat('-f hls', "trap '' XFSZ; ulimit -f 8"), /File too large|size of a file/, '--hls');
  });
});

describe('a long recording', POSIX, () => {
  it('is not decoded within a long cut', async () => {
    const kept = [
      [200, 201],
      [590, 591],
    ];
    const folder = folderWith({ 'talk.xml': lecture('a.mp4', keeping(kept)), 'a.mp4': await media('long.mp4') });
    const log = join(folder, 'log');
    const env = withFfmpegThat('-f tee', `echo "$*" >>'${log}'`);
    assert.equal((await cli(folder, ['export', 'talk.xml', '-o', 'out'], env)).status, 0);
    assert.deepEqual(
      linesOf(log).map((args) => Number(/-ss (\S+)/.exec(args)?.[1])),
      [199, 589, 199, 589],
    );
    const numbers = (await changesOf(join(folder, 'out/talk.mp4'))).map(({ number }) => number);
    assert.deepEqual([numbers.length, numbers[0], numbers[25]], [50, 5000, 14_750]);
  });

  it('keeps a second export out, and leaves no ffmpeg behind when it is killed', async () => {
    const folder = folderWith({ 'talk.xml': lecture('a.mp4'), 'a.mp4': await media('long.mp4') });
    const log = join(folder, 'log');
    const args = ['export', 'talk.xml', '-o', 'out'];
    const child = start(folder, args, withFfmpegThat('pipe:', `echo $$ >>'${log}'`));
    await new Promise((resolve) => child.stderr.on('data', (text) => /0%/.test(text) && resolve()));
    child.kill('SIGSTOP');
    const second = await cli(folder, args);
    const running = linesOf(log).filter(isRunning);
    child.kill('SIGKILL');
    await once(child, 'close');

    assert.equal(second.status, 1);
    assert.match(second.err, /Another run is writing to out/);
    assert.equal(running.length, 2, 'a decoder and an encoder were at work');
    // They are not our children, so no event tells of their end.
    while (running.some(isRunning)) await sleep(50);
    const sound = filesIn(join(folder, 'out')).find((name) => name.endsWith('sound-0.mp4'));
    const { format } = probe(join(folder, 'out', sound), '-show_format');
    assert.ok(Number(format.duration ?? 0) < 500, 'they did not go on to the end');
  });
});
