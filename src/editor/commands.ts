// What the user can do, whether by a button, a key or a drag.
import { batch } from '@preact/signals-core';
import * as edit from '../format/edit/index.js';
import type { Range } from '../format/edit/index.js';
import type { Item } from '../format/model.js';
import { formatLength } from './clock.js';
import { ITEM_KINDS, type ItemKind } from './item-kinds.js';
import type { Workspace } from './workspace.js';

/** Seconds that are played on either side of a cut. */
const PRE_ROLL = 2;

/** A mark that would cross the other is refused. Alone, it would mark all from the start, or to the end. */
export function mark(workspace: Workspace, edge: keyof Range, time: number = workspace.preview.position): boolean {
  const { chosen, clock } = workspace;
  const marks: Partial<Range> = { ...chosen.marks, [edge]: time };
  const { from = -Infinity, to = Infinity } = marks;
  if (from >= to) {
    const reason =
      edge === 'to'
        ? `Out must come after In, at ${clock.exact(from)}`
        : `In must come before Out, at ${clock.exact(to)}`;
    workspace.say(`${reason}. Escape clears the marks.`);
    return false;
  }
  chosen.marks = marks;
  chosen.selected = undefined;
  return true;
}

export function clearMarks({ chosen }: Workspace): void {
  chosen.marks = {};
  chosen.selected = undefined;
}

export function cutMarked(workspace: Workspace): void {
  const { marked, length, chosen, preview, outline } = workspace;
  if (!marked) return workspace.say('Mark what to cut first: drag over the sound, or press I and O.');
  if (outline.isCut(marked)) return workspace.say('That is cut already.');
  batch(() => {
    if (!workspace.apply((cast) => edit.cutRange(cast, marked, length))) return;
    chosen.marks = {};
    chosen.selected = { kind: 'cut', time: outline.cutAt(marked.from)?.from ?? marked.from };
    const cut = outline.cutAt(preview.position);
    if (cut && cut.to < length) preview.seek(cut.to);
    workspace.say(`Cut ${formatLength(Math.min(marked.to, workspace.extent) - marked.from)}.`);
  });
}

export function restore(workspace: Workspace, range: Range): void {
  const before = workspace.document.cast;
  if (!workspace.apply((cast) => edit.restoreRange(cast, range, workspace.length))) return;
  workspace.say(workspace.document.cast === before ? 'Nothing is cut there.' : 'Restored.');
}

/** Restores what is cut of the marked range, else the cut that is selected or at the playhead. */
export function restoreHere(workspace: Workspace): void {
  const range = workspace.marked ?? workspace.selectedCut ?? workspace.outline.cutAt(workspace.preview.position);
  if (!range) return workspace.say('Select a cut first, or mark the part to restore.');
  restore(workspace, range);
  clearMarks(workspace);
}

function nearestCut({ outline, preview: { position } }: Workspace): Range | undefined {
  const distance = ({ from, to }: Range): number => Math.max(from - position, position - to, 0);
  return [...outline.cuts].sort((a, b) => distance(a) - distance(b))[0];
}

export function playAcross(workspace: Workspace, cut = workspace.selectedCut ?? nearestCut(workspace)): void {
  if (cut) workspace.preview.playAcross(cut, PRE_ROLL);
  else workspace.say('There is no cut to play across.');
}

/** While the lecture plays, the focus stays where it is, so that chapters can be marked as they come. */
export function addChapter(workspace: Workspace): void {
  const { preview, chosen, outline, clock } = workspace;
  const time = preview.position;
  const isNew = !outline.chapters.some((chapter) => chapter.time === time);
  if (isNew && !workspace.apply((cast) => edit.addChapter(cast, time))) return;
  chosen.tab = 'chapters';
  chosen.selected = { kind: 'chapter', time };
  if (isNew) workspace.say(`Added a chapter at ${clock.short(time)}.`);
  if (preview.paused) workspace.focusOn('.selected .title');
}

/** How files come to the editor, as words for the user. */
export const howToAdd = ({ project }: Workspace, what: string): string =>
  project.savesToServer ? `copy ${what} into the folder of ${project.name}` : `drop ${what} here`;

export function placeSlide(workspace: Workspace): void {
  const { preview, chosen, clock, media, nextImage } = workspace;
  const image = media.images.find(({ path }) => path === nextImage);
  const time = preview.position;
  chosen.tab = 'slides';
  if (!media.images.length) return workspace.say(`First ${howToAdd(workspace, 'the images of the slides')}.`);
  if (!image) return workspace.say('That was the last image; pick another.');
  if (!workspace.apply((cast) => edit.placeSlide(cast, time, image.path, image.text))) return;
  chosen.image = undefined;
  chosen.selected = { kind: 'slide', time };
  workspace.say(`Placed a slide at ${clock.short(time)}.`);
}

export function moveItem(workspace: Workspace, kind: ItemKind, item: Item, time: number): void {
  const { list, move } = ITEM_KINDS[kind];
  if (kind === 'slide' && workspace.outline[list].some((other) => other.time === time && other.time !== item.time)) {
    return workspace.say('Another slide begins there.');
  }
  if (!workspace.apply((cast) => move(cast, item, time))) return;
  workspace.chosen.selected = { kind, time };
  workspace.preview.seek(time);
}

export function removeItem(workspace: Workspace, kind: ItemKind, item: Item): void {
  if (!workspace.apply((cast) => ITEM_KINDS[kind].remove(cast, item))) return;
  workspace.chosen.selected = undefined;
  workspace.say(`Removed the ${kind} at ${workspace.clock.short(item.time)}.`);
}

/** The operation that moves an edge of a cut. It refuses to cross the other edge, which would take the cut away. */
export const edgeMove =
  ({ clock, length, extent }: Workspace, cut: Range, edge: keyof Range, time: number): edit.Operation =>
  (cast) => {
    const from = edge === 'from' ? time : cut.from;
    const to = edge === 'to' ? time : Math.min(cut.to, extent);
    if (from < to) return edit.moveCutEdge(cast, cut, edge, time, length);
    const rule =
      edge === 'to' ? `end after its start, at ${clock.exact(from)}` : `start before its end, at ${clock.exact(to)}`;
    throw new edit.EditError(`A cut must ${rule}. To take it away, use Restore.`);
  };

export function moveEdge(workspace: Workspace, cut: Range, edge: keyof Range, time: number): void {
  if (!workspace.apply(edgeMove(workspace, cut, edge, time))) return;
  workspace.chosen.selected = { kind: 'cut', time: edge === 'from' ? time : cut.from };
  workspace.preview.seek(time);
}

/** The Delete key cuts the marked range, and without one removes the chapter or slide that is selected. */
export function deleteChosen(workspace: Workspace): void {
  const { selected } = workspace.chosen;
  if (workspace.marked || !selected || selected.kind === 'cut') return cutMarked(workspace);
  const item = workspace.outline[ITEM_KINDS[selected.kind].list].find(({ time }) => time === selected.time);
  if (item) removeItem(workspace, selected.kind, item);
}

export function goToLandmark({ outline, preview }: Workspace, direction: 1 | -1): void {
  // While it plays, the playhead has left a landmark before the key can be pressed again.
  const from = preview.position - (direction < 0 && !preview.paused ? 1 : 0);
  const ahead = outline.landmarks.filter((time) => (time - from) * direction > 0);
  const time = ahead.at(direction < 0 ? -1 : 0);
  if (time !== undefined) preview.seek(time);
}

export function stepFrame({ preview }: Workspace, direction: 1 | -1): void {
  preview.pause();
  preview.seek(preview.frames.step(preview.position, direction));
}

export function zoom({ viewport, preview }: Workspace, direction: 1 | -1): void {
  viewport.zoom(2 ** direction, preview.position);
}

/** Zooms to the marked range or the selected cut, else to the whole recording. */
export function zoomToFit(workspace: Workspace): void {
  const { viewport, extent } = workspace;
  const range = workspace.marked ?? workspace.selectedCut;
  if (range) viewport.frame(range.from, Math.min(range.to, extent));
  else viewport.showWhole();
}
