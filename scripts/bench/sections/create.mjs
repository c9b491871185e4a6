// How well and how fast `create` finds slides.
//
// The recordings are simulated from PDFs, so that the right answers are known (create/settings.mjs). All have a pointer, pen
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
import { longFilmedTalk, longTalk, SECONDS } from '../create/long-talk.mjs';
import { f1Of, scoreChanges, secondsRight, wrongPages } from '../create/score.mjs';
import { FILMED, IN_TURN, SCREEN } from '../create/settings.mjs';
import { talk } from '../create/talks.mjs';
import { sum } from '../figures.mjs';

const MIN_F1 = 0.98;
const MIN_RIGHT_PAGES = 0.95;
const MIN_RIGHT_TIME = 0.9;
const MAX_RATIO = 1.5;
const MAX_MEGABYTES = 300;
const SCENE_THRESHOLD = 0.025;
const DECODED_PART = 6;

const percent = (share) => `${(100 * share).toFixed(1)} %`;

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
    const { video, pdf, showings, seconds } = answer;
    const found = await Promise.all([showingsIn(video), showingsIn(video, pdf), sceneChanges(video)]);
    const [alone, withPdf, scene] = found.map((some) =>
      scoreChanges(
        showings,
        some.map(({ time }) => time),
      ),
    );
    const wrong = wrongPages(answer, found[1]).length;
    const rightSeconds = secondsRight(answer, found[1]);
    const [a, b, c] = [alone, withPdf, scene].map((score) => f1Of([score]).toFixed(3));
    note(
      `${name}: F1 ${a}, with the PDF ${b}, scene filter ${c}; ${wrong} of ${showings.length} pages wrong, and ${percent(rightSeconds / seconds)} of the time right`,
    );
    results.push({ alone, withPdf, scene, wrong, showings: showings.length, seconds, rightSeconds });
  }
  const f1 = (key) => f1Of(results.map((result) => result[key]));
  const total = (key) => sum(results.map((result) => result[key]));
  const showings = total('showings');
  const [right, rightTime] = [1 - total('wrong') / showings, total('rightSeconds') / total('seconds')];
  return { alone: f1('alone'), withPdf: f1('withPdf'), scene: f1('scene'), right, rightTime, showings };
}

const scoreBoth = async ({ tuning, heldOut }, note) => ({
  tuning: await scoreAll(tuning, note),
  heldOut: await scoreAll(heldOut, note),
});

function costsOf(media) {
  return inNewFolder(async (folder) => {
    symlinkSync(join(media, 'talk.mp4'), join(folder, 'talk.mp4'));
    const decode = ['-v', 'error', '-t', `${SECONDS / DECODED_PART}`, '-i', 'talk.mp4', '-an', '-f', 'null', '-'];
    const create = [join(root, 'dist/lib/cli/main.js'), 'create', 'talk.mp4', '--slides', join(media, 'deck.pdf')];
    return { decoding: await costOf('ffmpeg', decode, folder), ours: await costOf(process.execPath, create, folder) };
  });
}

function screenRows({ tuning, heldOut }) {
  const f1Row = (measure, key) => ({
    measure,
    target: `≥ ${MIN_F1}`,
    ours: heldOut[key].toFixed(3),
    met: heldOut[key] >= MIN_F1,
    others: `ffmpeg's scene filter ${heldOut.scene.toFixed(3)}; on the tuning set ${tuning[key].toFixed(3)}`,
  });
  return [
    f1Row('Slide changes that `create` finds in a screen recording without a PDF, F1', 'alone'),
    f1Row('The same with the PDF', 'withPdf'),
    {
      measure: `Showings with the right page, of ${heldOut.showings}`,
      target: `≥ ${percent(MIN_RIGHT_PAGES)}`,
      ours: percent(heldOut.right),
      met: heldOut.right >= MIN_RIGHT_PAGES,
      others: `on the tuning set ${percent(tuning.right)}`,
    },
  ];
}

const cameraRow = (kind, { tuning, heldOut }) => ({
  measure: `Time with the right page, ${kind}`,
  target: `≥ ${percent(MIN_RIGHT_TIME)}`,
  ours: percent(heldOut.rightTime),
  met: heldOut.rightTime >= MIN_RIGHT_TIME,
  others: `on the tuning set ${percent(tuning.rightTime)}; F1 of the changes without the PDF ${heldOut.alone.toFixed(3)}`,
});

function costRows(kind, { decoding, ours }) {
  const ratioOf = (key) => ours[key] / (decoding[key] * DECODED_PART);
  return [
    {
      measure: `\`create\` on 90 minutes of ${kind}, over ffmpeg's decoding of the picture`,
      target: `≤ ${MAX_RATIO}`,
      ours: `${ratioOf('seconds').toFixed(2)} (${Math.round(ours.seconds)} s)`,
      met: Math.max(ratioOf('seconds'), ratioOf('processor')) <= MAX_RATIO,
      others: `in processor time ${ratioOf('processor').toFixed(2)}`,
    },
    {
      measure: 'Most memory of that run, with its ffmpeg and Poppler processes',
      target: `< ${MAX_MEGABYTES} MB`,
      ours: `${ours.megabytes} MB`,
      met: ours.megabytes < MAX_MEGABYTES,
    },
  ];
}

export async function measure(_lab, { note }) {
  ensurePoppler();
  return [
    ...screenRows(await scoreBoth(SCREEN, note)),
    cameraRow('when the picture cuts to the speaker', await scoreBoth(IN_TURN, note)),
    cameraRow('on a filmed screen', await scoreBoth(FILMED, note)),
    ...costRows('a screen recording', await costsOf(await longTalk())),
    ...costRows('a filmed screen', await costsOf(await longFilmedTalk())),
  ];
}
