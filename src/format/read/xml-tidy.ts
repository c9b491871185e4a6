import { entity } from './entities.js';
import { MetaCastError } from '../error.js';
import { checkLimit, MAX_DEPTH, MAX_EXPANSION, MAX_ITEMS } from './limits.js';
import { notMetaCast } from './sniff.js';
import { plainName } from './tree.js';
import { quote, type Warnings } from '../warnings.js';

/**
 * In order: text; a reference; CDATA; a DOCTYPE; a comment or instruction; a tag, whose end is optional so that a broken
 * one is still named; a lone `<` or `&`. Whatever fails after a long scan ends the reading, so the time stays linear.
 */
const TOKEN =
  /[^<&]+|&(#?[\w.-]+);|<!\[CDATA\[(.*?)]]>|<!DOCTYPE[^[>]*(?:\[(.*?)]\s*)?>|<!--.*?-->|<\?.*?\?>|<(\/?)([a-z_\xc0-\uffff][^\s<>/="']*)(?:((?:\s+[^\s<>="']+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>)?|<[!?/]?|&/gis;

const escape = (text: string, special: RegExp): string => text.replace(special, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * Checks that a document is whole and within the limits, and rewrites it as nothing but elements and text.
 * fast-xml-parser accepts half a document, and its validator refuses a bare `&` and has no limits.
 * Each name gets the prefix `x`, because the parser throws on `constructor`.
 *
 * @returns the XML, and the line of each of its elements in order.
 */
export function tidyXml(source: string, warnings: Warnings): [xml: string, lines: number[]] {
  const lines: number[] = [];
  const open: [name: string, line: number][] = [];
  const declared = new Map<string, string>();
  let line = 1;
  let items = 0;
  let expansion = 0;

  const malformed = (problem: string): MetaCastError =>
    new MetaCastError('malformed', `The XML is broken at line ${line}: ${problem}.`, line);
  const unclosed = (): string => `${quote(`<${open.at(-1)![0]}>`)} of line ${open.at(-1)![1]} is not closed`;

  const tag = ([token, , , , closing, written = '', attributes, empty]: RegExpMatchArray, depth: number): string => {
    const name = plainName(written);
    if (!lines.length && name !== 'metacast') {
      throw notMetaCast(
        /<(!doctype )?html|<body|<script/i.test(source)
          ? 'a web page, such as a login page'
          : `XML with the root ${quote(written)}`,
      );
    }
    const names = attributes?.split(/=\s*(?:"[^"]*"|'[^']*')/).map((part) => part.trim());
    if (!names || new Set(names).size < names.length)
      throw malformed(`the tag ${quote(written)} is cut off or has a bad attribute`);
    // People type HTML into descriptions, where a line break has no end tag.
    if (name === 'br') return '\n';
    if (lines.length && !open.length) throw malformed(`${quote(token)} is after the end`);
    if (closing) {
      if (plainName(open.at(-1)?.[0] ?? '') !== name)
        throw malformed(open.length ? `${unclosed()} before ${quote(token)}` : `${quote(token)} has no start`);
      open.pop();
      return `</x${name}>`;
    }
    lines.push(line);
    checkLimit(open.length + 1, MAX_DEPTH, 'levels', line);
    if (name === 'item' || name === 'index') checkLimit(++items, MAX_ITEMS, 'items', line);
    if (!empty) open.push([written, line]);
    return `<x${name}${attributes && tidy(escape(attributes.replace(/\n/g, ' '), /</g), depth, true)}${empty}>`;
  };

  const tidy = (text: string, depth: number, inTag?: boolean): string => {
    let xml = '';
    for (const match of text.matchAll(TOKEN)) {
      const [token, reference, cdata, subset, , name] = match;
      const value = declared.get(reference!);
      if (name) xml += tag(match, depth);
      else if (value !== undefined) {
        checkLimit((expansion += value.length + 1), MAX_EXPANSION, 'characters from entities', line);
        checkLimit(depth, MAX_DEPTH, 'levels of entities', line);
        xml += tidy(inTag ? escape(value, /[<"']/g) : value, depth + 1, inTag);
      } else if (subset) {
        for (const [, key, , content] of subset.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])(.*?)\2/gs)) {
          declared.set(key!, content!.replace(/\n/g, ' '));
        }
      } else if (cdata !== undefined || !/^<./.test(token)) {
        if (reference && !entity(reference))
          warnings.add('unknown-entity', `${quote(token)} is left as written.`, line);
        if (open.length || inTag) xml += token[0] === '<' ? escape(cdata ?? token, /[&<]/g) : token;
        // eslint-disable-next-line no-control-regex -- old editors and transfers pad a file's end
        else if (/[^\s\0\x1a]/.test(token)) {
          line += token.split(/\S/, 1)[0]!.split('\n').length - 1;
          throw malformed(`${quote(token.trim())} is outside <metacast>`);
        }
      } else if (token.length < 3) throw malformed(`${quote(text.slice(match.index))} is not closed`);
      for (let at = -1; (at = token.indexOf('\n', at + 1)) >= 0;) line++;
    }
    return xml;
  };

  const xml = tidy(source.replace(/\r\n?/g, '\n'), 1);
  if (open.length) throw malformed(`it is cut off, and ${unclosed()}`);
  if (!lines.length) throw malformed('it is cut off before <metacast>');
  return [xml, lines];
}
