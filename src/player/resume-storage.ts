import { effect, untracked } from '@preact/signals-core';
import { RESUME_PREFIX, RESUME_VERSION as VERSION } from '../common/resume-key.js';
import { listen } from '../common/scope.js';
import { AUTO } from '../format/copies.js';
import { withoutRevision } from '../format/revision.js';
import { isWatchedRecord, type PictureName, type Session, type WatchedRecord } from '../playback/session.js';
import { asCaptionBackground, asCaptionSize } from '../ui/caption-style.js';
import { asDescriptionMode } from '../ui/description-choices.js';
import { asLayout, asPresentation, SPLIT } from '../ui/layouts.js';
import type { ViewState } from '../ui/view-state.js';

/** What `resume` keeps for a document. Viewers have these stored: fields may be added, but a new meaning needs a new version. */
interface ResumeRecord {
  version: number;
  position: number;
  rate: number;
  volume: number;
  muted: boolean;
  layout?: string;
  captionsOn?: boolean;
  captionsKey?: string;
  captionSize?: number;
  captionBackground?: string;
  /** The slide's share of the stage, in percent. */
  split?: number;
  presentation?: string;
  quality?: string;
  audioTrack?: string;
  descriptions?: string;
  descriptionTrack?: string;
  waitForDescriptions?: boolean;
  /** For each picture that is a long MP4, what lets it begin at the position without summing its tables. */
  checkpoints?: Partial<Record<PictureName, string>>;
  watched?: WatchedRecord;
  /** When the record last changed, in milliseconds since 1970. A published site offers the latest lecture first. */
  visitedAt?: number;
}

/** A record as it is found, which may be damaged in any way. */
type Found = { [Field in keyof ResumeRecord]?: unknown };

/** Seconds of playback between saves. */
const INTERVAL = 5;

/** The fields of a video that name an inline document's record. With others, stored records would not be found. */
const KEY_FIELDS = ['original', 'edited', 'screenCapture', 'filename', 'publishIds', 'type', 'id'];

const isWithin = (value: unknown, low: number, high: number): value is number =>
  typeof value === 'number' && value >= low && value <= high;

/** Keeps the viewer's place, what they have watched and their preferences in `localStorage`, if the page asks for that. */
export class ResumeStorage {
  readonly #element: HTMLElement;
  readonly #session: Session;
  readonly #view: ViewState;
  #key?: string;
  /** The record and the played ranges, as they stood when they were last looked at. */
  #last?: { text: string; position: number };
  /** What this player has last put into the storage. */
  #written?: string;
  #checkpoints: ResumeRecord['checkpoints'];
  #visitedAt?: number;

  constructor(element: HTMLElement, session: Session, view: ViewState) {
    this.#element = element;
    this.#session = session;
    this.#view = view;
    effect(() => {
      void session.state.load;
      this.#preferences();
      untracked(() => this.save());
    });
    listen(session.events, 'seeking seeked pause ended complete', () => this.save());
    listen(session.events, 'timeupdate', () => {
      if (Math.abs(session.position - (this.#last?.position ?? 0)) > INTERVAL) this.save();
    });
  }

  /** Applies the preferences that are saved for the document just read, and returns the saved position. */
  open(): number | undefined {
    const key = RESUME_PREFIX + this.#documentName();
    const stored = this.#read(key);
    // A later release's record is left as it is.
    if (isWithin(stored.version, VERSION + 1, Infinity)) return undefined;
    const found = stored.version === VERSION ? stored : {};
    this.#apply(found);
    this.#includeWatched(found);
    this.#key = key;
    this.#last = this.#written = undefined;
    this.#checkpoints = typeof found.checkpoints === 'object' ? { ...found.checkpoints } : undefined;
    return isWithin(found.position, Number.MIN_VALUE, Infinity) ? found.position : undefined;
  }

  close(): void {
    this.save();
    this.#key = this.#checkpoints = undefined;
  }

  checkpointsOf(picture: PictureName): string | undefined {
    const text = this.#checkpoints?.[picture];
    return typeof text === 'string' ? text : undefined;
  }

  saveCheckpoints(picture: PictureName, text: string): void {
    this.#checkpoints = { ...this.#checkpoints, [picture]: text };
    this.save();
  }

  save(): void {
    const { state, position, played, watched } = this.#session;
    // A change of quality or sound track is pending too, but by then the position is sure.
    const isStarting = this.#session.isPending && state.videoLength === undefined;
    if (!this.#key || !this.#element.hasAttribute('resume') || !this.#session.isActive || isStarting) return;
    const record = { version: VERSION, position: state.play === 'ended' ? 0 : position, ...this.#preferences() };
    const text = JSON.stringify([record, played]);
    // Another tab may have played other parts.
    this.#includeWatched(this.#read(this.#key));
    try {
      // A tab that only stands open must not write its old position over that of one that plays.
      const hasChanged = this.#last && text !== this.#last.text;
      if (hasChanged) this.#visitedAt = Date.now();
      const whole = JSON.stringify({
        ...record,
        checkpoints: this.#checkpoints,
        watched: watched.record,
        visitedAt: this.#visitedAt,
      } satisfies ResumeRecord);
      const hasNewCheckpoints = whole !== this.#written && localStorage.getItem(this.#key) === this.#written;
      if (hasChanged || hasNewCheckpoints) {
        localStorage.setItem(this.#key, whole);
        this.#written = whole;
      }
    } catch {
      // The lecture plays just as well without.
    }
    this.#last = { text, position };
  }

  #documentName(): string {
    const src = this.#element.getAttribute('src');
    if (src) return withoutRevision(new URL(src, document.baseURI).href);
    const [pageAddress] = location.href.split('#');
    return `${pageAddress} ${JSON.stringify(this.#session.state.cast?.videos[0], KEY_FIELDS)}`;
  }

  #read(key: string): Found {
    if (!this.#element.hasAttribute('resume')) return {};
    try {
      return (JSON.parse(localStorage.getItem(key) ?? '{}') as Found | null) ?? {};
    } catch {
      // Blocked storage, or a damaged record, is like none.
      return {};
    }
  }

  #includeWatched({ version, watched }: Found): void {
    if (version === VERSION && isWatchedRecord(watched)) this.#session.watched.include(watched);
  }

  #apply(found: Found): void {
    const { rate, volume, muted, layout, split, captionsOn, captionsKey } = found;
    const { surface, screen, qualities, audioTracks } = this.#session;
    const { chosen } = this.#view;
    if (isWithin(rate, 0.25, 4)) surface.rate = rate;
    if (isWithin(volume, 0, 1)) surface.volume = volume;
    if (muted === true) surface.muted = true;
    chosen.layout = asLayout(layout) ?? chosen.layout;
    if (typeof captionsOn === 'boolean') chosen.captionsOn = captionsOn;
    if (typeof captionsKey === 'string') chosen.captionTrackId = captionsKey;
    chosen.captionSize = asCaptionSize(found.captionSize) ?? chosen.captionSize;
    chosen.captionBackground = asCaptionBackground(found.captionBackground) ?? chosen.captionBackground;
    if (isWithin(split, SPLIT.least, SPLIT.most)) chosen.split = split;
    screen.presentation = asPresentation(found.presentation) ?? screen.presentation;
    if (typeof found.quality === 'string') qualities.wanted = found.quality;
    if (typeof found.audioTrack === 'string') audioTracks.wanted = found.audioTrack;

    const describing = this.#view.describing.chosen;
    describing.mode = asDescriptionMode(found.descriptions) ?? describing.mode;
    if (typeof found.descriptionTrack === 'string') describing.trackId = found.descriptionTrack;
    if (typeof found.waitForDescriptions === 'boolean') describing.waits = found.waitForDescriptions;
  }

  #preferences(): Omit<ResumeRecord, 'version' | 'position'> {
    const { surface, screen, qualities, audioTracks } = this.#session;
    const { rate, volume, muted } = surface;
    const { layout, split, captionsOn, captionTrackId, captionSize, captionBackground } = this.#view.chosen;
    const { mode, trackId, waits } = this.#view.describing.chosen;
    const element = this.#element;
    const keyword = (name: string): string | undefined => element.getAttribute(name)?.trim().toLowerCase();
    const { presentation } = screen;
    return {
      rate,
      volume,
      // What the page has set is not the viewer's choice, and the page may change its mind.
      muted: muted && !element.hasAttribute('muted'),
      layout: layout === (asLayout(keyword('layout')) ?? 'auto') ? undefined : layout,
      captionsOn,
      captionsKey: captionTrackId,
      captionSize,
      captionBackground,
      split,
      presentation: presentation === (asPresentation(keyword('presentation')) ?? 'auto') ? undefined : presentation,
      quality: qualities.wanted === AUTO.id ? undefined : qualities.wanted,
      audioTrack: audioTracks.wanted,
      descriptions: mode,
      descriptionTrack: trackId,
      waitForDescriptions: waits,
    };
  }
}
