import { XMLParser } from 'fast-xml-parser';
import type { Warnings } from '../warnings.js';
import { onlyXmlCharacters } from '../xml-characters.js';
import { decodeEntities } from './entities.js';
import { plainName, unwrap, type Node } from './tree.js';
import { LITERAL_AMPERSAND, NAME_PREFIX, tidyXml } from './xml-tidy.js';

const TEXT = '#text';
const ATTRIBUTES = ':@';
const ATTRIBUTE_PREFIX = '@_';

/** What the parser gives: `{ '#text': text }`, or `{ name: content, ':@': attributes }`. */
type Parsed = Record<string, unknown> & { [TEXT]?: string; [ATTRIBUTES]?: Record<string, string> };

/** The text of inline markup joins its neighbours, but that of these elements stands apart. */
const BLOCKS = ['p', 'div', 'li', 'keyword'];

function nameAndContent(element: Parsed): { name: string; content: Parsed[] } {
  const key = Object.keys(element)[0]!;
  return { name: key.slice(NAME_PREFIX.length), content: element[key] as Parsed[] };
}

function rawText(parsed: Parsed): string {
  if (parsed[TEXT] !== undefined) return parsed[TEXT];
  const { name, content } = nameAndContent(parsed);
  const text = content.map(rawText).join('');
  return BLOCKS.includes(name) ? `\n${text}\n` : text;
}

/** Lines are joined first, so that a break written as `&#10;` stays. */
function clean(raw: string): string {
  const text = decodeEntities(unwrap(raw)).split(LITERAL_AMPERSAND).join('&');
  return onlyXmlCharacters(text).trim();
}

export function xmlTree(source: string, warnings: Warnings): Node {
  const { xml, lines } = tidyXml(source, warnings);
  let count = 0;

  const toNode = (element: Parsed): Node => {
    const { name, content } = nameAndContent(element);
    const line = lines[count++];
    const children = content.filter((child) => child[TEXT] === undefined).map(toNode);
    for (const [key, value] of Object.entries(element[ATTRIBUTES] ?? {})) {
      const written = key.slice(ATTRIBUTE_PREFIX.length);
      if (/^(xmlns|xsi):/.test(written)) continue;
      children.push({ name: plainName(written), children: [], text: () => clean(value), line });
    }
    return { name, children, text: () => clean(rawText(element)), line };
  };

  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    trimValues: false,
    parseTagValue: false,
    processEntities: false,
    jPath: false,
  });
  return toNode((parser.parse(xml) as Parsed[])[0]!);
}
