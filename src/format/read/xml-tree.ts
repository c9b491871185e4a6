import { XMLParser } from 'fast-xml-parser';
import { decodeEntities } from './entities.js';
import { plainName, unwrap, type Node } from './tree.js';
import type { Warnings } from '../warnings.js';
import { tidyXml } from './xml-tidy.js';

/** What the parser gives: `{ '#text': text }`, or `{ name: content, ':@': attributes }`. */
type Parsed = Record<string, unknown> & { '#text'?: string; ':@'?: Record<string, string> };

const contentOf = (element: Parsed): [name: string, content: Parsed[]] =>
  Object.entries(element)[0] as [string, Parsed[]];

/** The text of inline markup joins its neighbours, but HTML's blocks stand apart. */
function rawText(parsed: Parsed): string {
  const [name, content] = contentOf(parsed);
  const gap = /^x(p|div|li|keyword)$/.test(name) ? '\n' : '';
  return parsed['#text'] ?? gap + content.map(rawText).join('') + gap;
}

/** Lines are joined first, so that a break written as `&#10;` stays. */
const clean = (raw: string): string => decodeEntities(unwrap(raw)).trim();

export function xmlTree(source: string, warnings: Warnings): Node {
  const [xml, lines] = tidyXml(source, warnings);
  let count = 0;

  const toNode = (element: Parsed): Node => {
    const [name, content] = contentOf(element);
    const line = lines[count++];
    const children = content.filter((child) => !child['#text']).map(toNode);
    for (const [key, value] of Object.entries(element[':@'] ?? {})) {
      if (!/^@_(xmlns|xsi):/.test(key))
        children.push({ name: plainName(key.slice(2)), children: [], text: () => clean(value), line });
    }
    return { name: name.slice(1), children, text: () => clean(rawText(element)), line };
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
