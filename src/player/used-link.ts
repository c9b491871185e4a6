import { linkedTime } from './deep-link.js';

const keyOf = (address: string): string => `metacast-player:used:${address}`;

/** Whether any player has looked since the page was loaded. */
let hasLooked = false;

function isFreshVisit(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return visit?.type !== 'reload' && visit?.type !== 'back_forward';
}

function withStorage<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return action(sessionStorage);
  } catch {
    // Where storage is blocked there is no saved position either.
    return undefined;
  }
}

/**
 * `#t=` stays in the address while the viewer watches on. This remembers, for one tab, that they have, so that a reload
 * takes them to their saved position and not to the link's again. The address and the history are the page's, and stay as they are.
 */
export class UsedLink {
  readonly #element: HTMLElement;
  #address?: string;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** Whether the viewer has already watched on from the link in the address. */
  isUsed(): boolean {
    if (!this.#applies) return false;
    const key = keyOf(location.href);
    // Coming by the same link once more is a new wish to go there.
    if (!hasLooked && isFreshVisit()) withStorage((storage) => storage.removeItem(key));
    hasLooked = true;
    return withStorage((storage) => storage.getItem(key) !== null) ?? false;
  }

  /** The viewer has played or sought. */
  markUsed(): void {
    if (!this.#applies) return;
    this.forgetIfLeft();
    this.#address = location.href;
    hasLooked = true;
    withStorage((storage) => storage.setItem(keyOf(location.href), ''));
  }

  /** A page that changes its own address may come to the link again without being loaded again. */
  forgetIfLeft(): void {
    const address = this.#address;
    if (address && address !== location.href) withStorage((storage) => storage.removeItem(keyOf(address)));
  }

  get #applies(): boolean {
    return this.#element.hasAttribute('resume') && linkedTime(this.#element) !== undefined;
  }
}
