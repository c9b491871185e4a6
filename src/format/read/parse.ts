import { decodeText } from './decode.js';
import { MetaCastError } from '../error.js';
import { jsonTree } from './json-tree.js';
import { checkLimit, MAX_BYTES } from './limits.js';
import type { MetaCast } from '../model.js';
import { readCast } from './read-cast.js';
import { notMetaCast, refuseForeign } from './sniff.js';
import { quote, Warnings } from '../warnings.js';
import { xmlTree } from './xml-tree.js';

/** The format's tools also save JSON as a script, `var metadata = {…};`, perhaps under comments. */
const COMMENT = /\/\*[^]*?\*\/\s*|\/\/.*\s*/y;
const ASSIGNMENT = /^(\w+ +)?[\w.$]+\s*=\s*/;

/** The JSON in a text, if that is what it holds. */
function jsonIn(text: string): string | undefined {
  let start = 0;
  COMMENT.lastIndex = 0;
  while (COMMENT.test(text)) start = COMMENT.lastIndex;
  const value = text.slice(start).replace(ASSIGNMENT, '');
  return value.startsWith('{') ? value.replace(/;$/, '') : undefined;
}

/**
 * Reads a MetaCast document of any version, as XML, JSON or the JavaScript wrapper. Give it bytes where you have them,
 * so that it can work out their encoding.
 *
 * @throws {MetaCastError} `not-metacast`, `malformed` or `too-large`.
 */
export function parseMetaCast(input: string | Uint8Array): MetaCast {
  const warnings = new Warnings();
  const isText = typeof input === 'string';
  const bytes = isText ? new TextEncoder().encode(input.slice(0, MAX_BYTES + 1)) : input;
  refuseForeign(bytes);
  checkLimit(bytes.length / 2 ** 20, MAX_BYTES / 2 ** 20, 'MB');
  const source = isText
    ? input
    : decodeText(bytes, (guess) => warnings.add('encoding', `The text is not valid UTF-8, and is read as ${guess}.`));

  try {
    const text = source.trim();
    const json = jsonIn(text);
    if (json) return readCast(jsonTree(json), warnings);
    if (text[0] === '<' || /<metacast/i.test(text)) return readCast(xmlTree(source, warnings), warnings);
    throw notMetaCast(text ? `plain text: ${quote(text)}` : 'an empty file');
  } catch (error) {
    // An engine may give up on a monstrous tag, such as one with a million attributes.
    throw error instanceof MetaCastError
      ? error
      : new MetaCastError('malformed', `The document is broken: ${String(error)}`);
  }
}
