// What happens in the viewing with a given seed. A plan is plain data, so that a failure can print it.
import { ENGINES } from './engines.js';
import { camera, capture, signed } from './lecture.js';
import { Random } from './random.js';

const RATES = [0.5, 1, 1, 1.5, 2];
const toMilliseconds = (time) => Math.round(time * 1000) / 1000;

/** One to four segments. Most are short, so that a viewing is mostly edges, and a few are shorter than a landing takes. */
function planEdit(random, length) {
  const onFrames = random.chance(0.3);
  const round = (time) => (onFrames ? Math.ceil(time) : toMilliseconds(time));
  const count = random.pick([1, 2, 2, 3, 4]);
  const keep = [];
  let time = random.chance(0.25) ? 0 : round(random.between(0.01, length / 8));
  while (keep.length < count) {
    const to = round(time + (random.chance(0.15) ? random.between(0.15, 0.5) : random.between(0.5, 2.5)));
    keep.push([time, to]);
    time = round(to + (random.chance(0.3) ? random.between(0.1, 1) : random.between(1, length / 8)));
  }
  if (random.chance(0.25)) keep.push([round(length - random.between(1, 2)), length]);
  return keep;
}

/** Most seeks go to an edge, or within a few frames of one. */
function planSeek(random, keep) {
  const edges = keep.reduce((sums, [from, to]) => [...sums, sums.at(-1) + to - from], [0]);
  if (random.chance(0.3)) return toMilliseconds(random.between(0, edges.at(-1)));
  return toMilliseconds(random.pick(edges) + random.pick([0, 0, random.between(-0.1, 0.1), random.between(-0.5, 0)]));
}

function planAction(random, keep, names) {
  const fault = (kind) => [kind, random.pick(['*', ...names]), toMilliseconds(random.pick([0.3, 1, 3, 3, 20]))];
  return random.pick([
    () => ['play'],
    () => ['play'],
    () => ['pause'],
    () => ['seek', planSeek(random, keep)],
    () => ['seek', planSeek(random, keep)],
    () => ['seek', planSeek(random, keep)],
    () => ['rate', random.pick(RATES)],
    () => ['headset'],
    () => ['hide', toMilliseconds(random.between(0.1, 3))],
    () => ['holdUp', toMilliseconds(random.between(0.02, 0.1))],
    () => fault(random.pick(['hang', 'hang', 'reset', 503])),
  ])();
}

export function planViewing(seed) {
  const random = new Random(seed);
  const length = random.pick([60, 5400]);
  const keep = planEdit(random, length);
  const main = random.pick(['talk.mp4', 'talk.mp4', 'talk.m3u8', 'talk.m3u8', 'talk.m4a']);
  const screen = main !== 'talk.m4a' && random.chance(0.3) ? random.pick(['screen.mp4', 'screen.m3u8']) : undefined;
  const spare = !screen && main !== 'talk.m4a' && random.chance(0.2) ? 'spare.mp4' : undefined;
  const names = [main, screen, spare].filter(Boolean);
  const pause = () =>
    toMilliseconds(random.pick([0, random.between(0, 0.2), random.between(0, 1.5), random.between(0, 1.5)]));
  const actions = Array.from({ length: random.pick([2, 4, 8, 12]) }, () => [
    pause(),
    ...planAction(random, keep, names),
  ]);
  return {
    seed,
    engine: random.pick(Object.keys(ENGINES)),
    length,
    fps: random.pick([24, 25, 30, 60]),
    keep,
    videos: names.map((name) => (name === screen ? capture(name) : camera(name))),
    latency: random.pick([0.02, 0.15]),
    // At the lowest speed a lecture that plays at 2× runs dry.
    speed: random.pick([1.5, 4, 20]),
    // Each is `[seconds after the one before, what, …details]`.
    actions: random.chance(0.7) ? [[pause(), 'play'], ...actions] : actions,
  };
}

function planFault(random, names) {
  const fault = (kind, durations) => [kind, random.pick(['*', ...names]), random.pick(durations)];
  return random.pick([
    () => fault(random.pick(['reset', 503, 429]), [0.1, 0.3, 8, 8, 20]),
    () => fault(random.pick(['hang', 'lose']), [0.1, 1, 8]),
    () => fault('trickle', [3, 20]),
    () => ['expire'],
    () => ['quirk', random.pick(['short', 'endless', 'touched', undefined])],
  ])();
}

/** The same viewing of a long lecture at signed addresses, where a fault may come before any action. */
export function planRoughViewing(seed) {
  const plan = planViewing(seed);
  const random = new Random(seed + 0.5e9);
  const names = plan.videos.map((video) => /<filename>([^<]+)/.exec(video)[1]);
  const faults = new Set(Array.from({ length: random.pick([1, 2, 3]) }, () => random.pick(plan.actions)));
  const actions = plan.actions.flatMap((action) => {
    const [delay, name, ...details] = action;
    const own = ['hang', 'reset', 503].includes(name) ? ['play'] : [name, ...details];
    if (!faults.has(action)) return [[delay, ...own]];
    return [
      [delay, ...planFault(random, names)],
      [random.pick([0, 0.1, 1]), ...own],
    ];
  });
  return { ...plan, isRough: true, isLong: true, length: 5400, videos: plan.videos.map(signed), actions };
}
