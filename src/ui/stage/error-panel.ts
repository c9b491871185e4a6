import { html, nothing } from 'lit';
import type { Context } from '../context.js';

/** Tells the viewer what happened and, under that, the webmaster what to mend. */
export function errorPanel({ session, view: { text } }: Context): unknown {
  const { error, load, candidate } = session.state;
  if (!error && load !== 'stalled') return nothing;
  const what = !error ? 'stalled' : error.code === 'no-playable-video' ? 'noVideo' : 'failed';
  const network = what !== 'failed' || error?.code === 'fetch-failed';
  return html`<div class="error-panel" part="error" role="alert">
    <b>${text[network && !navigator.onLine ? 'offline' : what]}</b>
    <button @click=${() => session.retry()}>${text.retry}</button>
    <small lang="en" dir="ltr"
      >${error ? `${error.message} (${error.code})` : `${candidate?.url}: no data comes.`}</small
    >
  </div>`;
}
