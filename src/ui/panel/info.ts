import { html, nothing } from 'lit';
import { fileUrl, safeUrl } from '../../format/addresses.js';
import type { Credit } from '../../format/model.js';
import type { SourceTime } from '../../format/timeline/timeline.js';
import { tidyTag } from '../language.js';
import type { Context } from '../context.js';

const link = (name: string, url?: string, title?: string): unknown =>
  url ? html`<a href=${url} title=${title ?? nothing} target="_blank" rel="noopener">${name}</a>` : name;

/** A line of facts, or nothing when there are none. */
function line(kind: string, facts: unknown[], label?: string): unknown {
  const present = facts.filter(Boolean).map((fact) => html`<bdi>${fact}</bdi> `);
  return present[0] ? html`<p class=${kind}>${label && html`<b>${label}</b> `}${present}</p>` : nothing;
}

/** What the document says about the talk. */
export function info({ session, view }: Context): unknown {
  const { cast, base, programme } = session.state;
  const { text } = view;
  if (!cast) return nothing;
  const credit = ({ name, url }: Credit = {}): unknown =>
    (name ?? url) && link((name ?? url)!, url && safeUrl(url, base));
  const downloads = cast.downloads
    .filter(({ time }) => !time || programme?.timeline.keeps(time as SourceTime))
    .map(({ path, title, description }) => link(title ?? path, fileUrl(path, base), description));
  const lines = [
    line('title', [cast.title]),
    line('facts', [
      cast.speaker,
      credit(cast.company),
      cast.creation && view.language.date(cast.creation),
      cast.category,
    ]),
    line('description', [cast.description]),
    line('keywords', cast.keywords),
    line('links', downloads, text.downloads),
    line('links', [credit(cast.license)], text.license),
  ].filter((each) => each !== nothing);
  return lines[0]
    ? html`<div class="info" part="info" lang=${tidyTag(cast.language) ?? nothing}>${lines}</div>`
    : nothing;
}
