import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Context } from '../context.js';
import { icon } from '../icons.js';

/** A spinner, or the sign to start playing. Both lie on the video, and keep off the slide. */
export function badge({ session, view }: Context): unknown {
  const { load, stall, play, seeking, started, cast } = session.state;
  const hasFault = load === 'failed' || !!stall;
  const box = session.readyState > 0 && !session.surface.hasPicture ? 'badge-box on-card' : 'badge-box';
  if (!hasFault && (session.isPending || seeking || play === 'waiting')) {
    return html`<div class=${box}>
      <div class="badge spinner" role="progressbar" aria-label=${view.text.loading}></div>
      ${session.isPending ? html`<span class="loading" aria-hidden="true">${view.text.loading}</span>` : nothing}
    </div>`;
  }
  const hasVideoInView = view.layout !== 'slide' && !view.zoom.isOpen;
  const invites = cast && session.paused && !started && hasVideoInView;
  return invites ? html`<div class=${box}><div class="badge">${icon('play')}</div></div>` : nothing;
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
