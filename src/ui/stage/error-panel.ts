import { html, nothing } from 'lit';
import type { Store } from '../store.js';

/** Tells the viewer what happened and, under that, the webmaster what to mend. */
export function trouble({ lecture, text }: Store, retry: () => void): unknown {
  const { error, stalled, source } = lecture;
  if (!error && !stalled) return nothing;
  const what = !error ? 'stalled' : error.code === 'no-playable-video' ? 'noVideo' : 'failed';
  const network = what !== 'failed' || error?.code === 'fetch-failed';
  return html`<div class="trouble" part="error" role="alert">
    <b>${text[network && !navigator.onLine ? 'offline' : what]}</b>
    <button @click=${retry}>${text.retry}</button>
    <small lang="en" dir="ltr">${error ? `${error.message} (${error.code})` : `${source?.url}: no data comes.`}</small>
  </div>`;
}
