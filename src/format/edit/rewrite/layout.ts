// Adds and removes elements with the line ends and indentation that the document has.
import { childrenOf, commentsIn, isComment, isElement, type Element, type Piece } from './markup.js';

const LINE_START = /(\r\n|\r|\n)[ \t]*$/;

const isBlank = (piece?: Piece): piece is string => typeof piece === 'string' && piece.trim() === '';
const endsLine = (piece?: Piece): boolean => typeof piece === 'string' && /^[ \t]*[\r\n]/.test(piece);

/** The line end and indentation before a child; empty if it does not begin a line. */
function leadOf(parent: Element, child?: Element): string {
  const before = parent.content[parent.content.indexOf(child!) - 1];
  return typeof before === 'string' ? (LINE_START.exec(before)?.[0] ?? '') : '';
}

/** Turns `<a/>` into `<a></a>`. */
export function ensureEndTag(element: Element): void {
  if (element.endTag) return;
  element.tagEnd = '>';
  element.endTag = `</${element.writtenName}>`;
}

/** Takes a child out with its line, unless something else stands on that line. */
export function detachChild(parent: Element, child: Element): void {
  const { content } = parent;
  const index = content.indexOf(child);
  const before = content[index - 1];
  if (typeof before === 'string' && endsLine(content[index + 1])) content[index - 1] = before.replace(LINE_START, '');
  content.splice(index, 1);
  // The space on its two sides is one piece again, as it is when read.
  const [left, right] = [content[index - 1], content[index]];
  if (isBlank(left) && isBlank(right)) content.splice(index - 1, 2, left + right);
}

/** Takes a child out for good, and leaves its comments in its place. */
export function removeChild(parent: Element, child: Element): void {
  const comments = commentsIn(child);
  if (comments.length) parent.content.splice(parent.content.indexOf(child), 1, ...comments);
  else detachChild(parent, child);
}

export class Layout {
  /** What goes before a child of the root, and one level of indentation. */
  readonly #topLead: string;
  readonly #step: string;
  readonly #root: Element;

  constructor(root: Element) {
    this.#root = root;
    const leads = childrenOf(root).map((child) => leadOf(root, child));
    this.#topLead = leads.find(Boolean) ?? '';
    this.#step = this.#topLead.replace(/[\r\n]/g, '');
  }

  /** Puts a child after a sibling, and after a comment that ends the sibling's line. */
  insertAfter(parent: Element, sibling: Element, child: Element): void {
    const { content } = parent;
    let index = content.indexOf(sibling) + 1;
    const afterSpace = isBlank(content[index]) && !endsLine(content[index]) ? index + 1 : index;
    if (isComment(content[afterSpace])) index = afterSpace + 1;
    content.splice(index, 0, leadOf(parent, sibling), child);
  }

  /** Puts a child before a sibling, and before the comments on the lines above it, which are about the sibling. */
  insertBefore(parent: Element, sibling: Element, child: Element): void {
    const { content } = parent;
    let index = content.indexOf(sibling);
    while (isBlank(content[index - 1]) && isComment(content[index - 2]) && endsLine(content[index - 3])) index -= 2;
    content.splice(index, 0, child, leadOf(parent, sibling));
  }

  /** Makes a child the last. One that is to be the first of `parent` has its place from the parent's own. */
  append(parent: Element, child: Element): void {
    const last = childrenOf(parent).at(-1);
    if (last) return this.insertAfter(parent, last, child);
    ensureEndTag(parent);
    const closing = isBlank(parent.content.at(-1)) ? parent.content.pop()! : leadOf(this.#root, parent);
    parent.content.push(this.#leadInside(parent), child, closing);
  }

  /**
   * Lays out a new element for its place in `parent`, like the example: on one line, or with a line for each child.
   * Without an example, it goes by whether the document has lines at all.
   */
  format(element: Element, parent: Element, example?: Element): Element {
    const [firstInExample] = childrenOf(example);
    const isOneLine = example && firstInExample && !leadOf(example, firstInExample);
    this.#indent(element, isOneLine ? '' : this.#leadInside(parent));
    return element;
  }

  #leadInside(parent: Element): string {
    const last = childrenOf(parent).at(-1);
    if (last) return leadOf(parent, last);
    const own = leadOf(this.#root, parent);
    return own && own + this.#step;
  }

  #indent(element: Element, lead: string): void {
    if (!element.content.some(isElement)) return;
    const children = childrenOf(element);
    const inner = lead && lead + this.#step;
    for (const child of children) this.#indent(child, inner);
    element.content = [...children.flatMap((child) => [inner, child]), lead];
  }
}
