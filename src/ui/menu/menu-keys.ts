import type { ViewState } from '../view-state.js';
import { goBack } from './pages.js';

/** The keys of the WAI-ARIA menu pattern. None of them reaches the player's shortcuts. */
export function onMenuKey(event: KeyboardEvent, view: ViewState): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  // Closing puts the focus on the opener, and the browser moves it on from there.
  if (event.key === 'Tab') view.chosen.popup = undefined;
  // Space presses the row, also in a menu that the pointer has opened.
  if (event.key === ' ') event.stopPropagation();

  const menu = event.currentTarget as HTMLElement;
  const items = [...menu.querySelectorAll('button')].filter((item) => item.offsetWidth);
  const index = items.indexOf(event.target as HTMLButtonElement);
  const focusAt = (place: number): void => items.at(place % items.length)?.focus();
  const [back, forward] = getComputedStyle(menu).direction === 'rtl' ? ['Right', 'Left'] : ['Left', 'Right'];
  const actions: Record<string, () => unknown> = {
    ArrowDown: () => focusAt(index + 1),
    ArrowUp: () => focusAt(Math.max(index, 0) - 1),
    Home: () => focusAt(0),
    End: () => focusAt(-1),
    Escape: () => goBack(view),
    [`Arrow${back}`]: () => goBack(view),
    [`Arrow${forward}`]: () => items[index]?.matches('[aria-haspopup]') && items[index].click(),
  };
  const action = actions[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}
