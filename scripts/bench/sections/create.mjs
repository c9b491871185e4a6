// How well and how fast `create` finds slides.
//
// The recordings are simulated from PDFs, so that the right answers are known (create/talks.mjs). All have a pointer, pen
// strokes, a toolbar, films on slides and going back. A change is found when it is reported within half a second. The
// figures are those of the held-out recordings, which have other pages, decks and settings than those used for tuning.
// The real decks come from Debian's packaging-tutorial and texlive-latex-recommended-doc: where those are not installed,
// `apt-get download` fetches them into the cache. ffmpeg's scene filter is given the same recordings.
//
// Time and memory are those of one run of the whole command, with a PDF, on 90 minutes (create/long-talk.mjs). That
// recording is the same all through, so ffmpeg decodes a sixth of its picture, and its time is multiplied by six.
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { examine } from '../../../dist/lib/cli/create/examine.js';
import { readDeck } from '../../../dist/lib/cli/create/pdf/deck.js';
import { probe } from '../../../dist/lib/cli/media/probe.js';
import { ffmpeg } from '../../lib/ffmpeg.mjs';
import { ensurePoppler } from '../../lib/install.mjs';
import { root } from '../../lib/run.mjs';
import { costOf } from '../cost.mjs';
import { longTalk, SECONDS } from '../create/long-talk.mjs';
import { f1Of, scoreChanges, wrongPages } from '../create/score.mjs';
import { HELD_OUT, talk, TUNING } from '../create/talks.mjs';
import { sum } from '../figures.mjs';

const MIN_F1 = 0.98;
const MIN_RIGHT_PAGES = 0.95;
const MAX_RATIO = 1.5;
const MAX_MEGABYTES = 300;
const SCENE_THRESHOLD = 0.025;
const DECODED_PART = 6;

async function inNewFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'metacast-bench-'));
  return work(folder).finally(() => rmSync(folder, { recursive: true }));
}

/** What the command finds, without the saving of images. */
async function showingsIn(file, pdf) {
  const { signal } = new AbortController();
  const video = await probe(file, { signal });
  const sources = { video, screen: video, deck: pdf && (await readDeck(pdf, signal)) };
  return (await inNewFolder((scratch) => examine(sources, { scratch, signal, onProgress() {} }))).showings;
}

async function sceneChanges(file) {
  const filters = `select='gt(scene,${SCENE_THRESHOLD})',metadata=print:file=-`;
  const printed = await ffmpeg(['-i', file, '-vf', filters, '-f', 'null', '-']);
  return [...printed.toString().matchAll(/pts_time:([\d.]+)/g)].map(([, time]) => ({ time: Number(time) }));
}

async function scoreAll(talks, note) {
  const results = [];
  for (const [name, settings] of Object.entries(talks)) {
    const answer = await talk(name, settings);
    const { video, pdf, showings } = answer;
    const found = await Promise.all([showingsIn(video), showingsIn(video, pdf), sceneChanges(video)]);
    const [alone, withPdf, scene] = found.map((some) =>
      scoreChanges(
        showings,
        some.map(({ time }) => time),
      ),
    );
    const wrong = wrongPages(answer, found[1]).length;
    const [a, b, c] = [alone, withPdf, scene].map((score) => f1Of([score]).toFixed(3));
    note(`${name}: F1 ${a}, with the PDF ${b}, scene filter ${c}; ${wrong} of ${showings.length} pages wrong`);
    results.push({ alone, withPdf, scene, wrong, showings: showings.length });
  }
  const f1 = (key) => f1Of(results.map((result) => result[key]));
  const showings = sum(results.map(({ showings }) => showings));
  const right = 1 - sum(results.map(({ wrong }) => wrong)) / showings;
  return { alone: f1('alone'), withPdf: f1('withPdf'), scene: f1('scene'), right, showings };
}

async function costs() {
  const media = await longTalk();
  return inNewFolder(async (folder) => {
    symlinkSync(join(media, 'talk.mp4'), join(folder, 'talk.mp4'));
    const decode = ['-v', 'error', '-t', `${SECONDS / DECODED_PART}`, '-i', 'talk.mp4', '-an', '-f', 'null', '-'];
    const create = [join(root, 'dist/lib/cli/main.js'), 'create', 'talk.mp4', '--slides', join(media, 'deck.pdf')];
    return { decoding: await costOf('ffmpeg', decode, folder), ours: await costOf(process.execPath, create, folder) };
  });
}

export async function measure(_lab, { note }) {
  ensurePoppler();
  const tuning = await scoreAll(TUNING, note);
  const heldOut = await scoreAll(HELD_OUT, note);
  const { decoding, ours } = await costs();

  const percent = (share) => `${(100 * share).toFixed(1)} %`;
  const f1Row = (measure, key) => ({
    measure,
    target: `≥ ${MIN_F1}`,
    ours: heldOut[key].toFixed(3),
    met: heldOut[key] >= MIN_F1,
    others: `ffmpeg's scene filter ${heldOut.scene.toFixed(3)}; on the tuning set ${tuning[key].toFixed(3)}`,
  });
  const timeRow = (measure, key) => {
    const whole = decoding[key] * DECODED_PART;
    return {
      measure,
      target: `≤ ${MAX_RATIO}`,
      ours: `${(ours[key] / whole).toFixed(2)} (${Math.round(ours[key])} s)`,
      met: ours[key] / whole <= MAX_RATIO,
      others: `decoding ${Math.round(whole)} s`,
    };
  };
  return [
    f1Row('Slide changes that `create` finds without a PDF, F1', 'alone'),
    f1Row('The same with the PDF', 'withPdf'),
    {
      measure: `Showings with the right page, of ${heldOut.showings}`,
      target: `≥ ${percent(MIN_RIGHT_PAGES)}`,
      ours: percent(heldOut.right),
      met: heldOut.right >= MIN_RIGHT_PAGES,
      others: `on the tuning set ${percent(tuning.right)}`,
    },
    timeRow("`create` on 90 minutes with 89 pages, over ffmpeg's decoding of the picture", 'seconds'),
    timeRow('The same in processor time', 'processor'),
    {
      measure: 'Most memory of that run, with its ffmpeg and Poppler processes',
      target: `< ${MAX_MEGABYTES} MB`,
      ours: `${ours.megabytes} MB`,
      met: ours.megabytes < MAX_MEGABYTES,
    },
  ];
}
