import type { MetaCast } from '../model.js';
import { Fields } from '../read/fields.js';
import { readCast } from '../read/read-cast.js';
import { exposureOf, readTags, readTagTypes } from '../read/tags.js';
import { jsonTree } from '../read/json-tree.js';
import { childrenNamed, type Node } from '../read/tree.js';
import { xmlTree } from '../read/xml-tree.js';
import { Warnings } from '../warnings.js';
import { serializeMetaCast } from '../write/serialize.js';

/** Warnings about something that the reader leaves out. */
const LEFT_OUT = ['bad-date', 'bad-timecode', 'empty-video', 'misspelt-edit-point', 'repeated', 'unknown-value'];

/** JSON may have comments and an assignment before it. */
const JSON_VALUE = /^(?:\s|\/\*[^]*?\*\/|\/\/.*)*[^{<]*(\{[^]*\})/;

function treeOf(text: string): Node {
  const json = JSON_VALUE.exec(text)?.[1];
  return json ? jsonTree(json) : xmlTree(text, new Warnings());
}

/** The nodes whose text the reader asks for, and all within them. This follows the reader, whatever it comes to know. */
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
      read.add(node);
      // An attribute is a child too, but its value is no part of the text.
      node.children.filter((child) => node.text().includes(child.text())).forEach(markAll);
      return node.text();
    },
  });
  readCast(watched(root), new Warnings());
  return read;
}

/** How often each field that has a value is not read, by a path such as `speaker/email`. */
function unreadFields(root: Node, except: Node[]): Map<string, number> {
  const read = nodesRead(root);
  const counts = new Map<string, number>();
  const visit = (node: Node, path: string[]): void => {
    if (except.includes(node)) return;
    for (const child of node.children) visit(child, child.name ? [...path, child.name] : path);
    if (node.children.length || read.has(node) || !node.text()) return;
    counts.set(path.join('/'), (counts.get(path.join('/')) ?? 0) + 1);
  };
  // The types of tag only serve to read the indexes.
  for (const child of root.children) if (child.name !== 'tagtypes') visit(child, [child.name]);
  return counts;
}

/** Notes, questions and the like, of which the model has at most an edit point or a file. */
function annotationsIn(root: Node): Node[] {
  const fields = new Fields(new Warnings());
  const types = readTagTypes(root, fields);
  const isShown = (index: Node): boolean =>
    exposureOf(readTags(index), types) === 'all' &&
    childrenNamed(index, 'title', 'image', 'attachment').some((field) => field.text());
  const isEditPoint = (index: Node): boolean => readTags(index).some((tag) => /^(start|stop|break)$/.test(tag));
  return fields.list(root, 'indexes', 'index').filter((index) => !isShown(index) && !isEditPoint(index));
}

/** The MetaCast 2.0 text of a document of any version that reads as `cast`, and in sentences what it lacks. */
export function convert(text: string, cast: MetaCast): { text: string; notCarriedOver: string[] } {
  const root = treeOf(text);
  const lost = cast.warnings.filter(({ code }) => LEFT_OUT.includes(code)).map(({ message }) => message);
  const annotations = annotationsIn(root);
  if (annotations.length)
    lost.push(`Indexes that are private, or neither a chapter nor a slide: ${annotations.length}.`);
  if (/playersettings[/\\]/i.test(text)) lost.push('The files in playersettings/.');
  const fields = [...unreadFields(root, annotations)].map(([path, count]) =>
    count > 1 ? `${path} (${count} times)` : path,
  );
  if (fields.length) lost.push(`Fields that the player does not use: ${fields.join(', ')}.`);
  if (text.includes('<!--')) lost.push('Comments.');
  return { text: serializeMetaCast(cast), notCarriedOver: lost };
}
