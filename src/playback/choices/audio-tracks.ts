import { batch } from '@preact/signals-core';
import { reactive } from '../../common/reactive.js';
import type { AudioTrack, DefaultTrack } from '../sources/source.js';

const NO_TRACKS: AudioTrack[] = [];

/** A stream's sound tracks, and the viewer's choice among them. */
export class AudioTracks {
  /** The player's language, which chooses until the viewer does. */
  language?: string;

  readonly #reattach: () => void;
  #defaultFor?: DefaultTrack;
  readonly #own = reactive({
    tracks: NO_TRACKS,
    wanted: undefined as string | undefined,
    current: undefined as string | undefined,
  });

  constructor(reattach: () => void) {
    this.#reattach = reattach;
  }

  /** Empty when there is no choice to make. */
  get options(): AudioTrack[] {
    return this.#own.tracks;
  }

  /** It may be set before the options are known, and need not be one of them. */
  get wanted(): string | undefined {
    return this.#own.wanted;
  }

  set wanted(id: string | undefined) {
    batch(() => {
      const before = this.current;
      this.#own.wanted = id;
      this.#own.current = this.#best;
      if (this.current !== before) this.#reattach();
    });
  }

  get current(): string | undefined {
    return this.#own.current;
  }

  /** A stream says what there is to choose from, if anything, and learns which of it to play. */
  pick(tracks = NO_TRACKS, defaultFor?: DefaultTrack): string | undefined {
    batch(() => {
      this.#defaultFor = defaultFor;
      this.#own.tracks = tracks;
      this.#own.current = this.#best;
    });
    return this.current;
  }

  get #best(): string | undefined {
    const { tracks, wanted } = this.#own;
    return tracks.some(({ id }) => id === wanted) ? wanted : this.#defaultFor?.(this.language);
  }
}
