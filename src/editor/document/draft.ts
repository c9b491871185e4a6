// Unsaved work, kept in the browser's storage. A record of version 1 or 2 must open in every later release.
import { safeUrl } from '../../format/addresses.js';
import { isCorrection } from './corrections.js';
import type { Encoding } from './encoding.js';
import type { Revision } from './history.js';
import type { Tab } from './tab.js';

/** A release that knows only version 1 would drop the corrections, so it must pass over a draft that has some. */
const versionFor = (hasCorrections: boolean): number => (hasCorrections ? 2 : 1);
/** The owner of a draft from before each editor had its own. */
const NOBODY = '';

export interface Draft extends Omit<Revision, 'madeIn'> {
  /** The document's URL, which for a dropped file is a made-up one. */
  url: string;
  /** The file's text when the work began, by which a change to the file is noticed. A new document has none. */
  savedText?: string;
  encoding: Encoding;
}

function isDraft(record: unknown): record is Draft {
  const { version, url, text, encoding, notCarriedOver = [], corrections } = Object(record) as Record<string, unknown>;
  const hasTexts = typeof url === 'string' && typeof text === 'string' && Array.isArray(notCarriedOver);
  const isOfVersion = version === versionFor(Array.isArray(corrections) && corrections.every(isCorrection));
  return (
    isOfVersion &&
    (version !== 1 || corrections === undefined) &&
    hasTexts &&
    !!safeUrl(url, url) &&
    typeof encoding === 'object' &&
    encoding !== null
  );
}

/** Such a draft has no quarrel with a document that has changed since. */
export const hasOnlyCorrections = ({ text, savedText, corrections }: Draft): boolean =>
  corrections !== undefined && text === savedText;

export interface StoredDraft extends Draft {
  /** The id of the editor that wrote it. */
  owner: string;
}

/** The drafts of one `src` or page. Each editor writes only under its own id, so none overwrites another's. */
export class DraftStorage {
  readonly #tab: Tab;
  readonly #place: string;

  constructor(tab: Tab, place: string) {
    this.#tab = tab;
    this.#place = place;
  }

  /** The editor that last wrote here in this tab, which a reload does not change. */
  get lastOwner(): string | undefined {
    return orNothing(() => this.#tab.sessionStorage.getItem(this.#ownerKey) ?? undefined);
  }

  /** Those of the latest editors come first. */
  list(): StoredDraft[] {
    const keys = orNothing(() => Object.keys(this.#tab.localStorage)) ?? [];
    const named = keys.flatMap((key) => /^metacast-editor:draft-of:(\w+):/.exec(key)?.[1] ?? []);
    return [...new Set([NOBODY, ...named])]
      .sort()
      .reverse()
      .flatMap((owner) => this.read(owner) ?? []);
  }

  /** A record that is damaged, or of a later version, is passed over and left as it is. */
  read(owner: string): StoredDraft | undefined {
    const record = orNothing((): unknown => JSON.parse(this.#tab.localStorage.getItem(this.#keyOf(owner)) ?? 'null'));
    return isDraft(record) ? { ...record, owner } : undefined;
  }

  /** Returns whether it worked. */
  write(owner: string, draft: Draft): boolean {
    const isWritten = orNothing(() => {
      this.#tab.localStorage.setItem(
        this.#keyOf(owner),
        JSON.stringify({ version: versionFor(!!draft.corrections), ...draft }),
      );
      this.#tab.sessionStorage.setItem(this.#ownerKey, owner);
      return true;
    });
    return isWritten ?? false;
  }

  remove(owner: string): void {
    orNothing(() => this.#tab.localStorage.removeItem(this.#keyOf(owner)));
  }

  get #ownerKey(): string {
    return `metacast-editor:last-owner:${this.#place}`;
  }

  #keyOf(owner: string): string {
    return `metacast-editor:${owner === NOBODY ? 'draft' : `draft-of:${owner}`}:${this.#place}`;
  }
}

/** Storage throws when it is forbidden or full, and so does the parsing of a damaged record. */
function orNothing<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
