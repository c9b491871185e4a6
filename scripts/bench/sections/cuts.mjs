// 24 cases: 24, 25, 30 and 60 fps, as MP4 and HLS, at 0.5×, 1× and 2×. Each covers loading, two cuts, the end, a replay, a
// loop and a seek to each edge, with timecodes on and between frames. `#t=` and Vidstack can only trim, so they play one
// segment at 25 fps and 1×.
//
// A frame is kept if its own timestamp lies in a kept segment, so when a start falls between two frames the earlier one is
// cut. The screencast can miss a frame, which raises the count of lost frames and could hide a cut one; the table
// therefore gives the share of kept frames that were recorded. The screen shows 60 frames a second, so at 60 fps and 2×
// two missing frames count as one lost. Near an edge a frame reaches the screen only when a frame callback copies it to
// the cover, so each refresh that the page misses loses one.
import { interleave, list, sum } from '../figures.mjs';
import { watch } from '../lab.mjs';
import { bare, oursEditing, PEERS } from '../pages.mjs';

const VIDEOS = { 24: 'talk-24', 25: 'talk', 30: 'talk-30', 60: 'talk-60' };
const RATES = [0.5, 1, 2];
const SCREEN_RATE = 60;
const MOST_LOST = 2;

/** At every frame rate, the two edges of the first cut fall on a frame, and the others between frames. */
const edit = (rate) => {
  const length = 0.61 * Math.max(rate, 0.75);
  const between = (time) => Math.round(time * 10) / 10 + 0.013;
  return [
    [between(3 - length), 3],
    [9, between(9 + length)],
    [between(15), between(15 + length / 2)],
  ];
};

/** A frame is kept if its own time is in a segment. */
const keptFrames = ([from, to], fps) => ({ first: Math.ceil(from * fps), last: Math.ceil(to * fps) - 1 });

/** The start, two cuts, the end, a replay, a loop, and then seeks to both sides of each edge. */
async function playEveryWay(rate, lengths) {
  const { bench } = window;
  const { player } = bench;
  await bench.ready();
  await bench.painted();
  player.playbackRate = rate;
  await player.play();
  await bench.once(player, 'ended');
  await bench.painted();
  player.loop = true;
  await player.play();
  await bench.until(() => player.currentTime > lengths[0]);
  // Far enough into the loop for its first frames to have been recorded.
  await bench.until(() => player.currentTime > lengths[0] / 2 && player.currentTime < lengths[0]);
  player.pause();
  player.loop = false;
  await bench.painted();
  const seeksBegan = Date.now();
  const [cut, secondCut] = [lengths[0], lengths[0] + lengths[1]];
  for (const time of [cut, cut - 0.001, secondCut, secondCut - 0.001, player.duration, 0]) await bench.seek(time);
  return seeksBegan;
}

/** Each unbroken showing of one segment, with the kept frames missed at its two edges. */
function passes(shots, ranges) {
  const found = [];
  for (const { frame } of shots) {
    const range = ranges.find(({ first, last }) => frame >= first && frame <= last);
    if (!range) continue;
    if (found.at(-1)?.range !== range) found.push({ range, frames: new Set() });
    found.at(-1).frames.add(frame);
  }
  return found.map(({ range, frames }) => ({
    seen: frames.size,
    length: range.last - range.first + 1,
    lostAtStart: Math.min(...frames) - range.first,
    lostAtEnd: range.last - Math.max(...frames),
  }));
}

function cutFrames(shots, ranges) {
  const cut = shots.filter(({ frame }) => frame !== null && !ranges.some((r) => frame >= r.first && frame <= r.last));
  return cut.map(({ frame }) => frame).filter((frame, i, all) => frame !== all[i - 1]);
}

function measureOurs(lab, { fps, video, rate }) {
  const segments = edit(rate);
  const ranges = segments.map((segment) => keptFrames(segment, fps));
  // Above the screen's rate, the frames between two refreshes are shown by no player, at an edge or anywhere else.
  const showable = (frames) => Math.floor(frames * Math.min(1, SCREEN_RATE / (fps * rate)));
  return lab.visit(oursEditing(video, segments), async ({ page, open }) => {
    const lengths = segments.map(([from, to]) => to - from);
    let seeksBegan;
    const shots = await watch(page, async () => {
      await open();
      seeksBegan = await page.evaluate(playEveryWay, rate, lengths);
    });
    const played = passes(
      shots.filter(({ time, frame }) => frame !== null && time < seeksBegan),
      ranges,
    );
    const whole = played.slice(0, 2 * segments.length);
    if (played.length <= whole.length) throw new Error('Not every segment reached the screen.');
    const cut = cutFrames(shots, ranges);
    return {
      cut,
      straddling: cut.filter((frame) => ranges.some(({ first }) => frame === first - 1)),
      leaving: whole.map(({ lostAtEnd }) => showable(lostAtEnd)),
      landing: played.slice(0, whole.length + 1).map(({ lostAtStart }) => showable(lostAtStart)),
      seen: sum(whole.map(({ seen }) => seen)),
      showable: showable(sum(whole.map(({ length }) => length))),
    };
  });
}

/** The peers that can trim at all, which is one start and one stop. */
const TRIMMERS = {
  '`#t=`': ([from, to]) => bare(`talk.mp4#t=${from},${to}`),
  Vidstack: ([from, to]) => PEERS.Vidstack('talk.mp4', `clip-start-time="${from}" clip-end-time="${to}"`),
};

function measureTrimmer(lab, embed) {
  const segment = [2, 3];
  return lab.visit({ html: embed(segment) }, async ({ page, open }) => {
    const shots = await watch(page, async () => {
      await open();
      await page.evaluate(async () => {
        await window.bench.ready();
        await window.bench.player.play();
        await window.bench.until(() => window.bench.player.paused);
      });
    });
    return cutFrames(shots, [keptFrames(segment, 25)]).length;
  });
}

export async function measure(lab, { runs = 1, note }) {
  const cases = {};
  for (const [fps, name] of Object.entries(VIDEOS)) {
    for (const video of [`${name}.mp4`, `${name}.m3u8`]) {
      for (const rate of RATES) cases[`${video} at ${rate}×`] = { fps: Number(fps), video, rate };
    }
  }
  const results = await interleave(cases, runs, async (subject, name) => {
    const result = await measureOurs(lab, subject);
    const kept = edit(subject.rate).map((segment) => Object.values(keptFrames(segment, subject.fps)).join('–'));
    const lost = `lost on leaving ${result.leaving.join(' ')}, on landing ${result.landing.join(' ')}`;
    note(`${name}, keeping ${kept.join(' ')}: cut frames [${result.cut}], ${lost}`);
    return result;
  });
  const peers = await interleave(TRIMMERS, runs * 3, (embed) => measureTrimmer(lab, embed));

  const all = Object.values(results).flat();
  const cut = sum(all.map(({ cut }) => cut.length));
  const straddling = sum(all.map(({ straddling }) => straddling.length));
  const detail = straddling ? ` (${straddling} just before a start)` : '';
  const [leaving, landing] = ['leaving', 'landing'].map((edge) => all.flatMap((result) => result[edge]));
  const lost = [...leaving, ...landing];
  const recorded = sum(all.map(({ seen }) => seen)) / sum(all.map(({ showable }) => showable));
  return [
    {
      measure: 'Cut frames on screen',
      target: '0',
      ours: `${cut}${detail} in ${all.length} cases, which recorded ${Math.round(recorded * 100)} % of the kept frames`,
      met: cut === 0,
      others: `in ${runs * 3} plays of one trim: ${list(Object.keys(TRIMMERS), (name) => sum(peers[name]))}`,
    },
    {
      measure: 'Kept frames lost at an edge',
      target: `≤ ${MOST_LOST}`,
      ours: `at most ${Math.max(...leaving)} on leaving and ${Math.max(...landing)} on landing; over ${MOST_LOST} at ${lost.filter((n) => n > MOST_LOST).length} of ${lost.length} edges`,
      met: Math.max(...lost) <= MOST_LOST,
    },
  ];
}
