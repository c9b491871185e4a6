import { effect } from '@preact/signals-core';
import { primaryTag, tidyTag } from '../format/language-tags.js';
import { reactive } from '../common/reactive.js';
import { ignoreAbort } from '../common/scope.js';
import type { Session } from '../playback/session.js';
import { Language } from '../ui/language.js';
import type { MetaCastStrings } from '../ui/strings.js';
import type { ViewState } from '../ui/view-state.js';

/** The value of the nearest such attribute on the element or around it, through shadow roots. */
function inherited(element: Element | undefined, name: string): string | undefined {
  if (!element) return undefined;
  const nearest = element.closest(`[${name}]`);
  return nearest ? nearest.getAttribute(name)! : inherited((element.getRootNode() as ShadowRoot).host, name);
}

/** Keeps a player in the language of the place where it stands, with the page's own strings over ours. */
export class Locale {
  readonly #element: HTMLElement;
  readonly #session: Session;
  readonly #state = reactive<{ loaded: Language; strings: Partial<MetaCastStrings>; dir: 'rtl' | undefined }>({
    loaded: new Language(),
    strings: {},
    dir: undefined,
  });
  #loading?: { tag: string; scope: AbortController };

  constructor(element: HTMLElement, session: Session, view: ViewState) {
    this.#element = element;
    this.#session = session;
    effect(() => {
      const { tag, text, spoken } = this.#state.loaded;
      const own = Object.entries(this.strings).filter(([, value]) => typeof value === 'string');
      view.chosen.language = new Language(tag, { ...text, ...Object.fromEntries(own) }, own.length ? tag : spoken);
    });
  }

  get strings(): Partial<MetaCastStrings> {
    return this.#state.strings;
  }

  set strings(strings: Partial<MetaCastStrings>) {
    // A page may change its object and set it again.
    if (strings === this.strings) this.#state.strings = {};
    this.#state.strings = strings;
  }

  get dir(): 'rtl' | undefined {
    return this.#state.dir;
  }

  /** Looks at the `lang` and `dir` around the element again. */
  refresh(): void {
    const tag = tidyTag(inherited(this.#element, 'lang')) ?? 'en';
    // A stream may choose its sound before the translation has come.
    this.#session.audioTracks.language = tag;
    // Arabic runs right to left even on a page that forgot to say so.
    this.#state.dir = primaryTag(tag) === 'ar' && !inherited(this.#element, 'dir') ? 'rtl' : undefined;
    if (tag === this.#loading?.tag) return;
    this.stop();
    this.#loading = { tag, scope: new AbortController() };
    this.#load(tag, this.#loading.scope.signal).catch(ignoreAbort);
  }

  /** Gives up on a translation that has not come. */
  stop(): void {
    this.#loading?.scope.abort();
    this.#loading = undefined;
  }

  async #load(tag: string, signal: AbortSignal): Promise<void> {
    const session = this.#session;
    const onFailure = ({ message }: Error): void => {
      session.warn('language-failed', `No texts for "${tag}": ${message.replace(/\?try=\d+/, '')}`);
      this.#state.loaded = new Language(tag);
    };
    const language = await session.recovery.keepTrying(() => Language.load(tag), onFailure, signal);
    if (!signal.aborted) this.#state.loaded = language;
  }
}
