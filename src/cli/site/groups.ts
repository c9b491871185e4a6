import { groupId, type Grouping } from './addresses.js';
import type { Listing } from './listing.js';

export interface Group {
  id: string;
  name: string;
  listings: Listing[];
}

const UNNAMED: Record<Grouping, string> = { date: 'Undated', category: 'No category', speaker: 'No speaker named' };

/** "Lecture 2" comes before "Lecture 10". */
const collator = new Intl.Collator('en', { numeric: true });

const newestFirst = (a: Listing, b: Listing): number =>
  collator.compare(b.creation ?? '', a.creation ?? '') ||
  collator.compare(a.title, b.title) ||
  collator.compare(a.path, b.path);

/** Years from the newest, or names from A to Z; last come the lectures that say none. */
export function groupsOf(listings: readonly Listing[], grouping: Grouping): Group[] {
  const named = new Map<string, Group>();
  const rest: Group = { id: 'others', name: UNNAMED[grouping], listings: [] };
  for (const listing of listings.toSorted(newestFirst)) {
    const name = grouping === 'date' ? listing.creation?.slice(0, 'YYYY'.length) : listing[grouping];
    if (!name) {
      rest.listings.push(listing);
      continue;
    }
    const id = groupId(name);
    if (!named.has(id)) named.set(id, { id, name, listings: [] });
    named.get(id)!.listings.push(listing);
  }
  const groups = [...named.values()];
  if (grouping !== 'date') groups.sort((a, b) => collator.compare(a.name, b.name));
  return rest.listings.length ? [...groups, rest] : groups;
}
