import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from '../../context.js';
import type { List } from '../list.js';

/** The page cannot see that the viewer is typing, and would take letters for its own keys. Tab is the page's. */
function keepFromPage(event: KeyboardEvent): void {
  if (event.key !== 'Tab') event.stopPropagation();
}

function onKey(event: KeyboardEvent, { view, lists }: Context): void {
  keepFromPage(event);
  if (event.isComposing) return;
  const box = event.target as HTMLInputElement;
  const list = box.closest('.panel')!.querySelector<List>('metacast-list')!;

  switch (event.key) {
    case 'Enter':
      // On a phone this key is how one puts the keyboard away, which must not lose the place in the lecture.
      if (matchMedia('(pointer: coarse)').matches) list.focus();
      else if (lists.shown === 'results') lists.stepThroughHits(event.shiftKey ? -1 : 1);
      break;
    case 'ArrowDown':
      list.focusRow(lists.current);
      break;
    case 'Escape':
      if (view.chosen.query) view.chosen.query = '';
      else box.closest<HTMLElement>('.player')?.focus({ preventScroll: true });
      break;
    default:
      return;
  }
  // The player may stand inside a form or a dialog.
  event.preventDefault();
}

export function searchBox(context: Context): TemplateResult {
  const { text, chosen } = context.view;
  // While it is empty, `dir="auto"` would put the placeholder at the left in any language.
  return html`<input
    type="search"
    part="search"
    dir=${chosen.query ? 'auto' : nothing}
    autocomplete="off"
    aria-label=${text.search}
    placeholder=${text.search}
    .value=${chosen.query}
    @input=${({ target }: Event) => (chosen.query = (target as HTMLInputElement).value)}
    @keydown=${(event: KeyboardEvent) => onKey(event, context)}
    @keypress=${keepFromPage}
    @keyup=${keepFromPage}
  />`;
}
