import { MetaCastError } from '../error.js';
import { checkLimit, MAX_DEPTH, MAX_ITEMS } from './limits.js';
import { notMetaCast } from './sniff.js';
import { childrenNamed, plainName, unwrap, type Node } from './tree.js';

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

function toNode(key: string, value: Json, depth: number): Node {
  const name = plainName(key);
  if (typeof value !== 'object' || !value) return { name, children: [], text: () => unwrap(`${value ?? ''}`) };
  checkLimit(depth, MAX_DEPTH, 'levels');
  if (!Array.isArray(value)) {
    return {
      name,
      children: Object.entries(value).map(([key, member]) => toNode(key, member, depth + 1)),
      text: () => '',
    };
  }
  if (name === 'chapters' || name === 'indexes') checkLimit(value.length, MAX_ITEMS, 'items');
  const children = value.map((entry) => toNode('', entry, depth + 1));
  return {
    name,
    children,
    text: () =>
      children
        .map((child) => child.text())
        .filter(Boolean)
        .join(', '),
  };
}

export function jsonTree(json: string): Node {
  let value: Json;
  try {
    value = JSON.parse(json) as Json;
  } catch (error) {
    throw new MetaCastError('malformed', `The JSON is broken: ${unwrap((error as Error).message)}`);
  }
  const root = toNode('metacast', value, 1);
  if (!childrenNamed(root, 'videos', 'resources', 'chapters', 'indexes').length)
    throw notMetaCast('JSON with no "videos"');
  return root;
}
