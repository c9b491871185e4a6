import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from '../context.js';
import { icon } from '../icons.js';
import type { Layout } from '../layouts.js';
import type { ViewState } from '../view-state.js';
import { layoutPicture } from './layout-picture.js';
import type { RowName, Setting } from './settings.js';

/** Goes from a setting's page to the first page, if that has led there. Otherwise it closes the menu. */
export function goBack({ chosen }: ViewState): void {
  if (chosen.popup === 'menu' && chosen.menuPage) chosen.menuPage = undefined;
  else chosen.popup = undefined;
}

export function settingRow({ name, options }: Setting, { text, chosen }: ViewState): TemplateResult {
  return html`<button role="menuitem" name=${name} aria-haspopup="menu" @click=${() => (chosen.menuPage = name)}>
    ${icon(name)}<span>${text[name]}</span> <small>${options.find(({ isChosen }) => isChosen)?.label}</small>
    ${icon('chevron')}
  </button>`;
}

export function commandRows({ session, view, host }: Context, hasKeys: boolean): unknown[] {
  const { text, chosen } = view;
  const { surface } = session;
  const command = (possible: unknown, name: RowName, action: () => unknown): unknown => {
    if (!possible) return nothing;
    const run = (): void => {
      chosen.popup = undefined;
      action();
    };
    return html`<button role="menuitem" name=${name} @click=${run}>${icon(name)}<span>${text[name]}</span></button>`;
  };
  const warnOfRefusal = ({ message }: Error): void => session.warn('picture-in-picture-failed', message);

  return [
    command(view.tab, 'contents', () => view.togglePanel()),
    command(document.pictureInPictureEnabled && surface.hasPicture, 'pictureInPicture', () =>
      surface.togglePictureInPicture().catch(warnOfRefusal),
    ),
    command(host.hasDeepLinks, 'copyLink', () => host.copyLink()),
    command(hasKeys, 'shortcuts', () => (chosen.popup = 'keys')),
  ];
}

export function settingPage({ name, options }: Setting, view: ViewState): TemplateResult {
  const { text, chosen } = view;
  const [sign, action] = chosen.popup === 'menu' ? (['chevron', text.back] as const) : (['close', text.close] as const);
  return html`<button
      role="menuitem"
      class="heading"
      aria-label="${action}, ${text[name]}"
      @click=${() => goBack(view)}
    >
      ${icon(sign)}<span>${text[name]}</span>
    </button>
    ${options.map(({ id, label, isChosen, choose }) => {
      const onClick = (): void => {
        choose();
        goBack(view);
      };
      return html`<button role="menuitemradio" aria-checked=${isChosen} @click=${onClick}>
        ${icon('tick')}${name === 'layout' ? layoutPicture(id as Layout) : nothing}<span>${label}</span>
      </button>`;
    })}`;
}
