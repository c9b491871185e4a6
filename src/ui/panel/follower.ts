import { hiddenDownTo } from '../sticky-stage.js';
import type { Lists } from './lists.js';

interface Band {
  top: number;
  bottom: number;
}

/** Where in the view a row is put when the list has to move, so that some of what came before it still shows. */
const PLACE_IN_VIEW = 0.2;
/** Pixels that the button which leads back takes, with its margins. */
const BACK_BUTTON_ROOM = 56;

/** How far to scroll, up or down, until a row is within a band. Of one that is too tall, any part that fills it will do. */
function overhang(row: Band, band: Band): number {
  const [atTop, atBottom] = [row.top - band.top, row.bottom - band.bottom];
  if (atTop * atBottom <= 0) return 0;
  // Scroll positions are whole pixels, and rows are not.
  return Math.trunc(Math.abs(atTop) < Math.abs(atBottom) ? atTop : atBottom);
}

/**
 * Keeps a list's current row in view, until the viewer scrolls away from it. It scrolls that list alone:
 * `scrollIntoView` would move the page too.
 */
export class Follower {
  readonly #list: HTMLElement;
  readonly #lists: Lists;
  /** Where the row was laid out when it was last looked at. If it leaves the view while this holds, the viewer has scrolled. */
  #layout?: string;

  constructor(list: HTMLElement, lists: Lists) {
    this.#list = list;
    this.#lists = lists;
    lists.scrolledAway = false;
  }

  /** To be called when the list has been drawn, scrolled or resized. */
  check(row: HTMLElement | null): void {
    const list = this.#list;
    const before = this.#layout;
    this.#layout = row ? [row.offsetTop, row.offsetHeight, list.clientHeight].join() : undefined;
    if (!row || !list.clientHeight) {
      this.#lists.scrolledAway = false;
      return;
    }
    if (this.#layout !== before && !this.#lists.scrolledAway) this.bringIntoView(row);
    const distance = overhang(row.getBoundingClientRect(), list.getBoundingClientRect());
    this.#lists.scrolledAway = distance !== 0;
    if (distance) this.#placeBackButton(distance < 0 ? 'top' : 'bottom');
  }

  /** At the edge beyond which the current row lies, the button never covers the list's first row or its last. */
  #placeBackButton(edge: keyof Band): void {
    const band = this.#bandInWindow(BACK_BUTTON_ROOM);
    const top = edge === 'top' ? band.top : band.bottom - BACK_BUTTON_ROOM;
    this.#list.parentElement?.style.setProperty('--back-top', `${top - this.#list.getBoundingClientRect().top}px`);
  }

  bringIntoView(row: HTMLElement): void {
    const box = row.getBoundingClientRect();
    const band = this.#bandInWindow(box.height);
    if (!overhang(box, band)) return;
    const room = Math.max(band.bottom - band.top - box.height, 0);
    this.#list.scrollTop += box.top - band.top - room * PLACE_IN_VIEW;
  }

  /** Moves the list as little as will show a row whole, so that it stays under the pointer that has clicked it. */
  nudge(row: HTMLElement): void {
    const box = row.getBoundingClientRect();
    this.#list.scrollTop += overhang(box, this.#bandInWindow(box.height));
  }

  /** On a phone the list often runs on below the window, or under the stage. If too little of it shows for the row, all of it counts. */
  #bandInWindow(rowHeight: number): Band {
    const whole = this.#list.getBoundingClientRect();
    const [top, bottom] = [Math.max(whole.top, hiddenDownTo(this.#list)), Math.min(whole.bottom, innerHeight)];
    return bottom - top >= rowHeight ? { top, bottom } : whole;
  }
}
