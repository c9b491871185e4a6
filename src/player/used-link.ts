import { linkInAddress } from './deep-link.js';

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
 * A link's `t=` stays in the address while the viewer watches on. This remembers, for one tab, that they have, so that a reload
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
    const address = this.#presentAddress;
    if (!address) return false;
    const key = keyOf(address);
    // Coming by the same link once more is a new wish to go there.
    if (!hasLooked && isFreshVisit()) withStorage((storage) => storage.removeItem(key));
    hasLooked = true;
    return withStorage((storage) => storage.getItem(key) !== null) ?? false;
  }

  /** The viewer has played or sought. */
  markUsed(): void {
    const address = this.#presentAddress;
    if (!address) return;
    this.forgetIfLeft();
    this.#address = address;
    hasLooked = true;
    withStorage((storage) => storage.setItem(keyOf(address), ''));
  }

  /** A page that changes its own address may come to the link again without being loaded again. */
  forgetIfLeft(): void {
    const address = this.#address;
    if (address && address !== this.#presentAddress) withStorage((storage) => storage.removeItem(keyOf(address)));
  }

  /** That of the page's link, if there is one, and a saved position that could go before it. */
  get #presentAddress(): string | undefined {
    return this.#element.hasAttribute('resume') ? linkInAddress(this.#element)?.address : undefined;
  }
}
