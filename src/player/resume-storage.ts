import { listen } from '../playback/scope.js';
import { asLayout, type Store } from '../ui/store.js';

/** What `resume` keeps for a document. Viewers have these stored, so a change of meaning needs a new version. */
interface Saved {
  version: number;
  position?: number;
  rate?: number;
  volume?: number;
  muted?: boolean;
  layout?: string;
  captionsOn?: boolean;
  captionsKey?: string;
}

const VERSION = 1;
/** Seconds of playback between saves. */
const INTERVAL = 5;

const within = (value: unknown, low: number, high: number): value is number =>
  typeof value === 'number' && value >= low && value <= high;

/** Keeps the viewer's place and preferences in `localStorage`, if the page asks for that. */
export class Memory {
  readonly #host: HTMLElement;
  readonly #store: Store;
  #key?: string;
  #written?: string;
  #position = 0;

  constructor(host: HTMLElement, store: Store) {
    this.#host = host;
    this.#store = store;
    listen(store.bus, 'change', () => this.save());
    listen(
      store.bus,
      'timeupdate',
      () => Math.abs(store.transport.position - this.#position) > INTERVAL && this.save(),
    );
  }

  /** Applies the preferences that are saved for the document just read, and returns the saved position. */
  open(): number | undefined {
    const store = this.#store;
    const { lecture, picture } = store;
    const src = this.#host.getAttribute('src');
    const name = src
      ? new URL(src, document.baseURI).href
      : `${location.href.split('#')[0]} ${JSON.stringify(lecture.cast?.videos[0])}`;
    const key = `metacast-player:${name}`;
    let saved: Saved | null = null;
    try {
      if (this.#host.hasAttribute('resume')) saved = JSON.parse(localStorage.getItem(key)!) as Saved | null;
    } catch {
      // Blocked storage, or a damaged record, is like none.
    }
    // A later release's record is left as it is.
    if (saved && saved.version > VERSION) return undefined;

    if (saved) {
      const { rate, volume, muted, layout, captionsOn, captionsKey } = saved;
      if (within(rate, 0.25, 4)) picture.rate = rate;
      if (within(volume, 0, 1)) picture.volume = volume;
      if (muted === true) picture.muted = true;
      store.set({ layout: asLayout(layout) ?? store.view.layout, captionsOn, captionsKey });
    }
    this.#key = key;
    this.#written = undefined;
    return within(saved?.position, 0.001, Infinity) ? saved.position : undefined;
  }

  close(): void {
    this.save();
    this.#key = undefined;
  }

  save(): void {
    const { transport, picture, view, lecture } = this.#store;
    if (!this.#key || !this.#host.hasAttribute('resume') || !lecture.active || lecture.loading) return;
    this.#position = transport.position;
    const record = JSON.stringify({
      version: VERSION,
      position: transport.ended ? 0 : this.#position,
      rate: picture.rate,
      volume: picture.volume,
      // What the page has set is not the viewer's choice, and the page may change its mind.
      muted: picture.muted && !this.#host.hasAttribute('muted'),
      layout: view.layout === (this.#host.getAttribute('layout') ?? 'auto') ? undefined : view.layout,
      captionsOn: view.captionsOn,
      captionsKey: view.captionsKey,
    } satisfies Saved);
    try {
      // A tab that only stands open must not write its old position over that of one that plays.
      if (this.#written && record !== this.#written) localStorage.setItem(this.#key, record);
    } catch {
      // The lecture plays just as well without.
    }
    this.#written = record;
  }
}
