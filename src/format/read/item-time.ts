import { parseTime } from '../timecode.js';
import { quote } from '../warnings.js';
import type { Fields } from './fields.js';
import { attribute, type Node } from './tree.js';

/** Seconds on the source clock, or why the item has none. */
export type ItemTime = { seconds: number } | { problem: string };

function fromTimecode(written: string, fraction: string, item: Node, fields: Fields): ItemTime {
  const colons = written.split(':').length - 1;
  const whole = parseTime(written);
  if (!colons || isNaN(whole)) return { problem: `its time ${quote(written)} is not H:MM:SS` };
  const part = parseTime(fraction);
  if (isNaN(part) || part >= 1)
    return { problem: `its fraction ${quote(fraction)} is not a part of a second, like 0.5` };
  if (colons === 1)
    fields.warnings.add('short-timecode', `The timecode ${quote(written)} is read as MM:SS.`, item.line);
  return { seconds: Math.round((whole + part) * 1000) / 1000 };
}

/** A comma is refused: `1,500` has two readings. */
function fromMilliseconds(written: string): ItemTime {
  if (!/^\d{1,9}(\.\d+)?$/.test(written)) return { problem: `its time ${quote(written)} is not milliseconds` };
  return { seconds: Math.round(Number(written)) / 1000 };
}

/** Reads a `<timecode>`, if there is one. */
export function readTimecode(item: Node, fields: Fields): ItemTime | undefined {
  const timecode = fields.one(item, 'timecode');
  const written = timecode?.text();
  return written ? fromTimecode(written, attribute(timecode, 'fraction') ?? '0', item, fields) : undefined;
}

/** Reads the `<time>` of an index, if there is one. */
export function readIndexTime(index: Node, fields: Fields): ItemTime | undefined {
  const written = fields.text(index, 'time');
  if (!written) return undefined;
  return written.includes(':') ? fromTimecode(written, '0', index, fields) : fromMilliseconds(written);
}
