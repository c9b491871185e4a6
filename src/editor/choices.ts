import type { Operation, Range } from '../format/edit/index.js';
import { reactive } from '../common/reactive.js';
import type { ClockName } from './clock.js';
import type { ItemKind } from './item-kinds.js';

export type Tab = 'cuts' | 'chapters' | 'slides' | 'transcript' | 'facts' | 'embed' | 'xml';

/** An edit gives new objects, so a cut, a chapter or a slide is known by when it begins. */
export interface Selection {
  kind: ItemKind | 'cut';
  time: number;
}

/** What the user has chosen or is doing, as far as it is not in the document. Every field is a signal. */
export interface Choices {
  clock: ClockName;
  tab: Tab;
  /** The in and out marks. */
  marks: Partial<Range>;
  selected: Selection | undefined;
  /** The image that the user has picked to be placed next. */
  image: string | undefined;
  /** The path of the caption track that the transcript shows. */
  track: string | undefined;
  /** What a drag would do if it ended now. */
  trial: Operation | undefined;
  /** What the playhead's field shows while it has the focus. */
  heldPosition: number | undefined;
  /** Whether the field with the focus holds text that is not in the document yet. */
  isTyping: boolean;
  focusBy: 'keyboard' | 'pointer';
  isDropping: boolean;
  /** A passing message. */
  notice: string | undefined;
}

export const createChoices = (): Choices =>
  reactive<Choices>({
    clock: 'source',
    tab: 'cuts',
    marks: {},
    selected: undefined,
    image: undefined,
    track: undefined,
    trial: undefined,
    heldPosition: undefined,
    isTyping: false,
    focusBy: 'keyboard',
    isDropping: false,
    notice: undefined,
  });
