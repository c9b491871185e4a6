// What a correction does to each word and letter, so that all the rest keeps its place and its time in the file.

export const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

export const lettersOf = (text: string): string => text.replace(/\s/g, '');

/** The pairs of indices of a longest common subsequence. */
function commonPairs(before: string[], after: string[]): [number, number][] {
  const lengths = Array.from({ length: before.length + 1 }, () => new Uint32Array(after.length + 1));
  const lengthFrom = (row: number, column: number): number => lengths[row]![column]!;
  for (let row = before.length - 1; row >= 0; row--) {
    for (let column = after.length - 1; column >= 0; column--) {
      lengths[row]![column] =
        before[row] === after[column]
          ? lengthFrom(row + 1, column + 1) + 1
          : Math.max(lengthFrom(row + 1, column), lengthFrom(row, column + 1));
    }
  }
  const pairs: [number, number][] = [];
  for (let row = 0, column = 0; row < before.length && column < after.length;) {
    if (before[row] === after[column]) pairs.push([row++, column++]);
    else if (lengthFrom(row + 1, column) >= lengthFrom(row, column + 1)) row++;
    else column++;
  }
  return pairs;
}

/**
 * For each of the items `before`, those `after` that take its place. Between two `kept` pairs, the new items are shared
 * evenly among the old ones. Where there is no old one, they go with the item before, or with the first.
 */
function share(before: string[], after: string[], kept: [number, number][]): string[][] {
  const shares = before.map((): string[] => []);
  let [oldStart, newStart] = [0, 0];
  for (const [oldEnd, newEnd] of [...kept, [before.length, after.length] as const]) {
    const added = after.slice(newStart, newEnd);
    const places = oldEnd - oldStart;
    for (const [index, item] of added.entries()) {
      const offset = Math.floor((index * Math.min(places, added.length)) / added.length);
      shares[places ? oldStart + offset : Math.max(oldStart - 1, 0)]!.push(item);
    }
    shares[oldEnd]?.push(after[newEnd]!);
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  }
  return shares;
}

/** For each word of `before`, what stands in its place in `after`: itself, other words or nothing. */
export function newWords(before: string, after: string): string[] {
  const [old, typed] = [wordsOf(before), wordsOf(after)];
  return share(old, typed, commonPairs(old, typed)).map((words) => words.join(' '));
}

/** The same for the code points of a word, which may have markup or times inside it, as Japanese has. */
export function newLetters(before: string, after: string): string[] {
  const [old, typed] = [[...before], [...after]];
  return share(old, typed, commonPairs(old, typed)).map((letters) => letters.join(''));
}
