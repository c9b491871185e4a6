import { computed } from '@preact/signals-core';
import type { Range } from '../format/edit/index.js';
import { reactive } from '../common/reactive.js';
import { findSilences } from './sound/silences.js';
import type { Workspace } from './workspace.js';

/** The silences that the user may want to cut. */
export class Silences {
  /** `minLength` is in seconds. */
  readonly search = reactive({ isOn: false, minLength: 2 });

  readonly #workspace: Workspace;
  readonly #found = computed(() => {
    const { waveform } = this.#workspace;
    const { isOn, minLength } = this.search;
    return isOn && waveform.status === 'ready' ? findSilences(waveform.levels, { minLength }) : [];
  });
  readonly #offered = computed(() => this.#found.value.filter((silence) => !this.#workspace.outline.isCut(silence)));

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** Those that are not cut yet. */
  get offered(): Range[] {
    return this.#offered.value;
  }
}
