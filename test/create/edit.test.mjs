import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { folderWith } from '../cli/harness.mjs';
import { itInFullRun } from '../support/tier.mjs';
import { assertTimes, created, recording } from './harness.mjs';

const TALK = {
  fps: 1,
  seconds: 70,
  showings: [{ page: 1, time: 0 }],
  speech: [
    [6, 12],
    [20, 24],
    [60, 64],
  ],
};

async function assertEdit(files, args, expected) {
  const { cast, out } = await created(files, args);
  const points = cast.items.filter(({ editPoint }) => editPoint);
  assert.deepEqual(
    points.map(({ editPoint }) => editPoint),
    expected.map(([kind]) => kind),
  );
  assertTimes(
    points,
    expected.map(([, time]) => time),
  );
  return out;
}

const ENDS = [
  ['start', 5],
  ['stop', 65],
];
const WITH_BREAK = [ENDS[0], ['stop', 25], ['start', 59], ENDS[1]];

describe('the edit that create proposes', () => {
  it('cuts the silence at both ends and in a long break, but no pause, and says how sure it is', async () => {
    const out = await assertEdit({ 'talk.mp4': await recording(TALK) }, ['talk.mp4'], WITH_BREAK);
    assert.equal(
      out.match(/^Cut .*, silence (at the start|in a break|at the end): sure \(\d+ dB below the speech\)/gm).length,
      3,
    );
  });

  itInFullRun('keeps a question that is 35 dB quieter than the lecturer', async () => {
    const video = await recording({ ...TALK, speech: [...TALK.speech, [40, 42, 0.005]] });
    await assertEdit({ 'talk.mp4': video }, ['talk.mp4'], ENDS);
  });

  it('keeps what has a caption', async () => {
    const files = { 'talk.mp4': await recording(TALK), 'talk.srt': '1\n00:00:40,000 --> 00:00:42,000\n(signs)\n' };
    await assertEdit(files, ['talk.mp4', '--captions', 'talk.srt'], ENDS);
  });

  it('keeps a silence in which slides are shown', async () => {
    const showings = [0, 30, 38, 46].map((time, index) => ({ time, page: index + 1 }));
    const out = await assertEdit({ 'talk.mp4': await recording({ ...TALK, showings }) }, ['talk.mp4'], ENDS);
    assert.match(out, /^Kept 0:2\d to 0:5\d: it is silent, but the screen is in use/m);
  });

  itInFullRun('hears a sound file whose two channels cancel out', async () => {
    const source = join(folderWith({ 'talk.mp4': await recording(TALK) }), 'talk.mp4');
    const sound = await ffmpeg(['-i', source, '-af', 'pan=stereo|c0=c0|c1=-1*c0', '-f', 'flac', '-']);
    await assertEdit({ 'talk.flac': sound }, ['talk.flac'], WITH_BREAK);
  });

  itInFullRun('keeps the time of a sound that starts late, and goes from mono to stereo', async () => {
    const source = join(folderWith({ 'talk.mp4': await recording(TALK) }), 'talk.mp4');
    const part = (from, to, channels, sound) =>
      ffmpeg([
        ['-i', source, '-vf', `trim=${from}:${to}`, '-af', `atrim=${sound}:${to}`, '-ac', channels, '-ar', 48000],
        ['-fps_mode', 'passthrough', '-c:v', 'libx264', '-preset', 'ultrafast', '-c:a', 'mp2', '-f', 'mpegts', '-'],
      ]);
    const video = Buffer.concat([await part(0, 16, 1, 2), await part(16, 70, 2, 16)]);
    await assertEdit({ 'talk.ts': video }, ['talk.ts'], WITH_BREAK);
  });

  itInFullRun('cuts nothing of a recording in which nobody is heard', async () => {
    await assertEdit({ 'talk.mp4': await recording({ ...TALK, speech: [[0, 1, 0]] }) }, ['talk.mp4'], []);
  });
});
