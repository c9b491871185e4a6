/** An XML element or attribute, or a JSON member: the one shape that the model is read from. */
export interface Node {
  /** As `plainName` gives it; empty for an entry of a JSON array. */
  name: string;
  /** Elements first, then attributes. */
  children: Node[];
  /** All the text within, trimmed. Worked out on demand, because nobody asks for that of a container. */
  text(): string;
  line?: number;
}

/** Makes `Edit-Point`, `edit_point` and `mc:editPoint` one name. */
export const plainName = (name: string): string => name.replace(/^.*:|[-_]/g, '').toLowerCase();

/** Joins text that was wrapped over lines. Spaces within a line stay, because file names have them. */
export const unwrap = (text: string): string =>
  text
    // eslint-disable-next-line no-control-regex -- slides use a vertical tab as a line break, and XML cannot hold it
    .split(/[\0-\x1f]+/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');

export const childrenNamed = (node: Node | undefined, ...names: string[]): Node[] =>
  node?.children.filter(({ name }) => names.includes(name)) ?? [];

/** The value of an attribute, which some dialects write as an element. Where there are both, the attribute's. */
export const attribute = (node: Node | undefined, ...names: string[]): string | undefined =>
  childrenNamed(node, ...names)
    .map((child) => child.text())
    .filter(Boolean)
    .pop();
