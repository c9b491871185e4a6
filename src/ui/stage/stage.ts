import { html, nothing, type TemplateResult } from 'lit';
import { clamp } from '../../format/timeline/timeline.js';
import { icon, iconButton } from '../icons.js';
import { tidyTag } from '../language.js';
import { dragging, fractionAlong } from '../pointer.js';
import type { Store } from '../store.js';

/** The slide's least and greatest share of the stage, in percent. */
const SPLIT = [20, 80] as const;
const SPLIT_STEP = 4;

/** The pictures, with the captions over them. */
export function stage(store: Store, poster?: string): TemplateResult {
  const { layout, lecture, transport, picture, view, text } = store;
  const busy =
    !lecture.error &&
    !lecture.stalled &&
    (lecture.loading || transport.seeking || (!transport.paused && !transport.flowing));
  const soundOnly = transport.readyState > 0 && !picture.video.videoWidth;
  /** A click on the small picture makes it the large one; any other plays or pauses. */
  const click = (small: string, swapped: 'inset' | 'inset-video') => (): void =>
    layout === small ? store.set({ layout: swapped }) : store.toggle();

  // The keyboard does all that these clicks do, through the controls and the keys.
  /* eslint-disable lit-a11y/click-events-have-key-events */
  return html`<div
    class="stage ${layout} ${view.zoomed && layout !== 'video' ? 'zoomed' : ''}"
    .style=${`--split:${view.split}%`}
  >
    ${layout === 'video' ? nothing : slide(store, click('inset-video', 'inset'))}
    ${/auto|side/.test(layout) ? divider(store) : nothing}
    <div class="picture" part="video" @click=${click('inset', 'inset-video')}>
      ${picture.box} ${soundOnly ? card(lecture.cast?.title, lecture.cast?.speaker) : nothing}
      ${poster && (soundOnly || !transport.started) ? html`<img class="poster" alt="" src=${poster} />` : nothing}
    </div>
    ${busy ? html`<div class="badge spinner" role="progressbar" aria-label=${text.loading}></div>` : nothing}
    ${!busy && lecture.cast && transport.paused && !transport.started && !view.zoomed ? html`<div class="badge">${icon('play')}</div>` : nothing}
    <div class="captions" part="captions" dir="auto" lang=${tidyTag(store.track?.language) ?? nothing}>
      ${store.spoken ? html`<span>${store.spoken}</span>` : nothing}
    </div>
    <div class="notice" role="status" @animationend=${() => store.set({ notice: undefined })}>
      ${view.notice ? html`<span>${text[view.notice]}</span>` : nothing}
    </div>
  </div>`;
}

const card = (title?: string, line?: string): TemplateResult =>
  html`<div class="card" dir="auto"><b>${title}</b><span>${line}</span></div>`;

function slide(store: Store, click: () => void): TemplateResult {
  const { deck, slides, view, text, lecture } = store;
  const index = store.indexIn(slides);
  const { item, cut } = slides[index] ?? {};
  const kept = cut ? undefined : item;
  const name = [
    view.language.fill('slide', index + 1),
    kept?.title ?? store.chapterTitles[store.indexIn(store.chapters)],
  ];
  if (deck.state === 'ready') deck.shown!.alt = [...name, item?.text ?? kept?.description].filter(Boolean).join('. ');
  const stand =
    deck.state === 'failed' ? card(name[1] ?? name[0], text.noSlide) : card(lecture.cast?.title, lecture.cast?.speaker);
  const zoom = (): void => store.set({ zoomed: !view.zoomed });

  return html`<div class="slide" part="slide" aria-busy=${deck.state === 'loading'}>
    <div class="sheet" tabindex=${view.zoomed ? 0 : nothing} @click=${view.zoomed ? zoom : click}>
      ${deck.shown ?? (deck.state === 'loading' ? nothing : stand)}
    </div>
    ${deck.shown || view.zoomed ? iconButton(view.zoomed ? 'close' : 'zoom', text.enlarge, zoom, { pressed: view.zoomed }) : nothing}
  </div>`;
}

function divider(store: Store): TemplateResult {
  const { split } = store.view;
  const moveTo = (percent: number): void => store.set({ split: clamp(Math.round(percent), ...SPLIT) });
  const mirrored = (event: Event): boolean => getComputedStyle(event.target as Element).direction === 'rtl';
  const drag = (event: PointerEvent): void => {
    if (!dragging(event)) return;
    const along = fractionAlong((event.target as Element).parentElement!, event);
    moveTo(100 * (mirrored(event) ? 1 - along : along));
  };
  const onKey = (event: KeyboardEvent): void => {
    const step = mirrored(event) ? -SPLIT_STEP : SPLIT_STEP;
    const to = ({ ArrowLeft: split - step, ArrowRight: split + step, Home: 0, End: 100 } as Record<string, number>)[
      event.key
    ];
    if (to === undefined) return;
    event.preventDefault();
    moveTo(to);
  };
  return html`<div
    class="divider"
    role="separator"
    tabindex="0"
    aria-label=${store.text.divider}
    aria-orientation="vertical"
    aria-valuemin=${SPLIT[0]}
    aria-valuemax=${SPLIT[1]}
    aria-valuenow=${split}
    @pointerdown=${drag}
    @pointermove=${drag}
    @keydown=${onKey}
  ></div>`;
}
