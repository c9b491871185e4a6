import type { Span } from '../../format/folded-text.js';

export interface Splice extends Span {
  text: string;
}

/** Stands for a word that is gone, until the space or the line that it leaves has been closed. */
const GAP = '\uffff';
const EMPTIED_LINE = /(?:\r{0,2}\n|\r)[ \t]*\uffff[ \t\uffff]*(?=[\r\n]|$)/g;
const GAP_AT_LINE_END = /[ \t]*\uffff[ \t\uffff]*(?=[\r\n]|$)/g;

/** The splice that takes a whole word's letter away. */
export const removal = (span: Span): Splice => ({ ...span, text: GAP });

/** Makes the splices, which must not overlap. A line that loses all its words goes, since an empty one ends a cue. */
export function splice(text: string, splices: Splice[]): string {
  let result = '';
  let at = 0;
  for (const each of [...splices].sort((a, b) => a.start - b.start)) {
    result += text.slice(at, each.start) + each.text;
    at = each.end;
  }
  return (result + text.slice(at))
    .replace(EMPTIED_LINE, '')
    .replace(GAP_AT_LINE_END, '')
    .replace(/\uffff+ ?/g, '');
}
