import { computed, signal } from '@preact/signals-core';
import { asError, asWarning, type Problem } from './document/problem.js';
import { NO_IMAGE } from './files/localise.js';
import type { Project } from './files/project.js';
import type { Preview } from './preview.js';

/** The player is given a copy of the document, so of its warnings only those about files and attributes are news. */
const PLAYERS_OWN = /-failed$|^no-range$|^no-picture$|^bad-attribute$/;

/** What is wrong with the document and its files, with what only playing them shows. */
export class Problems {
  readonly #project: Project;
  readonly #preview: Preview;
  readonly #ofPlayer = signal<Problem[]>([]);
  readonly #all = computed(() => {
    const known = this.#project.problems;
    const hasFailed = known.some(({ severity }) => severity === 'error');
    return [...known, ...this.#ofPlayer.value.filter(({ severity }) => severity === 'warning' || !hasFailed)];
  });

  constructor(project: Project, preview: Preview) {
    this.#project = project;
    this.#preview = preview;
  }

  get all(): Problem[] {
    return this.#all.value;
  }

  /** A player's warnings have no event, so this is called now and then. */
  askPlayer(): void {
    const { error, warnings } = this.#preview.player;
    const own = warnings.filter(({ code, message }) => PLAYERS_OWN.test(code) && !message.includes(NO_IMAGE));
    const found = [...(error ? [asError(error)] : []), ...own.map(asWarning)].map((problem) => ({
      ...problem,
      message: this.#project.media.named(problem.message),
    }));
    if (JSON.stringify(found) !== JSON.stringify(this.#ofPlayer.peek())) this.#ofPlayer.value = found;
  }
}
