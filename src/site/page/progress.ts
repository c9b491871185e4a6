// How far the viewer is in each lecture. All of it comes from the records that the player's `resume` keeps.
import { isRange, isSameLength, joinRanges, shareOf } from '../../common/ranges.js';
import { RESUME_PREFIX, RESUME_VERSION } from '../../common/resume-key.js';
import { DEFAULT_COMPLETE_AT } from '../../format/complete-at.js';

export interface Progress {
  /** Of the lecture that has really been played, from 0 to 1. */
  share: number;
  isWatched: boolean;
  /** Where the player will go on, in seconds. It is 0 again after the end. */
  position: number;
  /** It was played to its end, even if much was skipped, or is watched and was left near its end. */
  isOver: boolean;
  /** When the viewer was last at it, in milliseconds since 1970; 0 if the record does not say. */
  visitedAt: number;
}

/** A record as it is found, which may be damaged in any way. */
interface Found {
  version?: unknown;
  position?: unknown;
  visitedAt?: unknown;
  watched?: { ranges?: unknown; duration?: unknown };
}

const numberIn = (value: unknown): number => (typeof value === 'number' && value > 0 ? value : 0);

/** What was watched of another edit no longer counts, as in the player. */
function shareIn({ watched }: Found, duration: number): number {
  const ranges = watched?.ranges;
  const isSound = Array.isArray(ranges) && ranges.every(isRange) && isSameLength(numberIn(watched!.duration), duration);
  return isSound ? shareOf(joinRanges(ranges), duration) : 0;
}

function progressIn(record: Found | null, duration: number): Progress | undefined {
  if (record?.version !== RESUME_VERSION) return;
  const share = shareIn(record, duration);
  const position = numberIn(record.position) < duration ? numberIn(record.position) : 0;
  if (!share && !position) return;
  const isWatched = share >= DEFAULT_COMPLETE_AT;
  const isOver = !position || (isWatched && position >= DEFAULT_COMPLETE_AT * duration);
  return { share, position, isWatched, isOver, visitedAt: numberIn(record.visitedAt) };
}

/** Blocked storage, or a damaged record, is like none. */
function unlessItFails<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The progress in the lectures of these cards, for those that have any. */
export function progressOf(cards: HTMLElement[]): Map<HTMLElement, Progress> {
  // A server that redirects may spell an address otherwise than our links do, such as `&` for `%26`.
  const plain = (key: string): string | undefined => unlessItFails(() => decodeURIComponent(key));
  const keys = new Map(unlessItFails(() => Object.keys(localStorage))?.map((key) => [plain(key), key]));
  const found = new Map<HTMLElement, Progress>();
  for (const card of cards) {
    const key = keys.get(plain(RESUME_PREFIX + new URL(card.dataset.document!, location.href).href));
    const record = key && unlessItFails(() => JSON.parse(localStorage.getItem(key)!) as Found | null);
    const progress = record && progressIn(record, Number(card.dataset.duration));
    if (progress) found.set(card, progress);
  }
  return found;
}
