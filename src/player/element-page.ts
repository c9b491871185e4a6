import { Trigger, whenTrue } from '../common/reactive.js';
import { ignoreAbort, listen, nextEvent, until } from '../common/scope.js';
import { parseMetaCast } from '../format/read/parse.js';
import type { LocatedCast, Page, PictureName } from '../playback/session.js';
import { isSlotted } from '../ui/slots.js';

/** How far from the viewport a lazy player begins to load. */
const LAZY_MARGIN = '300px';

interface Callbacks extends Pick<Page, 'onDocument' | 'savedCheckpoints' | 'saveCheckpoints'> {
  isPaused(): boolean;
}

/** The element's attributes and children, as a session asks for them. */
export class ElementPage implements Page {
  readonly #element: HTMLElement;
  readonly #callbacks: Callbacks;
  readonly #attributes = new Map<string, Trigger>();
  readonly #children = new Trigger();
  /** The inline document that was read last. */
  #inlineRead?: string;

  constructor(element: HTMLElement, callbacks: Callbacks) {
    this.#element = element;
    this.#callbacks = callbacks;
  }

  attribute(name: string): string | null {
    if (!this.#attributes.has(name)) this.#attributes.set(name, new Trigger());
    this.#attributes.get(name)!.track();
    return this.#element.getAttribute(name);
  }

  keyword(name: string): string | undefined {
    return this.attribute(name)?.trim().toLowerCase();
  }

  attributeChanged(name: string): void {
    this.#attributes.get(name)?.fire();
  }

  /** A framework, or a slow parser, may bring the children after the element. Says what became of an inline document. */
  childrenChanged(): 'arrived' | 'replaced' | undefined {
    this.#children.fire();
    if (this.#src || this.#inlineText === this.#inlineRead) return undefined;
    return this.#inlineRead === undefined ? 'arrived' : 'replaced';
  }

  headStart(): HTMLVideoElement | null {
    return this.#own('video')[0] ?? null;
  }

  tracks(): HTMLTrackElement[] {
    this.#children.track();
    return this.#own('track');
  }

  async whenNeeded(signal: AbortSignal): Promise<void> {
    const isLazy = (): boolean => this.keyword('loading') === 'lazy' && this.#callbacks.isPaused();
    if (!isLazy()) return;
    await until(signal, (done, scope) => {
      const onIntersect = (entries: IntersectionObserverEntry[]): void => {
        if (entries.some((entry) => entry.isIntersecting)) done();
      };
      const observer = new IntersectionObserver(onIntersect, { rootMargin: LAZY_MARGIN });
      observer.observe(this.#element);
      listen(scope, 'abort', () => observer.disconnect());
      whenTrue(() => !isLazy(), scope).then(done, ignoreAbort);
    });
  }

  async readInline(signal: AbortSignal): Promise<LocatedCast | undefined> {
    // With the script in the head, the element exists before the parser has read its children.
    if (document.readyState === 'loading' && !this.#element.nextSibling) {
      await nextEvent(document, 'readystatechange', signal);
    }
    const text = (this.#inlineRead = this.#inlineText);
    return text ? { cast: parseMetaCast(text), base: document.baseURI } : undefined;
  }

  onDocument(): void {
    this.#callbacks.onDocument();
  }

  savedCheckpoints(picture: PictureName): string | undefined {
    return this.#callbacks.savedCheckpoints(picture);
  }

  saveCheckpoints(picture: PictureName, text: string): void {
    this.#callbacks.saveCheckpoints(picture, text);
  }

  /** A video in a slot, such as a sign-language interpreter's, stays the page's, and so do its tracks. */
  #own<Name extends 'video' | 'track'>(name: Name): HTMLElementTagNameMap[Name][] {
    return [...this.#element.querySelectorAll(name)].filter((each) => !isSlotted(each, this.#element));
  }

  get #src(): string | undefined {
    return this.#element.getAttribute('src')?.trim();
  }

  get #inlineText(): string | undefined {
    return this.#element.querySelector('script[type^="application/metacast" i]')?.textContent || undefined;
  }
}
