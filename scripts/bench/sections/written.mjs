// Starts and far seeks in what `publish` and `export` write, on the page that they write for an iframe.
// Starts at 1:36, 45:00 and 74:59.5 on the `embed.html` that the commands write, with its poster, over the yardstick of
// `full-start`. Then three seeks of over 45 minutes, a second after the start, beside a bare `<video>` that has the index
// of the same MP4 already. The lecture is left uncut. The copied MP4 is what `publish` writes for all 90 minutes. Encoding
// so much would take too long, so `export --hls` encodes two minutes, whose packets are repeated to the true length;
// `publish` then writes that MP4 and its document, and the export's own code cuts the segments. All this is made again
// when the commands' code changes.
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { frameAtSource } from '../../../test/support/full-lecture-facts.js';
import { interleave, list, mapValues, median, ms, ratioCells } from '../figures.mjs';
import { firstFrame, PLAYING, VIEWPORT, yardstick } from '../first-frame.mjs';
import { SLOW_LINK } from '../link.mjs';
import { bare } from '../pages.mjs';
import { playUntil, seekTime } from '../seek.mjs';
import { writtenLectures } from '../written-lecture.mjs';

const [START_TARGET, SEEK_TARGET] = [0.15, 1.5];
const KINDS = { copied: 'an MP4 that `publish` copied', encoded: 'an MP4 that `export` encoded', streamed: 'HLS' };
/** The last is late in a minute, and late between two keyframes. All are clear of the ends of a repeated stretch. */
const STARTS = { 'the first slide': 96, '45 minutes': 2700, '75 minutes': 4499.5 };
/** Forward and back. Each is about a second past a keyframe, and at its own place in the video's loop. */
const SEEKS = [4552.9, 717.1, 3568.9];

function pageFrom({ folder, path }, start) {
  const html = readFileSync(join(folder, path), 'utf8');
  return html.replace('<metacast-player ', `$&${PLAYING} start="${start}" `);
}

/** Where the index ends in an MP4 that has it straight after its first box. */
function indexEnd(file) {
  const head = Buffer.alloc(256);
  const descriptor = openSync(file);
  readSync(descriptor, head);
  closeSync(descriptor);
  const start = head.readUInt32BE(0);
  return start + head.readUInt32BE(start);
}

const visit = (lab, subject, measure) => lab.visit({ link: SLOW_LINK, viewport: VIEWPORT, ...subject }, measure);

/** The seeks begin a second after the start, before the player can have read much of the index. */
const seekTimes = (lab, subject) =>
  visit(lab, subject, async ({ page, open }) => {
    await open();
    await page.evaluate(() => window.bench.ready());
    await playUntil(page, 1);
    const times = [];
    for (const time of SEEKS) times.push(await seekTime(page, time, frameAtSource(time)));
    return times;
  });

async function startRow(lab, kind, written, { runs, note }) {
  const times = await interleave(STARTS, runs, (start) =>
    visit(lab, { ...written, html: pageFrom(written, start) }, (visit) => firstFrame(visit, frameAtSource(start))),
  );
  for (const [name, values] of Object.entries(times)) note(`${kind} at ${name}: ${values.map(ms).join(', ')}`);
  const medians = mapValues(times, median);
  return {
    measure: `Time to the first frame over a bare \`<video>\`’s, at the worst of three moments of ${KINDS[kind]}`,
    ...ratioCells(Math.max(...Object.values(medians)), await yardstick(lab), START_TARGET),
    others: list(Object.keys(STARTS), (name) => ms(medians[name])),
  };
}

async function seekRow(lab, kind, written, { runs, note }) {
  // The bare video has the same MP4. Its wait for the index is the start's figure, and is skipped here.
  const link = { ...SLOW_LINK, freeBytes: indexEnd(join(written.folder, written.path, '../lecture.mp4')) };
  const subjects = { ours: { html: pageFrom(written, 0) }, bare: { html: bare('lecture.mp4', 'muted'), link } };
  const results = await interleave(subjects, runs, (subject) => seekTimes(lab, { ...written, ...subject }));
  const times = mapValues(results, (values) => values.flat());
  for (const [name, values] of Object.entries(times)) note(`${kind}, seeks of ${name}: ${values.map(ms).join(', ')}`);
  return {
    measure: `Time to the first frame after a far seek over a bare \`<video>\`’s, in ${KINDS[kind]}`,
    ...ratioCells(median(times.ours), median(times.bare), SEEK_TARGET),
    others: `bare ${ms(median(times.bare))}`,
  };
}

export async function measure(lab, { runs = 2, note }) {
  const lectures = Object.entries(await writtenLectures());
  const rows = [];
  for (const [kind, written] of lectures) rows.push(await startRow(lab, kind, written, { runs, note }));
  for (const [kind, written] of lectures)
    rows.push(await seekRow(lab, kind, written, { runs: Math.ceil(runs / 2), note }));
  return rows;
}
