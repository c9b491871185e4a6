import { html, nothing } from 'lit';
import { hostPagesOf } from '../../format/hosts.js';
import type { State } from '../../playback/session.js';
import type { Context } from '../context.js';

function headline({ error, failedInStall }: Readonly<State>): 'offline' | 'stalled' | 'noVideo' | 'failed' {
  const isTheDocumentsFault = error && error.code !== 'no-playable-video' && error.code !== 'fetch-failed';
  if (!navigator.onLine && !isTheDocumentsFault) return 'offline';
  if (!error || failedInStall) return 'stalled';
  return error.code === 'no-playable-video' ? 'noVideo' : 'failed';
}

/** Tells the viewer what happened and, behind a button, the webmaster what to mend. */
export function errorPanel({ session, view: { text, language } }: Context): unknown {
  const { error, stall, cast, candidate, candidates } = session.state;
  if (!error && !stall) return nothing;
  const what = headline(session.state);
  const server = what === 'stalled' && candidate && new URL(candidate.url).host;
  const details = error ? `${error.message} (${error.code})` : `${stall!.url}: ${stall!.reason}.`;
  const retrying = error ? '' : text.retrying;
  const status = server ? html`<bdi>${server}</bdi>${retrying && ` — ${retrying}`}` : retrying;
  const [hostPage] = error?.code === 'no-playable-video' ? hostPagesOf(cast!.videos) : [];
  const isOnlyHosted = hostPage && !candidates.length;
  return html`<div class="error-panel" part="error" role="alert">
    <b>${isOnlyHosted ? language.fill('hosted', hostPage.name) : text[what]}</b>
    ${status ? html`<span>${status}</span>` : nothing}
    <div class="actions">
      ${isOnlyHosted ? nothing : html`<button @click=${() => session.retry()}>${text.retry}</button>`}
      ${hostPage && html`<a href=${hostPage.url} target="_blank">${language.fill('watchOn', hostPage.name)}</a>`}
    </div>
    <details>
      <summary>${text.details}</summary>
      <small lang="en" dir="ltr">${details}</small>
    </details>
  </div>`;
}
