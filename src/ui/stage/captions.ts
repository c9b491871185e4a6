import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from '../context.js';
import { isSplit } from '../layouts.js';
import type { ViewState } from '../view-state.js';
import { writingOf } from '../writing.js';

/** The percent of the stage's width that captions of the usual size need, to stand under the speaker. */
const LEAST_COLUMN = 24;

/** The captions, or a word on why there are none. */
export function captions({ session, view }: Context): TemplateResult {
  const { captionSize = 1, captionBackground = 'translucent' } = view.chosen;
  const status = view.captionsOn ? session.captions.status : undefined;
  const trouble = status === 'retrying' ? 'captionsRetrying' : status === 'failed' ? 'noCaptions' : undefined;
  const { lang, dir } = writingOf(view.track?.language, [view.caption]);
  return html`<div class="caption-box ${needsOwnRow(view) ? 'own-row' : ''}" .style=${`--size:${captionSize}`}>
    <div class="caption-trouble" role="status">${trouble ? html`<span>${view.text[trouble]}</span>` : nothing}</div>
    <div class="captions on-${captionBackground}" part="captions" dir=${dir} lang=${lang ?? nothing}>
      ${view.caption ? html`<span>${view.caption}</span>` : nothing}
    </div>
  </div>`;
}

/** Captions lie on the video. Where that is too small or not in view, the slide makes room for them. */
function needsOwnRow({ captionsOn, layout, zoom, chosen }: ViewState): boolean {
  if (!captionsOn) return false;
  if (zoom.isOpen || layout === 'slide' || layout === 'inset') return true;
  return isSplit(layout) && 100 - chosen.split < LEAST_COLUMN * (chosen.captionSize ?? 1);
}
