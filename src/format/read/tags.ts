import type { Fields } from './fields.js';
import { attribute, childrenNamed, type Node } from './tree.js';

/** The types of tag that a document declares, and whether viewers may see an index of each. */
export type TagTypes = ReadonlyMap<string, { visible: boolean }>;

export function readTagTypes(root: Node, fields: Fields): TagTypes {
  const types = new Map<string, { visible: boolean }>();
  for (const node of fields.list(root, 'tagtypes', 'tagtype')) {
    const slug = attribute(node, 'slug')?.toLowerCase();
    if (slug) types.set(slug, { visible: /^(1|true|yes)$/i.test(attribute(node, 'visibility') ?? '') });
  }
  return types;
}

/** The types of an item's tags. Version 2.6 writes `<tag type="stop">`, and 4.0 `type/type:category/category`. */
export function readTags(item: Node): string[] {
  const listed = childrenNamed(item, 'tags').flatMap((list) => childrenNamed(list, 'tag', ''));
  return [...childrenNamed(item, 'tag'), ...listed].flatMap((tag) => {
    const [types = ''] = (attribute(tag, 'type') ?? tag.text()).toLowerCase().split(':');
    // An array in JSON reads as its entries with commas between them.
    return [...new Set(types.split(/[/,]/))].map((type) => type.trim());
  });
}

/** What viewers get of an item with these tags: all of it, only a file that it offers, or nothing. */
export function exposureOf(tags: string[], types: TagTypes): 'all' | 'file' | 'nothing' {
  const declared = tags.filter((tag) => types.has(tag));
  if (declared.some((tag) => !types.get(tag)!.visible)) return 'nothing';
  const isChapterOrSlide = declared.includes('chapter') || declared.includes('slide');
  return declared.length && !isChapterOrSlide ? 'file' : 'all';
}
