import { html, nothing, type TemplateResult } from 'lit';
import { classes } from '../classes.js';
import type { Context } from '../context.js';
import { isSplit } from '../layouts.js';
import { watch } from '../watch.js';
import { captions } from './captions.js';
import { card } from './card.js';
import { divider } from './divider.js';
import { onPictureClick, onPictureDoubleClick } from './picture-click.js';
import { notice, skipSign, spinner } from './signs.js';
import { screen, slide, slideTools } from './slide.js';

/** The pictures, with the captions and the signs of what goes on. */
export function stage(context: Context): TemplateResult {
  const { session, view } = context;
  const { layout, chosen, zoom, taps, shapes } = view;
  // A place in a template keeps its first view, so these two have a place each.
  const showsScreen = session.screen.isChosen;
  const second = [
    showsScreen ? watch(screen, context) : nothing,
    showsScreen ? nothing : watch(slide, context),
    watch(slideTools, context),
  ];
  const split = isSplit(layout) && !zoom.isOpen;
  const chosenSplit = chosen.split ? `--split:${chosen.split}cqw` : '';
  return html`<div
    class="stage ${zoom.isOpen ? 'zoomed' : layout} ${classes({ split, unread: !session.state.programme })}"
    .style=${`--slide-shape:${shapes.second};--camera-shape:${shapes.camera};${chosenSplit}`}
    @pointerdown=${({ pointerType }: PointerEvent) => (taps.byFinger = pointerType === 'touch')}
    @mousedown=${({ detail }: MouseEvent) => (taps.hasToggled &&= detail > 1)}
    @dblclick=${(event: MouseEvent) => onPictureDoubleClick(event, context)}
  >
    <div class="pictures">
      ${layout === 'video' ? nothing : second} ${split ? [watch(divider, context), watch(room, context)] : nothing}
      ${watch(video, context)} ${watch(spinner, context)} ${watch(captions, context)}
    </div>
    ${watch(skipSign, context)} ${watch(notice, context)}
    <slot name="overlay"></slot>
  </div>`;
}

// The keyboard does all that these clicks do, through the controls and the keys.
/* eslint-disable lit-a11y/click-events-have-key-events */

/** What a small speaker leaves free. It names the talk, unless the captions or the invitation to play lie over it. */
function room(context: Context): TemplateResult {
  const { session, view } = context;
  const { cast } = session.state;
  // Without a picture, the speaker's card has the same words.
  const isFree = session.state.started && session.surface.hasPicture && !view.captionsOn;
  const words = html`<b class="clamp" dir="auto">${cast?.title}</b
    ><span class="clamp" dir="auto">${cast?.speaker}</span>`;
  return html`<div class="room" aria-hidden="true" @click=${(event: MouseEvent) => onPictureClick(event, context)}>
    ${isFree ? words : nothing}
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

  return html`<div class="picture" part="video" @click=${onClick}>
    ${surface.box} ${soundOnly ? words : nothing}
    ${poster ? html`<img class="poster" alt="" src=${poster} />` : nothing}
  </div>`;
}
