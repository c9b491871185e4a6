import { MetaCastError } from '../error.js';
import { quote, type Warnings } from '../warnings.js';
import { entity } from './entities.js';
import { checkLimit, MAX_DEPTH, MAX_EXPANSION, MAX_ITEMS, MAX_NODES } from './limits.js';
import { notMetaCast } from './sniff.js';
import { plainName } from './tree.js';
import type { Entities } from './xml-doctype.js';
import { readToken, REFERENCE, type Tag } from './xml-tokens.js';

/** Goes before each element's name, because fast-xml-parser throws on `constructor` and `__proto__`. */
export const NAME_PREFIX = 'x';
/** Stands for an `&` in CDATA, which begins no reference. It is no character of XML. */
export const LITERAL_AMPERSAND = '\uffff';

// eslint-disable-next-line no-control-regex -- old editors and transfers pad a file's end with these
const NOT_BLANK = /[^\s\0\x1a]/;
const WEB_PAGE = /<(!doctype )?html|<body|<script/i;

export interface TidyXml {
  /** Nothing but elements and text. The document's own entities are expanded, and other references are as written. */
  xml: string;
  /** The line of each element, in order. */
  lines: number[];
}

/**
 * Checks that a document is whole and within the limits, and rewrites it for fast-xml-parser. The parser itself accepts
 * half a document, and its validator refuses a bare `&` and has no limits.
 */
export const tidyXml = (source: string, warnings: Warnings): TidyXml =>
  new Tidier(source.replace(/\r\n?/g, '\n').replaceAll(LITERAL_AMPERSAND, '\ufffd'), warnings).run();

class Tidier {
  readonly #source: string;
  readonly #warnings: Warnings;
  readonly #output: string[] = [];
  readonly #lines: number[] = [];
  readonly #open: { written: string; name: string; line: number }[] = [];
  #entities: Entities = new Map();
  /** The text since the last tag. */
  #text = '';
  #line = 1;
  #nodes = 0;
  #items = 0;
  #expansion = 0;

  constructor(source: string, warnings: Warnings) {
    this.#source = source;
    this.#warnings = warnings;
  }

  run(): TidyXml {
    this.#read(this.#source, 0);
    if (this.#open.length) throw this.#malformed(`it is cut off, and ${this.#unclosedElement()}`);
    if (!this.#lines.length) throw this.#malformed('it is cut off before <metacast>');
    return { xml: this.#output.join(''), lines: this.#lines };
  }

  /** Reads the document, or at a `depth` over 0 the value of an entity. */
  #read(xml: string, depth: number): void {
    let start = 0;
    while (start < xml.length) {
      const token = readToken(xml, start);
      const written = xml.slice(start, token.end);
      switch (token.kind) {
        case 'tag':
          this.#addTag(token, written, depth);
          break;
        case 'text':
          this.#addText(written);
          break;
        case 'cdata':
          this.#addText(token.text.split('&').join(LITERAL_AMPERSAND));
          break;
        case 'reference': {
          const value = this.#resolve(token.name, depth);
          if (value === undefined) this.#addText(written);
          else this.#read(value, depth + 1);
          break;
        }
        case 'doctype':
          if (!this.#entities.size) this.#entities = token.entities;
          break;
        case 'unclosed':
          throw this.#malformed(`${quote(written)} is not closed`);
      }
      if (depth === 0) this.#line += countLineEnds(written);
      start = token.end;
    }
  }

  #addText(text: string): void {
    if (this.#open.length) this.#text += text;
    else if (NOT_BLANK.test(text)) {
      this.#line += countLineEnds(text.slice(0, text.search(NOT_BLANK)));
      throw this.#malformed(`${quote(text.trim())} is outside <metacast>`);
    }
  }

  #addTag(tag: Tag, written: string, depth: number): void {
    const name = plainName(tag.name);
    if (!this.#lines.length && name !== 'metacast') {
      const isWebPage = WEB_PAGE.test(this.#source);
      throw notMetaCast(isWebPage ? 'a web page, such as a login page' : `XML with the root ${quote(tag.name)}`);
    }
    if (tag.form === 'broken') throw this.#malformed(`the tag ${quote(tag.name)} is cut off or has a bad attribute`);
    if (tag.form !== 'end') this.#countNodes(1 + tag.attributes.length);
    // People type HTML into descriptions, where a line break has no end tag.
    if (name === 'br') return this.#addText('\n');
    if (this.#lines.length && !this.#open.length) throw this.#malformed(`${quote(written)} is after the end`);

    this.#flushText();
    if (tag.form === 'end') this.#closeElement(name, written);
    else this.#openElement(name, tag, depth);
  }

  /** Text goes as CDATA, which the parser takes in one piece. Other text it gathers a character at a time. */
  #flushText(): void {
    if (this.#text) this.#output.push(`<![CDATA[${this.#text.replaceAll(']]>', ']]&gt;')}]]>`);
    this.#text = '';
  }

  #openElement(name: string, tag: Tag, depth: number): void {
    const line = this.#line;
    this.#lines.push(line);
    checkLimit(this.#open.length + 1, MAX_DEPTH, 'levels', line);
    if (name === 'item' || name === 'index') checkLimit(++this.#items, MAX_ITEMS, 'items', line);
    if (tag.form === 'start') this.#open.push({ written: tag.name, name, line });

    const attributes = tag.attributes.map(([key, value]) => {
      const text = this.#expandInAttribute(value, depth).replaceAll('\n', ' ');
      return text.includes('"') ? ` ${key}='${text}'` : ` ${key}="${text}"`;
    });
    this.#output.push(`<${NAME_PREFIX}${name}${attributes.join('')}${tag.form === 'empty' ? '/' : ''}>`);
  }

  #closeElement(name: string, written: string): void {
    if (!this.#open.length) throw this.#malformed(`${quote(written)} has no start`);
    if (this.#open.at(-1)!.name !== name) throw this.#malformed(`${this.#unclosedElement()} before ${quote(written)}`);
    this.#open.pop();
    this.#output.push(`</${NAME_PREFIX}${name}>`);
  }

  #expandInAttribute(text: string, depth: number): string {
    return text.replace(REFERENCE, (written, name: string) => {
      const value = this.#resolve(name, depth);
      if (value === undefined) return written;
      return this.#expandInAttribute(value, depth + 1)
        .replaceAll('"', '&quot;')
        .replaceAll("'", '&apos;');
    });
  }

  /** The value of a reference, if the document declares it. */
  #resolve(name: string, depth: number): string | undefined {
    this.#countNodes(1);
    const value = this.#entities.get(name);
    if (value !== undefined) {
      // An empty value counts too, or empty entities could refer to each other without end.
      this.#expansion += value.length + 1;
      checkLimit(this.#expansion, MAX_EXPANSION, 'characters from entities', this.#line);
      checkLimit(depth + 1, MAX_DEPTH, 'levels of entities', this.#line);
    } else if (!entity(name)) {
      this.#warnings.add('unknown-entity', `${quote(`&${name};`)} is left as written.`, this.#line);
    }
    return value;
  }

  #countNodes(count: number): void {
    this.#nodes += count;
    checkLimit(this.#nodes, MAX_NODES, 'elements, attributes and references', this.#line);
  }

  #unclosedElement(): string {
    const { written, line } = this.#open.at(-1)!;
    return `${quote(`<${written}>`)} of line ${line} is not closed`;
  }

  #malformed(problem: string): MetaCastError {
    return new MetaCastError('malformed', `The XML is broken at line ${this.#line}: ${problem}.`, this.#line);
  }
}

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
