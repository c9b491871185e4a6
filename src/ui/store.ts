import type { Cue } from '../format/captions/index.js';
import type { Entry, Programme } from '../format/timeline/programme.js';
import { indexAt } from '../format/timeline/timeline.js';
import { Bus } from '../playback/bus.js';
import { Captions, type CaptionTrack } from '../playback/captions.js';
import { Deck } from '../playback/slide-loader.js';
import { Lecture, type Settings } from '../playback/lecture.js';
import { memo } from '../playback/memo.js';
import { Picture } from '../playback/video-surface.js';
import { ignore, listen } from '../playback/scope.js';
import { Transport } from '../playback/transport.js';
import { Language, primaryTag } from './language.js';
import type { MetaCastStrings } from './strings.js';

/** Each layout, with the text that names it. */
export const LAYOUTS = {
  auto: 'auto',
  'side-by-side': 'sideBySide',
  inset: 'largeSlide',
  'inset-video': 'largeVideo',
  slide: 'slideOnly',
  video: 'videoOnly',
} as const;

export type Layout = keyof typeof LAYOUTS;
export type Tab = 'chapters' | 'slides' | 'transcript';

export const asLayout = (name: unknown): Layout | undefined =>
  Object.hasOwn(LAYOUTS, name as string) ? (name as Layout) : undefined;

/** What is true of the view and is not a fact of playback. */
interface ViewState {
  language: Language;
  layout: Layout;
  /** The slide's share of the stage when side by side, in percent. */
  split: number;
  zoomed: boolean;
  fullscreen: boolean;
  /** Until the viewer chooses, the panel is open except in full screen. */
  panel?: boolean;
  tab?: Tab;
  query: string;
  popup?: 'menu' | 'keys';
  /** Until the viewer chooses, captions are on only if a track is marked `default`. */
  captionsOn?: boolean;
  /** The label and language of the track that the viewer chose. */
  captionsKey?: string;
  /** A passing message. */
  notice?: keyof MetaCastStrings;
  /** Images that a list has in view. */
  thumbnails: string[];
  /** The image over the seek bar. */
  preview?: string;
}

export const trackKey = ({ label, language }: CaptionTrack): string => `${language} ${label}`;

const NO_ENTRIES: Entry[] = [];
/** How many cues may be on screen at once. */
const OVERLAP = 4;

/** All that the views read and command. They hear of changes through the bus. */
export class Store {
  readonly bus = new Bus();
  readonly picture = new Picture(this.bus);
  readonly transport = new Transport(this.picture, this.bus);
  readonly lecture: Lecture;
  readonly deck: Deck;
  readonly captions: Captions;
  readonly view: ViewState = {
    language: new Language(),
    layout: 'auto',
    split: 68,
    zoomed: false,
    fullscreen: false,
    query: '',
    thumbnails: [],
  };

  /** The last answers, kept only to notice when they change. */
  #last: unknown[] = [];

  readonly #titles = memo((chapters: Entry[], language: Language) =>
    chapters.map(({ item }, index) => item.title ?? language.fill('chapter', index + 1)),
  );

  constructor(settings: Settings) {
    this.lecture = new Lecture(this.picture, this.transport, this.bus, settings);
    this.deck = new Deck(this.lecture, this.bus);
    this.captions = new Captions(this.lecture, this.bus);
    listen(this.bus, 'tick change', ({ type }) => this.#follow(type === 'change'));
    listen(this.bus, 'no-range', () => this.set({ notice: 'noSeek' }));
  }

  set(changes: Partial<ViewState>): void {
    Object.assign(this.view, changes);
    this.bus.change();
  }

  get text(): MetaCastStrings {
    return this.view.language.text;
  }

  get programme(): Programme | undefined {
    return this.lecture.programme;
  }

  /** 0 while it is not known. An edit with a stop has a length before the video has loaded. */
  get length(): number {
    const duration = this.programme?.duration ?? 0;
    return duration < Infinity ? duration : 0;
  }

  get chapters(): Entry[] {
    return this.programme?.chapters ?? NO_ENTRIES;
  }

  get slides(): Entry[] {
    return this.programme?.slides ?? NO_ENTRIES;
  }

  get chapterTitles(): string[] {
    return this.#titles(this.chapters, this.view.language);
  }

  /** The entry that is current, or -1. */
  indexIn(list: readonly { start: number }[]): number {
    return indexAt(list, 'start', this.transport.position);
  }

  get layout(): Layout {
    return this.slides.length ? this.view.layout : 'video';
  }

  /** The track for captions, transcript and search: the viewer's choice, else the page's, else one in their language. */
  get track(): CaptionTrack | undefined {
    const { tracks } = this.captions;
    const { captionsKey, language } = this.view;
    return (
      tracks.find((track) => trackKey(track) === captionsKey) ??
      tracks.find((track) => track.default) ??
      tracks.find((track) => primaryTag(track.language) === primaryTag(language.tag)) ??
      tracks[0]
    );
  }

  get captionsOn(): boolean {
    const { tracks } = this.captions;
    return tracks.length > 0 && (this.view.captionsOn ?? tracks.some((track) => track.default));
  }

  get tabs(): Tab[] {
    const lists = { chapters: this.chapters, slides: this.slides, transcript: this.captions.tracks };
    return (Object.keys(lists) as Tab[]).filter((tab) => lists[tab].length);
  }

  get tab(): Tab | undefined {
    const { tabs } = this;
    return tabs.find((tab) => tab === this.view.tab) ?? tabs[0];
  }

  /** A plain video shows just the picture until the viewer asks for its transcript. */
  get panelOpen(): boolean {
    return this.tabs.length > 0 && (this.view.panel ?? (!this.view.fullscreen && this.programme?.type !== 'video'));
  }

  /** Empty until something shows them, so that captions that no one reads are not fetched. */
  cues: Cue[] = [];
  /** The captions on screen. */
  spoken = '';

  toggle(): void {
    if (this.transport.paused) this.transport.play().catch(ignore);
    else this.transport.pause();
  }

  /** Back goes to the start of this chapter first, unless that was only just now. */
  skipChapter(direction: 1 | -1): void {
    const { chapters, transport } = this;
    const next = chapters[this.indexIn(chapters) + 1];
    if (direction < 0) transport.seek(chapters[indexAt(chapters, 'start', transport.position - 2)]?.start ?? 0);
    else if (next) transport.seek(next.start);
  }

  #follow(changed: boolean): void {
    const { chapters, slides, transport, lecture, view } = this;
    const { position } = transport;
    const slide = indexAt(slides, 'start', position);
    const chapter = indexAt(chapters, 'start', position);

    if (changed) {
      const read = this.captionsOn || (this.panelOpen && (this.tab === 'transcript' || view.query));
      this.cues = this.captions.cues(read ? this.track : undefined);
    }
    const cue = indexAt(this.cues, 'start', position);
    this.spoken = this.cues
      .slice(Math.max(cue + 1 - OVERLAP, 0), cue + 1)
      .filter(({ end }) => this.captionsOn && end > position)
      .map(({ text }) => text)
      .join('\n');

    const answers = [chapters[chapter]?.item, slides[slide]?.item, cue, this.spoken];
    const [newChapter, newSlide, ...others] = answers.map((answer, index) => answer !== this.#last[index]);
    this.#last = answers;
    if (newChapter) this.bus.change('chapterchange');
    if (newSlide) this.bus.change('slidechange');
    if (others.includes(true)) this.bus.change();

    if (changed) {
      // The first frame goes before every image but the current slide.
      const extras = lecture.loading || transport.arriving ? undefined : [view.preview ?? [], view.thumbnails].flat();
      this.deck.update(
        lecture.active && this.layout !== 'video' ? slides : [],
        slide,
        lecture.active ? extras : undefined,
      );
    }
  }
}
