import { batch, computed, signal } from '@preact/signals-core';
import { convert } from '../../format/edit/convert.js';
import { cutsOf, EditError, EMPTY_DOCUMENT, type Operation } from '../../format/edit/index.js';
import { canRewrite, rewrite } from '../../format/edit/rewrite/rewrite.js';
import { MetaCastError } from '../../format/error.js';
import type { MetaCast, Warning } from '../../format/model.js';
import { decodeText } from '../../format/read/decode.js';
import { parseMetaCast } from '../../format/read/parse.js';
import { refuseForeign } from '../../format/read/sniff.js';
import { planProgramme } from '../../format/timeline/programme.js';
import { afterSaving, isUnsaved, withoutFile, type Correction } from './corrections.js';
import { hasOnlyCorrections, type Draft } from './draft.js';
import { encode, encodingOf, PLAIN, type Encoding } from './encoding.js';
import { History, type Revision } from './history.js';
import { asError, asWarning, type Problem } from './problem.js';

/** The file as it was opened or last saved. */
interface Saved {
  /** A new document has none. */
  text?: string;
  encoding: Encoding;
  /** Set if the encoding had to be guessed. */
  warning?: Warning;
}

/** What saving now would write. */
export interface Saving extends Revision {
  bytes: Uint8Array<ArrayBuffer>;
}

function orError<Result>(attempt: () => Result): Result | MetaCastError {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof MetaCastError) return error;
    throw error;
  }
}

/** What a text reads as. One that cannot be read gives an empty document. */
export function castOf(text: string): MetaCast {
  const reading = orError(() => parseMetaCast(text));
  return reading instanceof MetaCastError ? EMPTY_DOCUMENT : reading;
}

/** @throws {EditError} if the file is clearly no text. */
export function refuseNonText(name: string, bytes: Uint8Array): void {
  const refusal = orError(() => refuseForeign(bytes));
  if (refusal instanceof MetaCastError) throw new EditError(`${name}: ${refusal.message}`);
}

function readFile(bytes: Uint8Array): Saved & { text: string } {
  const reading = orError(() => parseMetaCast(bytes));
  const warnings = reading instanceof MetaCastError ? [] : reading.warnings;
  const warning = warnings.find(({ code }) => code === 'encoding');
  return { text: decodeText(bytes), encoding: encodingOf(bytes), warning };
}

/** The document that is being edited, with the corrections to its caption files. Its text is the one truth. Every getter is a signal. */
export class EditorDocument {
  readonly #history = new History();
  readonly #saved = signal<Saved>({ text: '', encoding: PLAIN });
  readonly #length = signal<number | undefined>(undefined);
  readonly #text = computed(() => this.#history.present.text);
  readonly #allCorrections = computed(() => this.#history.present.corrections);
  readonly #corrections = computed(() => this.#allCorrections.value?.filter(isUnsaved) ?? []);
  readonly #reading = computed(() => orError(() => parseMetaCast(this.text)));
  readonly #cast = signal(EMPTY_DOCUMENT);
  readonly #savedReading = computed(() => orError(() => parseMetaCast(this.#saved.value.text ?? '')));
  readonly #problems = computed(() => this.#findProblems());
  readonly #conversion = computed(() => {
    const isOtherVersion = !this.error && !canRewrite(this.text, this.cast);
    return isOtherVersion ? convert(this.text, this.cast) : undefined;
  });

  get text(): string {
    return this.#text.value;
  }

  /** What the last readable text reads as. */
  get cast(): MetaCast {
    return this.#cast.value;
  }

  /** Why the text cannot be read. While there is one, `apply` refuses. */
  get error(): MetaCastError | undefined {
    const reading = this.#reading.value;
    return reading instanceof MetaCastError ? reading : undefined;
  }

  /** Those of the text, with their lines. `Project.problems` has these and those of the files. */
  get problems(): Problem[] {
    return this.#problems.value;
  }

  /** The length of the whole recording in seconds. Set it once it is known, and items past the end are warned of. */
  get length(): number | undefined {
    return this.#length.value;
  }

  set length(seconds: number | undefined) {
    this.#length.value = seconds;
  }

  /** Whether there is any unsaved work, in the text or in a caption file. */
  get isDirty(): boolean {
    return this.isTextDirty || this.corrections.length > 0;
  }

  get isTextDirty(): boolean {
    return this.text !== this.#saved.value.text;
  }

  /** Of the caption files that have unsaved ones. */
  get corrections(): Correction[] {
    return this.#corrections.value;
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  /** Set for a document that is not MetaCast 2.0 or 2.1, or was not: what its 2.0 form lacks, which may be nothing. */
  get notCarriedOver(): string[] | undefined {
    return this.#history.present.notCarriedOver ?? this.#conversion.value?.notCarriedOver;
  }

  /** The file's text as it was last read or saved. A new document has none. */
  get fileText(): string | undefined {
    return this.#saved.value.text;
  }

  /** Whether the changes were made in an earlier text than `fileText`, so that saving them would undo another's. */
  get isBehind(): boolean {
    const { madeIn } = this.#history.present;
    return this.isTextDirty && madeIn !== undefined && madeIn !== this.fileText;
  }

  /** All that a draft must hold. */
  get state(): Omit<Draft, 'url'> {
    const { text, notCarriedOver, madeIn } = this.#history.present;
    const corrections = this.corrections.length ? this.corrections : undefined;
    const savedText = (this.isTextDirty ? madeIn : undefined) ?? this.fileText;
    return { text, notCarriedOver, corrections, savedText, encoding: this.#saved.value.encoding };
  }

  /** Begins with a file. */
  open(bytes: Uint8Array): void {
    const saved = readFile(bytes);
    this.begin(saved.text, saved);
  }

  /** Goes on from the file as it is now, as one step that can be undone. */
  load(bytes: Uint8Array): void {
    const saved = readFile(bytes);
    const { fileText } = this;
    this.#change(() => {
      this.#history.annotate(({ madeIn = fileText }) => ({ madeIn }));
      this.#history.add({ text: saved.text, corrections: this.#allCorrections.value });
      this.#saved.value = saved;
    });
  }

  /** Begins with this text, and no history. By default it is in no file yet. */
  begin(text: string, saved: Saved = { encoding: PLAIN }): void {
    this.#change(() => {
      this.#saved.value = saved;
      this.#cast.value = EMPTY_DOCUMENT;
      this.#history.reset({ text });
    });
  }

  /** Goes on from a draft. Its corrections are one step that can be undone, and its text is the next. */
  resume(draft: Draft): void {
    const { text, notCarriedOver, savedText, corrections } = draft;
    this.#change(() => {
      if (corrections) this.#history.add({ ...this.#history.present, corrections });
      if (text === this.text || hasOnlyCorrections(draft)) return;
      this.#history.add({ text, notCarriedOver, madeIn: savedText, corrections });
    });
  }

  /** Gives a caption file a new text, as one step to undo. */
  correct(correction: Correction): void {
    const corrections = [...withoutFile(this.#allCorrections.value, correction.path), correction];
    this.#history.add({ ...this.#history.present, corrections });
  }

  /** Goes on from a caption file as it is, as one step to undo. */
  dropCorrection(path: string): void {
    this.#history.add({ ...this.#history.present, corrections: withoutFile(this.#allCorrections.value, path) });
  }

  markCorrectionSaved(saved: Correction): void {
    this.#history.annotate(({ corrections }) => ({ corrections: afterSaving(corrections, saved) }));
  }

  /** Whether a caption file is known to hold this text. */
  hasSaved({ path, text }: Correction): boolean {
    return !!this.#allCorrections.value?.some((each) => each.path === path && each.savedText === text);
  }

  /**
   * Changes the document by an operation of `format/edit`, as one step to undo.
   *
   * @throws {EditError} with a message for the user. Nothing has changed then.
   */
  apply(operation: Operation): void {
    if (this.error) throw new EditError(`Mend the XML first, or undo. ${this.error.message}`);
    const from = this.#conversion.value ?? this.#history.present;
    const text = rewrite(from.text, operation(this.#conversion.value ? parseMetaCast(from.text) : this.cast));
    if (text !== from.text) this.#change(() => this.#history.add({ ...this.#history.present, ...from, text }));
  }

  /** Takes any text, readable or not. Calls in a row with the same `group`, which may be any value, are undone as one. */
  setText(text: string, group?: unknown): void {
    if (text !== this.text) this.#change(() => this.#history.add({ ...this.#history.present, text }, group));
  }

  undo(): void {
    this.#change(() => this.#history.step(-1));
  }

  redo(): void {
    this.#change(() => this.#history.step(1));
  }

  /** What to save: the text in its file's encoding, or for another version the 2.0 text in UTF-8. */
  toSave(): Saving {
    this.#history.endGroup();
    const { text, notCarriedOver } = this.#conversion.value ?? this.#history.present;
    const { madeIn } = this.#history.present;
    return { ...encode(text, notCarriedOver ? PLAIN : this.#saved.value.encoding), notCarriedOver, madeIn };
  }

  /** Notes that `saving` is in the file now. `textThen` is the text that it was made of: the user may have gone on. */
  markSaved({ text, bytes, notCarriedOver, madeIn: savedFrom }: Saving, textThen: string): void {
    this.#change(() => {
      if (this.text === textThen) this.setText(text);
      // Once the 2.0 text has a file of its own, no revision of it lacks anything that its file has.
      if (notCarriedOver) this.#history.annotate(() => ({ notCarriedOver: undefined }));
      this.#history.annotate(({ madeIn }) => ({ madeIn: madeIn === savedFrom ? undefined : madeIn }));
      const { encoding, warning } = this.#saved.value;
      const isSameEncoding = !notCarriedOver && encodingOf(bytes).form === encoding.form;
      this.#saved.value = { text, encoding: encodingOf(bytes), warning: isSameEncoding ? warning : undefined };
    });
  }

  #change(change: () => void): void {
    batch(() => {
      change();
      const reading = this.#reading.value;
      if (!(reading instanceof MetaCastError)) this.#cast.value = reading;
    });
  }

  /** Changing the cuts takes out the copies that have the old ones made in them, which the user must know. */
  #droppedCopies(): Warning[] {
    const saved = this.#savedReading.value;
    const hasCopy = ({ videos }: MetaCast): boolean => videos.some(({ edited }) => edited);
    if (saved instanceof MetaCastError || !hasCopy(saved) || hasCopy(this.cast)) return [];
    const message = 'The document no longer names its video with the old cuts made in it. Export makes a new one.';
    return [{ code: 'copy-dropped', message }];
  }

  #lostPoster(): Warning[] {
    const { cast, length = Infinity } = this;
    const time = cast.posterTime;
    const isLost =
      time !== undefined && (time >= length || cutsOf(cast).some(({ from, to }) => time >= from && time < to));
    const message =
      'The poster’s frame is not in what is kept, so an export will take another. Choose one under Details.';
    return isLost ? [{ code: 'poster-in-cut', message }] : [];
  }

  #findProblems(): Problem[] {
    const { cast, error, length } = this;
    if (error) return [asError(error)];
    const { warning } = this.#saved.value;
    const warnings = [
      ...(warning ? [warning] : []),
      ...cast.warnings,
      ...this.#droppedCopies(),
      ...this.#lostPoster(),
    ].map(asWarning);
    const programme = orError(() => planProgramme(cast, { length }));
    if (programme instanceof MetaCastError) return [asError(programme), ...warnings];
    return [...warnings, ...programme.warnings.map(asWarning)];
  }
}
