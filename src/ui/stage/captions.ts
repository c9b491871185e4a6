import { html, nothing, type TemplateResult } from 'lit';
import { classes } from '../classes.js';
import type { Context } from '../context.js';
import { iconButton } from '../icons.js';
import { isSplit } from '../layouts.js';
import type { ViewState } from '../view-state.js';
import { watch } from '../watch.js';
import { writingOf } from '../writing.js';
import { invitation } from './signs.js';

/** The percent of the stage's width that captions of the usual size need, to stand under the speaker. */
const LEAST_COLUMN = 20;

/** The captions, or a word on why there are none. The invitation to play shares their box, so as never to cover them. */
export function captions(context: Context): TemplateResult {
  const { view } = context;
  const { captionSize = 1, captionBackground = 'translucent' } = view.chosen;
  const { lang, dir } = writingOf(view.track?.language, [view.caption]);
  return html`<div class="caption-box ${classes({ 'own-row': needsOwnRow(view) })}" .style=${`--size:${captionSize}`}>
    ${watch(trouble, context)} ${watch(invitation, context)}
    <div class="captions on-${captionBackground}" part="captions" dir=${dir} lang=${lang ?? nothing}>
      ${view.caption ? html`<span>${view.caption}</span>` : nothing}
    </div>
  </div>`;
}

/** The status is always there, so that what comes into it is read aloud. */
function trouble({ session, view: { captionsOn, chosen, text } }: Context): TemplateResult {
  const status = captionsOn && !chosen.captionTroubleDismissed ? session.captions.status : undefined;
  const message = status === 'retrying' ? text.captionsRetrying : status === 'failed' ? text.noCaptions : undefined;
  return html`<div class="caption-trouble ${classes({ said: message })}">
    <div role="status">${message}</div>
    ${status === 'failed' ? html`<button class="link" @click=${() => session.retry()}>${text.retry}</button>` : nothing}
    ${message ? iconButton('close', text.close, () => (chosen.captionTroubleDismissed = true)) : nothing}
  </div>`;
}

/** The box lies on the video or in the room beside it. Where those are too small or not in view, it takes a row. */
function needsOwnRow({ captionsOn, invitesToPlay, layout, zoom, chosen, split }: ViewState): boolean {
  if (zoom.isOpen || layout === 'slide' || layout === 'inset') return captionsOn || invitesToPlay;
  return captionsOn && isSplit(layout) && 100 - split < LEAST_COLUMN * (chosen.captionSize ?? 1);
}
