import { html, nothing, type TemplateResult } from 'lit';
import { classes } from '../classes.js';
import type { Context } from '../context.js';
import { isSplit } from '../layouts.js';
import { watch } from '../watch.js';
import { captions } from './captions.js';
import { card } from './card.js';
import { divider } from './divider.js';
import { onPictureClick } from './picture-click.js';
import { screen } from './screen.js';
import { badge, notice, skipSign } from './signs.js';
import { slide, slideTools } from './slide.js';

/** The pictures, with the captions and the signs of what goes on. */
export function stage(context: Context): TemplateResult {
  const { session, view } = context;
  const { layout, chosen, zoom, taps } = view;
  const { image } = session.slideImages;
  const showsScreen = session.screen.isChosen;
  const second = showsScreen ? watch(screen, context) : [watch(slide, context), watch(slideTools, context)];
  const split = isSplit(layout) && !zoom.isOpen;
  const kinds = classes({
    split,
    stacks: layout === 'auto',
    unread: !session.state.programme && chosen.layout === 'auto',
  });
  const slideShape = image ? image.naturalWidth / image.naturalHeight : showsScreen ? 16 / 9 : 4 / 3;
  return html`<div
    class="stage ${zoom.isOpen ? 'zoomed' : layout} ${kinds}"
    .style=${`--split:${chosen.split}%;--slide-shape:${slideShape}`}
    @pointerdown=${({ pointerType }: PointerEvent) => (taps.byFinger = pointerType === 'touch')}
  >
    ${layout === 'video' ? nothing : second} ${split ? watch(divider, context) : nothing} ${watch(video, context)}
    ${watch(badge, context)} ${watch(captions, context)} ${watch(skipSign, context)} ${watch(notice, context)}
    <slot name="overlay"></slot>
  </div>`;
}

function video(context: Context): TemplateResult {
  const { session, view, host } = context;
  const { surface, state } = session;
  const soundOnly = session.readyState > 0 && !surface.hasPicture;
  const words = state.pictureLost ? card(undefined, view.text.noPicture) : card(state.cast?.title, state.cast?.speaker);
  // A poster would hide why there is no picture.
  const poster = (soundOnly || !state.started) && !state.pictureLost ? host.poster : undefined;
  const onClick = (event: MouseEvent): void => {
    // A click on the small picture makes it the large one.
    if (view.layout === 'inset') view.chosen.layout = 'inset-video';
    else onPictureClick(event, context);
  };

  // The keyboard does all that this click does, through the controls and the keys.
  /* eslint-disable lit-a11y/click-events-have-key-events */
  return html`<div class="picture" part="video" @click=${onClick}>
    ${surface.box} ${soundOnly ? words : nothing}
    ${poster ? html`<img class="poster" alt="" src=${poster} />` : nothing}
  </div>`;
}
