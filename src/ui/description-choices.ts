import { effect } from '@preact/signals-core';
import { reactive } from '../common/reactive.js';
import type { CaptionTrack, Delivery, Descriptions } from '../playback/session.js';
import { bestTrack } from './best-track.js';
import type { Language } from './language.js';

export type DescriptionMode = 'off' | Delivery;

const MODES: DescriptionMode[] = ['off', 'spoken', 'announced'];

export const asDescriptionMode = (name: unknown): DescriptionMode | undefined => MODES.find((mode) => mode === name);

/** How the viewer wants the page's descriptions. */
export class DescriptionChoices {
  /** Each is unset until the viewer chooses. */
  readonly chosen = reactive({
    mode: undefined as DescriptionMode | undefined,
    trackId: undefined as string | undefined,
    waits: undefined as boolean | undefined,
  });

  readonly #descriptions: Descriptions;
  readonly #language: () => Language;

  constructor(descriptions: Descriptions, language: () => Language) {
    this.#descriptions = descriptions;
    this.#language = language;
    effect(() => {
      const { mode, track, chosen } = this;
      const { wanted } = descriptions;
      wanted.track = mode === 'off' ? undefined : track;
      wanted.waits = !!chosen.waits;
      if (mode !== 'off') wanted.delivery = mode;
    });
  }

  /** Those that this browser has. */
  get modes(): DescriptionMode[] {
    return MODES.filter((mode) => mode !== 'spoken' || globalThis.speechSynthesis);
  }

  /** Until the viewer chooses, descriptions are on only if a track is marked `default`. */
  get mode(): DescriptionMode {
    const mode = this.chosen.mode ?? (this.#descriptions.tracks.some((track) => track.default) ? 'spoken' : 'off');
    return this.modes.includes(mode) ? mode : 'announced';
  }

  get track(): CaptionTrack | undefined {
    return bestTrack(this.#descriptions.tracks, this.chosen.trackId, this.#language());
  }
}
