import type { LitElement } from 'lit';
import { onChange } from '../../common/reactive.js';
import type { ViewState } from '../view-state.js';

/** Takes the focus into the menu or the list of keys, from page to page, and at the end back to where it was. */
export function leadFocusThroughPopups(player: LitElement, { chosen }: ViewState): void {
  let before: HTMLElement | null | undefined;
  /** The row that the viewer comes back to. */
  let lastPage: string | undefined;
  const find = (selector: string): HTMLElement | null | undefined => player.shadowRoot?.querySelector(selector);

  const enter = async (): Promise<void> => {
    await player.updateComplete;
    // A popover takes no focus until it is shown. A browser without popovers shows the sheet inside the player.
    find('.popup-layer[popover]')?.togglePopover?.(true);
    const item = find('.popup [aria-checked=true]') ?? find(`.popup [name=${lastPage}]`) ?? find('.popup > button');
    find('.popup')?.scrollTo(0, 0);
    (item ?? find('.popup'))?.focus();
  };

  onChange(
    () => chosen.menuPage,
    (page) => {
      lastPage = page ?? lastPage;
      void enter();
    },
  );
  onChange(
    () => chosen.popup,
    (popup) => {
      chosen.menuPage = lastPage = undefined;
      const focused = player.shadowRoot?.activeElement as HTMLElement | null | undefined;
      const isInPopup = !!focused?.closest('.popup-layer');
      if (popup) {
        if (!isInPopup) before = focused;
        void enter();
      } else if (isInPopup) {
        (before?.isConnected ? before : find('.icon.opener'))?.focus({ preventScroll: true });
      }
    },
  );
}
