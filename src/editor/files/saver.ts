import { batch, signal } from '@preact/signals-core';
import type { EditorDocument, Saving } from '../document/editor-document.js';
import { download } from './download.js';
import { Folder } from './folder.js';
import type { Media } from './media.js';
import { beside, withoutExtension } from './paths.js';
import * as questions from './questions.js';
import { putDocument } from './server.js';

const XML = 'application/xml';

/** Where a document of another version is saved. The `edit` command lets no other name be written. */
export const copyName = (name: string): string => `${withoutExtension(name)}-2.0.xml`;

/** A file on a server that takes it back. */
export interface Served {
  /** As it was opened or last saved. */
  etag?: string;
}

/** Saves a document to its server, or else as a download, and asks before anything is lost by that. */
export class Saver {
  readonly #document: EditorDocument;
  readonly #media: Media;
  readonly #ask: questions.Ask;
  readonly #served = signal<Served | undefined>(undefined);
  /** Whether the file is the 2.0 copy of another, to whose text undo may lead back. */
  #isCopy = false;

  constructor(document: EditorDocument, media: Media, ask: questions.Ask) {
    this.#document = document;
    this.#media = media;
    this.#ask = ask;
  }

  get savesToServer(): boolean {
    return this.#served.value !== undefined;
  }

  /** Another document is opened. */
  begin(served?: Served): void {
    this.#served.value = served;
    this.#isCopy = false;
  }

  /** Resolves to whether it has saved. */
  async save(): Promise<boolean> {
    const { error, text } = this.#document;
    const { documentName: name, documentUrl } = this.#media.folder;
    const saving = this.#document.toSave();
    const target = this.#nameFor(saving);
    const isNewFile = target !== name;
    if (error && (await this.#ask(questions.saveBroken(error.message))) !== 'save') return false;
    if (isNewFile && (await this.#ask(questions.saveAsCopy(name, target, saving.notCarriedOver!))) !== 'save') {
      return false;
    }

    if (!this.savesToServer) download(target, saving.bytes, XML);
    else if (!(await this.#put(target, saving))) return false;
    this.#isCopy ||= isNewFile;
    batch(() => {
      const { dropped, listing } = this.#media.folder;
      if (isNewFile) this.#media.folder = new Folder(beside(documentUrl, target), dropped, listing);
      this.#document.markSaved(saving, text);
    });
    return true;
  }

  /** Downloads what `save` would write. The document stays unsaved. */
  downloadCopy(): void {
    const saving = this.#document.toSave();
    download(this.#nameFor(saving), saving.bytes, XML);
  }

  #nameFor({ notCarriedOver }: Saving): string {
    const { documentName } = this.#media.folder;
    return notCarriedOver && !this.#isCopy ? copyName(documentName) : documentName;
  }

  async #put(name: string, { bytes }: Saving): Promise<boolean> {
    const served = this.#served.value!;
    const { documentName, documentUrl } = this.#media.folder;
    const wasOpened = name === documentName;
    const url = wasOpened ? documentUrl : beside(documentUrl, name);
    let outcome = await putDocument(url, bytes, wasOpened ? served.etag : undefined);
    while (!outcome.isSaved) {
      if ((await this.#ask(questions.overwrite(name, wasOpened))) !== 'overwrite') return false;
      outcome = await putDocument(url, bytes, outcome.etag);
    }
    served.etag = outcome.etag;
    return true;
  }
}
