import { parseCompleteAt } from '../../format/complete-at.js';
import { parseLinkTime, timeInQuery } from '../../format/link-time.js';
import { parseTime } from '../../format/timecode.js';
import { isFlag, isOpenToLinks, isSwitchedOff } from '../../player/attributes.js';

/** The lecture must not play. The message is for the person who wrote the address. */
export class Refusal extends Error {}

export interface Parameters {
  attributes: Map<string, string>;
  /** A sentence for each parameter that was left out. */
  mistakes: string[];
}

/** A test holds these to the element's documented contract. */
export const KEYWORDS = new Map([
  ['preload', ['none', 'metadata', 'auto']],
  ['crossorigin', ['anonymous', 'use-credentials']],
  ['type', ['video', 'chaptered', 'webinar']],
  ['layout', ['auto', 'side-by-side', 'inset', 'inset-video', 'slide', 'video']],
  ['presentation', ['auto', 'slides', 'screen']],
  ['loading', ['eager', 'lazy']],
  ['streaming', ['auto', 'native']],
  ['theme', ['light', 'dark']],
  ['dir', ['ltr', 'rtl']],
]);

/** The attributes that decide whose content is shown. */
const ADDRESSES = /^(src|poster|media-base|slide-base|publishid-.*)$/;
/** What mailings, social sites and Player.js hosts add to an address: `utm_source`, `fbclid`, `_`. */
const ADDED_BY_OTHERS = /_|clid$/;

function isOfOrigin(address: string, page: URL): boolean {
  try {
    // Not `origin`, which a `blob:` address has too, and which is "null" for both `file:` and `data:`.
    const { protocol, host } = new URL(address, page);
    return protocol === page.protocol && host === page.host;
  } catch {
    return false;
  }
}

function mistakeIn(name: string, value: string): string | undefined {
  const mustBe = (expected: string): string => `“${name}” cannot be “${value}”. It must be ${expected}.`;
  if (name === 't') return parseLinkTime(value) >= 0 ? undefined : mustBe('a time such as 90, 1:30 or 1m30s');
  if (!isOpenToLinks(name)) return `The player has no parameter “${name}”.`;
  const keywords = KEYWORDS.get(name);
  if (keywords && !keywords.includes(value.toLowerCase())) return mustBe(`one of ${keywords.join(', ')}`);
  const isSwitchedOn = ['', '1', 'true', 'yes', 'on', name].includes(value.toLowerCase());
  if (isFlag(name) && !isSwitchedOn && !isSwitchedOff(name, value)) return mustBe('1 or 0');
  if (name === 'start' && !(parseTime(value) >= 0)) return mustBe('seconds or h:mm:ss');
  if (name === 'complete-at' && parseCompleteAt(value) === undefined) return mustBe('a number from 0 to 1');
  return undefined;
}

/**
 * The attributes that the page's address gives its player.
 * @throws {Refusal} if it names no document, or anything of another origin.
 */
export function readParameters(page: URL): Parameters {
  const attributes = new Map([
    ['fill', ''],
    ['deep-link', ''],
  ]);
  const mistakes: string[] = [];
  let moment: number | undefined;
  for (const [written, text] of page.searchParams) {
    // An address that was escaped twice for HTML has `&amp;` between its parameters.
    const name = written.toLowerCase().replace(/^amp;/, '');
    const value = text.trim();
    if (ADDRESSES.test(name) && !isOfOrigin(value, page)) {
      throw new Refusal(`“${name}” must be an address on ${page.origin}, and “${value}” is not.`);
    }
    const mistake = mistakeIn(name, value);
    if (mistake) {
      if (!ADDED_BY_OTHERS.test(name)) mistakes.push(mistake);
    } else if (name === 't') moment = timeInQuery(`?t=${value}`);
    else if (isSwitchedOff(name, value)) attributes.delete(name);
    else attributes.set(name, value);
  }
  // The player reads `t` from the address itself, but only with `deep-link`, and only where it is written just so.
  const isFollowed = attributes.has('deep-link') && page.searchParams.has('t');
  if (moment !== undefined && !isFollowed) attributes.set('start', String(moment));
  if (!attributes.get('src')) throw new Refusal('The address names no lecture. Add “?src=lecture.xml” to it.');
  return { attributes, mistakes };
}
