import type { Warning } from '../format/model.js';
import { Warnings } from '../format/warnings.js';
import type { LoadFields } from './state.js';

/** The warnings about one document: the reader's, the programme's and the player's own. */
export class WarningLog {
  readonly #state: Readonly<LoadFields>;
  #own = new Warnings();
  readonly #added = new Set<string>();
  readonly #printed = new Set<string>();

  constructor(state: Readonly<LoadFields>) {
    this.#state = state;
  }

  list(): Warning[] {
    const { cast, programme } = this.#state;
    return [...(cast?.warnings ?? []), ...(programme?.warnings ?? []), ...this.#own.list()];
  }

  add(code: string, message: string): void {
    if (this.#added.has(message)) return;
    this.#added.add(message);
    this.#own.add(code, message);
    this.print();
  }

  /** Puts on the console each warning that is not there yet. */
  print(): void {
    for (const { code, message, line } of this.list()) {
      // The line that sums up the rest of a kind is printed once, though its number grows.
      const key = [code, message.replace(/^And \d+/, ''), line].join();
      if (this.#printed.has(key)) continue;
      this.#printed.add(key);
      console.warn(`metacast-player: ${line ? `line ${line}: ` : ''}${message} (${code})`);
    }
  }

  clear(): void {
    this.#own = new Warnings();
    this.#added.clear();
    this.#printed.clear();
  }
}
