import { html, type PropertyValues } from 'lit';
import { define, InnerElement } from '../inner-element.js';
import type { Language } from '../language.js';
import { hasClampedText, watchSize } from './clamp.js';

/** Shows content whose `.clamp` texts are cut to a few lines, with a button for the rest when there is any. */
class Summary extends InnerElement {
  static override properties = { content: {}, language: {}, subject: {} };

  declare content: unknown;
  declare language: Language;
  /** What the content is about. A new subject begins closed. */
  declare subject: unknown;

  #opened = false;
  #isClamped = false;
  #stopWatchingSize?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopWatchingSize = watchSize(this, () => this.requestUpdate());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatchingSize?.();
  }

  #toggle(): void {
    this.#opened = !this.#opened;
    this.requestUpdate();
    this.performUpdate();
    // Closing a long text would leave the viewer far down the page.
    if (!this.#opened) this.querySelector('button')?.scrollIntoView({ block: 'nearest' });
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('subject')) this.#opened = false;
  }

  protected override render(): unknown {
    const { text, spoken } = this.language;
    const opened = this.#opened;
    const button = html`<button class="link" lang=${spoken} aria-expanded=${opened} @click=${() => this.#toggle()}>
      ${opened ? text.showLess : text.showMore}
    </button>`;
    return html`<div class="summary ${opened ? 'opened' : ''}">${this.content}</div>
      ${opened || this.#isClamped ? button : ''}`;
  }

  protected override updated(): void {
    if (this.#opened || this.#isClamped === hasClampedText(this)) return;
    this.#isClamped = !this.#isClamped;
    this.requestUpdate();
  }
}

define('metacast-summary', Summary);
