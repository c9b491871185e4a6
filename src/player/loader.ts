import { parseMetaCast } from '../format/read/parse.js';
import { parseTime } from '../format/timecode.js';
import { fetchDocument, type Located } from '../playback/fetch-document.js';
import { ignore, listen, until } from '../playback/scope.js';
import type { Store } from '../ui/store.js';
import { linkedTime } from './deep-link.js';
import type { Memory } from './resume-storage.js';

/** How far from the viewport a lazy player begins to load. */
const LAZY_MARGIN = '300px';

/** Decides when, and from where, an element's document is loaded. */
export class Loader {
  readonly #host: HTMLElement;
  readonly #store: Store;
  readonly #memory: Memory;
  /** The inline document that was read. */
  #inline?: string;
  #signal?: AbortSignal;

  constructor(host: HTMLElement, store: Store, memory: Memory) {
    this.#host = host;
    this.#store = store;
    this.#memory = memory;
  }

  /** Loads again from the present position, with the same document if there is one. */
  reload(): void {
    const { lecture, deck } = this.#store;
    if (!this.#host.isConnected) return;
    deck.reset();
    void lecture.load(
      (signal) => this.#open(signal),
      () => this.#onRead(),
    );
  }

  /** Loads whatever the element names now, from its beginning. */
  restart(): void {
    const store = this.#store;
    this.#memory.close();
    store.lecture.clear();
    store.captions.tracks = [];
    store.set({ query: '', zoomed: false, thumbnails: [], preview: undefined });
    this.reload();
  }

  /** After a fault that the document was to blame for, it is fetched again. */
  retry(): void {
    const { lecture, transport } = this.#store;
    if (lecture.error?.code === 'empty-edit') return this.restart();
    // Without Range support, only the beginning can be reached.
    if (lecture.error && lecture.warnings.some(({ code }) => code === 'no-range')) transport.seek(0);
    this.reload();
    if (transport.interrupted) transport.play().catch(ignore);
  }

  /** A framework, or a slow parser, may bring the children after the element. */
  onChildren(): void {
    if (!this.#src && this.#inlineText !== this.#inline) {
      if (this.#inline === undefined) this.reload();
      else this.restart();
    } else this.#listTracks();
  }

  #listTracks(): void {
    const { captions, picture } = this.#store;
    if (this.#signal?.aborted === false)
      captions.collect([...this.#host.querySelectorAll('track')], picture, this.#signal);
  }

  /** The `start` attribute in seconds, if it is readable. */
  get start(): number | undefined {
    const text = this.#host.getAttribute('start')?.trim();
    if (!text) return undefined;
    const seconds = parseTime(text);
    if (seconds >= 0) return seconds;
    this.#store.lecture.warn('bad-attribute', `start="${text}" is neither seconds nor h:mm:ss.`);
    return undefined;
  }

  get #src(): string | undefined {
    return this.#host.getAttribute('src')?.trim();
  }

  get #inlineText(): string | undefined {
    return this.#host.querySelector('script[type^="application/metacast" i]')?.textContent || undefined;
  }

  async #open(signal: AbortSignal): Promise<Located | undefined> {
    const host = this.#host;
    const { lecture, transport, bus } = this.#store;
    // Attributes that are set together are read together.
    await until(signal, (done) => queueMicrotask(done));

    const lazy = (): boolean =>
      host.getAttribute('loading')?.toLowerCase() === 'lazy' && transport.paused && !lecture.cast;
    if (lazy()) {
      await until(signal, (done, scope) => {
        const observer = new IntersectionObserver(
          (entries) => entries.some((entry) => entry.isIntersecting) && done(),
          {
            rootMargin: LAZY_MARGIN,
          },
        );
        observer.observe(host);
        listen(scope, 'abort', () => observer.disconnect());
        listen(bus, 'change', () => lazy() || done(), scope);
      });
    }

    lecture.loading = true;
    bus.change();
    const located = lecture.cast ? { cast: lecture.cast, base: lecture.base } : await this.#read(signal);
    lecture.loading = !!located;
    this.#signal = signal;
    if (located && lecture.cast) this.#listTracks();
    bus.change();
    return located;
  }

  async #read(signal: AbortSignal): Promise<Located | undefined> {
    const host = this.#host;
    if (this.#src) return fetchDocument(this.#src, this.#store.lecture.credentials, signal);
    // With the script in the head, the element exists before the parser has read its children.
    if (document.readyState === 'loading' && !host.nextSibling) {
      await until(signal, (done, scope) => listen(document, 'readystatechange', () => done(), scope));
    }
    const text = (this.#inline = this.#inlineText);
    return text ? { cast: parseMetaCast(text), base: document.baseURI } : undefined;
  }

  #onRead(): void {
    const host = this.#host;
    const { transport } = this.#store;
    const remembered = this.#memory.open();
    const linked = linkedTime(host);
    transport.beginAt(linked ?? remembered ?? this.start ?? 0, linked === undefined && !!remembered);
    this.#listTracks();
    if (host.hasAttribute('autoplay')) transport.play().catch(ignore);
  }
}
