import { signal } from '@preact/signals-core';
import type { Question } from './files/questions.js';

export interface Dialog<Answer extends string = string> extends Omit<Question<Answer>, 'message'> {
  /** Text, or a template. */
  message: unknown;
}

interface OpenDialog extends Dialog {
  close(answer?: string): void;
}

/** The questions that wait for an answer. One shows at a time. */
export class Dialogs {
  readonly #waiting = signal<readonly OpenDialog[]>([]);

  get current(): OpenDialog | undefined {
    return this.#waiting.value[0];
  }

  /** Resolves to `undefined` if the dialog is dismissed. */
  ask<Answer extends string>(dialog: Dialog<Answer>): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      const close = (answer?: string): void => {
        this.#waiting.value = this.#waiting.value.filter((other) => other !== waiting);
        resolve(answer as Answer | undefined);
      };
      const waiting = { ...dialog, close };
      this.#waiting.value = [...this.#waiting.peek(), waiting];
    });
  }

  tell(title: string, message: unknown): void {
    void this.ask({ title, message, choices: [{ answer: 'close', label: 'Close' }] });
  }
}
