// Ranged playback beside the browser's own, under each fault of the network.
// Two viewings of the lecture side by side, on the slow link unless the row names another. Each plays for 15 to 45 s, most
// of them with a seek past the buffer. Standstill is the real time that this takes beyond its playing time, by the
// player's clock, so it includes the seek. A wait is given up after 30 s, and "error" means that the player reported one
// or never started. A single fault strikes the next request for the video, and the browser may make none. nginx serves the
// lecture's whole folder, behind the benchmark's link. Where addresses are signed, each reading of the document gives a
// fresh one.
//
// A row is met if ranged playback stands still for no more than 1 s longer than the browser's own. The rows for nginx
// install that program if it is missing, and run it on loopback with a configuration of their own. The requests of each
// viewing are written to .cache/bench/faults. The section says how idle the cores were: when they were mostly busy, the
// standstills are too long, and `--at-once 1` takes the cases in turn.
import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../../lib/run.mjs';
import { CASES } from '../faults/cases.mjs';
import { logText, viewUnder } from '../faults/viewing.mjs';
import { sum } from '../figures.mjs';

/** Seconds by which ranged playback may stand still for longer. */
const ALLOWANCE = 1;
/** Cases, of two pages each, that two cores play without stutter. */
const AT_ONCE = 2;
/** Between the openings of any two pages, each of which keeps a core busy for a moment. */
const STAGGER_MS = 2500;
const LOGS = join(root, '.cache/bench/faults');

const seconds = (value) => (value === undefined ? 'never' : `${value.toFixed(1)} s`);
const hasFailed = ({ error, start }) => Boolean(error) || !start;

function standstill(result) {
  if (hasFailed(result)) return 'error';
  return `${result.wasGivenUp ? 'over ' : ''}${seconds(result.still)}`;
}

let nextOpening = Promise.resolve();

function turnToOpen() {
  const turn = nextOpening;
  nextOpening = turn.then(() => sleep(STAGGER_MS));
  return turn;
}

/** The idle time and the whole time of all cores so far. */
const processorTimes = () => ({
  idle: sum(cpus().map(({ times }) => times.idle)),
  all: sum(cpus().flatMap(({ times }) => Object.values(times))),
});

async function compare(lab, fault, note) {
  const { name } = fault;
  const [native, ranged] = await Promise.all(
    ['native', 'auto'].map((streaming) => turnToOpen().then(() => viewUnder(lab, fault, streaming))),
  );
  for (const [way, result] of Object.entries({ ranged, native })) {
    writeFileSync(join(LOGS, `${name.toLowerCase().replace(/\W+/g, '-')}.${way}.log`), logText(result));
    note(`${name}, ${way}: ${standstill(result)}${result.error ? ` (${result.error})` : ''}`);
  }
  const hasRecovered = !hasFailed(ranged) && !ranged.wasGivenUp;
  return {
    measure: name,
    ours: standstill(ranged) + (ranged.isRanged || hasFailed(ranged) ? '' : ', left to the browser'),
    others: standstill(native),
    met: hasRecovered && (hasFailed(native) || ranged.still <= native.still + ALLOWANCE),
    starts: `${seconds(ranged.start)}; ${seconds(native.start)}`,
  };
}

export async function measure(lab, { only = '', atOnce = AT_ONCE, note }) {
  mkdirSync(LOGS, { recursive: true });
  const faults = CASES.filter(({ name }) => name.includes(only));
  // A long case goes first, so that it does not end alone.
  const waiting = [...faults.filter(({ isLong }) => isLong), ...faults.filter(({ isLong }) => !isLong)];
  const rows = new Map();
  async function takeTurns() {
    for (let fault; (fault = waiting.shift());) rows.set(fault, await compare(lab, fault, note));
  }
  const before = processorTimes();
  await Promise.all(Array.from({ length: Math.min(atOnce, faults.length) }, takeTurns));
  const after = processorTimes();
  note(
    `the cores were idle for ${Math.round((100 * (after.idle - before.idle)) / (after.all - before.all))} % of the time`,
  );
  note(`the requests of each viewing are in ${LOGS}`);
  return faults.map((fault) => rows.get(fault));
}
