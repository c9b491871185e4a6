import { effect } from '@preact/signals-core';
import { reactive } from '../../common/reactive.js';
import { clamp } from '../../format/timeline/timeline.js';
import type { Session } from '../../playback/session.js';
import { isSplit, type Layout } from '../layouts.js';

/** What the stage is sized for. frame.styles.ts gives each its shape. */
export type StageKind = 'pair' | 'slide' | 'video' | 'sound';

type Picture = 'slides' | 'screen' | 'camera';

/** The shapes, as width over height, that a picture's box can take. Any other picture is fitted into the nearest. */
const NARROWEST = 4 / 3;
const WIDEST = 16 / 9;

/** What the stage and the boxes on it are sized by. It changes as seldom as it can, since each change moves something. */
export class Shapes {
  readonly #session: Session;
  /** The widest of each so far, so that a deck of mixed shapes does not move the speaker to and fro. */
  readonly #seen = reactive<Record<Picture, number | undefined>>({
    slides: undefined,
    screen: undefined,
    camera: undefined,
  });
  readonly #state = reactive<{ openingLayout: Layout; hasPlayedSoundAlone: boolean }>({
    openingLayout: 'auto',
    hasPlayedSoundAlone: false,
  });

  constructor(session: Session, chosenLayout: () => Layout) {
    const { state, surface, slideImages, qualities } = (this.#session = session);
    effect(() => {
      if (!state.programme) this.#state.openingLayout = chosenLayout();
    });
    effect(() => {
      const { image } = slideImages;
      if (image) this.note('slides', image.naturalWidth, image.naturalHeight);
    });
    effect(() => {
      if (surface.hasPicture) this.note('camera', surface.video.videoWidth, surface.video.videoHeight);
      // A stream may not know its picture until it has a frame. Sound only, as a quality, leaves the stage as it is.
      else if (session.readyState > 1 && !qualities.options.length) this.#state.hasPlayedSoundAlone = true;
    });
  }

  /** Of the slides or the screen capture, whichever is on the stage. */
  get second(): number {
    return this.#seen[this.#session.screen.isChosen ? 'screen' : 'slides'] ?? WIDEST;
  }

  get camera(): number {
    return this.#seen.camera ?? WIDEST;
  }

  /** It goes by the layout that the lecture opened with, so that another layout does not move the page. */
  get stage(): StageKind {
    const { state, slides, screen, type } = this.#session;
    const { openingLayout: layout } = this.#state;
    const hasTwo = state.programme ? slides.length > 0 || screen.isChosen || screen.isBehind : type === 'webinar';
    if (!hasTwo) return this.#isSoundAlone ? 'sound' : 'video';
    if (layout === 'video' || (layout === 'auto' && screen.playsAlone)) return 'video';
    return isSplit(layout) ? 'pair' : 'slide';
  }

  get #isSoundAlone(): boolean {
    const { candidates, pictureLost } = this.#session.state;
    if (candidates.length && candidates.every(({ kind }) => kind === 'sound')) return true;
    return this.#state.hasPlayedSoundAlone && !this.#seen.camera && !pictureLost;
  }

  note(picture: Picture, width: number, height: number): void {
    if (width && height) this.#seen[picture] = clamp(width / height, this.#seen[picture] ?? NARROWEST, WIDEST);
  }

  /** Forgets one document's pictures. */
  reset(): void {
    Object.assign(this.#seen, { slides: undefined, screen: undefined, camera: undefined });
    this.#state.hasPlayedSoundAlone = false;
  }
}
