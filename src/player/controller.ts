import { onChange } from '../common/reactive.js';
import { timeIn } from '../format/link-time.js';
import { parseTime } from '../format/timecode.js';
import { Session } from '../playback/session.js';
import type { Context, Host } from '../ui/context.js';
import { asLayout, asPresentation } from '../ui/layouts.js';
import type { MetaCastOption } from '../ui/options.js';
import { Lists } from '../ui/panel/lists.js';
import { ViewState } from '../ui/view-state.js';
import { copyLink, followsLinks, linkInAddress, linkToMoment } from './deep-link.js';
import { ElementPage } from './element-page.js';
import { toggleFullscreen } from './fullscreen.js';
import { Locale } from './locale.js';
import { needsOwnTab, openTab } from './own-tab.js';
import { posterOf } from './poster.js';
import { ResumeStorage } from './resume-storage.js';
import { watchSurroundings } from './surroundings.js';
import { UsedLink } from './used-link.js';

/** Builds one element's session and view state, and turns what happens to the element into commands for them. */
export class Controller implements Context {
  readonly element: HTMLElement;
  readonly page: ElementPage;
  readonly session: Session;
  readonly view: ViewState;
  readonly lists: Lists;
  readonly locale: Locale;
  readonly resume: ResumeStorage;
  readonly usedLink: UsedLink;
  readonly host: Host;
  /** Lasts while the element is on a page. */
  #presence?: AbortController;

  constructor(element: HTMLElement) {
    this.element = element;
    this.page = new ElementPage(element, {
      isPaused: () => this.session.paused,
      onDocument: () => this.#begin(),
      savedCheckpoints: (picture) => this.resume.checkpointsOf(picture),
      saveCheckpoints: (picture, text) => this.resume.saveCheckpoints(picture, text),
    });
    this.session = new Session(this.page);
    this.view = new ViewState(this.session);
    this.lists = new Lists(this.session, this.view);
    this.locale = new Locale(element, this.session, this.view);
    this.resume = new ResumeStorage(element, this.session, this.view);
    this.usedLink = new UsedLink(element);
    this.host = createHost(this);
    onChange(
      () => this.view.captionTrackId,
      () => this.session.events.emit('captiontrackchange'),
    );
    onChange(
      () => this.view.layout,
      () => this.session.events.emit('layoutchange'),
    );
  }

  get isOnPage(): boolean {
    return !!this.#presence;
  }

  enterPage(): void {
    if (!this.#presence) {
      this.#presence = new AbortController();
      watchSurroundings(this, this.#presence.signal);
      this.reload();
    }
    this.locale.refresh();
  }

  pause(): void {
    this.session.descriptions.stayPaused();
    this.session.pause();
  }

  /** Whether a page may choose this. Before the video has loaded, the options are not all known, and any may be. */
  accepts(property: string, id: string, options: readonly MetaCastOption[]): boolean {
    const ids = options.map((option) => option.id);
    if (this.session.state.load !== 'ready' || !ids.length || ids.includes(id)) return true;
    this.session.warn('bad-choice', `${property} cannot be "${id}". It may be one of ${JSON.stringify(ids)}.`);
    return false;
  }

  leavePage(): void {
    this.pause();
    this.resume.save();
    this.usedLink.forgetIfLeft();
    this.#presence?.abort();
    this.#presence = undefined;
    this.session.stop();
    this.locale.stop();
    this.view.chosen.fullscreen = false;
  }

  /** Loads again from the present position, with the same document if there is one. */
  reload(): void {
    if (this.element.isConnected) this.session.load();
  }

  /** Loads whatever the element names now, from its beginning. */
  restart(): void {
    this.resume.close();
    this.session.clear();
    this.view.reset();
    this.reload();
  }

  onChildren(): void {
    const inlineDocument = this.page.childrenChanged();
    if (inlineDocument === 'arrived') this.reload();
    else if (inlineDocument === 'replaced') this.restart();
  }

  /** What only depends on an attribute follows it by itself. These are the changes that are commands. */
  onAttribute(name: string, before: string | null, value: string | null): void {
    const { session, page } = this;
    const { cast, programme, error, started } = session.state;
    const canPlay = programme && !error;
    page.attributeChanged(name);

    switch (name) {
      case 'src':
        return before === null && !cast ? this.reload() : this.restart();
      case 'media-base':
      case 'crossorigin':
      case 'streaming':
        return this.reload();
      case 'muted':
        session.surface.muted = value !== null;
        return;
      case 'layout':
        this.view.chosen.layout = asLayout(page.keyword('layout')) ?? 'auto';
        return;
      case 'presentation':
        session.screen.presentation = asPresentation(page.keyword('presentation')) ?? 'auto';
        return;
      case 'start':
        return canPlay ? this.#seekIfSet(this.#startTime()) : undefined;
      case 'deep-link':
        return canPlay ? this.#seekIfSet(linkInAddress(this.element, session.duration)?.time) : undefined;
      case 'autoplay':
        if (canPlay && value !== null && !started) session.start();
    }
  }

  /** Goes to the moment that a `#…` names, if this player follows such links. */
  followHash(hash: string): void {
    if (!followsLinks(this.element)) return;
    const time = timeIn(hash);
    // A click on a link may also change the address, which makes one seek and not two.
    if (time !== this.session.position || !this.session.state.seeking) this.#seekIfSet(time);
  }

  #seekIfSet(time: number | undefined): void {
    if (time !== undefined) this.session.seek(time);
  }

  /** The `start` attribute in seconds, if it is readable. */
  #startTime(): number | undefined {
    const text = this.element.getAttribute('start')?.trim();
    if (!text) return undefined;
    const seconds = parseTime(text);
    if (seconds >= 0) return seconds;
    this.session.warn('bad-attribute', `start="${text}" is neither seconds nor h:mm:ss.`);
    return undefined;
  }

  /** A document has been read. A link goes before a saved position until it has been used, and both before `start`. */
  #begin(): void {
    const { element, session } = this;
    const saved = this.resume.open();
    const link = this.usedLink.isUsed() && saved !== undefined ? undefined : linkInAddress(element);
    const tentative = link ? link.isInQuery : saved !== undefined;
    session.beginAt(link?.time ?? saved ?? this.#startTime() ?? 0, { tentative });
    if (element.hasAttribute('autoplay')) session.start();
  }
}

function createHost(controller: Controller): Host {
  const { element, page, session, view, locale } = controller;
  const poster = posterOf(page, session);
  return {
    get dir() {
      return locale.dir;
    },
    get poster() {
      return poster();
    },
    get hasDeepLinks() {
      return page.attribute('deep-link') !== null;
    },
    get opensAlone() {
      return this.hasDeepLinks && !view.chosen.fullscreen && needsOwnTab(element);
    },
    copyLink: () => void copyLink(session, view),
    toggleFullscreen() {
      if (this.opensAlone && openTab(linkToMoment(session))) controller.pause();
      else void toggleFullscreen(element, view);
    },
  };
}
