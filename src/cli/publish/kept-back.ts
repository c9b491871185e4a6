// A cut lecture's sources must not become fit to publish because its document is deleted, so the site remembers them.
import { relative } from 'node:path';
import type { Memory } from '../export/gate/known-lectures.js';
import { stampOf } from '../hash.js';
import type { Records } from './records.js';

export class KeptBack implements Memory {
  readonly #records: Records;
  readonly #archive: string;
  readonly #present: Set<string>;
  readonly #owners: Record<string, string>;

  /** `documents` are those that are now in the folder `archive`. */
  constructor(records: Records, archive: string, documents: string[]) {
    this.#records = records;
    this.#archive = archive;
    this.#present = new Set(documents.map((file) => this.#stampOfDocument(file)));
    this.#owners = records.getKeptBack();
  }

  remember(name: string, document: string): void {
    const file = stampOf(name);
    const owner = this.#stampOfDocument(document);
    if (this.#owners[file] === owner) return;
    this.#records.setKeptBack({ ...this.#owners, [file]: owner });
    this.#owners[file] = owner;
  }

  isOrphan(name: string): boolean {
    const owner = this.#owners[stampOf(name)];
    return owner !== undefined && !this.#present.has(owner);
  }

  #stampOfDocument(file: string): string {
    return stampOf(relative(this.#archive, file));
  }
}
