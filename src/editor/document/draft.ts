// Unsaved work, kept in the browser's storage. A record of version 1 must open in every later release.
import { safeUrl } from '../../format/addresses.js';
import type { Encoding } from './encoding.js';
import type { Revision } from './history.js';

const VERSION = 1;

export interface Draft extends Revision {
  /** The document's URL, which for a dropped file is a made-up one. */
  url: string;
  /** The file's text when the work began, by which a change to the file is noticed. A new document has none. */
  savedText?: string;
  encoding: Encoding;
}

function isDraft(record: unknown): record is Draft {
  const { version, url, text, encoding, notCarriedOver = [] } = Object(record) as Record<string, unknown>;
  const hasTexts = typeof url === 'string' && typeof text === 'string' && Array.isArray(notCarriedOver);
  return version === VERSION && hasTexts && !!safeUrl(url, url) && typeof encoding === 'object' && encoding !== null;
}

/** The place of one editor's draft. */
export class DraftStorage {
  readonly #key: string;

  constructor(name: string) {
    this.#key = `metacast-editor:draft:${name}`;
  }

  read(): Draft | undefined {
    try {
      const record: unknown = JSON.parse(localStorage.getItem(this.#key) ?? 'null');
      return isDraft(record) ? record : undefined;
    } catch {
      // Storage is forbidden, or the record is damaged.
      return undefined;
    }
  }

  /** Keeps a draft, or with none removes it. Says whether that worked: storage may be forbidden or full. */
  write(draft?: Draft): boolean {
    try {
      if (draft) localStorage.setItem(this.#key, JSON.stringify({ version: VERSION, ...draft }));
      else localStorage.removeItem(this.#key);
      return true;
    } catch {
      return false;
    }
  }
}
