import { html, type TemplateResult } from 'lit';
import type { Context } from '../context.js';
import { onPictureClick } from './picture-click.js';

/** The screen capture, in the slide's place. */
export function screen(context: Context): TemplateResult {
  const { session, view } = context;
  const onClick = (event: MouseEvent): void => {
    // A click on the small picture makes it the large one.
    if (view.layout === 'inset-video') view.chosen.layout = 'inset';
    else onPictureClick(event, context);
  };

  // The keyboard does all that this click does, through the controls and the keys.
  /* eslint-disable lit-a11y/click-events-have-key-events */
  return html`<div class="slide screen" part="screen" @click=${onClick}>${session.screen.box}</div>`;
}
