import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { sum } from './figures.mjs';

const TICKS_A_SECOND = 100;

/** The processor time of all the children that have ended, and of theirs. */
function childrenSeconds() {
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1).split(' ');
  return (Number(fields[13]) + Number(fields[14])) / TICKS_A_SECOND;
}

/** The memory of a process and its children in bytes, with shared pages counted once. */
function memoryOf(id) {
  try {
    const own = Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))[1]) * 1024;
    const children = readFileSync(`/proc/${id}/task/${id}/children`, 'utf8').split(' ').filter(Boolean);
    return own + sum(children.map(memoryOf));
  } catch {
    // It has just ended.
    return 0;
  }
}

/** Runs a program, and gives its `seconds` by the clock, its `processor` seconds and its most `megabytes`. It needs Linux. */
export async function costOf(program, args, cwd) {
  const [began, spent] = [performance.now(), childrenSeconds()];
  const child = spawn(program, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  let peak = 0;
  const sampler = setInterval(() => (peak = Math.max(peak, memoryOf(child.pid))), 100);
  const [[status], complaint] = await Promise.all([once(child, 'close'), text(child.stderr)]);
  clearInterval(sampler);
  if (status !== 0) throw new Error(complaint.trim().split('\n').at(-1));
  return {
    seconds: (performance.now() - began) / 1000,
    processor: childrenSeconds() - spent,
    megabytes: Math.round(peak / 1e6),
  };
}
