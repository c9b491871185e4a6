import { reactive } from '../common/reactive.js';

/** Milliseconds without input after which the viewer is taken to be just watching. */
const IDLE_AFTER = 3000;

const isOnSearchBox = ({ target }: Event): boolean => (target as Element).matches('[part=search]');

/** What the viewer's hands are doing in the player: whether they rest, and how they brought the focus where it is. */
export class Attention {
  readonly #state = reactive({
    idle: true,
    focusBy: undefined as 'pointer' | 'keys' | undefined,
    inBar: false,
    inSearch: false,
  });
  #idleTimer?: number;
  #isKeyDown = false;

  get idle(): boolean {
    return this.#state.idle;
  }

  /** `:focus-visible` cannot tell this: a button that was clicked begins to match it with the first key. */
  get focusBy(): 'pointer' | 'keys' | undefined {
    return this.#state.focusBy;
  }

  /** Whether the viewer has gone into the control bar by the keys. */
  get isKeyingInBar(): boolean {
    return this.#state.inBar && this.focusBy === 'keys';
  }

  /** From the search box's focus until the viewer has clicked or keyed elsewhere. */
  get isSearching(): boolean {
    return this.#state.inSearch;
  }

  wake(): void {
    this.#state.idle = false;
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => (this.#state.idle = true), IDLE_AFTER);
  }

  onPointerDown(): void {
    this.#isKeyDown = false;
    this.#state.focusBy = 'pointer';
  }

  /** A finger wakes the player with its click. Any sooner, and that click would land on a control that it had woken. */
  onPointerMove({ pointerType }: PointerEvent): void {
    if (pointerType !== 'touch') this.wake();
  }

  onClick(event: Event): void {
    this.#state.inSearch = isOnSearchBox(event);
    this.wake();
  }

  onKey({ type, key }: KeyboardEvent): void {
    this.#isKeyDown = type === 'keydown';
    // Of a Tab that comes from the page, the player gets only the `keyup`.
    if (key === 'Tab') this.#state.focusBy = 'keys';
    this.wake();
  }

  onFocus(event: Event): void {
    // The path, unlike `closest`, also leads from a page's own button to the bar.
    this.#state.inBar = event.composedPath().some((each) => (each as Element).matches?.('[part=controls]'));
    if (this.#isKeyDown) this.#state.focusBy = 'keys';
    // A pointer ends the search with its click. Any sooner, and the stage would come back over the hit that it is on.
    if (isOnSearchBox(event) || this.focusBy === 'keys') this.#state.inSearch = isOnSearchBox(event);
  }

  onBlur(): void {
    this.#state.inBar = false;
  }
}
