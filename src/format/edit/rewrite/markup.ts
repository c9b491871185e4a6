// A document's text as a tree that keeps every character, so that it can be changed in one place and written again.
import { plainName, type Node } from '../../read/tree.js';
import { readToken, type Tag } from '../../read/xml-tokens.js';
import { xmlTree } from '../../read/xml-tree.js';
import { Warnings } from '../../warnings.js';

export interface Attribute {
  /** As `plainName` gives it. */
  name: string;
  /** All before the value: spaces, the name as written, `=` and the quote. */
  opening: string;
  /** As written, with its references. */
  value: string;
}

export interface Element {
  /** As `plainName` gives it. */
  name: string;
  writtenName: string;
  attributes: Attribute[];
  /** What follows the attributes, such as `>` or ` />`. */
  tagEnd: string;
  /** Each string is one token: text, a reference, a comment or CDATA. */
  content: Piece[];
  /** Empty for an element that is one tag. */
  endTag: string;
  /** What the reader made of the element, before any change. */
  node: Node;
}

export type Piece = Element | string;

export const isElement = (piece?: Piece): piece is Element => typeof piece === 'object';
export const isComment = (piece?: Piece): boolean => typeof piece === 'string' && /^<(!--|\?)/.test(piece);

/** The child elements with one of these names, or with none given, all. */
export const childrenOf = (parent: Element | undefined, ...names: string[]): Element[] =>
  parent?.content.filter(isElement).filter(({ name }) => !names.length || names.includes(name)) ?? [];

/** The comments in an element, at any depth. */
export const commentsIn = ({ content }: Element): Piece[] =>
  content.flatMap((piece) => (isElement(piece) ? commentsIn(piece) : [piece].filter(isComment)));

function openElement(tag: Tag, written: string, node: Node): Element {
  let at = '<'.length + tag.name.length;
  const attributes = tag.attributes.map(([name, value]): Attribute => {
    const [opening] = /^[^"']*["']/.exec(written.slice(at))!;
    at += opening.length + value.length + '"'.length;
    return { name: /^(xmlns|xsi):/.test(name) ? name : plainName(name), opening, value };
  });
  const name = plainName(tag.name);
  return { name, writtenName: tag.name, attributes, tagEnd: written.slice(at), content: [], endTag: '', node };
}

/** The pieces of a document that the reader accepts, and whose entities hold no markup. One is the root element. */
export function readMarkup(xml: string): { pieces: Piece[]; root: Element } {
  const pieces: Piece[] = [];
  const rootNode = xmlTree(xml, new Warnings());
  const open: { element: Element; childCount: number }[] = [];

  for (let start = 0; start < xml.length;) {
    const token = readToken(xml, start);
    const written = xml.slice(start, token.end);
    const parent = open.at(-1);
    const content = parent?.element.content ?? pieces;
    start = token.end;
    // To the reader, `<br>` is text.
    if (token.kind !== 'tag' || plainName(token.name) === 'br') content.push(written);
    else if (token.form === 'end') open.pop()!.element.endTag = written;
    else {
      const node = parent ? parent.element.node.children[parent.childCount++]! : rootNode;
      const element = openElement(token, written, node);
      content.push(element);
      if (token.form === 'start') open.push({ element, childCount: 0 });
    }
  }
  return { pieces, root: pieces.find(isElement)! };
}

export const writeMarkup = (pieces: readonly Piece[]): string => pieces.map(writePiece).join('');

function writePiece(piece: Piece): string {
  if (!isElement(piece)) return piece;
  const attributes = piece.attributes.map(({ opening, value }) => opening + value + opening.at(-1)!).join('');
  return `<${piece.writtenName}${attributes}${piece.tagEnd}${writeMarkup(piece.content)}${piece.endTag}`;
}
