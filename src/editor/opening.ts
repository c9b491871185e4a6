import { EditError } from '../format/edit/index.js';
import { reactive } from '../common/reactive.js';
import { Folder } from './files/folder.js';
import type { Project } from './files/project.js';

/** For a document that the page gives as text. */
const NAME = 'lecture.xml';

/** Opens what the page names with `src` or gives as `value`. Every getter is a signal. */
export class Opening {
  readonly #project: Project;
  readonly #say: (message: string) => void;
  readonly #state = reactive({ tasks: 0, failure: undefined as string | undefined });
  #lastTask = Promise.resolve();

  constructor(project: Project, say: (message: string) => void) {
    this.#project = project;
    this.#say = say;
  }

  get isBusy(): boolean {
    return this.#state.tasks > 0;
  }

  /** Why the last document could not be opened. */
  get failure(): string | undefined {
    return this.#state.failure;
  }

  /**
   * The attributes are read a moment later, so that those which are set together are read together. `whenThere` waits
   * for a document that is still being made.
   */
  openSource(element: HTMLElement, whenThere: () => Promise<void>): void {
    this.#inTurn(async () => {
      await whenThere();
      const savesToServer = element.getAttribute('save-to') === 'server';
      const hasDraft = await this.#project.open(element.getAttribute('src')?.trim(), { savesToServer });
      if (hasDraft) this.#say('Your unsaved changes are back.');
    });
  }

  /** Without a document, the text begins one whose addresses count from the page, as an inline document's do. */
  setText(text: string): void {
    const project = this.#project;
    this.#inTurn(async () => {
      if (project.isOpen) return project.document.setText(text);
      await project.add([{ path: NAME, file: new File([text], NAME) }]);
      project.media.folder = new Folder(new URL(NAME, document.baseURI).href);
    });
  }

  #inTurn(task: () => Promise<void>): void {
    const state = this.#state;
    state.tasks++;
    state.failure = undefined;
    this.#lastTask = this.#lastTask
      .then(task)
      .catch((cause) => {
        if (!(cause instanceof EditError)) return reportError(cause);
        state.failure = cause.message;
        if (this.#project.isOpen) this.#say(cause.message);
      })
      .finally(() => state.tasks--);
  }
}
