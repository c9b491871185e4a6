// What a file that is to be published really holds.
import { pathToFileURL } from 'node:url';
import { fileTypeFromFile } from 'file-type';
import { decodeText } from '../../../format/read/decode.js';
import { decodeEntities } from '../../../format/read/entities.js';
import { MAX_BYTES } from '../../../format/read/limits.js';
import { readPart } from '../../resource.js';

/** An SVG has no signature. Its root comes after any declarations and comments. */
const PROLOGUE = /^(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>[]*(?:\[.*?\]\s*)?>)*/is;
const SVG_ROOT = /^<(\w+:)?svg[\s>/]/;

/** A server goes by the name: it sends the first kind as a page of the site, and may run the second itself. */
const PAGE_NAME = /\.(svgz?|x?html?|xht|mht(ml)?|xml|xslt?)$/i;
const PROGRAM_NAME = /\.(php\d?|phtml|phar|aspx?|ashx|jsp|cgi|shtml)(\.|$)/i;

/** Script, a handler of an event, or something that loads another page or hides one of these. */
const ACTIVE_MARKUP =
  /<(\w+:)?(script|i?frame|object|embed|handler)\b|[\s"'/]on[a-z]+\s*=|<!ENTITY[^>]*(<|&#)|<\?xml-stylesheet/i;

async function textOf(path: string): Promise<{ text: string; isWhole: boolean }> {
  const { bytes, size } = await readPart(pathToFileURL(path).href, MAX_BYTES);
  return { text: decodeText(bytes), isWhole: bytes.length === size };
}

export async function isImage(path: string): Promise<boolean> {
  if ((await fileTypeFromFile(path))?.mime.startsWith('image/')) return true;
  return SVG_ROOT.test((await textOf(path)).text.replace(PROLOGUE, ''));
}

/** Whether the file at `path` might run script on the site that publishes it as `name`. When in doubt, it might. */
export async function canRunScript(path: string, name: string): Promise<boolean> {
  if (PROGRAM_NAME.test(name)) return true;
  if (!PAGE_NAME.test(name)) return false;
  const { text, isWhole } = await textOf(path);
  if (!isWhole || /\.svgz$/i.test(name)) return true;
  return ACTIVE_MARKUP.test(text) || /javascript(:|&colon;)/i.test(decodeEntities(text).replace(/\s/g, ''));
}
