import { batch, signal } from '@preact/signals-core';
import { EditError } from '../../format/edit/index.js';
import { decodeText } from '../../format/read/decode.js';
import { hasOnlyCorrections, type Draft, type DraftStorage } from '../document/draft.js';
import { DraftKeeper, type OtherDraft } from '../document/draft-keeper.js';
import { castOf, EditorDocument, refuseNonText } from '../document/editor-document.js';
import type { Problem } from '../document/problem.js';
import type { Tab } from '../document/tab.js';
import { download, fetchPlayer, PLAYER, playerPage } from './download.js';
import type { Dropped } from './dropped.js';
import { Drops } from './drops.js';
import { Folder, isOnDisk } from './folder.js';
import { withoutCutText } from './kept-text.js';
import { Media } from './media.js';
import { beside, nameOf, pathOf, withoutExtension } from './paths.js';
import * as questions from './questions.js';
import { copyName, isCopyName, Saver, type Served } from './saver.js';
import { getDocument, listFolder } from './server.js';

/** What the page has named with `src`. */
interface Source {
  url: string;
  savesToServer: boolean;
}

interface Beginning {
  /** Where the drafts go. By default it is where they went before. */
  drafts?: DraftStorage;
  resumed?: OtherDraft;
  served?: Served;
  isCopy?: boolean;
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
  readonly #drafts: DraftKeeper;
  readonly #saver: Saver;
  readonly #drops: Drops;
  #source?: Source;
  #lastTask: Promise<unknown> = Promise.resolve();

  constructor(ask: questions.Ask, tab: Tab = window) {
    this.#ask = ask;
    this.#drafts = new DraftKeeper(tab, this.document, () => this.#url);
    this.#saver = new Saver(this.document, this.media, ask);
    this.#drops = new Drops({
      document: this.document,
      media: this.media,
      ask,
      isOpen: () => this.isOpen,
      replace: (folder, fill) => this.#replace(folder, fill),
    });
  }

  /** Counts the documents that have been opened, so it is 0 until there is one. */
  get openings(): number {
    return this.#openings.value;
  }

  get isOpen(): boolean {
    return this.openings > 0;
  }

  /** The document's file name. */
  get name(): string {
    return this.media.folder.documentName;
  }

  /** Whether `save` writes to the server. If not, it downloads. */
  get savesToServer(): boolean {
    return this.#saver.savesToServer;
  }

  /** The names of the files that `save` would write. */
  get filesToSave(): string[] {
    return this.#saver.filesToSave;
  }

  /** Whether the server's file holds a change that the document lacks. */
  get hasNewerFile(): boolean {
    return this.#saver.hasNewerFile;
  }

  /** The unsaved work of other tabs, open or closed, at the same `src` or page. */
  get otherDrafts(): OtherDraft[] {
    return this.#drafts.others;
  }

  /** All that is wrong with the document and its files, errors first. */
  get problems(): Problem[] {
    if (!this.isOpen) return [];
    const { document, media } = this;
    const all = [...document.problems, ...(document.error ? [] : media.problems), ...this.#drafts.problems];
    return all.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  }

  /** Tells other tabs that this one's draft is in use, and follows theirs, until the signal aborts. */
  attend(signal: AbortSignal): void {
    this.#drafts.attend(signal);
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
      const drafts = this.#drafts.storageOf(url && savesToServer ? nameOf(pathOf(url)) : url);
      const draft = (await this.#drafts.resumable(drafts)).find((each) => url ?? isOnDisk(each.url));
      await this.#openFrom(url === undefined ? undefined : { url, savesToServer }, { drafts, resumed: draft });
      return draft !== undefined && this.document.isDirty;
    });
  }

  /** Goes on with one of `otherDrafts`. An editor that is still open keeps its own. */
  openDraft({ owner }: OtherDraft): Promise<void> {
    return this.#inTurn(async () => {
      if (!(await this.#mayLeave())) return;
      await this.#drafts.look();
      const resumed = this.otherDrafts.find((draft) => draft.owner === owner);
      if (!resumed) throw new EditError('Those changes have been saved or discarded meanwhile.');
      await this.#openFrom(this.#source, { resumed });
    });
  }

  discardDraft(draft: OtherDraft): Promise<void> {
    return this.#inTurn(async () => {
      const answer = await this.#ask(questions.discardDraft(nameOf(pathOf(draft.url))));
      if (answer === 'discard') await this.#drafts.discard(draft);
    });
  }

  /** Takes the server's file as it is now. */
  loadFile(): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.document.isTextDirty || (await this.#ask(questions.loadNewer(this.name))) === 'load')
        await this.#saver.load();
    });
  }

  /**
   * Takes files from `filesOfDrop` or `filesOfInput`. A document among them is opened, and a video alone starts one.
   * Resolves to what to tell the user, if anything.
   */
  add(files: Dropped[]): Promise<string | undefined> {
    return this.#inTurn(async () => {
      if (!this.savesToServer) return this.#drops.take(files);
      await this.refresh();
      throw new EditError(`Copy the files into the folder of ${this.name}, and they will show here.`);
    });
  }

  /** Looks again at the other tabs, the file and the server's folder. Call it when the window gets the focus. */
  async refresh(): Promise<void> {
    await Promise.all([this.#drafts.look(), this.#saver.look()]);
    await this.#listFolderAgain();
  }

  /** Saves the document and its corrected captions to the server, or else downloads them. Resolves to whether all are saved. */
  save(): Promise<boolean> {
    return this.#inTurn(async () => {
      // A caption file that was missing at the last look may be back.
      const { document, media } = this;
      if (document.corrections.some(({ path }) => !media.captions.urlOf(path))) await this.#listFolderAgain();
      return this.isOpen && this.#saver.save();
    });
  }

  /** Without a server, this is `save`. With one, it gives a copy, and the document stays unsaved. */
  async downloadDocument(): Promise<boolean> {
    if (!this.savesToServer) return this.save();
    this.#saver.downloadCopy();
    return true;
  }

  /** Downloads a page that plays the lecture when it is put beside the files. Resolves to what to tell the user. */
  async downloadPage(): Promise<string> {
    const player = await fetchPlayer();
    const { cast, length, problems } = this.document;
    const error = problems.find(({ severity }) => severity === 'error');
    if (error) throw new EditError(`Mend the XML first, or undo. ${error.message}`);
    const { tracks, attributes } = this.media;
    const stem = withoutExtension(this.name);
    const kept = withoutCutText({ cast, tracks }, length);
    const page = playerPage({ ...kept, title: cast.title ?? stem, attributes, player });
    download(`${stem}.html`, page, 'text/html');
    return `Put ${stem}.html${player ? '' : ` and ${PLAYER}`} in the document’s folder, and open it.`;
  }

  get #url(): string {
    return this.media.folder.documentUrl;
  }

  async #listFolderAgain(): Promise<void> {
    const listing = this.savesToServer ? await listFolder(this.#url) : undefined;
    const { documentUrl, dropped, listing: before } = this.media.folder;
    if (listing && listing.join('\n') !== before?.join('\n')) {
      this.media.folder = new Folder(documentUrl, dropped, listing);
    }
  }

  /** Tasks wait for the user and the network, and one must not find the document replaced by another. */
  #inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    // A task may have opened or saved what another tab's draft holds.
    const result = this.#lastTask.then(task).finally(() => this.#drafts.tidy());
    this.#lastTask = result.catch(() => {});
    return result;
  }

  async #mayLeave(): Promise<boolean> {
    // The user may go on editing while a save is under way.
    while (this.document.isDirty) {
      const answer = await this.#ask(questions.unsavedChanges(this.name));
      if (answer !== 'save') return answer === 'discard';
      if (!(await this.#saver.save())) return false;
    }
    return true;
  }

  async #replace(folder: Folder, fill: () => void): Promise<boolean> {
    const mayLeave = await this.#mayLeave();
    if (mayLeave) this.#begin(folder, fill);
    return mayLeave;
  }

  /** Replaces the document, which `fill` gives its text. */
  #begin(folder: Folder, fill: () => void, { drafts, resumed, served, isCopy }: Beginning = {}): void {
    batch(() => {
      this.#drafts.begin(drafts, resumed);
      this.#saver.begin(served, isCopy);
      this.media.folder = folder;
      this.#openings.value++;
      fill();
    });
  }

  async #openFrom(source: Source | undefined, beginning: Beginning): Promise<void> {
    const { resumed } = beginning;
    if (source && !(resumed && isOnDisk(resumed.url))) await this.#openUrl(source, beginning);
    else if (resumed) this.#resumeAlone(resumed, beginning);
    this.#source = source;
  }

  async #openUrl({ url: src, savesToServer }: Source, beginning: Beginning): Promise<void> {
    const { resumed: draft } = beginning;
    const { text: textBefore, corrections: correctionsBefore } = this.document;
    // A draft may be of the 2.0 copy.
    const name = nameOf(pathOf(src));
    const isOfCopy = savesToServer && draft && nameOf(pathOf(draft.url)) === copyName(name);
    const listing = savesToServer ? await listFolder(src) : undefined;
    const hasCopy = listing?.includes(copyName(name));
    let file = await getDocument(src);
    refuseNonText(name, file.bytes);
    const isCopy = hasCopy && (draft ? isOfCopy : await this.#prefersCopy(name, file.bytes));
    if (isCopy) file = await getDocument(beside(src, copyName(name)));

    const { url, bytes, etag } = file;
    const hasChanged =
      draft && !hasOnlyCorrections(draft) && ![draft.savedText, draft.text].includes(decodeText(bytes));
    const answer = hasChanged ? await this.#askWhich(nameOf(pathOf(url)), draft, bytes) : undefined;
    // The user may have gone on editing while the server was slow.
    const hasGoneOn = this.document.text !== textBefore || this.document.corrections !== correctionsBefore;
    if (hasGoneOn && !(await this.#mayLeave())) return;
    const fill = (): void => {
      this.document.open(bytes);
      if (draft) this.document.resume(draft);
      if (answer === 'file') this.document.undo();
    };
    const served = savesToServer ? { etag } : undefined;
    this.#begin(new Folder(url, undefined, listing), fill, { ...beginning, served, isCopy });
  }

  #askWhich(name: string, draft: Draft, bytes: Uint8Array): Promise<'file' | 'draft' | undefined> {
    return this.#ask(questions.changedUnderDraft(name, castOf(draft.text).title, castOf(decodeText(bytes)).title));
  }

  async #prefersCopy(name: string, bytes: Uint8Array): Promise<boolean> {
    const original = new EditorDocument();
    original.open(bytes);
    return !!original.notCarriedOver && (await this.#ask(questions.openCopy(name, copyName(name)))) === 'copy';
  }

  /** For a draft whose file cannot be read again. The problems ask for the files that were dropped. */
  #resumeAlone(draft: Draft, beginning: Beginning): void {
    const { url, savedText, encoding } = draft;
    const fill = (): void => {
      this.document.begin(savedText ?? draft.text, { text: savedText, encoding });
      this.document.resume(draft);
    };
    const hasItsFiles = url === this.#url && savedText !== undefined && savedText === this.document.fileText;
    this.#begin(hasItsFiles ? this.media.folder : new Folder(url), fill, {
      ...beginning,
      isCopy: isCopyName(pathOf(url)),
    });
  }
}
