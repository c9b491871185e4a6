import { computed } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { formatTime } from '../../format/timecode.js';
import { indexAt } from '../../format/timeline/timeline.js';
import { define, InnerElement } from '../inner-element.js';
import type { Context } from '../context.js';
import { watch, Watcher } from '../watch.js';
import { chapterName } from './chapter-name.js';
import { SeekDrag, timeOnBar } from './seek-drag.js';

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
  #drag?: SeekDrag;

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

  #press(event: PointerEvent): void {
    const { duration, position } = this.context.session;
    if (!duration || event.button || !event.isPrimary) return;
    const bar = event.currentTarget as Element;
    bar.setPointerCapture(event.pointerId);
    const drag = (this.#drag = new SeekDrag(event, bar.getBoundingClientRect(), duration, position));
    if (drag.isFinger) return;
    this.context.session.seek(drag.time);
    this.#point(drag.time);
  }

  #move(event: PointerEvent): void {
    const { session } = this.context;
    const drag = this.#drag;
    if (!session.duration || !event.isPrimary) return;
    if (!drag) {
      const bar = (event.currentTarget as Element).getBoundingClientRect();
      return this.#point(timeOnBar(event.clientX, bar, session.duration));
    }
    const before = drag.time;
    drag.move(event);
    if (!drag.hasBegun) return;
    // A mouse seeks as it goes, though never queued up behind a slow seek. A finger may yet be taken by the browser.
    if (!drag.isFinger && drag.time !== before && !session.state.seeking) session.seek(drag.time);
    this.#point(drag.time);
  }

  #release(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const { session, view } = this.context;
    const drag = this.#drag;
    if (event.type === 'pointerup' && drag?.meansToSeek && drag.time !== session.position) session.seek(drag.time);
    if (drag) view.attention.wake();
    this.#drag = undefined;
    this.#point(undefined);
  }

  #point(time: number | undefined): void {
    const { session, view } = this.context;
    const { slides } = session;
    this.#pointed = time;
    view.chosen.pointing = time !== undefined;
    view.chosen.preview = time === undefined ? undefined : slides[indexAt(slides, 'start', time)]?.item.image;
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    return this.#watcher.draw(() => this.#draw());
  }

  #draw(): TemplateResult {
    const { session, view } = this.context;
    const { duration = 0 } = session;
    const dragged = this.#drag && this.#pointed;
    const second = dragged === undefined ? this.#second.value : Math.floor(dragged);
    const played = dragged === undefined ? this.#playedSteps.value : this.#step(dragged);
    const buffered = session.buffered.map(([start, end]) => `M${this.#step(start)} .5H${this.#step(end)}`).join('');
    const release = (event: PointerEvent): void => this.#release(event);
    return html`${watch(chapterName, this.context)}
      <div
        class="seek"
        part="seek"
        role="slider"
        tabindex="0"
        aria-label=${view.text.seek}
        aria-valuemin="0"
        aria-valuemax=${Math.ceil(duration)}
        aria-valuenow=${Math.min(second, Math.ceil(duration))}
        aria-valuetext=${this.#spokenPosition.value}
        @pointerdown=${(event: PointerEvent) => this.#press(event)}
        @pointermove=${(event: PointerEvent) => this.#move(event)}
        @pointerup=${release}
        @pointerleave=${release}
        @pointercancel=${release}
      >
        <div class="track" .style=${`--chapters:${session.chapters.length || 1}`}>
          <svg viewBox="0 0 1000 1" preserveAspectRatio="none" aria-hidden="true">
            <path class="buffered" d=${buffered} />
            <path class="played" d="M0 .5H${played}" />
            <path class="marks" d=${this.#marks.value} /></svg
          >${this.#chapterSpan(played)}
        </div>
        <span class="knob" .style=${`left:${played / 10}%`}></span>
        ${this.#pointed === undefined ? nothing : this.#preview(this.#pointed)}
      </div>
      ${clock(second, duration)}`;
  }

  /** The chapter under the pointer, or else the present one. It shows while the bar is pointed at or has the keys. */
  #chapterSpan(played: number): unknown {
    const { chapters, chapterIndex } = this.context.session;
    const index = this.#pointed === undefined ? chapterIndex : indexAt(chapters, 'start', this.#pointed);
    if (chapters.length < 2) return nothing;
    const from = this.#step(chapters[index]?.start ?? 0);
    const to = this.#step(chapters[index + 1]?.start ?? Infinity);
    const style = `clip-path:inset(0 ${(STEPS - to) / 10}% 0 ${from / 10}% round 2px);--played:${played / 10}%`;
    return html`<span class="chapter-span" .style=${style}></span>`;
  }

  #preview(time: number): TemplateResult {
    const { session, view } = this.context;
    const drag = this.#drag;
    const image = session.slideImages.found.get(view.chosen.preview!);
    const picture = image ? html`<img alt="" src=${image} />` : nothing;
    return html`<div
      class="preview"
      .style=${`--at:${this.#step(time) / 10}%;--lift:${drag?.isFinger ? drag.height : 0}px`}
    >
      ${view.chosen.preview ? html`<span class="preview-slide">${picture}</span>` : nothing}
      <div dir="auto">${view.chapterTitles[indexAt(session.chapters, 'start', time)]}</div>
      <b>${formatTime(time)}</b>
      ${drag?.couldBeFiner ? html`<small dir="auto">${view.text.fineSeek}</small>` : nothing}
    </div>`;
  }
}

/** It is as wide from the start as it will ever be, so that the bar beside it never changes under the pointer. */
function clock(second: number, duration: number): TemplateResult {
  const length = formatTime(duration);
  const elapsed = html`<span class="elapsed" data-widest=${length.replace(/\d/g, '0')}>${formatTime(second)}</span>`;
  return html`<span class="time"
    >${elapsed}${duration ? html`<span class="length">/ ${length}</span>` : nothing}</span
  >`;
}

define('metacast-seek', SeekBar);
