import { copyFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RECIPE, record } from '../../../test/create/recorder.mjs';
import { cachedMedia } from '../../../test/support/media.mjs';
import { ffmpeg } from '../../lib/ffmpeg.mjs';
import { deckFile } from './decks.mjs';
import { FILMED } from './settings.mjs';
import { talk } from './talks.mjs';

const PAGES = 89;
const FPS = 25;
/** Each page is recorded for 2 s, and that is repeated by stream copy. */
const CLIP = 2;
const REPEATS = 30;
export const SECONDS = 90 * 60;

async function make(folder) {
  const pdf = join(folder, 'deck.pdf');
  copyFileSync(await deckFile('tutorial'), pdf);
  const inFolder = (...args) => ffmpeg(args, { cwd: folder });
  await record(join(folder, 'pages.mp4'), {
    ...{ pdf, width: 1280, height: 720, fps: FPS, box: { x: 160, y: 0, width: 960, height: 720 }, webcam: [1, 1] },
    showings: Array.from({ length: PAGES }, (_, index) => ({ page: index + 1, time: index * CLIP })),
    seconds: PAGES * CLIP,
    encoding: ['-preset', 'superfast', '-crf', 23, '-g', CLIP * FPS, '-sc_threshold', 0],
  });
  await inFolder(
    '-i',
    'pages.mp4',
    '-c',
    'copy',
    '-f',
    'segment',
    '-segment_time',
    CLIP,
    '-reset_timestamps',
    1,
    'clip-%d.mp4',
  );
  const clips = Array.from({ length: SECONDS / CLIP }, (_, index) => Math.floor(index / REPEATS) % PAGES);
  writeFileSync(join(folder, 'clips.txt'), clips.map((page) => `file clip-${page}.mp4\nduration ${CLIP}\n`).join(''));
  await finish(folder, ['-f', 'concat', '-i', 'clips.txt']);
}

/** Writes talk.mp4 from the picture that `input` opens, with sound, and clears away all else but the deck. */
async function finish(folder, input) {
  const noise = ['-f', 'lavfi', '-i', 'anoisesrc=color=pink:duration=20,tremolo=f=3:d=1'];
  await ffmpeg([noise, '-ac', 2, '-b:a', '96k', 'sound.m4a'], { cwd: folder });
  await ffmpeg([input, '-stream_loop', -1, '-i', 'sound.m4a', '-c', 'copy', '-t', SECONDS, 'talk.mp4'], {
    cwd: folder,
  });
  for (const name of readdirSync(folder)) if (!['talk.mp4', 'deck.pdf'].includes(name)) rmSync(join(folder, name));
}

/** The folder of talk.mp4, 90 minutes at 720p with a webcam and sound, in which each page of deck.pdf shows for a minute. */
export const longTalk = () => cachedMedia(['create-long', String(make), String(finish), RECIPE], make);

async function makeFilmed(folder) {
  const { video, pdf } = await talk(...Object.entries(FILMED.tuning)[0]);
  copyFileSync(pdf, join(folder, 'deck.pdf'));
  const encoding = ['-vf', `fps=${FPS},noise=alls=4:allf=t`, '-preset', 'superfast', '-crf', 25, '-g', CLIP * FPS];
  await ffmpeg(['-i', video, encoding, join(folder, 'once.mp4')]);
  await finish(folder, ['-stream_loop', -1, '-i', 'once.mp4']);
}

/** The same for a filmed screen: three minutes of 20 pages, with a camera's grain, over and over. */
export const longFilmedTalk = () =>
  cachedMedia(['create-long-filmed', String(makeFilmed), String(finish), FILMED.tuning, RECIPE], makeFilmed);
