import { LitElement } from 'lit';
import { onChange } from '../common/reactive.js';
import { upgradeProperties } from '../player/attributes.js';
import { editorStyles } from './editor.styles.js';
import { frame } from './frame/frame.js';
import { frameStyles } from './frame/frame.styles.js';
import { Jobs } from './jobs/jobs.js';
import { jobStyles } from './jobs/jobs.styles.js';
import { panelStyles } from './panels/panels.styles.js';
import { watch } from './parts/watch.js';
import { watchSurroundings } from './surroundings.js';
import { timelineStyles } from './timeline/timeline.styles.js';
import { Workspace } from './workspace.js';

/**
 * Edits a MetaCast lecture's cuts, chapters, slides and facts. Every time is in seconds on the source clock, which counts
 * the whole recording. It is as high as the window unless the page gives it a height.
 *
 * @tag metacast-editor
 *
 * @attr {string} src - The document's URL. Without it, the editor waits for dropped files or a `value`.
 * @attr {"server"} save-to - Save the document to `src`, and corrected caption files to their own URLs, with PUT, as the server of the `edit` command expects. Without it, saving downloads them.
 * @attr {"light"|"dark"} theme - A fixed colour scheme, in place of the user's.
 *
 * @fires {Event} change - The user has changed `value`.
 * @fires {Event} save - The document and any corrected caption files have been saved, or downloaded in place of that.
 */
export class MetaCastEditor extends LitElement {
  /** @internal */
  static override styles = [editorStyles, frameStyles, jobStyles, panelStyles, timelineStyles];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'src'];
  }

  readonly #workspace = new Workspace(this);
  readonly #jobs = new Jobs(this.#workspace);
  /** Lasts while the element is on a page. */
  #presence?: AbortController;
  /** What the page has set last, until the document has it. */
  #given?: string;

  constructor() {
    super();
    const { document, opening } = this.#workspace;
    onChange(
      () => document.text,
      () => {
        if (!opening.isBusy) queueMicrotask(() => this.dispatchEvent(new Event('change')));
      },
    );
    onChange(
      () => opening.isBusy,
      (isBusy) => isBusy || (this.#given = undefined),
    );
  }

  get src(): string {
    return this.getAttribute('src') ?? '';
  }

  set src(src: string) {
    this.setAttribute('src', src);
  }

  /** The document's text. Setting it is a step that can be undone. */
  get value(): string {
    return this.#given ?? this.#workspace.document.text;
  }

  set value(text: string) {
    this.#given = String(text);
    this.#workspace.opening.setText(this.#given);
  }

  /** The length of the whole recording; `NaN` until the video's metadata has loaded. */
  get duration(): number {
    return this.#workspace.preview.length ?? NaN;
  }

  /** The playhead. Setting it seeks, also into a cut. */
  get currentTime(): number {
    return this.#workspace.preview.position;
  }

  set currentTime(seconds: number) {
    if (!isFinite(seconds)) throw new TypeError('currentTime must be a finite number.');
    this.#workspace.preview.seek(Number(seconds));
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    const root = this.shadowRoot;
    (root?.querySelector<HTMLElement>('.surface') ?? root?.querySelector('button'))?.focus(options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#presence) return;
    this.#presence = new AbortController();
    watchSurroundings(this, this.#jobs, this.#presence.signal);
    if (this.hasUpdated) return;
    upgradeProperties(this);
    // Files that were dropped before a reload may have left a draft.
    const { opening, isOpen } = this.#workspace;
    if (!opening.isBusy && !isOpen) this.#openSource();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#presence?.abort();
      this.#presence = undefined;
    });
  }

  /** @internal */
  override attributeChangedCallback(_name: string, before: string | null, value: string | null): void {
    if (before !== value) this.#openSource();
  }

  /** @internal */
  protected override render(): unknown {
    return watch(frame, this.#jobs);
  }

  #openSource(): void {
    this.#workspace.opening.openSource(this, () => this.#jobs.untilLectureIsMade());
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'metacast-editor': MetaCastEditor;
  }
}
