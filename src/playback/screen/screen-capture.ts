import { computed, effect, untracked } from '@preact/signals-core';
import type { Candidate } from '../../format/candidates.js';
import { allowsTwoPictures, SOUND_ONLY } from '../../format/copies.js';
import type { Qualities } from '../choices/qualities.js';
import { requestedType } from '../page.js';
import { onChange, reactive } from '../../common/reactive.js';
import { ignoreAbort } from '../../common/scope.js';
import { hasSource } from '../state.js';
import type { WarningLog } from '../warning-log.js';
import { CameraHold } from './camera-hold.js';
import { ScreenPlayer, type ScreenParts } from './screen-player.js';

export type Presentation = 'auto' | 'slides' | 'screen';

interface Parts extends ScreenParts {
  qualities: Qualities;
  warnings: WarningLog;
}

/** Decides whether a screen capture is in the slide's place, and plays it for as long as it is on the stage. */
export class ScreenCapture {
  /** The views say here whether the slide's place is on the stage. If it is not, nothing is fetched. */
  readonly wanted = reactive({ onStage: false });

  readonly #parts: Parts;
  readonly #own = reactive<{ presentation: Presentation; failed: boolean }>({ presentation: 'auto', failed: false });
  readonly #hold: CameraHold;
  #player?: ScreenPlayer;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#hold = new CameraHold(parts);
    const toPlay = computed(() => {
      const plays = this.#isWanted && (this.wanted.onStage || this.isBehind) && hasSource(parts.state.load);
      // As text, so that ranking the same videos again changes nothing.
      return plays && JSON.stringify(this.#candidates);
    });
    effect(() => {
      const scope = new AbortController();
      if (toPlay.value) untracked(() => this.#play(scope.signal)).catch(ignoreAbort);
      return () => scope.abort();
    });
    // What starved the camera may have ended the capture.
    onChange(
      () => !!parts.state.stall,
      (isStalled) => isStalled || this.retry(),
    );
  }

  get box(): HTMLElement {
    return this.#screenPlayer.box;
  }

  get presentation(): Presentation {
    return this.#own.presentation;
  }

  set presentation(presentation: Presentation) {
    this.#own.presentation = presentation;
    this.retry();
  }

  /** Whether there are both slides and a capture to choose from. */
  get isOptional(): boolean {
    return this.#hasSlides && this.#candidates.length > 0;
  }

  /** Whether the capture is in the slide's place. */
  get isChosen(): boolean {
    return this.#isWanted && !this.isBehind;
  }

  /** Whether the lecture goes on without the capture until that has caught up. */
  get isBehind(): boolean {
    return this.#hold.isBehind;
  }

  /** Whether a capture, which may well be silent, plays in the place of a camera that has failed. */
  get standsIn(): boolean {
    const { state } = this.#parts;
    return state.load === 'ready' && this.playsAlone && state.candidates.some(({ screenCapture }) => !screenCapture);
  }

  get #isWanted(): boolean {
    const { presentation, failed } = this.#own;
    if (failed || !this.#candidates.length) return false;
    return !this.#hasSlides || presentation === 'screen' || (presentation === 'auto' && !!this.#parts.state.cast?.dual);
  }

  /** Whether the one video that plays is itself a screen capture. */
  get playsAlone(): boolean {
    const { candidate, cast } = this.#parts.state;
    if (candidate) return !!candidate.screenCapture;
    return !!cast?.videos.length && cast.videos.every(({ screenCapture }) => screenCapture);
  }

  /** Gives a capture that has failed another try. */
  retry(): void {
    this.#own.failed = false;
  }

  get #screenPlayer(): ScreenPlayer {
    return (this.#player ??= new ScreenPlayer(this.#parts, this.#hold));
  }

  get #hasSlides(): boolean {
    return !!this.#parts.state.programme?.slides.length;
  }

  get #candidates(): Candidate[] {
    const { state, page, qualities } = this.#parts;
    const captures = state.candidates.filter(({ screenCapture, kind }) => screenCapture && kind !== 'sound');
    if (!state.cast || captures.length === state.candidates.length || this.playsAlone) return [];
    const type = requestedType(page);
    const isAllowed = type ? type !== 'video' : allowsTwoPictures(state.cast);
    return isAllowed && qualities.current !== SOUND_ONLY.id ? captures : [];
  }

  async #play(signal: AbortSignal): Promise<void> {
    const reasons = await this.#screenPlayer.play(this.#candidates, signal);
    signal.throwIfAborted();
    this.#parts.warnings.add('screen-failed', `The screen capture does not play. ${reasons.join('; ')}.`);
    this.#own.failed = true;
  }
}
