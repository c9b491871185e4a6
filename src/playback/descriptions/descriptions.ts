import { computed, effect, untracked } from '@preact/signals-core';
import { reactive } from '../../common/reactive.js';
import { ignoreAbort, listen } from '../../common/scope.js';
import { fetchCues, trackFiles, withIds, type CaptionTrack } from '../captions.js';
import type { Recovery } from '../network/retry.js';
import type { Page } from '../page.js';
import type { Platform } from '../platform.js';
import { isActive } from '../state.js';
import type { WarningLog } from '../warning-log.js';
import type { Described, Wishes } from './narration.js';
import type * as NarratorChunk from './narrator.js';

interface Parts extends Described {
  page: Page;
  platform: Platform;
  recovery: Recovery;
  warnings: WarningLog;
}

const isDescriptions = ({ kind }: HTMLTrackElement): boolean => kind === 'descriptions';

export interface Announcement {
  text: string;
  language: string;
}

/** The page's `<track kind="descriptions">`: text that says what is seen, for a viewer who cannot see it. */
export class Descriptions {
  /** The views say here what the viewer wants. */
  readonly wanted = reactive<Wishes>({ track: undefined, delivery: 'spoken', waits: false });

  readonly #parts: Parts;
  readonly #state = reactive({ announcement: undefined as Announcement | undefined, failed: false });
  readonly #tracks = computed(() =>
    this.#parts.state.cast ? withIds(trackFiles(this.#parts.page, isDescriptions)) : [],
  );
  #narrator?: NarratorChunk.Narrator;

  constructor(parts: Parts) {
    this.#parts = parts;
    const url = computed(() => (isActive(parts.state.load) ? this.wanted.track?.url : undefined));
    effect(() => {
      const file = url.value;
      const scope = new AbortController();
      this.#state.failed = false;
      if (file) untracked(() => this.#narrate(file, scope.signal)).catch(ignoreAbort);
      return () => scope.abort();
    });
    if (parts.platform.engine.mustSpeakInGesture) listen(parts.events, 'play', () => this.#unlockSpeech());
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

  /** `play` is fired within the viewer's press. The viewer may turn descriptions on later, so any track is reason enough. */
  #unlockSpeech(): void {
    if (this.#parts.page.tracks().some(isDescriptions))
      globalThis.speechSynthesis?.speak(new SpeechSynthesisUtterance(''));
  }

  async #narrate(url: string, signal: AbortSignal): Promise<void> {
    const { page, platform, recovery, warnings } = this.#parts;
    const language = this.wanted.track?.language ?? '';
    const [{ Narrator }, cues] = await recovery.keepTrying(
      () =>
        Promise.all([
          platform.network.importChunk<typeof NarratorChunk>('descriptions'),
          fetchCues(url, { language, page, platform, warnings, signal }),
        ]),
      ({ message }) => {
        warnings.add('descriptions-failed', `No descriptions from ${url}: ${message.replace(/\?try=\d+/, '')}`);
        this.#state.failed = true;
      },
      signal,
    );
    signal.throwIfAborted();
    this.#state.failed = false;
    const announce = (text?: string): void => void (this.#state.announcement = text ? { text, language } : undefined);
    this.#narrator = new Narrator({
      playback: this.#parts,
      clock: platform.clock,
      cues,
      language,
      wishes: this.wanted,
      announce,
      signal,
    });
  }
}
