// Carries a change over to the user's element, from two that the serializer wrote: as it read, and as it is to read.
import { readTags } from '../../read/tags.js';
import { ensureEndTag, removeChild, type Layout } from './layout.js';
import { childrenOf, commentsIn, writeMarkup, type Attribute, type Element } from './markup.js';

/** The other names under which the reader finds a field. */
const ALIASES: Record<string, string[]> = { type: ['layout'], category: ['channel'], hidden: ['ishidden'] };
/** A new field goes before these. */
const LISTS = ['videos', 'chapters', 'attachments', 'subtitles'];

const namesOf = (name: string): string[] => [name, ...(ALIASES[name] ?? [])];
const attributeOf = (element: Element, name: string): Attribute | undefined =>
  element.attributes.find((attribute) => attribute.name === name);

function removeField(element: Element, name: string): void {
  const names = namesOf(name);
  element.attributes = element.attributes.filter((attribute) => !names.includes(attribute.name));
  for (const child of childrenOf(element, ...names)) removeChild(element, child);
}

function removeEditPointTags(item: Element): void {
  for (const parent of [item, ...childrenOf(item, 'tags')]) {
    for (const tag of childrenOf(parent, 'tag')) {
      const types = readTags({ ...item.node, children: [tag.node] });
      if (types.some((type) => /^(start|stop|break)$/.test(type))) removeChild(parent, tag);
    }
  }
}

/** The serializer escapes for double quotes only. */
function setValue(attribute: Attribute, value: string): void {
  attribute.value = attribute.opening.endsWith("'") ? value.replaceAll("'", '&apos;') : value;
}

/** Sets a field that we write as an attribute, where the document has it. */
export function setAttribute(element: Element, name: string, wanted?: Attribute): void {
  const present = element.attributes.filter((attribute) => namesOf(name).includes(attribute.name));
  if (name === 'editpoint') removeEditPointTags(element);
  if (wanted && present.length === 1 && !childrenOf(element, name).length) return setValue(present[0]!, wanted.value);
  removeField(element, name);
  if (wanted) element.attributes.push(wanted);
}

function setText(element: Element, wanted: Element): void {
  ensureEndTag(element);
  element.content = [...commentsIn(element), ...wanted.content];
}

/** Sets a field that we write as a child element, where the document has it. */
function setChild(parent: Element, was: Element | undefined, wanted: Element, place: () => void): void {
  const present = namesOf(wanted.name).flatMap((name) => childrenOf(parent, name));
  const used = present.find(({ node }) => node.text()) ?? present[0];
  parent.attributes = parent.attributes.filter(({ name }) => name !== wanted.name);
  if (!used) return place();

  // A timecode's fraction may be in its text, and a credit's fields may be its children.
  const isSameText = was && used.node.text() === was.node.text() && was.node.text() === wanted.node.text();
  if (!isSameText || childrenOf(used).length) setText(used, wanted);
  if (!wanted.content.length) removeField(used, 'name');
  for (const name of ['fraction', 'url']) {
    if (name === 'fraction' || was?.attributes.length || wanted.attributes.length) {
      setAttribute(used, name, attributeOf(wanted, name));
    }
  }
}

const namesIn = (...lists: { name: string }[][]): Set<string> => new Set(lists.flat().map(({ name }) => name));

/** Changes the fields of `element` in which `wanted` differs from `was`, and no other. */
export function updateFields(element: Element, was: Element, wanted: Element, layout: Layout): void {
  for (const name of namesIn(was.attributes, wanted.attributes)) {
    const attribute = attributeOf(wanted, name);
    if (attribute?.value !== attributeOf(was, name)?.value) setAttribute(element, name, attribute);
  }

  const wantedChildren = childrenOf(wanted);
  for (const name of namesIn(childrenOf(was), wantedChildren)) {
    const [[old], [child]] = [childrenOf(was, name), childrenOf(wanted, name)];
    if (old && child && writeMarkup([old]) === writeMarkup([child])) continue;
    if (!child) {
      removeField(element, name);
      continue;
    }
    setChild(element, old, child, () => {
      const laterNames = wantedChildren.slice(wantedChildren.indexOf(child)).map((later) => later.name);
      const [next] = childrenOf(element, ...laterNames, ...LISTS);
      if (next) layout.insertBefore(element, next, child);
      else layout.append(element, child);
    });
  }
}
