import { computed } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { formatTime } from '../../format/timecode.js';
import { indexAt } from '../../format/timeline/timeline.js';
import { define, InnerElement } from '../inner-element.js';
import { dragging, fractionAlong } from '../pointer.js';
import type { Context } from '../context.js';
import { Watcher } from '../watch.js';

/** The bar's length in the units that it is drawn in. */
const STEPS = 1000;
/** Chapter marks that are closer than this are drawn as one. */
const MARK_SPACING = 8;

/** The seek bar and the time. It is the one view that follows every tick of the clock. */
class SeekBar extends InnerElement {
  /** Set once, before the first update. */
  declare context: Context;
  /** The time under the pointer. */
  #pointed?: number;
  #dragged = false;

  readonly #watcher = new Watcher(() => this.requestUpdate());
  // The position changes with every frame, and the bar only when one of these two does.
  readonly #second = computed(() => Math.floor(this.context.session.position));
  readonly #playedSteps = computed(() => this.#step(this.context.session.position));

  readonly #marks = computed(() => {
    let path = '';
    let last = 0;
    for (const { start } of this.context.session.chapters) {
      const step = this.#step(start);
      if (step < last + MARK_SPACING) continue;
      path += `M${step} 0v1`;
      last = step;
    }
    return path;
  });

  readonly #spokenPosition = computed(() => {
    const { session, view } = this.context;
    const { language } = view;
    const time = language.fill(
      'position',
      language.duration(this.#second.value),
      language.duration(session.duration ?? 0),
    );
    const chapter = view.chapterTitles[session.chapterIndex];
    return chapter ? `${time}, ${chapter}` : time;
  });

  #step(time: number): number {
    const { duration } = this.context.session;
    return duration ? Math.min(Math.round((time / duration) * STEPS), STEPS) : 0;
  }

  #point(event: PointerEvent): void {
    const { session, view } = this.context;
    const { duration, slides } = session;
    if (!duration) return;
    const time = fractionAlong(event.currentTarget as Element, event) * duration;
    const isOver = event.type === 'pointerdown' || event.type === 'pointermove';
    const wasDragged = this.#dragged;
    this.#dragged = isOver && dragging(event);
    // Seeks are not queued up behind a slow one; letting go always seeks.
    const letsGo = event.type === 'pointerup' && wasDragged && time !== session.position;
    if (letsGo || (this.#dragged && (!wasDragged || !session.state.seeking))) session.seek(time);
    this.#pointed = isOver ? time : undefined;
    view.chosen.preview = isOver ? slides[indexAt(slides, 'start', time)]?.item.image : undefined;
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    return this.#watcher.draw(() => this.#draw());
  }

  #draw(): TemplateResult {
    const { session, view } = this.context;
    const { duration = 0, chapters } = session;
    const pointed = this.#pointed;
    const second = this.#dragged ? Math.floor(pointed!) : this.#second.value;
    const played = this.#dragged ? this.#step(pointed!) : this.#playedSteps.value;
    const buffered = session.buffered.map(([start, end]) => `M${this.#step(start)} .5H${this.#step(end)}`).join('');
    const preview = session.slideImages.found.get(view.chosen.preview!);
    const point = (event: PointerEvent): void => this.#point(event);
    return html`<div
        class="seek"
        part="seek"
        role="slider"
        tabindex="0"
        aria-label=${view.text.seek}
        aria-valuemin="0"
        aria-valuemax=${Math.ceil(duration)}
        aria-valuenow=${Math.min(second, Math.ceil(duration))}
        aria-valuetext=${this.#spokenPosition.value}
        @pointerdown=${point}
        @pointermove=${point}
        @pointerup=${point}
        @pointerleave=${point}
        @pointercancel=${point}
      >
        <svg viewBox="0 0 1000 1" preserveAspectRatio="none" aria-hidden="true">
          <path class="buffered" d=${buffered} />
          <path class="played" d="M0 .5H${played}" />
          <path class="marks" d=${this.#marks.value} />
        </svg>
        <span class="knob" .style=${`left:${played / 10}%`}></span>
        ${
          pointed === undefined
            ? nothing
            : html`<div class="preview" .style=${`--at:${this.#step(pointed) / 10}%`}>
                ${preview ? html`<img alt="" src=${preview} />` : nothing}
                <div dir="auto">${view.chapterTitles[indexAt(chapters, 'start', pointed)]}</div>
                <b>${formatTime(pointed)}</b>
              </div>`
        }
      </div>
      <span class="time"
        >${formatTime(second)}${duration ? html`<span>/ ${formatTime(duration)}</span>` : nothing}</span
      >`;
  }
}

define('metacast-seek', SeekBar);
