import { batch } from '@preact/signals-core';
import { primaryTag } from '../../format/language-tags.js';
import { reactive } from '../../common/reactive.js';
import type { AudioTrack } from '../sources/source.js';

const NO_TRACKS: AudioTrack[] = [];

/** A stream's sound tracks, and the viewer's choice among them. */
export class AudioTracks {
  /** The player's language, which chooses until the viewer does. */
  language?: string;

  readonly #reattach: () => void;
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
      this.#own.current = this.#best?.id;
      if (this.current !== before) this.#reattach();
    });
  }

  get current(): string | undefined {
    return this.#own.current;
  }

  /** A stream says what it has, its default first, and learns which of it to play. */
  pick(tracks: AudioTrack[]): string | undefined {
    batch(() => {
      this.#own.tracks = tracks.length > 1 ? tracks : NO_TRACKS;
      this.#own.current = this.#best?.id;
    });
    return this.current;
  }

  get #best(): AudioTrack | undefined {
    const { tracks, wanted } = this.#own;
    const plain = tracks.filter(({ described }) => !described);
    const own = primaryTag(this.language);
    return (
      tracks.find(({ id }) => id === wanted) ??
      plain.find(({ language }) => own && primaryTag(language) === own) ??
      plain[0] ??
      tracks[0]
    );
  }
}
