import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from '../context.js';
import { shortcuts } from '../controls/keys.js';
import { iconButton } from '../icons.js';
import { onMenuKey } from './menu-keys.js';
import { commandRows, settingPage, settingRow } from './pages.js';
import { settings } from './settings.js';

/** A phone, upright or on its side. In a frame that is taller than any phone, the window's foot may be out of sight. */
const PHONE = '(pointer: coarse) and ((max-height: 480px) or ((max-width: 600px) and (max-height: 1000px)))';

/** The one menu, or the list of keys in its place. On a phone it is a popover, which no ancestor can clip or move. */
export function popup(context: Context): unknown {
  const { text, chosen } = context.view;
  if (!chosen.popup) return nothing;
  const isSheet = matchMedia(PHONE).matches;
  return html`<div class="popup-layer" tabindex="-1" popover=${isSheet ? 'manual' : nothing}>
    ${chosen.popup === 'keys' ? keyList(context) : menu(context, isSheet)}
    ${isSheet ? html`<button class="scrim" aria-label=${text.close} @click=${() => (chosen.popup = undefined)}></button>` : nothing}
  </div>`;
}

function menu(context: Context, isSheet: boolean): TemplateResult {
  const { view } = context;
  const groups = settings(context);
  const pageName = view.chosen.popup === 'speed' ? 'speed' : view.chosen.menuPage;
  const open = groups.flat().find((setting) => setting && setting.name === pageName);
  const firstPage = (): unknown[] => [
    groups.map((group) => group.map((setting) => setting && settingRow(setting, view))),
    commandRows(context, !isSheet),
  ];
  return html`<div
    class="popup"
    part="menu"
    role="menu"
    tabindex="-1"
    aria-label=${view.text[open?.name ?? 'more']}
    @keydown=${(event: KeyboardEvent) => onMenuKey(event, view)}
  >
    ${open ? settingPage(open, view) : firstPage()}
  </div>`;
}

function keyList(context: Context): TemplateResult {
  const { text, chosen } = context.view;
  return html`<div class="popup" part="menu" role="dialog" tabindex="0" aria-label=${text.shortcuts}>
    <div class="heading">
      <span>${text.shortcuts}</span>${iconButton('close', text.close, () => (chosen.popup = undefined))}
    </div>
    <dl>
      ${shortcuts(context).map(
        ({ keys, label }) =>
          html`<dt>${label}</dt>
            <dd dir="ltr">${keys.map((key) => html`<kbd>${key}</kbd>`)}</dd>`,
      )}
    </dl>
  </div>`;
}
