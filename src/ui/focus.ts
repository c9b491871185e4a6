/** Runs a change to a player's views, and keeps the focus in the player if the control that had it goes away. */
export function keepingFocus(player: Element | undefined, change: () => void): void {
  const root = player?.shadowRoot;
  const focused = root?.activeElement;
  const neighbour =
    focused?.closest('.slide-tools')?.querySelector('button') ?? focused?.closest<HTMLElement>('.popup');
  change();
  if (!root || !focused) return;
  for (const fallback of [neighbour, root.querySelector<HTMLElement>('.player')]) {
    if (!root.activeElement) fallback?.focus({ preventScroll: true });
  }
}
