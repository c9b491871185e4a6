// Courses and speakers are known only by their names, which the documents of an archive spell in several ways.
import { fold } from '../../format/folded-text.js';

const keys = new Map<string, string>();

/** Names that differ only in letter case, accents, punctuation or spacing have one key. */
export function nameKey(name: string): string {
  if (!keys.has(name)) keys.set(name, fold(name) || name);
  return keys.get(name)!;
}

const accentsIn = (name: string): number => name.normalize('NFD').replace(/[ -~]/g, '').length;
const hasBothCases = (name: string): number => Number(/\p{Lu}/u.test(name) && /\p{Ll}/u.test(name));

/** People leave out accents and capitals, and seldom add them. */
const fullestFirst = (a: string, b: string): number =>
  accentsIn(b) - accentsIn(a) || hasBothCases(b) - hasBothCases(a) || (a < b ? -1 : 1);

export interface Named<Member> {
  /** The fullest of the spellings. */
  name: string;
  members: Member[];
}

/** Gathers members under each of their names, and keeps their order. */
export function byName<Member>(members: readonly Member[], namesOf: (member: Member) => string[]): Named<Member>[] {
  const groups = new Map<string, Named<Member>>();
  for (const member of members) {
    for (const name of namesOf(member)) {
      const group = groups.get(nameKey(name)) ?? { name, members: [] };
      groups.set(nameKey(name), group);
      if (fullestFirst(name, group.name) < 0) group.name = name;
      if (group.members.at(-1) !== member) group.members.push(member);
    }
  }
  return [...groups.values()];
}

/** "Lecture 2" comes before "Lecture 10". */
export const collatorFor = (language = 'en'): Intl.Collator => new Intl.Collator(language, { numeric: true });
