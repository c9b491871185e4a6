// Ranged playback beside the browser's own, under each fault of the network.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../../lib/run.mjs';
import { CASES } from '../faults/cases.mjs';
import { NGINX } from '../faults/nginx.mjs';
import { logText, viewUnder } from '../faults/viewing.mjs';

/** Seconds by which ranged playback may stand still for longer. */
const ALLOWANCE = 1;
/** Cases, of two pages each, that two cores play without stutter. */
const AT_ONCE = 5;
const STAGGER_MS = 3000;
const LOGS = join(root, '.cache/bench/faults');

const seconds = (value) => (value === undefined ? 'never' : `${value.toFixed(1)} s`);
const hasFailed = ({ error, start }) => Boolean(error) || !start;

function standstill(result) {
  if (hasFailed(result)) return 'error';
  return `${result.wasGivenUp ? 'over ' : ''}${seconds(result.still)}`;
}

async function compare(lab, fault, note) {
  const { name, needsNginx } = fault;
  if (needsNginx && !NGINX) return { measure: name, ours: 'not measured: nginx is not installed' };
  const [ranged, native] = await Promise.all(['auto', 'native'].map((streaming) => viewUnder(lab, fault, streaming)));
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
  async function takeTurns(_, index) {
    await sleep(index * STAGGER_MS);
    for (let fault; (fault = waiting.shift());) rows.set(fault, await compare(lab, fault, note));
  }
  await Promise.all(Array.from({ length: Math.min(atOnce, faults.length) }, takeTurns));
  note(`the requests of each viewing are in ${LOGS}`);
  return faults.map((fault) => rows.get(fault));
}
