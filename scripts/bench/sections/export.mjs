// The `export` command on the lecture's first and last minute, and once each on a 30-minute cut and on 1,000 cuts. Memory
// is the proportional set size of the command and its ffmpeg processes, sampled ten times a second, on Linux.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SOURCE_SECONDS } from '../../../test/support/full-lecture-facts.js';
import { fullLecture } from '../../../test/support/full-lecture.mjs';
import { root } from '../../lib/run.mjs';
import { costOf } from '../cost.mjs';
import { interleave, median } from '../figures.mjs';

const MAX_RATIO = 2;
const MAX_MEGABYTES = 250;

const MINUTES = {
  start: [[0, 60]],
  end: [[SOURCE_SECONDS - 60, SOURCE_SECONDS]],
};
const AWKWARD = {
  'a 30-minute cut to 0:30:00.001': [
    [0, 30],
    [1800.001, 1830],
  ],
  '1,000 cuts': Array.from({ length: 1000 }, (_, n) => [n * 0.2 + 0.007, n * 0.2 + 0.064]),
};

function documentKeeping(kept) {
  const point = (kind, time) =>
    `<item edit-point="${kind}" hidden="1"><timecode>0:0:${time.toFixed(3)}</timecode></item>`;
  const items = kept.map(([from, to]) => point('start', from) + point('stop', to)).join('');
  return `<metacast version="2.0"><videos><video><filename>lecture.mp4</filename></video></videos><chapters>${items}</chapters></metacast>`;
}

async function exportKeeping(kept, lecture) {
  const folder = mkdtempSync(join(tmpdir(), 'metacast-bench-'));
  writeFileSync(join(folder, 'talk.xml'), documentKeeping(kept));
  const args = [join(root, 'dist/lib/cli/main.js'), 'export', 'talk.xml', '--out', 'out', '--media-base', lecture];
  return costOf(process.execPath, args, folder).finally(() => rmSync(folder, { recursive: true }));
}

export async function measure(_lab, { runs = 3, note }) {
  const lecture = await fullLecture();
  const run = async (kept, name) => {
    const result = await exportKeeping(kept, lecture);
    note(`${name}: ${result.seconds.toFixed(1)} s, ${result.megabytes} MB`);
    return result;
  };
  const minutes = await interleave(MINUTES, runs, run);
  const awkward = await interleave(AWKWARD, 1, run);

  const [start, end] = [minutes.start, minutes.end].map((results) => median(results.map(({ seconds }) => seconds)));
  const peakOf = (results) => Math.max(...results.map(({ megabytes }) => megabytes));
  const peaks = Object.entries({ 'one minute': [...minutes.start, ...minutes.end], ...awkward });
  const peak = peakOf(peaks.flatMap(([, results]) => results));
  return [
    {
      measure: "Exporting the full-length lecture's last minute, over its first",
      target: `≤ ${MAX_RATIO}`,
      ours: `${(end / start).toFixed(2)} (${end.toFixed(1)} s)`,
      met: end / start <= MAX_RATIO,
      others: `the first minute ${start.toFixed(1)} s`,
    },
    {
      measure: 'Most memory of an export, with its ffmpeg processes',
      target: `< ${MAX_MEGABYTES} MB`,
      ours: peak ? `${peak} MB` : 'not measured: it needs Linux',
      met: peak > 0 && peak < MAX_MEGABYTES,
      others: peaks.map(([name, results]) => `${name} ${peakOf(results)} MB`).join('; '),
    },
  ];
}
