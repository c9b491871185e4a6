import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { controls, type Host } from './controls/controls.js';
import { info } from './panel/info.js';
import { popup } from './menu/menu.js';
import { stage } from './stage/stage.js';
import type { Store } from './store.js';
import { trouble } from './stage/error-panel.js';

/** The whole player. */
export function frame(store: Store, host: Host, panel: unknown): TemplateResult {
  const { view, lecture } = store;
  const closePopup = ({ target }: Event): void => {
    if (view.popup && !(target as Element).closest('.popup, .opener')) store.set({ popup: undefined });
  };
  return html`<div
    class="player ${view.fullscreen ? 'full' : ''}"
    role="group"
    tabindex="-1"
    aria-label=${lecture.cast?.title ?? store.text.player}
    lang=${view.language.spoken}
    dir=${host.dir ?? nothing}
    @pointerdown=${closePopup}
    @focusin=${closePopup}
  >
    <div class="frame ${store.programme?.type} ${store.panelOpen ? 'open' : ''} ${lecture.error ? 'failed' : ''}">
      <div class="main">
        ${stage(store, host.poster)} ${trouble(store, host.retry)} ${controls(store, host)} ${popup(store, host)}
      </div>
      ${panel} ${guard([lecture.cast, lecture.programme, view.language], () => info(store))}
    </div>
  </div>`;
}

/** Keeps the focus in the player when the control that had it goes away, and puts it in a popup that has opened. */
export function keepFocus(root: ShadowRoot, had: boolean, opened: boolean): void {
  if (opened) root.querySelector<HTMLElement>('.popup')?.focus();
  else if (had && !root.activeElement) {
    const fallback = root.querySelector<HTMLElement>('.opener');
    fallback?.focus({ preventScroll: true });
    if (!root.activeElement) root.querySelector<HTMLElement>('.player')?.focus({ preventScroll: true });
  }
}
