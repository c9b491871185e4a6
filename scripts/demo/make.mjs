// `npm run demo`: makes demo/talk anew. Needs espeak-ng, an ffmpeg with librsvg, and the font Inter.
import { cp, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ffmpeg, segment } from '../lib/ffmpeg.mjs';
import { root, which } from '../lib/run.mjs';
import { makeCopies } from './copies.mjs';
import { textFiles } from './documents.mjs';
import { slides } from './slides.mjs';
import { drawSpeaker } from './speaker.mjs';
import { record, SAMPLE_RATE } from './speech.mjs';
import { scenes } from './talk.mjs';

const FPS = 25;

async function makeVideo(recording, scratch, file) {
  for (let frame = 0; frame < recording.duration * FPS; frame++) {
    await writeFile(join(scratch, `${frame}.svg`), drawSpeaker(recording, frame / FPS));
  }
  await ffmpeg(
    [
      ['-framerate', FPS, '-i', join(scratch, '%d.svg')],
      ['-f', 'f32le', '-ar', SAMPLE_RATE, '-i', '-'],
      ['-c:v', 'libx264', '-preset', 'slow', '-tune', 'animation', '-crf', 29, '-pix_fmt', 'yuv420p'],
      ['-bf', 0, '-g', FPS * 2, '-sc_threshold', 0],
      ['-c:a', 'aac', '-b:a', '32k', '-movflags', '+faststart', file],
    ],
    { input: [Buffer.from(recording.samples.buffer)] },
  );
}

async function makeSlide(drawing, scratch, file) {
  await writeFile(join(scratch, 'slide.svg'), drawing);
  const palette = 'split[a][b];[a]palettegen=128:reserve_transparent=0[p];[b][p]paletteuse=dither=none';
  await ffmpeg(['-i', join(scratch, 'slide.svg'), '-vf', palette, file]);
}

for (const program of ['ffmpeg', 'espeak-ng']) {
  if (!which(program)) throw new Error(`${program} is missing (Debian: apt install ffmpeg espeak-ng fonts-inter).`);
}

const scratch = await mkdtemp(join(tmpdir(), 'metacast-demo-'));
try {
  const draft = (...names) => join(scratch, 'talk', ...names);
  for (const folder of ['hls', 'images', 'subtitles']) await mkdir(draft(folder), { recursive: true });

  const recording = await record(scenes);
  await makeVideo(recording, scratch, draft('talk.mp4'));
  await segment(draft('talk.mp4'), draft('hls/talk.m3u8'), 4);
  for (const [name, drawing] of Object.entries(slides)) await makeSlide(drawing, scratch, draft(`images/${name}.png`));
  await makeCopies(recording, draft(), scratch);
  for (const [name, text] of Object.entries(textFiles(recording.scenes))) await writeFile(draft(name), text);

  await rm(join(root, 'demo/talk'), { recursive: true, force: true });
  await cp(draft(), join(root, 'demo/talk'), { recursive: true });
  console.log(`Made demo/talk from a recording of ${recording.duration} s.`);
} finally {
  await rm(scratch, { recursive: true });
}
