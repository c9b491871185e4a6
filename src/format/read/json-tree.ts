import { MetaCastError } from '../error.js';
import { onlyXmlCharacters } from '../xml-characters.js';
import { checkLimit, MAX_DEPTH, MAX_ITEMS, MAX_NODES } from './limits.js';
import { notMetaCast } from './sniff.js';
import { attribute, childrenNamed, plainName, unwrap, type Node } from './tree.js';
import { isKnownVersion } from './versions.js';

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

const joinTexts = (nodes: Node[]): string =>
  nodes
    .map((node) => node.text())
    .filter(Boolean)
    .join(', ');

function toTree(document: Json): Node {
  let count = 0;
  const toNode = (key: string, value: Json, depth: number): Node => {
    checkLimit(++count, MAX_NODES, 'values');
    const name = plainName(key);
    if (typeof value !== 'object' || value === null) {
      return { name, children: [], text: () => onlyXmlCharacters(unwrap(String(value ?? ''))) };
    }
    checkLimit(depth, MAX_DEPTH, 'levels');
    if (!Array.isArray(value)) {
      const members = Object.keys(value).map((key) => toNode(key, value[key]!, depth + 1));
      return { name, children: members, text: () => '' };
    }
    if (name === 'chapters' || name === 'indexes') checkLimit(value.length, MAX_ITEMS, 'items');
    const entries = value.map((entry) => toNode('', entry, depth + 1));
    return { name, children: entries, text: () => joinTexts(entries) };
  };
  return toNode('metacast', document, 1);
}

/** JSON has no root element to tell it by. A title alone will not do: a server's error message has one too. */
function isMetaCast(root: Node): boolean {
  const has = (...names: string[]): boolean => childrenNamed(root, ...names).length > 0;
  if (has('videos', 'resources', 'chapters', 'indexes')) return true;
  return has('title') && (isKnownVersion(attribute(root, 'version') ?? '') || has('layout', 'creation'));
}

export function jsonTree(json: string): Node {
  let value: Json;
  try {
    value = JSON.parse(json) as Json;
  } catch (error) {
    throw new MetaCastError('malformed', `The JSON is broken: ${unwrap((error as Error).message)}`);
  }
  const root = toTree(value);
  if (!isMetaCast(root)) throw notMetaCast('JSON with no "videos"');
  return root;
}
