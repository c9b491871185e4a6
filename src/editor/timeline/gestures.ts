// What pressing, dragging and scrolling do on the timeline's surface.
import type { Operation, Range } from '../../format/edit/index.js';
import type { Item } from '../../format/model.js';
import { edgeMove, moveEdge, moveItem } from '../commands.js';
import { ITEM_KINDS, type ItemKind } from '../item-kinds.js';
import type { Workspace } from '../workspace.js';
import { followPointer, xIn, type Drag } from './drag.js';

/** Pixels within which a dragged time takes that of a cut, a chapter, a slide or the playhead. */
const SNAP = 5;
/** How far the view moves for each pixel that the pointer is beyond its side. */
const EDGE_SCROLL = 0.3;
/** Pixels of scrolling that halve or double the view. */
const WHEEL_PER_DOUBLING = 200;
const PIXELS_PER_LINE = 30;

/** What a press begins. It is given the time that was pressed. */
type Gesture = (pressed: number) => Omit<Drag, 'move'> & {
  move(time: number): void;
  /** The time that is being dragged. It keeps its distance from the pointer, and does not snap to where it was. */
  held?: number;
  /** The playhead itself follows the pointer freely, and plays on. */
  isScrub?: true;
};

/** A listener for `pointerdown` on the surface, or on anything in it. */
export const begin = (workspace: Workspace, gesture: Gesture) => (down: PointerEvent) => {
  if (down.button !== 0 || !down.isPrimary) return;
  down.stopPropagation();
  const { viewport, preview, outline, extent } = workspace;
  const surface = (down.currentTarget as Element).closest<HTMLElement>('.surface')!;
  const pressedX = xIn(surface, down);
  const landmarks = [0, extent, preview.position, ...outline.landmarks];
  const settle = (x: number, among: number[]): number => {
    const time = viewport.timeAt(x);
    const distance = (other: number): number => Math.abs(other - time) / viewport.secondsPerPixel;
    const [nearest] = among.filter((other) => distance(other) <= SNAP).sort((a, b) => distance(a) - distance(b));
    return nearest ?? Math.min(preview.frames.round(time), extent);
  };

  const { held, isScrub, ...drag } = gesture(settle(pressedX, down.altKey ? [] : landmarks));
  const offset = held === undefined ? 0 : viewport.xOf(held) - pressedX;
  const others = landmarks.filter((time) => time !== held);
  followPointer(down, surface, {
    ...drag,
    move(x, { altKey }) {
      if (!isScrub) preview.pause();
      const beyond = x < 0 ? x : Math.max(x - viewport.width, 0);
      if (beyond) viewport.moveTo(viewport.from + beyond * EDGE_SCROLL * viewport.secondsPerPixel);
      drag.move(settle(x - beyond + offset, isScrub || altKey ? [] : others));
    },
  });
};

export const scrub =
  ({ preview }: Workspace): Gesture =>
  (pressed) => {
    preview.seek(pressed);
    return { move: (time) => preview.seek(time), isScrub: true };
  };

/** Marks from a fixed time to the pointer. */
function marking({ chosen, preview }: Workspace, anchor: number): ReturnType<Gesture> {
  const before = chosen.marks;
  return {
    move(time) {
      chosen.marks = time === anchor ? {} : { from: Math.min(anchor, time), to: Math.max(anchor, time) };
      chosen.selected = undefined;
      preview.seek(time);
    },
    cancel: () => (chosen.marks = before),
  };
}

/** A drag marks a range. A click goes to that time, and selects the cut that is there. */
export const markRange =
  (workspace: Workspace): Gesture =>
  (pressed) => ({
    ...marking(workspace, pressed),
    click() {
      const cut = workspace.outline.cutAt(pressed);
      workspace.preview.seek(pressed);
      workspace.select(cut && { kind: 'cut', time: cut.from });
    },
  });

export const dragMark =
  (workspace: Workspace, held: number, anchor: number): Gesture =>
  () => ({ ...marking(workspace, anchor), held, click: () => workspace.preview.seek(held) });

/** Shows an operation while the pointer moves, and makes it once when that is let go, so that it is one step to undo. */
function trying(
  { chosen, preview }: Workspace,
  held: number,
  operationAt: (time: number) => Operation,
  commit: (time: number) => void,
): ReturnType<Gesture> {
  let last = held;
  return {
    held,
    move(time) {
      chosen.trial = operationAt((last = time));
      preview.seek(time);
    },
    drop() {
      chosen.trial = undefined;
      commit(last);
    },
    cancel: () => (chosen.trial = undefined),
  };
}

export const dragEdge =
  (workspace: Workspace, cut: Range, edge: keyof Range): Gesture =>
  () => {
    const held = Math.min(cut[edge], workspace.extent);
    const operationAt = (time: number): Operation => edgeMove(workspace, cut, edge, time);
    return {
      ...trying(workspace, held, operationAt, (time) => moveEdge(workspace, cut, edge, time)),
      click() {
        workspace.preview.seek(held);
        workspace.select({ kind: 'cut', time: cut.from });
      },
    };
  };

export const dragItem =
  (workspace: Workspace, kind: ItemKind, item: Item): Gesture =>
  () => {
    const operationAt = (time: number): Operation => {
      return (cast) => ITEM_KINDS[kind].move(cast, item, time);
    };
    return {
      ...trying(workspace, item.time, operationAt, (time) => moveItem(workspace, kind, item, time)),
      click() {
        workspace.preview.seek(item.time);
        workspace.select({ kind, time: item.time });
      },
    };
  };

/** The wheel zooms about the pointer. Sideways, or with Shift, it moves the view. */
export function onWheel(event: WheelEvent, { viewport }: Workspace): void {
  const scale = event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
  const { deltaX, deltaY, shiftKey } = event;
  event.preventDefault();
  if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) {
    viewport.moveTo(viewport.from + (deltaX || deltaY) * scale * viewport.secondsPerPixel);
  } else {
    const about = viewport.timeAt(xIn(event.currentTarget as Element, event));
    viewport.zoom(2 ** ((-deltaY * scale) / WHEEL_PER_DOUBLING), about);
  }
}
