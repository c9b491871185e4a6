import type { Range } from '../playback/session.js';

export const asTimeRanges = (ranges: Range[]): TimeRanges => {
  const edge = (side: 0 | 1) => (index: number) => {
    if (!ranges[index]) throw new DOMException('No such range.', 'IndexSizeError');
    return ranges[index][side];
  };
  return { length: ranges.length, start: edge(0), end: edge(1) };
};
