/** Runs a change to a player's views, and keeps the focus in the player if the control that had it goes away. */
export function keepingFocus(player: Element | undefined, change: () => void): void {
  const root = player?.shadowRoot;
  const hadFocus = !!root?.activeElement;
  change();
  if (!root || !hadFocus) return;
  for (const fallback of ['.opener', '.player']) {
    if (!root.activeElement) root.querySelector<HTMLElement>(fallback)?.focus({ preventScroll: true });
  }
}
