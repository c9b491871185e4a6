import { computed } from '@preact/signals-core';
import type { Range } from '../format/edit/index.js';
import { reactive } from '../common/reactive.js';
import type { Outline } from './outline.js';
import { findSilences } from './sound/silences.js';
import type { Waveform } from './sound/waveform.js';

/** The silences that the user may want to cut. */
export class Silences {
  /** `minLength` is in seconds. */
  readonly search = reactive({ isOn: false, minLength: 2 });

  readonly #waveform: Waveform;
  readonly #outline: Outline;
  readonly #found = computed(() => {
    const waveform = this.#waveform;
    const { isOn, minLength } = this.search;
    return isOn && waveform.status === 'ready' ? findSilences(waveform.levels, { minLength }) : [];
  });
  readonly #offered = computed(() => this.#found.value.filter((silence) => !this.#outline.isCut(silence)));

  constructor(waveform: Waveform, outline: Outline) {
    this.#waveform = waveform;
    this.#outline = outline;
  }

  /** Those that are not cut yet. */
  get offered(): Range[] {
    return this.#offered.value;
  }
}
