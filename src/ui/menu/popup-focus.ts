import type { LitElement } from 'lit';
import { onChange } from '../../common/reactive.js';
import type { ViewState } from '../view-state.js';

/** Takes the focus into the menu or the list of keys when that opens, and back to where it was when that closes. */
export function leadFocusThroughPopups(player: LitElement, view: ViewState): void {
  let before: HTMLElement | null | undefined;
  const find = (selector: string): HTMLElement | null | undefined => player.shadowRoot?.querySelector(selector);

  onChange(
    () => view.chosen.popup,
    (popup) => {
      const focused = player.shadowRoot?.activeElement as HTMLElement | null | undefined;
      const isInPopup = !!focused?.closest('.popup');
      if (popup) {
        if (!isInPopup) before = focused;
        void player.updateComplete.then(() => find('.popup')?.focus());
      } else if (isInPopup) {
        (before?.isConnected ? before : find('.opener'))?.focus({ preventScroll: true });
      }
    },
  );
}
