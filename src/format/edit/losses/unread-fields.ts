// Finds the fields of a document that the reader passes over. This follows the reader, whatever it comes to know.
import { readCast } from '../../read/read-cast.js';
import type { Node } from '../../read/tree.js';
import { Warnings } from '../../warnings.js';

/** Attributes whose short values often occur in their element's text by chance. */
const NEVER_TEXT = ['id', 'email', 'downloadable', 'width', 'duration'];

/** The nodes whose text the reader asks for, and all within them. */
function nodesRead(root: Node): Set<Node> {
  const read = new Set<Node>();
  const markAll = (node: Node): void => {
    read.add(node);
    node.children.forEach(markAll);
  };
  const watched = (node: Node): Node => ({
    ...node,
    children: node.children.map(watched),
    text: () => {
      const text = node.text();
      read.add(node);
      // An attribute is a child too, but its value is no part of the text.
      node.children.filter((child) => !NEVER_TEXT.includes(child.name) && text.includes(child.text())).forEach(markAll);
      return text;
    },
  });
  readCast(watched(root), new Warnings());
  return read;
}

/** The paths, such as `speaker/email`, of the fields that have a value and are not read. None lies within `except`. */
export function unreadFields(root: Node, except: Node[]): Set<string> {
  const read = nodesRead(root);
  const skipped = new Set(except);
  const paths = new Set<string>();
  const visit = (node: Node, path: string[]): void => {
    if (skipped.has(node)) return;
    for (const child of node.children) visit(child, child.name ? [...path, child.name] : path);
    if (!node.children.length && !read.has(node) && node.text()) paths.add(path.join('/'));
  };
  for (const child of root.children) visit(child, [child.name]);
  return paths;
}
