import { batch, signal } from '@preact/signals-core';
import { SAVED_COPY } from '../../format/read/recognise.js';
import type { EditorDocument, Saving } from '../document/editor-document.js';
import { CaptionSaver } from './caption-saver.js';
import { download } from './download.js';
import { Folder } from './folder.js';
import type { Media } from './media.js';
import { beside, nameOf, withoutExtension } from './paths.js';
import * as questions from './questions.js';
import { getDocument, putDocument } from './server.js';

const XML = 'application/xml';

/** Where a document of another version is saved. The `edit` command lets no other name be written. */
export const copyName = (name: string): string => withoutExtension(name) + SAVED_COPY;

export const isCopyName = (path: string): boolean => path.endsWith(SAVED_COPY);

/** A file on a server that takes it back. */
export interface Served {
  /** As it was last read or saved. */
  readonly etag?: string;
}

/** Saves a document and its captions to the server, or else as downloads, and asks before anything is lost by that. */
export class Saver {
  readonly #document: EditorDocument;
  readonly #media: Media;
  readonly #ask: questions.Ask;
  readonly #captions: CaptionSaver;
  readonly #served = signal<Served | undefined>(undefined);
  /** Whether the file is the 2.0 copy of another, to whose text undo may lead back. */
  #isCopy = false;
  /** The version that the server had when it was last asked. */
  readonly #latestEtag = signal<string | undefined>(undefined);

  constructor(document: EditorDocument, media: Media, ask: questions.Ask) {
    this.#document = document;
    this.#media = media;
    this.#ask = ask;
    this.#captions = new CaptionSaver(document, media, ask);
  }

  get savesToServer(): boolean {
    return this.#served.value !== undefined;
  }

  /** Whether the server's file holds a change that the document lacks. */
  get hasNewerFile(): boolean {
    const served = this.#served.value;
    return served !== undefined && (this.#document.isBehind || this.#latestEtag.value !== served.etag);
  }

  /** The names of the files that `save` would write. */
  get filesToSave(): string[] {
    const captions = this.#document.corrections.map(({ path }) => nameOf(path));
    return this.#savesDocument ? [this.#nameFor(this.#document), ...captions] : captions;
  }

  /** Another document is opened. */
  begin(served?: Served, isCopy = false): void {
    this.#agreeOn(served);
    this.#isCopy = isCopy;
  }

  /** Brings `hasNewerFile` up to date. If the server fails, the next save says so. */
  async look(): Promise<void> {
    const served = this.#served.value;
    const file = served && (await getDocument(this.#media.folder.documentUrl).catch(() => undefined));
    if (file && served === this.#served.value) this.#latestEtag.value = file.etag;
    if (file) await this.#captions.look();
  }

  /** Takes the server's file into the document, as a step that can be undone. */
  async load(name = this.#media.folder.documentName): Promise<void> {
    const { bytes, etag } = await getDocument(this.#urlOf(name));
    batch(() => {
      this.#moveTo(name);
      this.#agreeOn({ etag });
      this.#document.load(bytes);
    });
  }

  /** Resolves to whether it has saved everything. */
  async save(): Promise<boolean> {
    if (this.#savesDocument && !(await this.#saveDocument())) return false;
    return this.#captions.save(this.savesToServer);
  }

  /** Downloads what `save` would write. It all stays unsaved. */
  downloadCopy(): void {
    const saving = this.#document.toSave();
    download(this.#nameFor(saving), saving.bytes, XML);
    this.#captions.downloadCopies();
  }

  /** When only captions have changed, the document's file is left alone. */
  get #savesDocument(): boolean {
    return this.#document.isTextDirty || !this.#document.corrections.length;
  }

  async #saveDocument(): Promise<boolean> {
    const { error, text, isBehind } = this.#document;
    const name = this.#media.folder.documentName;
    const saving = this.#document.toSave();
    const target = this.#nameFor(saving);
    const isNewFile = target !== name;
    if (error && (await this.#ask(questions.saveBroken(error.message))) !== 'save') return false;
    if (isNewFile && (await this.#ask(questions.saveAsCopy(name, target, saving.notCarriedOver!))) !== 'save') {
      return false;
    }

    if (!this.savesToServer) download(target, saving.bytes, XML);
    else if (!(await this.#put(target, saving, isBehind))) return false;
    batch(() => {
      this.#moveTo(target);
      this.#document.markSaved(saving, text);
    });
    return true;
  }

  #nameFor({ notCarriedOver }: Pick<Saving, 'notCarriedOver'>): string {
    const { documentName } = this.#media.folder;
    return notCarriedOver && !this.#isCopy ? copyName(documentName) : documentName;
  }

  #urlOf(name: string): string {
    const { documentName, documentUrl } = this.#media.folder;
    return name === documentName ? documentUrl : beside(documentUrl, name);
  }

  /** From now on, the document's file is the one of this name. */
  #moveTo(name: string): void {
    const { documentName, dropped, listing } = this.#media.folder;
    if (name === documentName) return;
    this.#isCopy = true;
    this.#media.folder = new Folder(this.#urlOf(name), dropped, listing);
  }

  #agreeOn(served?: Served): void {
    batch(() => {
      this.#served.value = served;
      this.#latestEtag.value = served?.etag;
    });
  }

  async #put(name: string, { bytes }: Saving, isBehind: boolean): Promise<boolean> {
    const wasOpened = name === this.#media.folder.documentName;
    const url = this.#urlOf(name);
    const etag = wasOpened ? this.#served.value!.etag : undefined;
    // The server would take changes that are behind, since the newer file has been read.
    let outcome = wasOpened && isBehind ? { isSaved: false, etag } : await putDocument(url, bytes, etag);
    while (!outcome.isSaved) {
      if (wasOpened) this.#latestEtag.value = outcome.etag;
      const answer = await this.#ask(questions.overwrite(name, wasOpened));
      if (answer === 'load') await this.load(name);
      if (answer !== 'overwrite') return false;
      outcome = await putDocument(url, bytes, outcome.etag);
    }
    this.#agreeOn({ etag: outcome.etag });
    return true;
  }
}
