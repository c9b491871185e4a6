// `parseMetaCast` in Node, on documents whose every line has three warnings, and on 9 MB documents made to be costly, each
// in a process of its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseMetaCast } from '../../../dist/lib/format/index.js';
import { interleave, list, mapValues, median, ms } from '../figures.mjs';

const [FEW, MANY, TOO_MANY] = [4000, 40_000, 1_000_000];
/** Ten times the items may take this many times as long: growth in step, with room for garbage collection. */
const TARGET = 15;

/** Every line has three warnings. */
const untidy = (count) =>
  Buffer.from(
    `<metacast version="2.0"><chapters>${'<item hidden="maybe"><title>&what;</title><timecode>1:05</timecode></item>\n'.repeat(count)}</chapters></metacast>`,
  );

function time(bytes) {
  const began = performance.now();
  try {
    parseMetaCast(bytes);
  } catch (error) {
    if (error.code !== 'too-large') throw error;
  }
  return performance.now() - began;
}

async function growthRow(runs) {
  const times = await interleave({ few: untidy(FEW), many: untidy(MANY), over: untidy(TOO_MANY) }, runs, time);
  const [few, many, over] = [times.few, times.many, times.over].map(median);
  return {
    measure: 'Reading 40,000 items over 4,000, with warnings on every line',
    target: `≤ ${TARGET}`,
    ours: `${(many / few).toFixed(1)} (${ms(many)})`,
    met: many / few <= TARGET,
    others: `4,000 items ${ms(few)}; refusing 75 MB ${ms(over)}`,
  };
}

const SIZE = 9_000_000;
/** A hostile document may cost this many times the time and the memory of an ordinary one of its size. */
const HOSTILE_TARGET = 3;
const READ_ONCE = fileURLToPath(new URL('../read-once.mjs', import.meta.url));

const ITEM = `<item>
  <title>The pull of the Moon</title>
  <description>Gravity weakens with distance, and so</description>
  <image>slide-12.png</image>
  <timecode>00:12:34</timecode>
</item>
`;
const fill = (unit) => unit.repeat(SIZE / unit.length);
/** Just under the limit of 1,000,000 elements, attributes and references. */
const nearLimit = (unit) =>
  Array.from({ length: 999_000 }, (_, index) => unit(index.toString(36).padStart(4, '0'))).join('');

const ORDINARY = () => `<chapters>${fill(ITEM)}</chapters>`;
const HOSTILE = {
  'CDATA of `<`': () => `<title><![CDATA[${fill('<')}]]></title>`,
  '`&z;`': () => `<title>${fill('&z;')}</title>`,
  '`<a/>`': () => `<title>${fill('<a/>')}</title>`,
  '999,000 references': () => `<title>${nearLimit((id) => `&z${id};  `)}</title>`,
  '999,000 elements': () => `<title>${nearLimit((id) => `<a${id}/> `)}</title>`,
  '999,000 attributes': () => `<title${nearLimit((id) => ` a${id}=""`)}/>`,
};

function cost(makeBody) {
  const input = `<metacast version="2.0">${makeBody()}</metacast>`;
  return JSON.parse(execFileSync(process.execPath, [READ_ONCE], { input }));
}

async function hostileRows(runs) {
  const { ordinary, ...hostile } = await interleave({ ordinary: ORDINARY, ...HOSTILE }, runs, cost);
  if (ordinary[0].refused) throw new Error('The ordinary document is over a limit.');
  const row = (quantity, format) => {
    const typical = (results) => median(results.map((result) => result[quantity]));
    const ratios = mapValues(hostile, (results) => typical(results) / typical(ordinary));
    const worst = Math.max(...Object.values(ratios));
    const figure = (name) => `${ratios[name].toFixed(1)}${hostile[name][0].refused ? ' (refused)' : ''}`;
    return {
      measure: `The worst of six hostile 9 MB documents over an ordinary one: ${quantity}`,
      target: `≤ ${HOSTILE_TARGET}`,
      ours: worst.toFixed(1),
      met: worst <= HOSTILE_TARGET,
      others: `ordinary ${format(typical(ordinary))}; ${list(Object.keys(ratios), figure)}`,
    };
  };
  return [row('time', ms), row('memory', (bytes) => `${Math.round(bytes / 1e6)} MB`)];
}

export async function measure(_lab, { runs = 5 }) {
  return [await growthRow(runs), ...(await hostileRows(Math.min(runs, 3)))];
}
