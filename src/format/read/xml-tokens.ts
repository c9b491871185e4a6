import { readDoctype, type Entities } from './xml-doctype.js';

export interface Tag {
  kind: 'tag';
  name: string;
  form: 'start' | 'end' | 'empty' | 'broken';
  attributes: [name: string, value: string][];
}

type Content =
  | Tag
  | { kind: 'text' | 'comment' | 'unclosed' }
  | { kind: 'cdata'; text: string }
  | { kind: 'reference'; name: string }
  | { kind: 'doctype'; entities: Entities };

/** A piece of a document, which ends before the index `end`. A processing instruction counts as a comment. */
export type Token = Content & { end: number };

export const REFERENCE = /&(#?[\w.-]+);/g;
/** A `<` or `&` that begins neither markup nor a reference is text, as in `R&D, 1 < 2`. */
const END_OF_TEXT = /<[!?/a-z_\xc0-\uffff]|&#?[\w.-]+;/gi;
const TAG_START = /<(\/?)([a-z_\xc0-\uffff][^\s<>/="']*)/iy;
const ATTRIBUTE = /\s+([^\s<>="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const TAG_END = /\s*(\/?)>/y;

function matchFrom(pattern: RegExp, xml: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(xml);
}

/** Whether `capitals` stands at this index, in any letter case. */
const hasAt = (xml: string, index: number, capitals: string): boolean =>
  xml.slice(index, index + capitals.length).toUpperCase() === capitals;

function readTag(xml: string, start: number): Token | undefined {
  const opening = matchFrom(TAG_START, xml, start);
  if (!opening) return undefined;
  const [{ length }, slash, name = ''] = opening;
  const attributes: Tag['attributes'] = [];
  let end = start + length;
  for (let found = matchFrom(ATTRIBUTE, xml, end); found; found = matchFrom(ATTRIBUTE, xml, end)) {
    attributes.push([found[1]!, found[2] ?? found[3]!]);
    end += found[0].length;
  }

  const closing = matchFrom(TAG_END, xml, end);
  const repeatsAttribute = attributes.length > 1 && new Map(attributes).size < attributes.length;
  if (!closing || repeatsAttribute) return { kind: 'tag', name, form: 'broken', attributes, end };
  let form: Tag['form'] = closing[1] ? 'empty' : 'start';
  if (slash) form = 'end';
  return { kind: 'tag', name, form, attributes, end: end + closing[0].length };
}

/** The text between an opener at `start` and the next closer, if both are there. */
function between(
  xml: string,
  start: number,
  opener: string,
  closer: string,
): { text: string; end: number } | undefined {
  if (!hasAt(xml, start, opener)) return undefined;
  const from = start + opener.length;
  const to = xml.indexOf(closer, from);
  return to < 0 ? undefined : { text: xml.slice(from, to), end: to + closer.length };
}

/** Reads what begins with `<!` or `<?`. Gives nothing if it does not end. */
function readSection(xml: string, start: number): Token | undefined {
  const comment = between(xml, start, '<?', '?>') ?? between(xml, start, '<!--', '-->');
  if (comment) return { kind: 'comment', end: comment.end };
  const cdata = between(xml, start, '<![CDATA[', ']]>');
  if (cdata) return { kind: 'cdata', ...cdata };
  const doctype = hasAt(xml, start, '<!DOCTYPE') ? readDoctype(xml, start) : undefined;
  return doctype && { kind: 'doctype', ...doctype };
}

/** The token that begins at `start`. What is not closed takes all the rest, so no stretch is searched twice. */
export function readToken(xml: string, start: number): Token {
  const found = matchFrom(END_OF_TEXT, xml, start);
  if (found?.index !== start) return { kind: 'text', end: found?.index ?? xml.length };
  const [written] = found;
  if (written.startsWith('&')) return { kind: 'reference', name: written.slice(1, -1), end: start + written.length };
  const token = written === '<!' || written === '<?' ? readSection(xml, start) : readTag(xml, start);
  return token ?? { kind: 'unclosed', end: xml.length };
}
