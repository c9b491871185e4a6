import { batch, effect, signal, untracked } from '@preact/signals-core';
import { addCaptions, addVideo, EditError, newDocument } from '../../format/edit/index.js';
import { MetaCastError } from '../../format/error.js';
import type { MetaCast } from '../../format/model.js';
import { decodeText } from '../../format/read/decode.js';
import { refuseForeign } from '../../format/read/sniff.js';
import { serializeMetaCast } from '../../format/write/serialize.js';
import { DraftStorage, type Draft } from '../document/draft.js';
import { EditorDocument } from '../document/editor-document.js';
import { asWarning, type Problem } from '../document/problem.js';
import { download, fetchPlayer, PLAYER, playerPage } from './download.js';
import { documentBytes, findDocument, findVideo, type Dropped } from './dropped.js';
import { Folder, isOnDisk, urlOnDisk } from './folder.js';
import { Media } from './media.js';
import { CAPTIONS_NAME, encodePath, nameOf, pathOf, withoutExtension } from './paths.js';
import { filesThatStay, placeAround, placeLater, trackFor } from './placing.js';
import * as questions from './questions.js';
import { getDocument, listFolder, putDocument } from './server.js';

const NO_DRAFT = asWarning({
  code: 'no-draft',
  message: 'This browser keeps no draft of your changes, so save them before you leave.',
});

/** Where a document of another version is saved. The `edit` command lets no other name be written. */
const copyName = (name: string): string => (name.endsWith('-2.0.xml') ? name : `${withoutExtension(name)}-2.0.xml`);
const beside = (url: string, name: string): string => new URL(encodePath(name), url).href;

function refuseNonText(name: string, bytes: Uint8Array): void {
  try {
    refuseForeign(bytes);
  } catch (error) {
    throw error instanceof MetaCastError ? new EditError(`${name}: ${error.message}`) : error;
  }
}

/**
 * A document with its files: opening, the draft, saving and downloading. Every getter is a signal. A method that cannot
 * do its work rejects with an `EditError`, whose message is for the user.
 */
export class Project {
  readonly document = new EditorDocument();
  readonly media = new Media(this.document);

  readonly #ask: questions.Ask;
  readonly #openings = signal(0);
  readonly #savesToServer = signal(false);
  readonly #draftFails = signal(false);
  #drafts = new DraftStorage(location.pathname);
  /** Whether the stored draft is this editor's, and so may be removed. Another tab may have the same document open. */
  #ownsDraft = false;
  /** Of the file on the server, as it was opened or last saved. */
  #etag?: string;
  #lastTask: Promise<unknown> = Promise.resolve();

  constructor(ask: questions.Ask) {
    this.#ask = ask;
    effect(() => this.#keepDraft());
  }

  /** Counts the documents that have been opened, so it is 0 until there is one. */
  get openings(): number {
    return this.#openings.value;
  }

  /** The document's file name. */
  get name(): string {
    return nameOf(pathOf(this.#url));
  }

  /** Whether `save` writes to the server. If not, it downloads. */
  get savesToServer(): boolean {
    return this.#savesToServer.value;
  }

  /** All that is wrong with the document and its files, errors first. */
  get problems(): Problem[] {
    if (!this.openings) return [];
    const { document, media } = this;
    const all = [
      ...document.problems,
      ...(document.error ? [] : media.problems),
      ...(this.#draftFails.value ? [NO_DRAFT] : []),
    ];
    return all.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  }

  /**
   * Opens the document at `src`, or the draft that was left in its place. Call it without `src` too, for the draft of
   * dropped files. Resolves to whether unsaved work has come back.
   */
  open(src?: string, { savesToServer = false } = {}): Promise<boolean> {
    return this.#inTurn(async () => {
      if (!(await this.#mayLeave())) return false;
      const url = src ? new URL(src, document.baseURI).href : undefined;
      // The address of the `edit` command's server is another in each run.
      const drafts = new DraftStorage(url && savesToServer ? nameOf(pathOf(url)) : (url ?? location.pathname));
      const draft = drafts.read();
      if (draft && isOnDisk(draft.url)) this.#resumeDropped(draft, drafts);
      else if (url) await this.#openUrl(url, savesToServer, drafts, draft);
      return draft !== undefined && this.document.isDirty;
    });
  }

  /** Takes files from `filesOfDrop` or `filesOfInput`. A document among them is opened, and a video alone starts one. */
  add(files: Dropped[]): Promise<void> {
    return this.#inTurn(async () => {
      if (this.savesToServer) {
        await this.refresh();
        throw new EditError(`Copy the files into the folder of ${this.name}, and they will show here.`);
      }
      const found = await findDocument(files);
      if (found) return this.#openDropped(found, files);
      const placed = placeLater(files, this.media.folder, this.media.missing);
      const video = findVideo([...placed].map(([path, file]) => ({ path, file })));
      const use = video ? await this.#useOf(video.path, placed) : 'file';
      if (use === 'new') await this.#startWith(findVideo(files)!, files);
      else if (use === 'add') this.#addFiles(placed, video!.path);
      else if (use === 'file') this.#addFiles(placed);
    });
  }

  /** Looks again at what is in the server's folder. Call it when the window gets the focus. */
  async refresh(): Promise<void> {
    const listing = this.savesToServer ? await listFolder(this.#url) : undefined;
    const { documentUrl, dropped, listing: before } = this.media.folder;
    if (listing && listing.join('\n') !== before?.join('\n')) {
      this.media.folder = new Folder(documentUrl, dropped, listing);
    }
  }

  /** Saves to the server, or else downloads. Resolves to whether it did: the user may think better of it. */
  save(): Promise<boolean> {
    return this.#inTurn(() => this.#save());
  }

  /** Without a server, this is `save`. With one, it gives a copy, and the document stays unsaved. */
  async downloadDocument(): Promise<boolean> {
    if (!this.savesToServer) return this.save();
    const { bytes, notCarriedOver } = this.document.toSave();
    download(notCarriedOver ? copyName(this.name) : this.name, bytes, 'application/xml');
    return true;
  }

  /** Downloads a page that plays the lecture when it is put beside the files. Resolves to what to tell the user. */
  async downloadPage(): Promise<string> {
    const player = await fetchPlayer();
    const { cast, error } = this.document;
    if (error) throw new EditError(`Mend the XML first, or undo. ${error.message}`);
    const { tracks, attributes } = this.media;
    const stem = withoutExtension(this.name);
    download(`${stem}.html`, playerPage({ cast, title: cast.title ?? stem, tracks, attributes, player }), 'text/html');
    return `Put ${stem}.html${player ? '' : ` and ${PLAYER}`} in the document’s folder, and open it.`;
  }

  get #url(): string {
    return this.media.folder.documentUrl;
  }

  /** Tasks wait for the user and the network, and one must not find the document replaced by another. */
  #inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#lastTask.then(task);
    this.#lastTask = result.catch(() => {});
    return result;
  }

  #keepDraft(): void {
    const { isDirty, state } = this.document;
    const draft = isDirty ? { ...state, url: this.#url } : undefined;
    if (!draft && !this.#ownsDraft) return;
    this.#ownsDraft = isDirty;
    const isKept = this.#drafts.write(draft);
    untracked(() => (this.#draftFails.value = isDirty && !isKept));
  }

  async #mayLeave(): Promise<boolean> {
    if (!this.document.isDirty) return true;
    const answer = await this.#ask(questions.unsavedChanges(this.name));
    return answer === 'save' ? this.#save() : answer === 'discard';
  }

  /** Replaces the document, which `fill` gives its text. The draft of the one before goes with it. */
  #begin(folder: Folder, fill: () => void, { drafts = this.#drafts, savesToServer = false } = {}): void {
    if (this.#ownsDraft) this.#drafts.write();
    this.#ownsDraft = false;
    this.#drafts = drafts;
    batch(() => {
      this.media.folder = folder;
      this.#savesToServer.value = savesToServer;
      this.#openings.value++;
      fill();
    });
  }

  async #openUrl(src: string, savesToServer: boolean, drafts: DraftStorage, draft?: Draft): Promise<void> {
    // A draft may be of the 2.0 copy.
    const name = nameOf(pathOf(src));
    const isOfCopy = savesToServer && draft && nameOf(pathOf(draft.url)) === copyName(name);
    const listing = savesToServer ? await listFolder(src) : undefined;
    const hasCopy = copyName(name) !== name && listing?.includes(copyName(name));
    let file = await getDocument(src);
    refuseNonText(name, file.bytes);
    if (hasCopy && (draft ? isOfCopy : await this.#prefersCopy(name, file.bytes))) {
      file = await getDocument(beside(src, copyName(name)));
    }

    const { url, bytes, etag } = file;
    const hasChanged = draft && ![draft.savedText, draft.text].includes(decodeText(bytes));
    const answer = hasChanged ? await this.#ask(questions.changedUnderDraft(nameOf(pathOf(url)))) : undefined;
    this.#etag = etag;
    const fill = (): void => {
      this.document.open(bytes);
      if (draft) this.document.resume(draft);
      if (answer === 'file') this.document.undo();
      this.#ownsDraft = draft !== undefined;
    };
    this.#begin(new Folder(url, undefined, listing), fill, { drafts, savesToServer });
  }

  async #prefersCopy(name: string, bytes: Uint8Array): Promise<boolean> {
    const original = new EditorDocument();
    original.open(bytes);
    return !!original.notCarriedOver && (await this.#ask(questions.openCopy(name, copyName(name)))) === 'copy';
  }

  /** A browser cannot open the dropped files again, so the problems ask for them. */
  #resumeDropped(draft: Draft, drafts: DraftStorage): void {
    const { url, savedText, encoding } = draft;
    const fill = (): void => {
      this.document.begin(savedText ?? draft.text, { text: savedText, encoding });
      this.document.resume(draft);
    };
    this.#begin(new Folder(url), fill, { drafts });
  }

  async #openDropped({ path, file }: Dropped, files: Dropped[]): Promise<void> {
    const bytes = await documentBytes(file);
    refuseNonText(file.name, bytes);
    const all = new Map([...filesThatStay(this.media.folder, path), ...placeAround(path, files)]);
    const folder = new Folder(urlOnDisk(path), all);
    // The folder of the open document is dropped again: after a reload, or with more in it.
    const isOpen =
      isOnDisk(this.#url) && file.name === this.name && decodeText(bytes) === this.document.state.savedText;
    if (isOpen) this.media.folder = folder;
    else if (await this.#mayLeave()) this.#begin(folder, () => this.document.open(bytes));
  }

  /** Whether a dropped video is one more file, is to be added to the document, or starts a new one. */
  async #useOf(video: string, placed: Map<string, File>): Promise<'file' | 'add' | 'new' | 'cancel' | undefined> {
    const { document, media } = this;
    const isWhole = media.recording && !media.recording.edited;
    if (!this.openings || (isWhole && !isOnDisk(this.#url))) return 'new';
    const names = [...placed.keys()].map((path) => nameOf(path).normalize().toLowerCase());
    const isNamed = document.cast.videos
      .flatMap(({ filename = '', publishIds }) => [filename, ...publishIds.map(({ id }) => id)])
      .concat(media.missing)
      .some((path) => names.includes(nameOf(path).normalize().toLowerCase()));
    if (isNamed) return 'file';
    return isWhole ? 'new' : this.#ask(questions.useOfVideo(this.name, nameOf(video)));
  }

  async #startWith({ path }: Dropped, files: Dropped[]): Promise<void> {
    if (!(await this.#mayLeave())) return;
    const placed = placeAround(path, files);
    const folder = new Folder(
      urlOnDisk(`${withoutExtension(path)}.xml`),
      new Map([...filesThatStay(this.media.folder, path), ...placed]),
    );
    // Captions that were dropped for an earlier lecture are not this one's.
    const cast = withCaptions(newDocument(nameOf(path)), (this.openings ? placed : folder.dropped).keys());
    this.#begin(folder, () => this.document.begin(serializeMetaCast(cast)));
  }

  #addFiles(placed: Map<string, File>, video?: string): void {
    const { document, media } = this;
    const { documentUrl, dropped } = media.folder;
    batch(() => {
      media.folder = new Folder(documentUrl, new Map([...dropped, ...placed]));
      if (!this.openings || document.error) return;
      document.apply((cast) => withCaptions(video ? addVideo(cast, video) : cast, placed.keys()));
    });
  }

  async #save(): Promise<boolean> {
    const { document, name } = this;
    if (!this.openings) return false;
    if (document.error && (await this.#ask(questions.saveBroken(document.error.message))) !== 'save') return false;
    const { text } = document;
    const saving = document.toSave();
    const target = saving.notCarriedOver ? copyName(name) : name;
    if (target !== name) {
      if ((await this.#ask(questions.saveAsCopy(name, target, saving.notCarriedOver!))) !== 'save') return false;
    }

    const url = target === name ? this.#url : beside(this.#url, target);
    if (!this.savesToServer) download(target, saving.bytes, 'application/xml');
    else if (!(await this.#put(url, saving.bytes))) return false;
    batch(() => {
      const { dropped, listing } = this.media.folder;
      if (url !== this.#url) this.media.folder = new Folder(url, dropped, listing);
      document.markSaved(saving, text);
    });
    return true;
  }

  async #put(url: string, bytes: Uint8Array<ArrayBuffer>): Promise<boolean> {
    const wasOpened = url === this.#url;
    let outcome = await putDocument(url, bytes, wasOpened ? this.#etag : undefined);
    while (!outcome.isSaved) {
      if ((await this.#ask(questions.overwrite(nameOf(pathOf(url)), wasOpened))) !== 'overwrite') return false;
      outcome = await putDocument(url, bytes, outcome.etag);
    }
    this.#etag = outcome.etag;
    return true;
  }
}

/** Adds the caption files among these paths, but for those whose name the document has, in whatever folder. */
function withCaptions(cast: MetaCast, paths: Iterable<string>): MetaCast {
  const named = cast.captions.map(({ path }) => nameOf(path).toLowerCase());
  return [...paths]
    .filter((path) => CAPTIONS_NAME.test(path) && !named.includes(nameOf(path).toLowerCase()))
    .reduce((next, path) => addCaptions(next, trackFor(path)), cast);
}
