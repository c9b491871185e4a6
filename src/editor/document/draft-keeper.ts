import { effect, signal } from '@preact/signals-core';
import { DraftStorage } from './draft.js';
import type { EditorDocument } from './editor-document.js';
import { asWarning, type Problem } from './problem.js';

const NO_DRAFT = asWarning({
  code: 'no-draft',
  message: 'This browser keeps no draft of your changes, so save them before you leave.',
});

/** Keeps a draft of a document for as long as it has unsaved changes. */
export class DraftKeeper {
  readonly #fails = signal(false);
  #storage = new DraftStorage(location.pathname);
  /** Whether the stored draft is this editor's, and so may be removed. Another tab may have the same document open. */
  #ownsDraft = false;

  constructor(document: EditorDocument, url: () => string) {
    effect(() => {
      const { isDirty, state } = document;
      if (!isDirty && !this.#ownsDraft) return;
      this.#ownsDraft = isDirty;
      const isKept = this.#storage.write(isDirty ? { ...state, url: url() } : undefined);
      this.#fails.value = isDirty && !isKept;
    });
  }

  get problems(): Problem[] {
    return this.#fails.value ? [NO_DRAFT] : [];
  }

  /** Another document is opened, so the draft of the last is removed. By default, the next goes in the same place. */
  begin(storage = this.#storage): void {
    if (this.#ownsDraft) this.#storage.write();
    this.#ownsDraft = this.#fails.value = false;
    this.#storage = storage;
  }

  /** The stored draft has been taken into the document, so it goes once there is nothing unsaved. */
  adopt(): void {
    this.#ownsDraft = true;
  }
}
