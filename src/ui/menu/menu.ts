import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from '../context.js';
import { iconButton } from '../icons.js';
import { shortcuts } from '../controls/keys.js';
import { settings } from './settings.js';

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

function menu(context: Context): unknown[] {
  const { session, view, host } = context;
  const { text, chosen } = view;
  const { surface } = session;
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

  const warnOfRefusal = ({ message }: Error): void => session.warn('picture-in-picture-failed', message);

  return [
    settings(context),
    view.tab && command(text.contents, () => view.togglePanel(), 'stand-in'),
    document.pictureInPictureEnabled && surface.hasPicture
      ? command(text.pictureInPicture, () => surface.togglePictureInPicture().catch(warnOfRefusal))
      : nothing,
    host.hasDeepLinks ? command(text.copyLink, () => host.copyLink()) : nothing,
    command(text.shortcuts, () => (chosen.popup = 'keys')),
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
