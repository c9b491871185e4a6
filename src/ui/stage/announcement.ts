import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Context } from '../context.js';

/** Descriptions for a screen reader. It watches only a region that was there before, and reads only a node that is new. */
export function announcement({ session }: Context): unknown {
  const { tracks, announcement } = session.descriptions;
  if (!tracks.length) return nothing;
  return html`<div class="announcement" aria-live="polite">
    ${announcement ? keyed(announcement, html`<p lang=${announcement.language || nothing}>${announcement.text}</p>`) : nothing}
  </div>`;
}
