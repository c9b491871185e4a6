import type { ErrorCode } from '../format/error.js';
import type { PublicEvent } from '../playback/session.js';

/** Times are seconds on the edited clock. */
export interface MetaCastChapter {
  title: string;
  description?: string;
  start: number;
  end: number;
}

/** Times are seconds on the edited clock. */
export interface MetaCastSlide {
  url: string;
  start: number;
  end: number;
}

export interface MetaCastPlayerError {
  code: ErrorCode;
  message: string;
}

export interface MetaCastPlayerEventMap extends Omit<HTMLElementEventMap, PublicEvent>, Record<PublicEvent, Event> {}
