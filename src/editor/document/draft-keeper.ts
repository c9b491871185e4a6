import { effect, signal } from '@preact/signals-core';
import { listen } from '../../common/scope.js';
import { DraftStorage, type StoredDraft } from './draft.js';
import type { EditorDocument } from './editor-document.js';
import { asWarning, type Problem } from './problem.js';
import { areSameLines } from './same-lines.js';
import { announceEditor, newEditorId, openEditors, whenClosed, type Tab } from './tab.js';

const NO_DRAFT = asWarning({
  code: 'no-draft',
  message: 'This browser keeps no draft of your changes, so save them before you leave.',
});

/** The unsaved work of another editor. */
export interface OtherDraft extends StoredDraft {
  /** Whether that editor is still open. If not, its draft is there to be taken over. */
  isInUse: boolean;
}

/**
 * Keeps a draft of a document for as long as it has unsaved changes, and knows the drafts of other editors. It removes
 * one of those only once its text is safe elsewhere, or at the user's word. Every getter is a signal.
 */
export class DraftKeeper {
  readonly #id = newEditorId();
  readonly #tab: Tab;
  readonly #document: EditorDocument;
  readonly #url: () => string;
  readonly #fails = signal(false);
  readonly #others = signal<OtherDraft[]>([]);
  /** The open editors whose closing is waited for. */
  readonly #watched = new Set<string>();
  #storage: DraftStorage;
  /** A draft that has been taken over, until this editor's own has been written in its place. */
  #predecessor?: StoredDraft;

  constructor(tab: Tab, document: EditorDocument, url: () => string) {
    this.#tab = tab;
    this.#document = document;
    this.#url = url;
    this.#storage = this.storageOf();
    effect(() => this.#keep());
  }

  get problems(): Problem[] {
    return this.#fails.value ? [NO_DRAFT] : [];
  }

  get others(): OtherDraft[] {
    return this.#others.value;
  }

  /** By default, the place of the drafts is the page. */
  storageOf(place = this.#tab.location.pathname): DraftStorage {
    return new DraftStorage(this.#tab, place);
  }

  /** Counts this editor as open, and follows the others, until the signal aborts. */
  attend(signal: AbortSignal): void {
    announceEditor(this.#tab, this.#id, signal);
    const onStorage = (): void => {
      // While the page was hidden, or where there are no locks, another editor may have taken this one's draft over.
      if (this.#document.isDirty && !this.#storage.read(this.#id)) this.#keep();
      void this.look();
    };
    listen(this.#tab, 'storage pageshow', onStorage, signal);
  }

  /** The drafts to go on with: this tab's own from before a reload, and then those that no open editor has. */
  async resumable(storage: DraftStorage): Promise<OtherDraft[]> {
    const drafts = await this.#list(storage);
    const { lastOwner } = storage;
    return [...drafts.filter(({ owner }) => owner === lastOwner), ...drafts.filter(({ isInUse }) => !isInUse)];
  }

  /**
   * Another document is opened, so the draft of the last is removed. Call it in one batch with the change of the
   * document. By default, the next draft goes in the same place.
   */
  begin(storage = this.#storage, resumed?: OtherDraft): void {
    this.#storage.remove(this.#id);
    this.#storage = storage;
    this.#predecessor = resumed?.isInUse ? undefined : resumed;
    this.#others.value = [];
  }

  /** Brings `others` up to date. */
  async look(): Promise<void> {
    const storage = this.#storage;
    const others = await this.#list(storage);
    if (storage === this.#storage) this.#others.value = others;
    for (const { owner, isInUse } of others) if (isInUse) void this.#watch(owner);
  }

  /** Removes the drafts of closed editors that hold nothing but the files as they are. */
  async tidy(): Promise<void> {
    const storage = this.#storage;
    const { fileText } = this.#document;
    for (const { owner, text, corrections = [], isInUse } of await this.#list(storage)) {
      const areCaptionsSaved = corrections.every((correction) => this.#document.hasSaved(correction));
      if (!isInUse && areCaptionsSaved && fileText !== undefined && areSameLines(text, fileText)) storage.remove(owner);
    }
    await this.look();
  }

  async discard(draft: OtherDraft): Promise<void> {
    this.#remove(draft);
    await this.look();
  }

  async #watch(owner: string): Promise<void> {
    if (this.#watched.has(owner)) return;
    this.#watched.add(owner);
    await whenClosed(this.#tab, owner);
    this.#watched.delete(owner);
    await this.look();
  }

  async #list(storage: DraftStorage): Promise<OtherDraft[]> {
    const open = await openEditors(this.#tab);
    return storage
      .list()
      .filter(({ owner }) => owner !== this.#id)
      .map((draft) => ({ ...draft, isInUse: open.includes(draft.owner) }));
  }

  #keep(): void {
    const { isDirty, state } = this.#document;
    const isSafe = !isDirty || this.#storage.write(this.#id, { ...state, url: this.#url() });
    if (!isDirty) this.#storage.remove(this.#id);
    this.#fails.value = !isSafe;
    if (!isSafe || !this.#predecessor) return;
    this.#remove(this.#predecessor);
    this.#predecessor = undefined;
  }

  /** A draft that has changed since it was read holds work that nobody here has seen, so it stays. */
  #remove(draft: StoredDraft): void {
    const workOf = (each?: StoredDraft): string => JSON.stringify([each?.text, each?.corrections]);
    if (workOf(this.#storage.read(draft.owner)) === workOf(draft)) this.#storage.remove(draft.owner);
  }
}
