import { html, noChange, nothing } from 'lit';
import { clamp } from '../../format/timeline/timeline.js';
import { listen } from '../../common/scope.js';
import type { Context } from '../context.js';
import { define, InnerElement } from '../inner-element.js';
import type { Strings } from '../strings.js';
import { hasClampedText, watchSize } from './clamp.js';
import { Follower } from './follower.js';
import { drawRow, type RowState } from './row.js';
import type { Row } from './rows.js';

/** Rows are drawn in blocks of this many, which fill any number of columns that the styles use. */
const BLOCK = 12;
/** A longer list draws only the blocks that are near the view, the current row or the focus. */
const WHOLE = 120;

function indexOf(target: EventTarget | null): number | undefined {
  const item = (target as Element).closest<HTMLElement>('[data-index]');
  return item ? Number(item.dataset.index) : undefined;
}

/** A list of places to jump to. Only one of its rows is a Tab stop. It follows playback, and costs the same at any length. */
export class List extends InnerElement {
  static override properties = { rows: {}, current: {}, found: {}, text: {} };

  declare context: Context;
  declare rows: Row[];
  declare current: number;
  declare found: ReadonlyMap<string, string>;
  declare text: Strings;
  declare rowPart: string;
  /** Whether long words are cut to a few lines. */
  declare clamps: boolean;

  #focused?: number;
  readonly #opened = new Set<number>();
  #blocks = new Set<number>();
  #follower?: Follower;
  #stopWatchingSize?: () => void;
  #viewObserver?: IntersectionObserver;
  readonly #inView = new Set<Element>();
  #watched = new Set<Element>();

  readonly #onScroll = (): void => this.#follower?.check(this.#item(this.current));

  constructor() {
    super();
    listen(this, 'scroll', this.#onScroll);
    listen(this, 'keydown', (event) => this.#onKey(event as KeyboardEvent));
    listen(this, 'click', ({ target }) => this.#onClick(target as HTMLElement));
    listen(this, 'focusin focusout', ({ type, target }) => {
      this.#focused = type === 'focusin' ? indexOf(target) : undefined;
      this.requestUpdate();
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#follower = new Follower(this, this.context.lists);
    // The page may carry the list under the stage, or out of the window.
    addEventListener('scroll', this.#onScroll);
    this.#stopWatchingSize = watchSize(this, () => this.requestUpdate());
    this.#viewObserver = new IntersectionObserver((entries) => this.#onIntersect(entries), { root: this });
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#follower = undefined;
    removeEventListener('scroll', this.#onScroll);
    this.#stopWatchingSize?.();
    this.#viewObserver?.disconnect();
    this.#watched.clear();
    this.#inView.clear();
    this.context.view.chosen.thumbnails = [];
  }

  /** Scrolls back to the current row, from where the list follows playback again. */
  showCurrent(): void {
    const item = this.#item(this.current);
    if (item) this.#follower?.bringIntoView(item);
    this.#follower?.check(item);
  }

  focusRow(index: number): void {
    const within = (this.#focused = clamp(index, 0, this.rows.length - 1));
    this.requestUpdate();
    this.performUpdate();
    this.#item(within)?.querySelector('button')?.focus();
  }

  #onIntersect(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting && this.#watched.has(target)) this.#inView.add(target);
      else this.#inView.delete(target);
    }
    this.requestUpdate();
  }

  /** The styles decide it, by the list's kind and width. */
  get #columns(): number {
    const block = this.querySelector('.block');
    return block ? getComputedStyle(block).gridTemplateColumns.split(' ').length : 1;
  }

  #onKey(event: KeyboardEvent): void {
    const at = this.#focused ?? this.current;
    // With no row to start from, Down goes to the first.
    const columns = at < 0 ? 1 : this.#columns;
    const isInLastLine = at - (at % columns) + columns >= this.rows.length;
    const right = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    const moves: Record<string, number> = {
      ArrowDown: isInLastLine ? at : at + columns,
      ArrowUp: at < columns ? at : at - columns,
      // In a single column these are left to the player, which seeks by them.
      ...(columns > 1 && { ArrowRight: at + right, ArrowLeft: at - right }),
      PageDown: at + BLOCK,
      PageUp: at - BLOCK,
      Home: 0,
      End: Infinity,
    };
    const to = moves[event.key];
    if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    this.focusRow(to);
  }

  #onClick(target: HTMLElement): void {
    const index = indexOf(target);
    if (index === undefined) return;
    if (target.closest('.row-toggle')) {
      if (!this.#opened.delete(index)) this.#opened.add(index);
      // Opened words may push the current row out of view, and they are what the viewer wants to read.
      this.context.lists.scrolledAway = true;
      this.requestUpdate();
    } else {
      this.#follower?.nudge(this.#item(index)!);
      this.context.lists.goTo(index);
    }
  }

  #item(index: number): HTMLElement | null {
    return this.querySelector(`[data-index="${index}"]`);
  }

  protected override willUpdate(): void {
    const blockOf = (row = 0): number => Math.floor(Math.max(row, 0) / BLOCK);
    const before = this.#blocks;
    const browsing = this.context.lists.scrolledAway || this.current < 0;
    this.#blocks = new Set([blockOf(this.current), blockOf(this.#focused)]);
    for (const element of this.#inView) {
      if (!element.matches('.block')) continue;
      const block = Number((element as HTMLElement).dataset.block);
      // Laying out rows is most of what a seek costs in a long list, so only a viewer who scrolls gets the blocks around.
      for (const near of browsing ? [block - 1, block, block + 1] : [block]) this.#blocks.add(near);
    }
    // A block that is emptied keeps its height, so that nothing moves under the viewer's finger.
    for (const block of this.rows.length > WHOLE ? before : []) {
      const element = this.#blocks.has(block) ? undefined : this.querySelector<HTMLElement>(`[data-block="${block}"]`);
      element?.style.setProperty('--height', `${element.getBoundingClientRect().height}px`);
    }
  }

  #stateOf({ image }: Row, index: number): RowState {
    const { rows, current } = this;
    const clampedOrOpened = this.#opened.has(index) ? 'opened' : 'clamped';
    return {
      index,
      count: rows.length,
      part: this.rowPart,
      isCurrent: index === current,
      isTabStop: index === clamp(this.#focused ?? current, 0, rows.length - 1),
      words: this.clamps ? clampedOrOpened : 'whole',
      imageUrl: image && this.found.get(image),
    };
  }

  protected override render(): unknown {
    const { rows, text } = this;
    return Array.from({ length: Math.ceil(rows.length / BLOCK) }, (_, block) => {
      const drawn = rows.length <= WHOLE || this.#blocks.has(block);
      if (!drawn && this.children[block]?.childElementCount === 0) return noChange;
      const first = block * BLOCK;
      const draw = (row: Row, at: number): unknown => drawRow(row, this.#stateOf(row, first + at), text);
      // The styles know an undrawn block by `:empty`, which a space would defeat.
      // prettier-ignore
      return html`<div class="block" data-block=${block}>${drawn ? rows.slice(first, first + BLOCK).map(draw) : nothing}</div>`;
    });
  }

  protected override updated(): void {
    if (!this.isConnected) return;
    this.#watchBlocksAndThumbnails();
    this.#follower?.check(this.#item(this.current));
    this.#showToggles();
  }

  #watchBlocksAndThumbnails(): void {
    const watched = new Set(this.querySelectorAll('.block, .thumbnail'));
    for (const element of this.#watched) {
      if (watched.has(element)) continue;
      this.#viewObserver?.unobserve(element);
      this.#inView.delete(element);
    }
    for (const element of watched) if (!this.#watched.has(element)) this.#viewObserver?.observe(element);
    this.#watched = watched;

    const thumbnails = [...this.#inView].flatMap((element) => (element as HTMLElement).dataset.image || []);
    const { chosen } = this.context.view;
    if (thumbnails.join() !== chosen.thumbnails.join()) chosen.thumbnails = thumbnails;
  }

  /** All rows are measured before any is changed, so that the list is laid out once. */
  #showToggles(): void {
    const toggles = [...this.querySelectorAll<HTMLElement>('.row-toggle')];
    const needed = toggles.map((toggle) => this.#opened.has(indexOf(toggle)!) || hasClampedText(toggle.parentElement!));
    for (const [at, toggle] of toggles.entries()) toggle.toggleAttribute('hidden', !needed[at]);
  }
}

define('metacast-list', List);
