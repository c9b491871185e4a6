// What the lists of cuts, chapters and slides share.
import { html, nothing, type TemplateResult } from 'lit';
import type { Item } from '../../format/model.js';
import { classes } from '../../ui/classes.js';
import { moveItem, removeItem } from '../commands.js';
import { ITEM_KINDS, type ItemKind } from '../item-kinds.js';
import { button } from '../parts/button.js';
import { timeField } from '../parts/time-field.js';
import type { Workspace } from '../workspace.js';

interface RowContent {
  /** What the button that goes to the item shows. */
  face: unknown;
  /** The field beside it. */
  main: unknown;
  /** What shows only while the row is selected. */
  more?: unknown;
}

/** A row that has gone takes the focus with it, so the list takes it over. */
export const keepFocusInList = (workspace: Workspace): void => workspace.focusOn('[role=tabpanel]');

/** Puts the focus in the selected row's time, unless it has left the list, as it does at Enter. */
async function followWithFocus(workspace: Workspace): Promise<void> {
  if (!(await workspace.whenDrawn('.surface:focus'))) workspace.focusOn('.row.selected .time');
}

export function itemRow(
  workspace: Workspace,
  kind: ItemKind,
  item: Item,
  index: number,
  { face, main, more }: RowContent,
): TemplateResult {
  const { chosen, preview, outline } = workspace;
  const name = `${kind} ${index + 1}`;
  const end = outline[ITEM_KINDS[kind].list][index + 1]?.time ?? Infinity;
  const selected = workspace.isSelected(kind, item.time);
  const isCut = outline.isCut({ from: item.time, to: end });
  const remove = (): void => {
    removeItem(workspace, kind, item);
    keepFocusInList(workspace);
  };
  // Selecting opens a row and closes another, so a pointer selects only once it is up: the rows would move under it.
  const select = (): unknown => selected || (chosen.selected = { kind, time: item.time });
  const onFocus = (): unknown => chosen.focusBy === 'keyboard' && select();
  const move = (time: number): void => {
    moveItem(workspace, kind, item, time);
    // Past its neighbour, the item is in another row.
    const hasPassed = outline[ITEM_KINDS[kind].list][index]?.time !== time;
    if (hasPassed) void followWithFocus(workspace);
  };
  // The keyboard selects by the focus.
  // eslint-disable-next-line lit-a11y/click-events-have-key-events
  return html`<li
    class="row ${kind} ${classes({ selected, gone: isCut })}"
    aria-current=${index === workspace.indexOfCurrent(kind) ? 'true' : nothing}
    @focusin=${onFocus}
    @click=${{ capture: true, handleEvent: select }}
  >
    <button
      type="button"
      class="go"
      aria-label="Go to ${name}${isCut ? ', which is cut' : ''}"
      @click=${() => preview.seek(item.time)}
    >
      ${face}
    </button>
    ${main} ${timeField(workspace, `Start of ${name}`, item.time, move)}
    ${button(`Remove ${name}`, remove, { kind: 'bare', icon: 'remove' })} ${more}
  </li>`;
}

export const hint = (content: unknown): TemplateResult => html`<p class="hint">${content}</p>`;
