import { computed, effect, untracked } from '@preact/signals-core';
import { fetchCues, trackFiles, withIds, type CaptionTrack } from '../captions.js';
import { importChunk } from '../import-chunk.js';
import type { Page } from '../page.js';
import { reactive } from '../../common/reactive.js';
import { ignore } from '../../common/scope.js';
import type { Session } from '../session.js';
import { isActive } from '../state.js';
import type { Narrator } from './narrator.js';

/** Who says a description: the browser's own voice, or the viewer's screen reader. */
export type Delivery = 'spoken' | 'announced';

export interface Wishes {
  /** Without one, nothing is fetched or said. */
  track: CaptionTrack | undefined;
  delivery: Delivery;
  /** Whether playback waits until each description has been said. */
  waits: boolean;
}

export interface Announcement {
  text: string;
  language: string;
}

/** The page's `<track kind="descriptions">`: text that says what is seen, for a viewer who cannot see it. */
export class Descriptions {
  /** The views say here what the viewer wants. */
  readonly wanted = reactive<Wishes>({ track: undefined, delivery: 'spoken', waits: false });

  readonly #session: Session;
  readonly #page: Page;
  readonly #state = reactive({ announcement: undefined as Announcement | undefined, failed: false });
  readonly #tracks = computed(() =>
    this.#session.state.cast ? withIds(trackFiles(this.#page, ({ kind }) => kind === 'descriptions')) : [],
  );
  #narrator?: Narrator;

  constructor(session: Session, page: Page) {
    this.#session = session;
    this.#page = page;
    const url = computed(() => (isActive(session.state.load) ? this.wanted.track?.url : undefined));
    effect(() => {
      const file = url.value;
      const scope = new AbortController();
      this.#state.failed = false;
      if (file) untracked(() => this.#narrate(file, scope.signal)).catch(ignore);
      return () => scope.abort();
    });
  }

  get tracks(): CaptionTrack[] {
    return this.#tracks.value;
  }

  /** What a screen reader should say now. */
  get announcement(): Announcement | undefined {
    return this.#state.announcement;
  }

  /** Whether the wanted track could not be loaded. It is still tried again. */
  get failed(): boolean {
    return this.#state.failed;
  }

  /** Someone has asked for a pause. If playback is waiting for a description, that is no event, yet it must not go on. */
  stayPaused(): void {
    this.#narrator?.stayPaused();
  }

  async #narrate(url: string, signal: AbortSignal): Promise<void> {
    const session = this.#session;
    const language = this.wanted.track?.language ?? '';
    const warn = (code: string, message: string): void => session.warn(code, message);
    const [{ Narrator }, cues] = await session.recovery.keepTrying(
      () => Promise.all([importChunk('descriptions'), fetchCues(url, { language, page: this.#page, warn, signal })]),
      ({ message }) => {
        warn('descriptions-failed', `No descriptions from ${url}: ${message.replace(/\?try=\d+/, '')}`);
        this.#state.failed = true;
      },
      signal,
    );
    signal.throwIfAborted();
    this.#state.failed = false;
    const announce = (text?: string): void => void (this.#state.announcement = text ? { text, language } : undefined);
    this.#narrator = new Narrator({ session, cues, language, wishes: this.wanted, announce, signal });
  }
}
