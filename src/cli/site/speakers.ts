import { UNSPACED } from '../../format/unspaced.js';

/** Between two people, whatever their names look like. */
const SURE_SEPARATOR = /\s*(?:;(?=\s|$)|[；、])\s*/;
/** These may also stand within one name, as in "Curie, Marie" or "Ortega y Gasset". */
const LIKELY_SEPARATOR = /(\s*[,，،]\s*(?:(?:and|&)\s+)?|\s+(?:and|&|\/|et|und)\s+)/;
/** What follows a name after a comma, and is no name: "Jr.", "PhD", "M. Sc.". */
const SUFFIX = /^([JS]r\.?|I{2,3}|IV|Ph\.? ?D\.?|[BM]\.? ?(A|Sc)\.?|M\.?D\.?|(\p{Lu}\.[ -]?)+)$/u;
const AFFILIATION = /\b(universi|institut|d[eé]part|facul|school|college|laborato|professor of)/i;
/** As in a bibliography: "Surname, Given and Other, Given". */
const INVERTED = /^[^\s,]+, [^,]+$/;
const WHOLE_NAME = new RegExp(`\\S\\s+\\S|^[${UNSPACED}\\p{sc=Hangul}]{3,}$`, 'u');

function namesIn(text: string): string[] {
  const inverted = text.split(/\s+(?:and|&)\s+/);
  if (inverted.every((name) => INVERTED.test(name))) return inverted;
  const [first = '', ...rest] = text.split(LIKELY_SEPARATOR);
  const names = [first];
  for (let at = 0; at < rest.length; at += 2) {
    const [separator, piece] = [rest[at]!, rest[at + 1]!];
    if (SUFFIX.test(piece) || AFFILIATION.test(piece)) names.push(names.pop()! + separator + piece);
    else if (piece) names.push(piece);
  }
  return names.length > 2 || names.every((name) => WHOLE_NAME.test(name)) ? names : [text];
}

/** The people whom a document's one `speaker` names. Two parts are two people only if each can be a whole name. */
export const speakersOf = (speaker = ''): string[] => speaker.split(SURE_SEPARATOR).flatMap(namesIn).filter(Boolean);
