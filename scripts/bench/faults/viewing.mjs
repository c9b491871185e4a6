// One viewing of the full-length lecture under a fault.
import { fullLecture } from '../../../test/support/full-lecture.mjs';
import { SLOW_LINK } from '../link.mjs';
import { oursLong } from '../pages.mjs';

/** Seconds. */
const [START_LIMIT, STILL_LIMIT, VISIT_LIMIT] = [75, 30, 300];
/** Small, since many pages play at once. */
const VIEWPORT = { width: 320, height: 240 };

/** In the page: the seconds from the navigation until the lecture could play, if it did in time. */
async function begin(limit, rate) {
  const { bench } = window;
  await bench.until(
    () => bench.error || performance.now() > limit * 1000 || (bench.player.readyState >= 2 && !bench.player.seeking),
  );
  bench.player.playbackRate = rate;
  return bench.player.readyState >= 2 ? performance.now() / 1000 : undefined;
}

/** In the page: plays so many seconds' worth, from the time `from` if it is given, and gives the seconds that were lost. */
async function playFor(seconds, from, limit) {
  const { bench } = window;
  const { player } = bench;
  if (typeof from === 'number') player.currentTime = from;
  const [began, position] = [performance.now(), player.currentTime];
  const played = () => (player.currentTime - position) / player.playbackRate;
  const lost = () => Math.max(0, (performance.now() - began) / 1000 - played());
  // A refusal shows as the player's error, or as standstill.
  player.play().catch(() => {});
  await bench.until(() => bench.error || played() >= seconds || lost() > limit, 200);
  return lost();
}

/** Runs a case's `view`, and gives it the viewer's actions and the means to bring on its fault. */
async function view({ view, rate = 1 }, strike, { page, open, server }) {
  const result = { still: 0, log: server.log, events: [] };
  const mark = (text) => result.events.push({ time: Date.now(), text });
  await open();
  result.start = await page.evaluate(begin, START_LIMIT, rate);
  if (result.start) {
    await view({
      /** `atSeek` is called at the last moment before the seek. */
      async play(seconds, from, atSeek) {
        mark(from ? `seek to ${from} s` : 'play');
        void atSeek?.();
        const still = await page.evaluate(playFor, seconds, from, STILL_LIMIT);
        mark(`stood still for ${still.toFixed(1)} s`);
        result.still += still;
        result.wasGivenUp ||= still > STILL_LIMIT;
      },
      pause: () => page.evaluate(() => window.bench.player.pause()),
      strike() {
        mark('the fault');
        strike();
      },
      goDown(seconds) {
        mark(`the server goes down for ${seconds} s`);
        return server.goDown(seconds);
      },
    });
  }
  return {
    ...result,
    ...(await page.evaluate(() => ({ error: window.bench.error, isRanged: window.bench.isRanged() }))),
  };
}

/**
 * Gives the seconds until the `start` and those of standstill after it, `still`; whether it `wasGivenUp`, and `isRanged`
 * at the end; the player's `error`; and the server's `log` with the viewing's `events`.
 */
export async function viewUnder(lab, fault, streaming) {
  const folder = await fullLecture();
  const { host, strike, close } = (await fault.start?.(folder)) ?? {};
  const subject = {
    html: oursLong(`autoplay muted streaming="${streaming}"`),
    script: 'window.bench.expectsErrors = true;',
    link: fault.link ?? SLOW_LINK,
    viewport: VIEWPORT,
    limit: VISIT_LIMIT,
  };
  try {
    return await lab.visit({ ...subject, folder, host }, (visit) => view(fault, strike, visit));
  } finally {
    await close?.();
  }
}

/** The requests and events of a viewing, a line for each, by the seconds since its page was asked for. */
export function logText({ log, events }) {
  const [{ began: zero }, ...requests] = log.slice(log.findIndex(({ name }) => name === 'index.html'));
  const seconds = (time) => (time ? ((time - zero) / 1000).toFixed(2) : 'open').padStart(6);
  const lines = requests.map(({ began, ended, url, range = '', status = 'no answer', bytes }) => ({
    time: began,
    text: `to ${seconds(ended)}  ${url} ${range}: ${status}, ${bytes} bytes`,
  }));
  return [...lines, ...events]
    .sort((a, b) => a.time - b.time)
    .map(({ time, text }) => `${seconds(time)} ${text}\n`)
    .join('');
}
