export const sum = (values) => values.reduce((total, value) => total + value, 0);

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/**
 * Measures each named subject `runs` times, and gives the results by name. Subjects take turns, and each run starts
 * with another one, so that a busy moment of the machine falls on all alike.
 */
export async function interleave(subjects, runs, measure) {
  const names = Object.keys(subjects);
  const results = mapValues(subjects, () => []);
  for (let run = 0; run < runs; run++) {
    for (const turn of names.keys()) {
      const name = names[(run + turn) % names.length];
      try {
        results[name].push(await measure(subjects[name], name));
      } catch (cause) {
        throw new Error(`${name}: ${cause.message}`, { cause });
      }
    }
  }
  return results;
}

/** `Plyr 1.28; Vidstack 2.25` */
export const list = (names, figure) => names.map((name) => `${name} ${figure(name)}`).join('; ');

export const ms = (value) => `${Math.round(value)} ms`;
export const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

/** The cells of a row whose figure is `time` over `yardstick`. */
export const ratioCells = (time, yardstick, target) => ({
  ours: `${(time / yardstick).toFixed(time < yardstick / 5 ? 3 : 2)} (${ms(time)})`,
  ...(target && { target: `≤ ${target}`, met: time / yardstick <= target }),
});

const verdict = (met) => (met === undefined ? '' : met ? 'yes' : '**no**');

const markdown = (heading, lines) =>
  [heading, heading.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** A row is `{ measure, target?, ours, others?, met? }`. */
export const table = (rows) =>
  markdown(
    ['Measure', 'Target', 'metacast-player', 'Met', 'Beside it'],
    rows.map(({ measure, target = '', ours, others = '', met }) => [measure, target, ours, verdict(met), others]),
  );

/** A row is `{ measure, ours, others?, met?, starts? }`. */
export const faultTable = (rows) =>
  markdown(
    ['Fault', 'Standstill, ranged', 'Standstill, native', 'Met', 'Start, ranged and native'],
    rows.map(({ measure, ours, others = '', met, starts = '' }) => [measure, ours, others, verdict(met), starts]),
  );
