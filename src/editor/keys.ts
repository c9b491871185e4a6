import { html } from 'lit';
import { keyName } from '../ui/controls/key-name.js';
import * as commands from './commands.js';
import type { Workspace } from './workspace.js';

interface Shortcut {
  /** As they are shown. Of a pair, the first goes back and the second forward. */
  keys: string[];
  label: string;
  /** Absent for a key that is only listed here, since one control handles it. */
  run?(workspace: Workspace, direction: 1 | -1): unknown;
  /** Whether it goes on while the key is held. */
  repeats?: true;
}

const once = (keys: string, label: string, run: Shortcut['run']): Shortcut => ({ keys: keys.split(' '), label, run });
const held = (keys: string, label: string, run: Shortcut['run']): Shortcut => ({
  ...once(keys, label, run),
  repeats: true,
});
const skip = (keys: string, label: string, seconds: number): Shortcut =>
  held(keys, label, ({ preview }, direction) => preview.skip(direction * seconds));

const SHORTCUTS: Record<string, Shortcut[]> = {
  Moving: [
    once('Space K', 'Play or pause', ({ preview }) => preview.togglePlay()),
    held(', .', 'One frame', commands.stepFrame),
    skip('← →', 'One second', 1),
    skip('J L', 'Ten seconds', 10),
    held('P N', 'The previous or next cut, chapter or slide', commands.goToLandmark),
    once('Home End', 'The start or the end', ({ preview, extent }, direction) => preview.seek(direction * extent)),
    held('- +', 'Zoom out or in', commands.zoom),
    once('Z', 'Zoom to what is marked', commands.zoomToFit),
    once('0', 'Show the whole recording', ({ viewport }) => viewport.showWhole()),
  ],
  Editing: [
    once('I O', 'Mark where a range begins or ends', (workspace, direction) =>
      commands.mark(workspace, direction < 0 ? 'from' : 'to'),
    ),
    once('Delete', 'Cut the range, or remove what is selected', commands.deleteChosen),
    once('R', 'Restore the range, or the cut', commands.restoreHere),
    once('X', 'Play across the nearest cut', (workspace) => commands.playAcross(workspace)),
    once('Escape', 'Clear the marks, or leave a field', commands.clearMarks),
    once('C', 'Add a chapter', commands.addChapter),
    once('S', 'Place the next slide', commands.placeSlide),
    { keys: ['Enter', 'F2'], label: 'Correct a line, in the transcript' },
    held('Ctrl+Z Ctrl+Y', 'Undo or redo', ({ document }, direction) =>
      direction < 0 ? document.undo() : document.redo(),
    ),
    once('Ctrl+S', 'Save', (workspace) => workspace.save()),
    once('?', 'This list', showKeys),
  ],
};

export function showKeys({ dialogs }: Workspace): void {
  const row = ({ keys, label }: Shortcut): unknown =>
    html`<dt>${keys.map((key) => html`<kbd>${key}</kbd> `)}</dt>
      <dd>${label}</dd>`;
  const groups = Object.entries(SHORTCUTS).map(
    ([heading, shortcuts]) =>
      html`<div>
        <h3>${heading}</h3>
        <dl>${shortcuts.map(row)}</dl>
      </div>`,
  );
  dialogs.tell('Keys', html`<div class="keys">${groups}</div>`);
}

const OTHER_NAMES: Record<string, string> = { '␣': 'Space', Backspace: 'Delete' };
const BY_PLACE: Record<string, string> = { Comma: ',', Period: '.' };
const MOVING_KEYS = ['←', '→', 'Home', 'End'];
const TEXT_FIELD = 'textarea, select, input:not([type=checkbox], [type=radio], [type=range])';

function nameOf(event: KeyboardEvent): string {
  const key = keyName(event);
  if (event.ctrlKey || event.metaKey) return key === 'Z' && event.shiftKey ? 'Ctrl+Y' : `Ctrl+${key}`;
  const isOfAnotherScript = /\P{ASCII}/u.test(event.key);
  return (isOfAnotherScript && BY_PLACE[event.code]) || (OTHER_NAMES[key] ?? key);
}

/** Whether the control that has the focus does something of its own with the key. */
function isForControl(key: string, event: KeyboardEvent, { chosen, preview }: Workspace): boolean {
  if (key === 'Ctrl+S') return false;
  const path = event.composedPath();
  const target = path[0] as HTMLElement;
  if (target.isContentEditable) return true;
  // A field undoes its own typing. Once that has been taken, undoing is the document's.
  if (target.matches(TEXT_FIELD)) return chosen.isTyping || !/^Ctrl\+[ZY]$/.test(key);
  if (path.includes(preview.player)) return ['Space', 'Escape', ...MOVING_KEYS].includes(key);
  // Whoever has clicked a button does not mean to press it again with Space.
  if (key === 'Space') return target.matches('button, input, summary') && chosen.focusBy !== 'pointer';
  return MOVING_KEYS.includes(key) && target.matches('input, [role=tab], [role=listbox]');
}

/** Acts on a key on its way in, before the preview's player can take it for one of its own. */
export function onKey(event: KeyboardEvent, workspace: Workspace): void {
  const { chosen, dialogs } = workspace;
  if (event.key === 'Tab') chosen.focusBy = 'keyboard';
  if (event.altKey || event.isComposing || dialogs.current || !workspace.isOpen) return;
  const key = nameOf(event);
  const shortcut = Object.values(SHORTCUTS)
    .flat()
    .find(({ keys }) => keys.includes(key));
  if (!shortcut?.run || isForControl(key, event, workspace)) return;
  event.preventDefault();
  event.stopPropagation();
  if (!event.repeat || shortcut.repeats) shortcut.run(workspace, shortcut.keys[1] === key ? 1 : -1);
}
