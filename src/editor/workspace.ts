import { computed, effect, untracked } from '@preact/signals-core';
import { EditError, type Operation, type Range } from '../format/edit/index.js';
import type { MetaCast } from '../format/model.js';
import { indexAt } from '../format/timeline/timeline.js';
import { onChange } from '../common/reactive.js';
import { viewsDrawn } from '../ui/watch.js';
import { PREVIEWED } from './attributes.js';
import type { NewLines } from './captions/correct.js';
import { createChoices, type Selection } from './choices.js';
import { Clock } from './clock.js';
import { Dialogs } from './dialogs.js';
import type { Dropped } from './files/dropped.js';
import { Project } from './files/project.js';
import type { ItemKind } from './item-kinds.js';
import { Opening } from './opening.js';
import { Outline } from './outline.js';
import { Preview } from './preview.js';
import { Problems } from './problems.js';
import { Silences } from './silences.js';
import { Waveform } from './sound/waveform.js';
import { Thumbnails } from './thumbnails.js';
import { Viewport } from './timeline/viewport.js';
import { Transcript } from './transcript.js';
import { XmlPane } from './xml/xml-pane.js';

const COPY_DROPPED = 'The copy of the video with the old cuts made in it is no longer used. Undo brings it back.';
const TABS = { cut: 'cuts', chapter: 'chapters', slide: 'slides' } as const;
/** Seconds that the timeline goes on after the last item, while there is no video to give its length. */
const TAIL = 60;
/** Milliseconds that a notice stays: to be seen, and to be read. */
const NOTICE_TIME = { least: 2500, perLetter: 50 };

/** One editor's parts, and what follows from them for more than one view. Every getter is a signal. */
export class Workspace {
  readonly chosen = createChoices();
  readonly dialogs = new Dialogs();
  readonly project = new Project((question) => this.dialogs.ask(question));
  readonly document = this.project.document;
  readonly media = this.project.media;
  readonly preview = new Preview(() => (this.isOpen ? this.media.preview : undefined));
  readonly outline = new Outline(
    () => this.#castOnTrial(),
    () => this.length,
  );
  readonly viewport = new Viewport(() => this.extent);
  readonly thumbnails = new Thumbnails();
  readonly waveform = new Waveform();
  readonly silences = new Silences(this.waveform, this.outline);
  readonly transcript = new Transcript(this);
  readonly problems = new Problems(this.project, this.preview);
  readonly opening = new Opening(this.project, (message) => this.say(message));
  readonly xml = new XmlPane(this.document, () => this.problems.all);

  readonly #element: HTMLElement;
  readonly #clock = computed(() => new Clock(this.chosen.clock === 'edited' ? this.outline.timeline : undefined));
  readonly #extent = computed(() => this.preview.length ?? (this.document.cast.items.at(-1)?.time ?? 0) + TAIL);
  readonly #nextImage = computed(() => this.#findNextImage());
  readonly #current = {
    chapter: computed(() => indexAt(this.outline.chapters, 'time', this.preview.position)),
    slide: computed(() => indexAt(this.outline.slides, 'time', this.preview.position)),
  };
  #noticeTimer?: number;

  constructor(element: HTMLElement) {
    this.#element = element;
    const { chosen, preview, viewport } = this;
    onChange(
      () => this.project.openings,
      () => {
        Object.assign(chosen, { marks: {}, selected: undefined, image: undefined });
        viewport.showWhole();
        preview.pause();
        preview.rewind();
      },
    );
    onChange(
      () => preview.position,
      (position) => viewport.reveal(position),
    );
    effect(() => {
      const length = preview.isPrecut ? undefined : preview.length;
      untracked(() => (this.document.length = length));
    });
    onChange(
      () => this.media.attributes,
      (attributes) => {
        for (const name of PREVIEWED) {
          if (name in attributes) preview.player.setAttribute(name, attributes[name]!);
          else preview.player.removeAttribute(name);
        }
      },
    );
  }

  get isOpen(): boolean {
    return this.project.isOpen;
  }

  /** Of the whole recording; infinite until the video has told it. */
  get length(): number {
    return this.preview.length ?? Infinity;
  }

  /** The length of the timeline, which is never infinite. */
  get extent(): number {
    return this.#extent.value;
  }

  get clock(): Clock {
    return this.#clock.value;
  }

  /** With one mark, the range goes from the start or to the end, which is how a recording is trimmed. */
  get marked(): Range | undefined {
    const { marks } = this.chosen;
    const { from = 0, to = this.length } = marks;
    return (marks.from ?? marks.to) !== undefined && from < to ? { from, to } : undefined;
  }

  get selectedCut(): Range | undefined {
    return this.outline.cuts.find(({ from }) => this.isSelected('cut', from));
  }

  /** The path of the image that one key places. */
  get nextImage(): string | undefined {
    return this.#nextImage.value;
  }

  /** The index of the chapter or the slide at the playhead, or -1. */
  indexOfCurrent(kind: ItemKind): number {
    return this.#current[kind].value;
  }

  isSelected(kind: Selection['kind'], time: number): boolean {
    const { selected } = this.chosen;
    return selected?.kind === kind && selected.time === time;
  }

  /** Selects something on the timeline in place of the marks, and shows it in its list. */
  select(selection: Selection | undefined): void {
    const { chosen } = this;
    chosen.selected = selection;
    if (!selection) return;
    chosen.marks = {};
    if (chosen.tab !== 'xml') chosen.tab = TABS[selection.kind];
  }

  /** Changes the document, or says why not. Returns whether it did. */
  apply(operation: Operation): boolean {
    const { videos } = this.document.cast;
    try {
      this.document.apply(operation);
    } catch (cause) {
      this.#explain(cause);
      return false;
    }
    // This goes in place of whatever the command is about to say.
    if (this.document.cast.videos.length < videos.length) queueMicrotask(() => this.say(COPY_DROPPED));
    return true;
  }

  /** Corrects lines of the transcript, or says why not. Returns whether it did. */
  correct(lines: NewLines): boolean {
    try {
      this.media.captions.correct(this.transcript.track!, lines);
      return true;
    } catch (cause) {
      this.#explain(cause);
      return false;
    }
  }

  /** Waits for a task of the project's, and says why if it cannot be done. */
  async attempt<Result>(task: Promise<Result>): Promise<Result | undefined> {
    try {
      return await task;
    } catch (cause) {
      this.#explain(cause);
    }
  }

  async addFiles(files: Dropped[]): Promise<void> {
    const advice = await this.attempt(this.project.add(files));
    if (advice) this.say(advice);
  }

  /** Saves the document and its corrected captions, or says why not. Resolves to whether all are saved. */
  async save(): Promise<boolean> {
    this.finishTyping();
    const { filesToSave, savesToServer } = this.project;
    const advice = this.document.corrections.length ? ' Put the captions in place of the old ones.' : '';
    try {
      if (!(await this.project.save())) return false;
    } catch (cause) {
      if (!(cause instanceof EditError)) throw cause;
      // A passing message could be missed, and the work thought safe.
      this.dialogs.tell('Not saved', cause.message);
      return false;
    }
    const names = filesToSave.join(' and ');
    this.say(savesToServer ? `Saved ${names}.` : `Downloaded ${names}.${advice}`);
    this.#element.dispatchEvent(new Event('save'));
    return true;
  }

  /** Puts what is being typed in a field into the document. */
  finishTyping(): void {
    if (this.chosen.isTyping) this.#element.shadowRoot?.activeElement?.dispatchEvent(new Event('change'));
    this.chosen.isTyping = false;
  }

  say(message: string): void {
    const time = NOTICE_TIME.least + message.length * NOTICE_TIME.perLetter;
    this.chosen.notice = message;
    clearTimeout(this.#noticeTimer);
    this.#noticeTimer = setTimeout(() => (this.chosen.notice = undefined), time);
  }

  /** Finds something in the editor, once the views show the changes so far. */
  async whenDrawn(selector: string): Promise<HTMLElement | null | undefined> {
    // A change in a batch reaches the views only when that ends.
    await Promise.resolve();
    await viewsDrawn();
    return this.#element.shadowRoot?.querySelector<HTMLElement>(selector);
  }

  focusOn(selector: string): void {
    void this.whenDrawn(selector).then((element) => element?.focus());
  }

  showLine(line: number): void {
    this.chosen.tab = 'xml';
    void this.whenDrawn('.panel').then(() => this.xml.showLine(line));
  }

  #explain(cause: unknown): void {
    if (!(cause instanceof EditError)) throw cause;
    this.say(cause.message);
  }

  #castOnTrial(): MetaCast {
    const { cast } = this.document;
    try {
      return this.chosen.trial?.(cast) ?? cast;
    } catch (cause) {
      if (!(cause instanceof EditError)) throw cause;
      // The reason is given when the drag ends.
      return cast;
    }
  }

  /** The one that the user has picked, else the one after the slide at the playhead, else the first that is unused. */
  #findNextImage(): string | undefined {
    const { image: picked } = this.chosen;
    const paths = this.media.images.map(({ path }) => path);
    if (picked && paths.includes(picked)) return picked;
    const { slides } = this.outline;
    const shown = slides[this.indexOfCurrent('slide')]?.image;
    if (shown && paths.includes(shown)) return paths[paths.indexOf(shown) + 1];
    return paths.find((path) => !slides.some(({ image }) => image === path)) ?? paths[0];
  }
}
