import { batch, computed, signal } from '@preact/signals-core';
import type { Cue } from '../format/captions/cue.js';
import { transcriptOf } from '../format/captions/transcript.js';
import type { Range } from '../format/edit/index.js';
import { fold } from '../format/folded-text.js';
import type { Caption } from '../format/model.js';
import { clamp, indexAt } from '../format/timeline/timeline.js';
import { reactive } from '../common/reactive.js';
import type { Choices } from './choices.js';
import type { Outline } from './outline.js';

type Track = Caption & { cues: Cue[] };

const NO_CUES: Cue[] = [];

/** What a transcript needs of the editor around it. Its values are signals. */
interface Editor {
  readonly media: { readonly tracks: readonly Track[] };
  readonly preview: { readonly position: number; seek(time: number): void };
  readonly outline: Outline;
  readonly chosen: Pick<Choices, 'marks' | 'selected' | 'track'>;
  readonly marked: Range | undefined;
}

/** The lines of the captions. Selecting lines marks their range, so that they are cut as any other range is. */
export class Transcript {
  readonly #editor: Editor;
  /** Where the selection began, and the line that the keys move. */
  readonly #cursor = reactive({ anchor: 0, active: 0 });
  readonly #cues = computed(() => this.track?.cues ?? NO_CUES);
  readonly #lines = computed(() => transcriptOf(this.#cues.value));
  /** The line itself and not its index, which after an undo may be another line's. */
  readonly #correcting = signal<Cue | undefined>(undefined);
  readonly #current = computed(() => indexAt(this.lines, 'start', this.#editor.preview.position));
  /** A line is selected if its middle is marked. */
  readonly #middles = computed(() =>
    this.lines.map(({ start }, index) => ({ time: (start + this.#endOf(index)) / 2 })),
  );
  readonly #first = computed(() => indexAt(this.#middles.value, 'time', this.#editor.marked?.from ?? Infinity) + 1);
  readonly #last = computed(() => indexAt(this.#middles.value, 'time', this.#editor.marked?.to ?? -Infinity));

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** The caption track that the user has chosen, else the first. */
  get track(): Track | undefined {
    const { media, chosen } = this.#editor;
    return media.tracks.find(({ path }) => path === chosen.track) ?? media.tracks[0];
  }

  /** The line whose words are being corrected. */
  get correcting(): number | undefined {
    const line = this.#correcting.value;
    const index = line ? this.lines.indexOf(line) : -1;
    return index < 0 ? undefined : index;
  }

  set correcting(index: number | undefined) {
    this.#correcting.value = index === undefined ? undefined : this.lines[index];
  }

  get lines(): readonly Cue[] {
    return this.#lines.value;
  }

  /** The line at the playhead, or -1. */
  get current(): number {
    return this.#current.value;
  }

  /** With no line selected, this is greater than `last`. */
  get first(): number {
    return this.#first.value;
  }

  get last(): number {
    return this.#last.value;
  }

  /** Without a selection, the keys go on from the playhead. */
  get active(): number {
    const { active } = this.#cursor;
    return active >= this.first && active <= this.last ? active : Math.max(this.current, 0);
  }

  /** Selects one line, or with `extend` all from the one where the selection began. */
  select(line: number, extend: boolean): void {
    const { chosen, preview } = this.#editor;
    const { lines } = this;
    const index = clamp(line, 0, lines.length - 1);
    const isAnchored = this.#cursor.anchor >= this.first && this.#cursor.anchor <= this.last;
    const anchor = !extend ? index : isAnchored ? this.#cursor.anchor : this.active;
    const [first, last] = [Math.min(anchor, index), Math.max(anchor, index)];
    batch(() => {
      Object.assign(this.#cursor, { anchor, active: index });
      chosen.marks = { from: lines[first]!.start, to: this.#endOf(last) };
      chosen.selected = undefined;
      preview.seek(lines[index]!.start);
    });
  }

  /** Selects the next line in which the words begin, going round the end. Says whether there is one. */
  find(words: string, direction: 1 | -1): boolean {
    const { lines, active } = this;
    const wanted = fold(words);
    if (!wanted) return false;
    for (let step = 1; step <= lines.length; step++) {
      const index = (active + direction * step + lines.length) % lines.length;
      const { text } = lines[index]!;
      const place = fold(`${text} ${lines[index + 1]?.text ?? ''}`).indexOf(wanted);
      if (place < 0 || place >= fold(text).length) continue;
      this.select(index, false);
      return true;
    }
    return false;
  }

  isCut(index: number): boolean {
    return !!this.#editor.outline.cutAt(this.#middles.value[index]!.time);
  }

  /** A line may stay on screen while the next is spoken, and those words must not be cut with it. */
  #endOf(index: number): number {
    const { lines } = this;
    const { start, end } = lines[index]!;
    return Math.min(end, lines[indexAt(lines, 'start', start) + 1]?.start ?? Infinity);
  }
}
