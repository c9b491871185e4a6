// Makes a list of the document, such as `<chapters>`, hold the wanted entries, and moves as little as it can.
import type { MetaCast } from '../../model.js';
import { Fields } from '../../read/fields.js';
import { Warnings } from '../../warnings.js';
import { serializeMetaCast } from '../../write/serialize.js';
import { EMPTY_DOCUMENT } from '../facts.js';
import { updateFields } from './fields.js';
import { detachChild, removeChild, type Layout } from './layout.js';
import { childrenOf, readMarkup, type Element } from './markup.js';

export interface ListKind<Value> {
  /** The names of the list and its entries: where we write them, and then where else the reader finds some. */
  places: [list: string, entry: string][];
  /** Where the model has the values. */
  field: 'items' | 'videos' | 'captions' | 'downloads';
  /** What the reader makes of a document with only this entry. */
  read(root: Element['node'], fields: Fields): Value[];
  /** Entries are read in order of this, and among equals in the document's order. */
  sortKey(value: Value): number;
  /** Tests of whether an entry has become a wanted value by some change, the surest first. */
  likenesses: ((was: Value, wanted: Value) => boolean)[];
}

interface Entry<Value> {
  element: Element;
  value: Value;
  fingerprint: string;
  /** Its place among the entries, in the document's order. */
  position: number;
}

/** The same for values that differ only in their line, or in the order of their fields. */
export const fingerprint = (value: unknown): string =>
  JSON.stringify(value, (key, member: unknown) => {
    if (key === 'line') return undefined;
    const isRecord = typeof member === 'object' && member !== null && !Array.isArray(member);
    return isRecord ? Object.fromEntries(Object.entries(member).sort(([a], [b]) => (a < b ? -1 : 1))) : member;
  });

/** Of a list that is there twice, the one that the reader takes. */
function usedList(root: Element, name: string): Element | undefined {
  const used = new Fields(new Warnings()).one(root.node, name);
  const lists = childrenOf(root, name);
  return lists.find(({ node }) => node === used) ?? lists[0];
}

/** The entries that can stay. Those in another list, or that read as several values, are removed to be written anew. */
function takeEntries<Value>(root: Element, kind: ListKind<Value>): Entry<Value>[] {
  const entries: Entry<Value>[] = [];
  for (const [index, [listName, entryName]] of kind.places.entries()) {
    const list = usedList(root, listName);
    for (const element of childrenOf(list, entryName)) {
      const alone = { ...root.node, children: [{ ...list!.node, children: [element.node] }] };
      const values = kind.read(alone, new Fields(new Warnings()));
      const [value] = values;
      if (!value) continue;
      if (index > 0 || values.length > 1) removeChild(list!, element);
      else entries.push({ element, value, fingerprint: fingerprint(value), position: entries.length });
    }
  }
  return entries;
}

/** For each wanted value, the entry that holds it or is to be changed into it, if there is one. */
function match<Value>(entries: Entry<Value>[], wanted: Value[], kind: ListKind<Value>): (Entry<Value> | undefined)[] {
  const equals = new Map<string, Entry<Value>[]>();
  for (const entry of entries) equals.set(entry.fingerprint, [...(equals.get(entry.fingerprint) ?? []), entry]);
  const matches = wanted.map((value) => equals.get(fingerprint(value))?.shift());
  const left = [...equals.values()].flat();
  for (const isLike of kind.likenesses) {
    for (const [index, value] of wanted.entries()) {
      const found = matches[index] ? -1 : left.findIndex((entry) => isLike(entry.value, value));
      if (found >= 0) [matches[index]] = left.splice(found, 1);
    }
  }
  return matches;
}

/**
 * Which of the matched entries stay where they are: those whose sort key is unchanged, if they are in order among their
 * equals, and those whose new key still fits between their neighbours.
 */
function whichStay<Value>(matches: (Entry<Value> | undefined)[], wanted: Value[], kind: ListKind<Value>): boolean[] {
  const lastPositions = new Map<number, number>();
  const stays = matches.map((entry, index) => {
    const key = kind.sortKey(wanted[index]!);
    if (!entry || kind.sortKey(entry.value) !== key || entry.position < (lastPositions.get(key) ?? 0)) return false;
    lastPositions.set(key, entry.position);
    return true;
  });
  let previous = -1;
  for (const [index, entry] of matches.entries()) {
    if (!entry) continue;
    const next = (): number => matches[stays.indexOf(true, index)]?.position ?? Infinity;
    stays[index] ||= previous < entry.position && entry.position < next();
    if (stays[index]) previous = entry.position;
  }
  return stays;
}

/** The list as the serializer writes it with these values; none if there are none. */
function written<Value>(values: Value[], { field, places }: ListKind<Value>): Element | undefined {
  const { root } = readMarkup(serializeMetaCast({ ...EMPTY_DOCUMENT, [field]: values }));
  return childrenOf(root, places[0]![0])[0];
}

/** The element for each wanted value: its match, changed if need be, or else a new one that `format` lays out. */
function elementsFor<Value>(
  values: Value[],
  matches: (Entry<Value> | undefined)[],
  kind: ListKind<Value>,
  layout: Layout,
  format: (element: Element) => Element,
): Element[] {
  const isSame = matches.map((entry, index) => entry?.fingerprint === fingerprint(values[index]));
  const changedValues = values.filter((_, index) => !isSame[index]);
  const oldValues = matches.flatMap((entry, index) => (entry && !isSame[index] ? [entry.value] : []));
  const [wanted, was] = [childrenOf(written(changedValues, kind)), childrenOf(written(oldValues, kind))];
  return matches.map((entry, index) => {
    if (!entry) return format(wanted.shift()!);
    if (!isSame[index]) updateFields(entry.element, was.shift()!, wanted.shift()!, layout);
    return entry.element;
  });
}

/** Makes one list under `root`, which reads as `before`, read as that of `cast`. */
export function updateList<Value>(
  root: Element,
  before: MetaCast,
  cast: MetaCast,
  kind: ListKind<Value>,
  layout: Layout,
): void {
  const values = cast[kind.field] as Value[];
  if (fingerprint(values) === fingerprint(before[kind.field])) return;
  const [listName, entryName] = kind.places[0]!;
  const entries = takeEntries(root, kind);
  const list = usedList(root, listName);
  if (!list) {
    const whole = written(values, kind);
    return whole && layout.append(root, layout.format(whole, root));
  }

  const matches = match(entries, values, kind);
  const stays = whichStay(matches, values, kind);
  const [example] = childrenOf(list, entryName);
  const elements = elementsFor(values, matches, kind, layout, (element) => layout.format(element, list, example));
  const matched = new Set(matches);
  for (const entry of entries) if (!matched.has(entry)) removeChild(list, entry.element);
  for (const [index, entry] of matches.entries()) if (entry && !stays[index]) detachChild(list, entry.element);

  for (const [index, element] of elements.entries()) {
    if (stays[index]) continue;
    const next = stays.indexOf(true, index);
    const mustPrecedeNext = next >= 0 && (index === 0 || kind.sortKey(values[next]!) === kind.sortKey(values[index]!));
    if (mustPrecedeNext) layout.insertBefore(list, elements[next]!, element);
    else if (index > 0) layout.insertAfter(list, elements[index - 1]!, element);
    else layout.append(list, element);
  }
  if (list.content.every((piece) => typeof piece === 'string' && !piece.trim()) && !list.attributes.length) {
    removeChild(root, list);
  }
}
