const SLOTS = ['controls', 'overlay'];

/** Whether a node is, or lies in, something that the page has put in one of this player's slots. */
export function isSlotted(node: Node | null, player: Node): boolean {
  while (node && node.parentNode !== player) node = node.parentNode;
  return node instanceof Element && SLOTS.includes(node.slot);
}
