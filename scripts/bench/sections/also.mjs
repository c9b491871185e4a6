// `--also video` on the full-length lecture, left uncut. The lecture is published first, so that the run which is
// measured makes only the video with slides. The time is taken on its first minutes, and the memory on all of it.
// The yardstick is ffmpeg scaling the camera to 1280×720 with the same preset and quality.
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SOURCE_SECONDS } from '../../../test/support/full-lecture-facts.js';
import { fullLecture } from '../../../test/support/full-lecture.mjs';
import { ffmpeg } from '../../lib/ffmpeg.mjs';
import { root } from '../../lib/run.mjs';
import { costOf } from '../cost.mjs';
import { interleave, median } from '../figures.mjs';

const MAX_MEGABYTES = 300;
const EXCERPT_SECONDS = 180;

const publish = (folder, also) =>
  costOf(
    process.execPath,
    [join(root, 'dist/lib/cli/main.js'), 'publish', 'archive', '-o', 'site', '--also', also],
    folder,
  );

/** The camera alone at the same size, with the same preset and quality. */
const encodePlainly = (folder) =>
  costOf(
    'ffmpeg',
    [
      '-y',
      '-i',
      'archive/lecture.mp4',
      '-vf',
      'scale=1280:720',
      '-c:v',
      'libx264',
      '-preset',
      'veryfast',
      '-crf',
      '21',
      '-c:a',
      'copy',
      'plain.mp4',
    ],
    folder,
  );

async function addVideo(folder) {
  await publish(folder, 'none');
  const cost = await publish(folder, 'video');
  return { ...cost, bytes: statSync(join(folder, 'site/lecture/lecture.with-slides.mp4')).size };
}

/** Lends a folder whose `archive` has the first `seconds` of the lecture. */
async function withArchive(seconds, work) {
  const source = await fullLecture();
  const folder = mkdtempSync(join(tmpdir(), 'metacast-bench-'));
  const archive = join(folder, 'archive');
  try {
    for (const name of ['slides', 'subtitles']) cpSync(join(source, name), join(archive, name), { recursive: true });
    await ffmpeg(['-i', join(source, 'lecture.mp4'), '-t', seconds, '-c', 'copy', join(archive, 'lecture.mp4')]);
    const document = readFileSync(join(source, 'lecture.xml'), 'utf8');
    writeFileSync(join(archive, 'lecture.xml'), document.replace(/ edit-point="\w+"/g, ''));
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function measure(_lab, { runs = 3, note }) {
  const results = await withArchive(EXCERPT_SECONDS, (folder) =>
    interleave({ ours: addVideo, plain: encodePlainly }, runs, async (run, name) => {
      const cost = await run(folder);
      note(`${name}: ${cost.seconds.toFixed(1)} s, ${cost.processor.toFixed(1)} s of CPU, ${cost.megabytes} MB`);
      return cost;
    }),
  );
  const [ours, plain] = [results.ours, results.plain].map((costs) => median(costs.map(({ seconds }) => seconds)));
  const whole = await withArchive(SOURCE_SECONDS, addVideo);
  return [
    {
      measure: 'Making the video with slides, over a plain ffmpeg encoding of the camera at that size',
      ours: `${(ours / plain).toFixed(2)} (${ours.toFixed(1)} s for ${EXCERPT_SECONDS / 60} minutes)`,
      others: `plain ffmpeg ${plain.toFixed(1)} s`,
    },
    {
      measure: 'Most memory for the video with slides of the full-length lecture, with its ffmpeg processes',
      target: `< ${MAX_MEGABYTES} MB`,
      ours: whole.megabytes ? `${whole.megabytes} MB` : 'not measured: it needs Linux',
      met: whole.megabytes > 0 && whole.megabytes < MAX_MEGABYTES,
      others: `it takes ${Math.round(whole.seconds / 60)} minutes, and the file has ${Math.round(whole.bytes / 1e6)} MB`,
    },
  ];
}
