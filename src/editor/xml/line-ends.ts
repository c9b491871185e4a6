// CodeMirror knows one kind of line end, and a document may have any mix. These carry changes between the two.
import type { ChangeSet, Text } from '@codemirror/state';

const LINE_END = /\r\n?|\n/g;

/** The document's text after changes that were made in `shown`. New lines end as its first line does. */
export function applyChanges(text: string, shown: Text, changes: ChangeSet): string {
  const ends = [...text.matchAll(LINE_END)];
  const lineStarts = [0, ...ends.map(({ index, 0: end }) => index + end.length)];
  const indexOf = (position: number): number => {
    const { number, from } = shown.lineAt(position);
    return lineStarts[number - 1]! + position - from;
  };
  let result = '';
  let copied = 0;
  changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
    result += text.slice(copied, indexOf(from)) + inserted.sliceString(0, inserted.length, ends[0]?.[0] ?? '\n');
    copied = indexOf(to);
  });
  return result + text.slice(copied);
}

/** The one change that makes `shown` the document's text, if they differ. It spans little, so that the cursor stays. */
export function changeTo(text: string, shown: Text): { from: number; to: number; insert: string } | undefined {
  const [before, after] = [shown.toString(), text.replace(LINE_END, '\n')];
  if (before === after) return undefined;
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
