// On the slow link, playback begins 12 s before the break. The still picture is the longest time between two frames on
// screen, from 2 s before the cut to 2 s after it; without any stall it is 40 to 50 ms. Then come three seeks during
// playback, each of over 30 minutes, timed to the first frame of the new place. The plain seek is a bare `<video>` that
// sets `currentTime` from a frame callback. Where the browser plays the file itself, the first 4.5 MB are free, which
// skips the wait that `full-start` measures.
//
// At a cut the picture stands still twice: the last frame while the far side is decoded from its keyframe, and then the
// first frame, since Chromium's clock sets off 50 to 70 ms after a seek has ended. Both depend on the processor.
import {
  EDIT,
  EDITED_BREAK,
  frameAtEdited,
  frameAtSource,
  KEEP,
  toSource,
} from '../../../test/support/full-lecture-facts.js';
import { fullLecture } from '../../../test/support/full-lecture.mjs';
import { interleave, median, ms } from '../figures.mjs';
import { VIEWPORT } from '../first-frame.mjs';
import { watch } from '../lab.mjs';
import { SLOW_LINK } from '../link.mjs';
import { bare, oursLong } from '../pages.mjs';
import { playUntil, seekTime } from '../seek.mjs';
import { OTHER_ORIGIN } from '../server.mjs';

/** Seconds that are played before the cut, and those on each side of it that are watched. */
const [APPROACH, WATCHED] = [12, 2];
/** Edited times, forward and back. Each is about a second past a keyframe, and at its own place in the video's loop. */
const SEEKS = [4000.9, 621.5, 3001.9];
const LONGEST_STILL_MS = 150;

const BEGIN = EDITED_BREAK - APPROACH;
const START = `start="${BEGIN}"`;
const SUBJECTS = {
  ours: { html: oursLong(START) },
  native: { html: oursLong(`${START} streaming="native"`), readsIndex: true },
  crossOrigin: { html: oursLong(`${START} media-base="${OTHER_ORIGIN}/"`), readsIndex: true },
  plain: { html: bare(`lecture.mp4#t=${toSource(BEGIN)}`), readsIndex: true, plain: true },
};

/** The longest time between one frame's arrival on the screen and the next one's. */
function longestStill(shots) {
  const changes = shots
    .filter(({ frame }) => frame !== null)
    .filter(({ frame }, i, all) => frame !== all[i - 1]?.frame);
  const crossed = changes[0]?.frame <= frameAtSource(EDIT.break) && changes.at(-1).frame > frameAtSource(EDIT.resume);
  if (!crossed) throw new Error('Not both sides of the cut reached the screen.');
  return Math.max(...changes.slice(1).map(({ time }, i) => time - changes[i].time));
}

const jumps = (lab, { html, readsIndex, plain }, folder) => {
  // The wait for the index is the start's figure, and is skipped here. A second reading of it would be paid for.
  const link = { ...SLOW_LINK, freeBytes: readsIndex ? 4_500_000 : 0 };
  return lab.visit({ html, folder, link, viewport: VIEWPORT }, async ({ page, open }) => {
    const clock = plain ? toSource : (time) => time;
    await open();
    await page.evaluate(() => window.bench.ready());
    if (plain) await page.evaluate((segments) => window.bench.cutBySeeking(segments, 'frame'), KEEP);
    await playUntil(page, clock(EDITED_BREAK - WATCHED));
    const still = longestStill(await watch(page, () => playUntil(page, clock(EDITED_BREAK + WATCHED))));
    const seeks = [];
    for (const time of SEEKS) seeks.push(await seekTime(page, clock(time), frameAtEdited(time)));
    return { still, seeks };
  });
};

export async function measure(lab, { runs = 1, note }) {
  const folder = await fullLecture();
  const results = await interleave(SUBJECTS, runs, async (subject, name) => {
    const result = await jumps(lab, subject, folder);
    note(`${name}: still for ${ms(result.still)}; seeks ${result.seeks.map(ms).join(', ')}`);
    return result;
  });
  const still = (name) => median(results[name].map((result) => result.still));
  const seek = (name) => median(results[name].flatMap((result) => result.seeks));
  const overPlain = (figure, name) => `${(figure(name) / figure('plain')).toFixed(2)} (${ms(figure(name))})`;
  const nativeRow = (name, how) => ({
    measure: `Longest still picture at a cut over a plain seek’s, ${how}`,
    target: '≤ 1',
    ours: overPlain(still, name),
    met: still(name) <= still('plain'),
  });
  return [
    {
      measure: 'Time to the first frame after a seek, over a bare `<video>`’s',
      ours: overPlain(seek, 'ours'),
      others: `bare ${ms(seek('plain'))}; ours with \`streaming="native"\` ${ms(seek('native'))}`,
    },
    {
      measure: 'Longest still picture at a cut',
      target: `≤ ${LONGEST_STILL_MS} ms`,
      ours: ms(still('ours')),
      met: still('ours') <= LONGEST_STILL_MS,
      others: `plain seek ${ms(still('plain'))}`,
    },
    nativeRow('native', 'with `streaming="native"`'),
    nativeRow('crossOrigin', 'from another origin without CORS'),
  ];
}
