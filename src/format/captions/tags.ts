// Only known tags are markup. Captions seldom escape `<`, and a lecture may well say `List<T>` or `a<b and c>d`.

/** When the words after it are spoken, with the time as its group. */
export const TIMESTAMP = /<(\d+:[\d:.]+)>/g;
/** Such as `<i>` and `<c.blue>`. */
const STYLE = /<\/?[bciu](\.[^\s<>]*)?>/g;
const FONT = /<\/?font(\s[^<>]*)?>/gi;
/** Old files have capitals. Straight after a word, one that is never closed is a type, as in `List<U>`. */
const STYLE_IN_CAPITALS = /\B<[BIU]>|<([BIU])>(?=[^<]*<\/\1>)|<\/[BIU]>/g;

/** Removes the tags that WebVTT and SRT share, since converters leave those of each in the other. */
export const withoutCommonTags = (markup: string): string =>
  markup.replace(STYLE_IN_CAPITALS, '').replace(STYLE, '').replace(FONT, '').replace(TIMESTAMP, '');
