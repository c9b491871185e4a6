import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from '../context.js';
import { iconButton } from '../icons.js';
import { card } from './card.js';

export function slide(context: Context): TemplateResult {
  const { session, view } = context;
  const { chosen, text } = view;
  const { image, status } = session.slideImages;
  const toggleZoom = (): void => void (chosen.zoomed = !chosen.zoomed);
  const onClick = (): void => {
    if (chosen.zoomed) toggleZoom();
    // A click on the small picture makes it the large one.
    else if (view.layout === 'inset-video') chosen.layout = 'inset';
    else session.togglePlay();
  };

  // The keyboard does all that this click does, through the controls and the keys.
  /* eslint-disable lit-a11y/click-events-have-key-events */
  return html`<div class="slide" part="slide" aria-busy=${status === 'loading'}>
    <div class="sheet" tabindex=${chosen.zoomed ? 0 : nothing} @click=${onClick}>${content(context)}</div>
    ${image || chosen.zoomed ? iconButton(chosen.zoomed ? 'close' : 'zoom', text.enlarge, toggleZoom, { pressed: chosen.zoomed }) : nothing}
  </div>`;
}

function content({ session, view }: Context): unknown {
  const { image, status } = session.slideImages;
  const { cast } = session.state;
  const { item, cut } = session.slides[session.slideIndex] ?? {};
  // The image may outlive a cut, but the title and description of an item in that cut are cut material.
  const kept = cut ? undefined : item;
  const number = view.language.fill('slide', session.slideIndex + 1);
  const title = kept?.title ?? view.chapterTitles[session.chapterIndex];

  if (status === undefined) return card(cast?.title, cast?.speaker);
  if (status === 'failed' || status === 'retrying') return card(title ?? number, view.text.noSlide);
  if (image && status === 'ready')
    image.alt = [number, title, item?.text ?? kept?.description].filter(Boolean).join('. ');
  return image ?? nothing;
}
