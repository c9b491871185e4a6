import { html, nothing } from 'lit';
import { fileUrl, safeUrl } from '../../format/addresses.js';
import type { Credit } from '../../format/model.js';
import { withRevision } from '../../format/revision.js';
import type { SourceTime } from '../../format/timeline/timeline.js';
import type { Context } from '../context.js';
import './summary.js';

const link = (name: string, url?: string, title?: string): unknown =>
  url ? html`<a href=${url} title=${title ?? nothing} target="_blank" rel="noopener">${name}</a>` : name;

/** A line of facts, or nothing when there are none. */
function line(kind: string, facts: unknown[], label?: string): unknown {
  const present = facts.filter(Boolean).map((fact) => html`<span><bdi>${fact}</bdi></span> `);
  return present[0] ? html`<p class=${kind}>${label && html`<b>${label}</b> `}${present}</p>` : nothing;
}

/** A text that may be long. It runs in the document's direction, whatever its first word. */
const paragraph = (kind: string, text?: string): unknown =>
  text ? html`<p class="${kind} clamp">${text}</p>` : nothing;

/** What the document says about the talk. */
export function info({ session, view, lists }: Context): unknown {
  const { cast, base, programme } = session.state;
  const { text, language } = view;
  if (!cast) return nothing;
  const credit = ({ name, url }: Credit = {}): unknown =>
    (name ?? url) && link((name ?? url)!, url && safeUrl(url, base));
  // A link to another site is not one of the export's files.
  const addressOf = (path: string): string | undefined =>
    withRevision(fileUrl(path, base), path.includes('//') ? undefined : cast.revision);
  const downloads = cast.downloads
    .filter(({ time }) => !time || programme?.timeline.keeps(time as SourceTime))
    .map(({ path, title, description }) => link(title ?? path, addressOf(path), description));
  const summary = [
    paragraph('title', cast.title),
    line('facts', [cast.speaker, credit(cast.company), cast.creation && language.date(cast.creation), cast.category]),
    paragraph('description', cast.description),
  ].filter((each) => each !== nothing);
  const rest = [
    line('keywords', cast.keywords),
    line('links', downloads, text.downloads),
    line('links', [credit(cast.license)], text.license),
  ].filter((each) => each !== nothing);
  if (!summary.length && !rest.length) return nothing;

  const { lang, dir } = lists.writing;
  return html`<div class="info" part="info" lang=${lang ?? nothing} dir=${dir}>
    ${summary.length ? html`<metacast-summary .content=${summary} .language=${language} .subject=${cast}></metacast-summary>` : nothing}
    ${rest}
  </div>`;
}
