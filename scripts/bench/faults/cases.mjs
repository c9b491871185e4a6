// The faults, each with what the viewer does from the first frame on. viewing.mjs says what `view` is given.
import { FAST_LINK } from '../link.mjs';
import * as hosts from './hosts.mjs';
import { limitReq, secureLink } from './nginx.mjs';

/** Edited seconds: past all that either way of playing can have buffered. */
const AHEAD = 400.9;

const playAndSeek =
  (seconds) =>
  async ({ play }) => {
    await play(seconds);
    await play(10, AHEAD);
  };

const strikeInPlay =
  (seconds) =>
  async ({ play, strike }) => {
    await play(10);
    strike();
    await play(seconds);
  };

const strikeAtSeek =
  (seconds) =>
  async ({ play, strike }) => {
    await play(3);
    await play(seconds, AHEAD, strike);
  };

const nginxLimit = (options, link, where) => ({
  name: `nginx with \`limit_req rate=2r/s ${options}\`${where}`,
  start: limitReq(options),
  link,
  view: playAndSeek(12),
});

export const CASES = [
  { name: 'No fault, and a seek', view: playAndSeek(3) },
  { name: 'One 429 during playback', start: hosts.refusingOnce(429), view: strikeInPlay(20) },
  { name: 'One 503 at a seek', start: hosts.refusingOnce(503), view: strikeAtSeek(10) },
  {
    name: 'Over 2 requests a second get 429 with `Retry-After`',
    start: hosts.rateLimited(2, 5),
    view: playAndSeek(12),
  },
  {
    name: 'A signed address expires, and later a seek',
    start: hosts.signing,
    async view(viewer) {
      await strikeInPlay(20)(viewer);
      await viewer.play(10, AHEAD);
    },
  },
  {
    name: 'Connections are reset for 65 s while paused',
    isLong: true,
    async view({ play, pause, goDown }) {
      await play(3);
      await pause();
      await goDown(65);
      await play(25);
    },
  },
  {
    name: 'An outage of 8 s in a seek',
    async view({ play, goDown }) {
      await play(3);
      await play(10, AHEAD, () => goDown(8));
    },
  },
  { name: 'One request is never answered, during playback', start: hosts.silentOnce, view: strikeInPlay(20) },
  { name: 'One request is never answered, at a seek', start: hosts.silentOnce, view: strikeAtSeek(10) },
  { name: 'A script ignores a range’s end', start: hosts.ignoringRangeEnds, view: playAndSeek(12) },
  { name: 'A 206 has 100 kB at most', start: hosts.sendingAtMost(100_000), view: playAndSeek(12) },
  { name: 'The same `ETag` with another `Last-Modified`', start: hosts.changingDates, view: playAndSeek(12) },
  {
    name: 'Each answer begins after 2.5 s, at 2× and 20 Mbit/s',
    link: { ...FAST_LINK, latency: 2500 },
    rate: 2,
    view: ({ play }) => play(30),
  },
  nginxLimit('burst=5', undefined, ''),
  nginxLimit('burst=5 nodelay', undefined, ''),
  nginxLimit('burst=5', FAST_LINK, ', at 20 Mbit/s'),
  nginxLimit('burst=5 nodelay', FAST_LINK, ', at 20 Mbit/s'),
  {
    name: 'nginx with `secure_link`, whose addresses last 30 s',
    start: secureLink(30),
    view: playAndSeek(35),
  },
];
