import { effect } from '@preact/signals-core';
import { noChange, type Part } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import type { Context } from './context.js';
import { keepingFocus } from './focus.js';

/** Notes which signals a view reads as it draws, and says once when any of them has changed. */
export class Watcher {
  readonly #onChange: () => void;
  #stop?: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  draw<Result>(view: () => Result): Result {
    let drawn: { result: Result } | undefined;
    this.stop();
    this.#stop = effect(() => {
      if (drawn) this.#onChange();
      else drawn = { result: view() };
    });
    return drawn!.result;
  }

  stop(): void {
    this.#stop?.();
  }
}

export type View = (context: Context) => unknown;

let redraws: Promise<void> = Promise.resolve();

/** Resolves when every view has shown the changes so far. */
export async function viewsDrawn(): Promise<void> {
  let awaited;
  // Drawing one view may change what another shows.
  while (awaited !== redraws) await (awaited = redraws);
}

class WatchDirective extends AsyncDirective {
  readonly #watcher = new Watcher(() => this.#redrawSoon());
  #view?: () => unknown;
  #host?: Element;

  override update(part: Part, [view, context]: [View, Context]): unknown {
    // The view around this one has drawn again, which changes nothing here.
    if (this.#view) return noChange;
    this.#host = part.options?.host as Element | undefined;
    this.#view = () => this.render(view, context);
    return this.isConnected ? this.#watcher.draw(this.#view) : this.#view();
  }

  render(view: View, context: Context): unknown {
    return view(context);
  }

  protected override disconnected(): void {
    this.#watcher.stop();
  }

  protected override reconnected(): void {
    this.#redrawSoon();
  }

  #redrawSoon(): void {
    const redraw = (): void => {
      if (this.isConnected) keepingFocus(this.#host, () => this.setValue(this.#watcher.draw(this.#view!)));
    };
    // Every player's events wait for this promise, so one view's fault must not reject it.
    redraws = Promise.resolve().then(redraw).catch(reportError);
  }
}

/**
 * Puts a view in a template. It draws again by itself, and only when a signal that it has read changes.
 * One place in a template keeps the view that it was first given.
 */
export const watch = directive(WatchDirective);
