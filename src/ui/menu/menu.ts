import { html, nothing, type TemplateResult } from 'lit';
import { ignore } from '../../playback/scope.js';
import { asCaptionBackground, CAPTION_BACKGROUNDS, CAPTION_SIZES } from '../caption-style.js';
import { choice } from '../choice.js';
import type { Context } from '../context.js';
import { iconButton } from '../icons.js';
import { shortcuts } from '../controls/keys.js';
import { asLayout, LAYOUTS } from '../layouts.js';

/** The one menu, for all that is seldom used, or the list of keys in its place. */
export function popup(context: Context): unknown {
  const { view } = context;
  const { popup } = view.chosen;
  if (!popup) return nothing;
  return html`<div
    class="popup"
    part="menu"
    role="dialog"
    tabindex="0"
    aria-label=${view.text[popup === 'menu' ? 'more' : 'shortcuts']}
  >
    ${popup === 'menu' ? menu(context) : keyList(context)}
  </div>`;
}

const setting = (...inputs: Parameters<typeof choice>): TemplateResult =>
  html`<label>${inputs[0]}${choice(...inputs)}</label>`;

function menu(context: Context): unknown[] {
  const { session, view, host } = context;
  const { text, chosen, track, trackLabels } = view;
  const { captions, surface } = session;
  const command = (label: string, action: () => unknown, kind = ''): TemplateResult =>
    html`<button
      class=${kind}
      @click=${() => {
        chosen.popup = undefined;
        action();
      }}
    >
      ${label}
    </button>`;

  return [
    session.slides[0] &&
      setting(
        text.layout,
        Object.entries(LAYOUTS).map(([layout, name]) => [layout, text[name]]),
        chosen.layout,
        (layout) => (chosen.layout = asLayout(layout)!),
      ),
    track &&
      setting(
        text.captions,
        [
          ['', text.off],
          ...captions.tracks.map(({ id }, index): [string, string] => [id, trackLabels[index] || text.captions]),
        ],
        view.captionsOn ? track.id : '',
        (id) => {
          if (id) chosen.captionTrackId = id;
          chosen.captionsOn = id !== '';
        },
      ),
    track && captionSettings(context),
    view.tab && command(text.contents, () => view.togglePanel(), 'stand-in'),
    document.pictureInPictureEnabled && surface.hasPicture
      ? command(text.pictureInPicture, () => surface.togglePictureInPicture().catch(ignore))
      : nothing,
    host.hasDeepLinks ? command(text.copyLink, () => host.copyLink()) : nothing,
    command(text.shortcuts, () => (chosen.popup = 'keys')),
  ];
}

function captionSettings({ view: { text, chosen, language } }: Context): TemplateResult[] {
  return [
    setting(
      text.captionSize,
      CAPTION_SIZES.map((size) => [size, language.number(size, { style: 'percent' })]),
      chosen.captionSize ?? 1,
      (size) => (chosen.captionSize = Number(size)),
    ),
    setting(
      text.captionBackground,
      CAPTION_BACKGROUNDS.map((background) => [background, text[background]]),
      chosen.captionBackground ?? 'translucent',
      (background) => (chosen.captionBackground = asCaptionBackground(background)),
    ),
  ];
}

function keyList(context: Context): TemplateResult {
  const { text, chosen } = context.view;
  return html`<div class="heading">
      <b>${text.shortcuts}</b>${iconButton('close', text.close, () => (chosen.popup = undefined))}
    </div>
    <dl>
      ${shortcuts(context).map(
        ({ keys, label }) =>
          html`<dt>${label}</dt>
            <dd dir="ltr">${keys.map((key) => html`<kbd>${key}</kbd>`)}</dd>`,
      )}
    </dl>`;
}
