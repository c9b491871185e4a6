// The ruler, the chapters and the slides. Only what is in view, and at least a pixel apart, is drawn.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Range } from '../../format/edit/index.js';
import type { Item } from '../../format/model.js';
import { indexAt } from '../../format/timeline/timeline.js';
import { classes } from '../../ui/classes.js';
import { ITEM_KINDS, type ItemKind } from '../item-kinds.js';
import { thumbnail } from '../parts/thumbnail.js';
import type { Workspace } from '../workspace.js';
import { begin, dragItem } from './gestures.js';
import { ticks } from './ticks.js';
import type { Viewport } from './viewport.js';

/** Pixels beyond either side at which a box is cut off, so that none is millions of pixels wide. */
const OVERHANG = 2;
/** Pixels that a block needs for a number or a picture, and for a title; and that a frame needs to be drawn. */
const ROOM = { content: 22, title: 64, frame: 6 };

/** Where a stretch lies on the surface, if any of it is in view. */
export function boxOf(viewport: Viewport, { from, to }: Range): { style: string; width: number } | undefined {
  const left = Math.max(viewport.xOf(from), -OVERHANG);
  const width = Math.min(viewport.xOf(to), viewport.width + OVERHANG) - left;
  return width >= 0 ? { style: `left:${left}px;width:${width}px`, width } : undefined;
}

export function ruler({ viewport, chosen, outline, extent }: Workspace): TemplateResult[] {
  const edited = chosen.clock === 'edited' ? outline.timeline?.segments : undefined;
  return ticks(viewport, edited ?? [{ from: 0, to: extent, start: 0 }]).map(
    ({ x, label }) => html`<span class="tick" .style=${`left:${x}px`}>${label}</span>`,
  );
}

/** Close in, a line stands at the start of each frame. */
export function frameLines({ viewport, preview }: Workspace): unknown {
  const { perSecond } = preview.frames;
  const width = 1 / perSecond / viewport.secondsPerPixel;
  if (width < ROOM.frame) return nothing;
  const first = Math.ceil(viewport.from * perSecond);
  return Array.from(
    { length: Math.ceil(viewport.width / width) },
    (_, index) => html`<i class="frame-line" .style=${`left:${viewport.xOf((first + index) / perSecond)}px`}></i>`,
  );
}

type Content = (item: Item, index: number, width: number) => unknown;

function blocks(workspace: Workspace, kind: ItemKind, content: Content): unknown {
  const { viewport, outline, extent } = workspace;
  const items = outline[ITEM_KINDS[kind].list];
  const shown: { key: number; block: TemplateResult }[] = [];
  let lastX = -Infinity;
  for (let index = Math.max(indexAt(items, 'time', viewport.from), 0); index < items.length; index++) {
    const item = items[index]!;
    const box = boxOf(viewport, { from: item.time, to: items[index + 1]?.time ?? extent });
    if (!box) break;
    const x = viewport.xOf(item.time);
    if (box.width < 1 && x - lastX < 1) continue;
    lastX = x;
    const block = html`<div
      class="block ${classes({ selected: workspace.isSelected(kind, item.time) })}"
      title=${(kind === 'chapter' ? item.title : item.image) ?? nothing}
      .style=${box.style}
      @pointerdown=${begin(workspace, dragItem(workspace, kind, item))}
    >
      ${box.width >= ROOM.content ? content(item, index, box.width) : nothing}
    </div>`;
    shown.push({ key: index, block });
  }
  // Keyed, so that a picture stays in its element while the view moves.
  return repeat(
    shown,
    ({ key }) => key,
    ({ block }) => block,
  );
}

export const chapterBlocks = (workspace: Workspace): unknown =>
  blocks(workspace, 'chapter', ({ title }, index, width) =>
    width < ROOM.title
      ? html`<span class="number">${index + 1}</span>`
      : html`<span class="line" dir="auto">${title ?? `Chapter ${index + 1}`}</span>`,
  );

export const slideBlocks = (workspace: Workspace): unknown =>
  blocks(workspace, 'slide', ({ image }) => thumbnail(workspace, image!));
