import { attribute, childrenNamed, plainName, type Node } from './tree.js';
import { quote, type Warnings } from '../warnings.js';

/** Leaves out what is `undefined`, so that absent fields are really absent. */
export const compact = <T extends object>(record: T): T =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;

/** The text of a node that JSON writes as `{ "name": … }`. */
export const nameOf = (node?: Node): string | undefined => node?.text() || attribute(node, 'name');

/** A list has content when one of its entries has a field, even if there is no text in it. */
const hasContent = (node: Node): boolean => node.children.some(({ children }) => children.length) || node.text() !== '';

/** Reads the fields of nodes, and warns of those that are repeated or have no meaning. */
export class Fields {
  constructor(readonly warnings: Warnings) {}

  /** The first child of this name that is not empty. */
  one(node: Node, name: string): Node | undefined {
    const all = childrenNamed(node, name);
    if (all.length < 2) return all[0];
    this.warnings.add('repeated', `<${name}> is repeated; the first with content is used.`, all[1]!.line);
    return all.find(hasContent) ?? all[0];
  }

  text(node: Node, name: string): string | undefined {
    return this.one(node, name)?.text() || undefined;
  }

  /** The entries of a list such as `<videos>`. In JSON they have no name. */
  list(node: Node, name: string, entry: string): Node[] {
    return childrenNamed(this.one(node, name), entry, '');
  }

  /** An attribute that must be one of `allowed`, in any letter case. */
  keyword<T extends string>(node: Node, allowed: readonly T[], ...names: string[]): T | undefined {
    const value = attribute(node, ...names.map(plainName));
    const found = allowed.find((word) => word === value?.toLowerCase());
    if (value && !found) {
      const message = `${names[0]}=${quote(value)} is ignored; use ${allowed.join(', ')}.`;
      this.warnings.add('unknown-value', message, node.line);
    }
    return found;
  }

  /** Later versions write `is_original` for `original`. */
  flag(node: Node, name: string): boolean {
    const value = this.keyword(node, ['1', '0', 'true', 'false', 'yes', 'no'], name, `is_${name}`);
    return value === '1' || value === 'true' || value === 'yes';
  }
}
