// A run of `publish` with nothing to do, over 1,000 lectures that each have the full-length lecture's 40 chapters and
// 150 slides, in a folder of their own. One is published, with a tiny video of the true length and a single cue, since
// such a run reads neither; the others are links to it, in the archive and on the site. The yardstick only asks for the
// size and time of each file in the archive, which any such run must do.
import { spawnSync } from 'node:child_process';
import { linkSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { SLIDES, SOURCE_SECONDS } from '../../../test/support/full-lecture-facts.js';
import { fullLecture } from '../../../test/support/full-lecture.mjs';
import { ffmpeg } from '../../lib/ffmpeg.mjs';
import { root } from '../../lib/run.mjs';
import { interleave, median } from '../figures.mjs';

const LECTURES = 1000;
const MAX_SECONDS = 10;

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());

function timed(work) {
  const began = performance.now();
  work();
  return (performance.now() - began) / 1000;
}

/** Runs the command, which must find this many lectures unchanged. */
function publish(folder, unchanged) {
  const args = [join(root, 'dist/lib/cli/main.js'), 'publish', 'archive', '--out', 'site', '--json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr.trim().split('\n').at(-1));
  const { summary } = JSON.parse(stdout);
  if (summary.unchanged !== unchanged) throw new Error(`Not as planned: ${JSON.stringify(summary)}`);
}

async function writeLecture(folder) {
  const document = readFileSync(join(await fullLecture(), 'lecture.xml'), 'utf8');
  const files = {
    'lecture.xml': document.replace(/ edit-point="\w+"/g, ''),
    'subtitles/en.vtt': 'WEBVTT\n\n00:00.000 --> 00:01.000\nWelcome\n',
    ...Object.fromEntries(
      SLIDES.map(({ file }) => [file, `<svg xmlns="http://www.w3.org/2000/svg"><title>${file}</title></svg>`]),
    ),
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const picture = ['-f', 'lavfi', '-i', `color=s=32x18:r=0.1:d=${SOURCE_SECONDS}`];
  await ffmpeg([picture, '-c:v', 'libx264', '-pix_fmt', 'yuv420p', join(folder, 'lecture.mp4')]);
}

/** Makes the folder `0` of the archive and of the site stand for all the others. */
async function multiply(folder) {
  for (const side of ['archive', 'site']) {
    const files = filesIn(join(folder, side, '0'));
    const folders = new Set(files.map(dirname));
    for (let number = 1; number < LECTURES; number++) {
      for (const name of folders) mkdirSync(join(folder, side, `${number}`, name), { recursive: true });
      for (const name of files) linkSync(join(folder, side, '0', name), join(folder, side, `${number}`, name));
    }
  }
  const { Records } = await import('../../../dist/lib/cli/publish/records.js');
  const records = new Records(join(folder, 'site'));
  const [first] = records.lectures();
  for (let number = 1; number < LECTURES; number++) {
    const path = `${number}/lecture`;
    const record = { ...records.get(first), name: path, folder: path };
    records.set(record);
    records.setListing(record, { ...records.getListing(first), path });
  }
}

export async function measure(_lab, { runs = 3, note }) {
  const folder = mkdtempSync(join(tmpdir(), 'metacast-bench-'));
  try {
    await writeLecture(join(folder, 'archive/0'));
    publish(folder, 0);
    await multiply(folder);
    note(`writing the catalogue: ${timed(() => publish(folder, LECTURES)).toFixed(1)} s`);

    const subjects = { ours: () => publish(folder, LECTURES), bare: () => filesIn(join(folder, 'archive')) };
    const times = await interleave(subjects, runs, timed);
    const [ours, bare] = [times.ours, times.bare].map(median);
    return [
      {
        measure: `\`publish\` with nothing to do, over ${LECTURES.toLocaleString('en')} lectures of 150 slides`,
        target: `< ${MAX_SECONDS} s`,
        ours: `${ours.toFixed(1)} s`,
        met: ours < MAX_SECONDS,
        others: `looking at each file of the archive ${bare.toFixed(1)} s (a ratio of ${(ours / bare).toFixed(1)})`,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
