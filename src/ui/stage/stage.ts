import { html, nothing, type TemplateResult } from 'lit';
import { isPending } from '../../playback/state.js';
import type { Context } from '../context.js';
import { icon } from '../icons.js';
import { tidyTag } from '../language.js';
import { watch } from '../watch.js';
import { card } from './card.js';
import { divider } from './divider.js';
import { slide } from './slide.js';

/** The pictures, with the captions over them. */
export function stage(context: Context): TemplateResult {
  const { layout, chosen } = context.view;
  const hasSlide = layout !== 'video';
  const isSplit = layout === 'auto' || layout === 'side-by-side';
  return html`<div
    class="stage ${layout} ${chosen.zoomed && hasSlide ? 'zoomed' : ''}"
    .style=${`--split:${chosen.split}%`}
  >
    ${hasSlide ? watch(slide, context) : nothing} ${isSplit ? watch(divider, context) : nothing}
    ${watch(video, context)} ${watch(badge, context)} ${watch(captions, context)} ${watch(notice, context)}
  </div>`;
}

function video({ session, view, host }: Context): TemplateResult {
  const { surface, state } = session;
  const soundOnly = session.readyState > 0 && !surface.hasPicture;
  const poster = soundOnly || !state.started ? host.poster : undefined;
  const onClick = (): void => {
    // A click on the small picture makes it the large one.
    if (view.layout === 'inset') view.chosen.layout = 'inset-video';
    else session.togglePlay();
  };

  // The keyboard does all that this click does, through the controls and the keys.
  /* eslint-disable lit-a11y/click-events-have-key-events */
  return html`<div class="picture" part="video" @click=${onClick}>
    ${surface.box} ${soundOnly ? card(state.cast?.title, state.cast?.speaker) : nothing}
    ${poster ? html`<img class="poster" alt="" src=${poster} />` : nothing}
  </div>`;
}

/** A spinner, or the sign to start playing. */
function badge({ session, view }: Context): unknown {
  const { load, play, seeking, started, cast } = session.state;
  const hasFault = load === 'failed' || load === 'stalled';
  if (!hasFault && (isPending(load) || seeking || play === 'waiting')) {
    return html`<div class="badge spinner" role="progressbar" aria-label=${view.text.loading}></div>`;
  }
  const invites = cast && session.paused && !started && !view.chosen.zoomed;
  return invites ? html`<div class="badge">${icon('play')}</div>` : nothing;
}

const captions = ({ view }: Context): TemplateResult =>
  html`<div class="captions" part="captions" dir="auto" lang=${tidyTag(view.track?.language) ?? nothing}>
    ${view.caption ? html`<span>${view.caption}</span>` : nothing}
  </div>`;

const notice = ({ view: { chosen, text } }: Context): TemplateResult =>
  html`<div class="notice" role="status" @animationend=${() => (chosen.notice = undefined)}>
    ${chosen.notice ? html`<span>${text[chosen.notice]}</span>` : nothing}
  </div>`;
