import { html, nothing } from 'lit';
import type { State } from '../../playback/session.js';
import type { Context } from '../context.js';

function headline({ error, failedInStall }: Readonly<State>): 'offline' | 'stalled' | 'noVideo' | 'failed' {
  const isTheDocumentsFault = error && error.code !== 'no-playable-video' && error.code !== 'fetch-failed';
  if (!navigator.onLine && !isTheDocumentsFault) return 'offline';
  if (!error || failedInStall) return 'stalled';
  return error.code === 'no-playable-video' ? 'noVideo' : 'failed';
}

/** Tells the viewer what happened and, under that, the webmaster what to mend. */
export function errorPanel({ session, view: { text } }: Context): unknown {
  const { error, load, candidate } = session.state;
  if (!error && load !== 'stalled') return nothing;
  const what = headline(session.state);
  const server = what === 'stalled' && candidate && new URL(candidate.url).host;
  const details = error ? `${error.message} (${error.code})` : `${candidate?.url}: no data comes.`;
  return html`<div class="error-panel" part="error" role="alert">
    <b>${text[what]}</b>
    ${server ? html`<span><bdi>${server}</bdi> ${error ? nothing : `— ${text.retrying}`}</span>` : nothing}
    <button @click=${() => session.retry()}>${text.retry}</button>
    <small lang="en" dir="ltr">${details}</small>
  </div>`;
}
