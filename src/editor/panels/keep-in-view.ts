import { computed, effect } from '@preact/signals-core';
import type { Workspace } from '../workspace.js';

/** Brings an element that is out of sight to the middle of its list. `scrollIntoView` would move the page too. */
function scrollTo(element: HTMLElement): void {
  const list = element.closest('.images, .scrolls, .panel')!;
  const [inner, outer] = [element.getBoundingClientRect(), list.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    list.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
  }
  if (inner.left < outer.left || inner.right > outer.right) {
    list.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
  }
}

/** Scrolls the lists to what is at the playhead, selected or next to be placed. Returns the functions that stop that. */
export function keepInView(workspace: Workspace): (() => void)[] {
  const { chosen, transcript, preview } = workspace;
  const follow = (selector: string, read: () => unknown): (() => void) => {
    const watched = computed(read);
    return effect(() => {
      if (watched.value === undefined) return;
      // A list does not move under a pointer that is at work in it, or that may be scrolling it while the lecture plays.
      const isInUse = (element: Element): boolean =>
        !!element.closest(preview.paused ? '.panel:active' : '.panel:hover');
      void workspace.whenDrawn(selector).then((element) => element && !isInUse(element) && scrollTo(element));
    });
  };
  return [
    follow('.chapter[aria-current]', () =>
      chosen.tab === 'chapters' ? workspace.indexOfCurrent('chapter') : undefined,
    ),
    follow('.slide[aria-current]', () => (chosen.tab === 'slides' ? workspace.indexOfCurrent('slide') : undefined)),
    follow('.row.selected', () => chosen.selected && `${chosen.tab} ${chosen.selected.time}`),
    follow('.images :has(:checked)', () => (chosen.tab === 'slides' ? workspace.nextImage : undefined)),
    follow('[role=option].active', () =>
      chosen.tab === 'transcript' ? `${transcript.active} ${transcript.correcting}` : undefined,
    ),
  ];
}
