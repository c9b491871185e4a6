import type { TextKey, Wording } from '../../../format/wording.js';
import { groupId, type Grouping } from '../addresses.js';
import type { Course } from '../courses.js';
import type { Summary } from '../listing.js';
import { byName, collatorFor, nameKey } from '../names.js';
import { speakersOf } from '../speakers.js';

export interface Group {
  id: string;
  /** The anchors of its other spellings, which links may name. */
  otherIds: string[];
  name: string;
  /** A course's own. */
  page?: string;
  lectures: Summary[];
}

type Gathered = Omit<Group, 'id' | 'otherIds'>;

const UNNAMED: Record<Grouping, TextKey> = { date: 'undated', category: 'noCourse', speaker: 'noSpeaker' };

const NAMES: Record<Grouping, (lecture: Summary) => string[]> = {
  date: ({ creation }) => (creation ? [creation.slice(0, 'YYYY'.length)] : []),
  category: ({ category }) => (category ? [category] : []),
  speaker: ({ speaker }) => speakersOf(speaker),
};

/** Each spelling has an anchor in one group, and so has the whole text that names several speakers. */
function withAnchors(groups: Gathered[], grouping: Grouping): Group[] {
  const taken = new Set(groups.map(({ name }) => groupId(name)));
  const isFree = (id: string): boolean => !taken.has(id) && Boolean(taken.add(id));
  return groups.map((group) => {
    const own = group.lectures.flatMap(NAMES[grouping]).filter((name) => nameKey(name) === nameKey(group.name));
    const whole = grouping === 'speaker' ? group.lectures.map(({ speaker }) => speaker!) : [];
    return { ...group, id: groupId(group.name), otherIds: [...own, ...whole].map(groupId).filter(isFree) };
  });
}

interface Listed {
  lectures: readonly Summary[];
  courses: Course[];
  wording: Wording;
}

/** Years from the newest, or courses or speakers from A to Z; last come the lectures that say none. */
export function groupsOf({ lectures, courses, wording }: Listed, grouping: Grouping): Group[] {
  const collator = collatorFor(wording.language);
  const newestFirst = lectures.toSorted(
    (a, b) =>
      collator.compare(b.creation ?? '', a.creation ?? '') ||
      collator.compare(a.title, b.title) ||
      collator.compare(a.path, b.path),
  );
  const gathered: Gathered[] =
    grouping === 'category'
      ? courses
      : byName(newestFirst, NAMES[grouping]).map(({ name, members }) => ({ name, lectures: members }));
  if (grouping === 'speaker') gathered.sort((a, b) => collator.compare(a.name, b.name));

  const groups = withAnchors(gathered, grouping);
  const rest = newestFirst.filter((lecture) => !NAMES[grouping](lecture).length);
  if (rest.length) groups.push({ id: 'others', otherIds: [], name: wording.say(UNNAMED[grouping]), lectures: rest });
  return groups;
}
