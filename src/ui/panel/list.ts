import { html, noChange, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { formatTime } from '../../format/timecode.js';
import { clamp } from '../../format/timeline/timeline.js';
import { listen } from '../../playback/scope.js';
import { define, InnerElement } from '../inner-element.js';
import type { Row } from './rows.js';
import type { Context } from '../context.js';

/** Rows are drawn in blocks of this many, which fill any number of columns that the styles use. */
const BLOCK = 12;
/** A longer list draws only the blocks that are near the view, the current row or the focus. */
const WHOLE = 120;
/** Milliseconds for which the list stays where the viewer has scrolled it. */
const HANDS_OFF = 5000;
/** A scroll that comes within this many milliseconds of a change of ours is taken to be ours. */
const OWN_SCROLL = 150;

/** A list of places to jump to. It is one Tab stop, follows playback, and costs the same at any length. */
class List extends InnerElement {
  static override properties = { rows: {}, current: {}, found: {}, rowPart: {} };

  declare context: Context;
  declare rows: Row[];
  declare current: number;
  declare found: ReadonlyMap<string, string>;
  declare rowPart: string;

  #focused?: number;
  #blocks = new Set<number>();
  #observer?: IntersectionObserver;
  readonly #inView = new Set<Element>();
  #watched = new Set<Element>();
  #behind = true;
  #movedAt = 0;
  #scrolledAt = -Infinity;

  constructor() {
    super();
    listen(this, 'scroll wheel', ({ type, timeStamp }) => {
      if (type === 'wheel' || timeStamp > this.#movedAt + OWN_SCROLL) this.#scrolledAt = timeStamp;
    });
    listen(this, 'keydown', (event) => this.#onKey(event as KeyboardEvent));
    listen(this, 'focusin focusout', ({ type, target }) => {
      const { index } = (target as HTMLElement).dataset;
      this.#focused = type === 'focusin' && index ? Number(index) : undefined;
      this.requestUpdate();
    });
    listen(this, 'click', ({ target }) => {
      const row = this.rows[Number((target as Element).closest('button')?.dataset.index)];
      if (row) this.context.session.seek(row.start);
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer = new IntersectionObserver((entries) => this.#onIntersect(entries), { root: this });
    this.#behind = true;
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    this.#watched.clear();
    this.#inView.clear();
    this.context.view.chosen.thumbnails = [];
  }

  #onIntersect(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting && this.#watched.has(target)) this.#inView.add(target);
      else this.#inView.delete(target);
    }
    this.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    const at = this.#focused ?? 0;
    const moves: Record<string, number> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      PageDown: at + BLOCK,
      PageUp: at - BLOCK,
      Home: 0,
      End: Infinity,
    };
    const to = moves[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (this.#focused = clamp(to, 0, this.rows.length - 1));
    this.requestUpdate();
    this.performUpdate();
    this.#button(index)?.focus();
  }

  /** Whether the viewer has just scrolled the list. */
  get #browsing(): boolean {
    return performance.now() < this.#scrolledAt + HANDS_OFF;
  }

  #button(index: number): HTMLElement | null {
    return this.querySelector(`[data-index="${index}"]`);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('rowPart')) this.#scrolledAt = -Infinity;
    this.#behind ||= changed.has('current') || changed.has('rows');
    const blockOf = (row = 0): number => Math.floor(Math.max(row, 0) / BLOCK);
    const before = this.#blocks;
    this.#blocks = new Set([blockOf(this.current), blockOf(this.#focused)]);
    for (const element of this.#inView) {
      const block = Number((element as HTMLElement).dataset.block);
      // Laying out rows is most of what a seek costs in a long list, so only a viewer who scrolls gets a block ahead.
      if (block >= 0) this.#blocks.add(block).add(this.#browsing ? block + 1 : block);
    }
    // A block that is emptied keeps its height, so that nothing moves under the viewer's finger.
    for (const block of this.rows.length > WHOLE ? before : []) {
      const element = this.#blocks.has(block) ? undefined : this.querySelector<HTMLElement>(`[data-block="${block}"]`);
      element?.style.setProperty('--height', `${element.offsetHeight}px`);
    }
  }

  protected override render(): unknown {
    const { rows, current } = this;
    const stop = clamp(this.#focused ?? current, 0, rows.length - 1);
    const draw = ({ start, title, detail, image }: Row, index: number): TemplateResult =>
      html`<div role="listitem" aria-setsize=${rows.length} aria-posinset=${index + 1}>
        <button
          class="row"
          part=${this.rowPart}
          data-index=${index}
          tabindex=${index === stop ? 0 : -1}
          aria-current=${index === current || nothing}
        >
          ${
            image === undefined
              ? nothing
              : html`<span class="thumbnail" data-image=${image}
                  >${this.found.get(image) ? html`<img alt="" src=${this.found.get(image)!} />` : nothing}</span
                >`
          }
          <span class="words">
            <time>${formatTime(start)}</time> <span class="name" dir="auto">${title}</span>
            ${detail ? html`<small dir="auto">${detail}</small>` : nothing}
          </span>
        </button>
      </div>`;
    return Array.from({ length: Math.ceil(rows.length / BLOCK) }, (_, block) => {
      const drawn = rows.length <= WHOLE || this.#blocks.has(block);
      if (!drawn && this.children[block]?.childElementCount === 0) return noChange;
      const first = block * BLOCK;
      // prettier-ignore
      return html`<div class="block" data-block=${block}>${drawn ? rows.slice(first, first + BLOCK).map((row, index) => draw(row, first + index)) : nothing}</div>`;
    });
  }

  protected override updated(): void {
    const watched = new Set(this.querySelectorAll('.block, .thumbnail'));
    for (const element of this.#watched) {
      if (watched.has(element)) continue;
      this.#observer?.unobserve(element);
      this.#inView.delete(element);
    }
    for (const element of watched) if (!this.#watched.has(element)) this.#observer?.observe(element);
    this.#watched = watched;

    const thumbnails = [...this.#inView].flatMap((element) => (element as HTMLElement).dataset.image || []);
    const { chosen } = this.context.view;
    if (thumbnails.join() !== chosen.thumbnails.join()) chosen.thumbnails = thumbnails;
    if (this.#behind && this.#inView.size) this.#follow();
  }

  /** Scrolls this list alone: `scrollIntoView` would move the page too. */
  #follow(): void {
    this.#behind = false;
    if (this.#browsing) return;
    const row = this.#button(Math.max(this.current, 0));
    if (!row) return;
    const top = row.offsetTop - this.scrollTop;
    if (top >= 0 && top + row.offsetHeight <= this.clientHeight) return;
    this.#movedAt = performance.now();
    this.scrollTop = row.offsetTop - this.clientHeight / 4;
  }
}

define('metacast-list', List);
