import type { ScormApi } from './find-api.js';

/** The LMS's code can throw, as when the window that holds it has been closed. */
function attempt(call: () => unknown): string | undefined {
  try {
    return String(call());
  } catch {
    return undefined;
  }
}

/** A connection to the LMS, whose methods never throw. */
export class Lms {
  readonly #api: ScormApi;

  constructor(api: ScormApi) {
    this.#api = api;
    // An LMS refuses this after a reload of our frame alone, and yet works. Whether it does shows at the first `read`.
    attempt(() => api.LMSInitialize(''));
  }

  /** `undefined` if the LMS reports an error. */
  read(name: string): string | undefined {
    const value = attempt(() => this.#api.LMSGetValue(name) ?? '');
    return Number(attempt(() => this.#api.LMSGetLastError())) === 0 ? value : undefined;
  }

  /** Sets the values and commits them. Returns whether the LMS took them all. */
  write(values: Record<string, string>): boolean {
    const answers = Object.entries(values).map(([name, value]) => attempt(() => this.#api.LMSSetValue(name, value)));
    answers.push(attempt(() => this.#api.LMSCommit('')));
    return answers.every((answer) => answer === 'true');
  }

  finish(): void {
    attempt(() => this.#api.LMSFinish(''));
  }
}
