import { html, nothing, type TemplateResult } from 'lit';
import type { Entry } from '../../format/timeline/programme.js';
import { formatTime } from '../../format/timecode.js';
import { indexAt } from '../../format/timeline/timeline.js';
import { memo } from '../../playback/memo.js';
import { listen } from '../../playback/scope.js';
import { define, InnerElement } from '../inner-element.js';
import type { Language } from '../language.js';
import { dragging, fractionAlong } from '../pointer.js';
import type { Store } from '../store.js';

/** The bar's length in the units that it is drawn in. */
const STEPS = 1000;
/** Chapter marks that are closer than this are drawn as one. */
const MARK_SPACING = 8;

/** The seek bar and the time. It is the one view that follows every tick of the clock. */
class SeekBar extends InnerElement {
  #store!: Store;
  /** The time under the pointer. */
  #pointed?: number;
  #dragged = false;

  readonly #redraw = memo<unknown[], void>(() => this.requestUpdate());

  readonly #marks = memo((chapters: Entry[], length: number): string => {
    let last = 0;
    return chapters
      .map(({ start }) => {
        const step = (start / length) * STEPS;
        return length && step >= last + MARK_SPACING ? `M${(last = step).toFixed(1)} 0v1` : '';
      })
      .join('');
  });

  readonly #speak = memo((language: Language, second: number, length: number, chapter?: string): string =>
    [language.fill('position', language.duration(second), language.duration(length)), chapter ?? []].flat().join(', '),
  );

  set store(store: Store) {
    if (this.#store) return;
    this.#store = store;
    listen(store.bus, 'change', () => this.requestUpdate());
    listen(store.bus, 'tick', () =>
      this.#redraw(Math.floor(store.transport.position), this.#step(store.transport.position)),
    );
    listen(store.picture.box, 'progress', () => this.requestUpdate(), undefined, true);
  }

  #step(time: number): number {
    return Math.min(Math.round((time / (this.#store.length || Infinity)) * STEPS), STEPS);
  }

  #point(event: PointerEvent): void {
    const store = this.#store;
    const { length, transport, slides } = store;
    if (!length) return;
    const time = fractionAlong(event.currentTarget as Element, event) * length;
    const over = /down|move/.test(event.type);
    // Seeks are not queued up behind a slow one; letting go always seeks.
    const seek =
      event.type === 'pointerup'
        ? this.#dragged && time !== transport.position
        : dragging(event) && over && (!this.#dragged || !transport.seeking);
    this.#dragged = over && dragging(event);
    if (seek) transport.seek(time);
    this.#pointed = over ? time : undefined;
    const preview = over ? slides[indexAt(slides, 'start', time)]?.item.image : undefined;
    if (preview !== store.view.preview) store.set({ preview });
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const store = this.#store;
    const { length, transport, chapters, chapterTitles, view } = store;
    const pointed = this.#pointed;
    const time = this.#dragged ? pointed! : transport.position;
    const second = Math.floor(time);
    const buffered = transport.buffered.map(([start, end]) => `M${this.#step(start)} .5H${this.#step(end)}`).join('');
    const preview = store.deck.found.get(view.preview!);
    const point = (event: PointerEvent): void => this.#point(event);
    return html`<div
        class="seek"
        part="seek"
        role="slider"
        tabindex="0"
        aria-label=${store.text.seek}
        aria-valuemin="0"
        aria-valuemax=${Math.ceil(length)}
        aria-valuenow=${Math.min(second, Math.ceil(length))}
        aria-valuetext=${this.#speak(view.language, second, length, chapterTitles[store.indexIn(chapters)])}
        @pointerdown=${point}
        @pointermove=${point}
        @pointerup=${point}
        @pointerleave=${point}
        @pointercancel=${point}
      >
        <svg viewBox="0 0 1000 1" preserveAspectRatio="none" aria-hidden="true">
          <path class="buffered" d=${buffered} />
          <path class="played" d="M0 .5H${this.#step(time)}" />
          <path class="marks" d=${this.#marks(chapters, length)} />
        </svg>
        <span class="knob" .style=${`left:${this.#step(time) / 10}%`}></span>
        ${
          pointed === undefined
            ? nothing
            : html`<div class="preview" .style=${`--at:${this.#step(pointed) / 10}%`}>
                ${preview ? html`<img alt="" src=${preview} />` : nothing}
                <div dir="auto">${chapterTitles[indexAt(chapters, 'start', pointed)]}</div>
                <b>${formatTime(pointed)}</b>
              </div>`
        }
      </div>
      <span class="time">${formatTime(time)}${length ? html`<span>/ ${formatTime(length)}</span>` : nothing}</span>`;
  }
}

define('metacast-seek', SeekBar);
