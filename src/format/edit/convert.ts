import type { MetaCast } from '../model.js';
import { jsonTree } from '../read/json-tree.js';
import type { Node } from '../read/tree.js';
import { xmlTree } from '../read/xml-tree.js';
import { Warnings } from '../warnings.js';
import { serializeMetaCast } from '../write/serialize.js';
import { lossesOf } from './losses/losses.js';

/** JSON may have comments and an assignment before it. */
const JSON_VALUE = /^(?:\s|\/\*[^]*?\*\/|\/\/.*)*[^{<]*(\{[^]*\})/;

function treeOf(text: string): Node {
  const json = JSON_VALUE.exec(text)?.[1];
  return json ? jsonTree(json) : xmlTree(text, new Warnings());
}

/** The MetaCast 2.0 text of a document of any version that reads as `cast`, and in sentences what it lacks. */
export function convert(text: string, cast: MetaCast): { text: string; notCarriedOver: string[] } {
  return { text: serializeMetaCast(cast), notCarriedOver: lossesOf(text, treeOf(text), cast) };
}
