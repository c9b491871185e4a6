import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { formatTime } from '../../format/timecode.js';
import type { Context } from '../context.js';
import { icon } from '../icons.js';

/** It lies on the video, and keeps off the slide. */
export function spinner({ session, view }: Context): unknown {
  const { load, stall, play, seeking } = session.state;
  const hasFault = load === 'failed' || !!stall;
  if (hasFault || !(session.isPending || seeking || play === 'waiting')) return nothing;
  const isOnCard = session.readyState > 0 && !session.surface.hasPicture;
  return html`<div class="spinner-box ${isOnCard ? 'on-card' : ''}">
    <div class="spinner" role="progressbar" aria-label=${view.text.loading}></div>
    ${session.isPending ? html`<span class="loading" aria-hidden="true">${view.text.loading}</span>` : nothing}
  </div>`;
}

/** It is for the pointer alone: the keyboard and a screen reader have the bar's button, and would meet it twice. */
export function invitation({ session, view }: Context): unknown {
  if (!view.invitesToPlay) return nothing;
  const { position, duration } = session;
  const label = position >= 1 ? view.language.fill('playFrom', formatTime(position)) : view.text.play;
  return html`<div class="invitation" aria-hidden="true" @click=${() => session.togglePlay()}>
    ${icon('play')}<span
      >${label} ${position < 1 && duration ? html`<small>${formatTime(duration)}</small>` : nothing}</span
    >
  </div>`;
}

/** What a run of taps has done. Each tap makes a new sign, whose time begins anew. */
export function skipSign({ view: { chosen, language } }: Context): unknown {
  const seconds = chosen.skipped;
  if (!seconds) return nothing;
  const isBack = seconds < 0;
  return keyed(
    seconds,
    html`<div class="skip-sign ${isBack ? 'left' : 'right'}" @animationend=${() => (chosen.skipped = undefined)}>
      ${language.fill(isBack ? 'skipBack' : 'skipForward', Math.abs(seconds))}
    </div>`,
  );
}

export const notice = ({ view: { chosen, text } }: Context): TemplateResult =>
  html`<div class="notice" role="status" @animationend=${() => (chosen.notice = undefined)}>
    ${chosen.notice ? html`<span>${text[chosen.notice]}</span>` : nothing}
  </div>`;
