import { formatTime, parseTime } from '../format/timecode.js';
import type { EditedTime, SourceTime, Timeline } from '../format/timeline/timeline.js';

export type ClockName = 'source' | 'edited';

/** Documents hold times to the millisecond. */
export const toSourceTime = (seconds: number): SourceTime => (Math.round(seconds * 1000) / 1000) as SourceTime;

/** `1:05.250`, with that many decimals. */
export function formatExact(seconds: number, decimals = 3): string {
  const milliseconds = Math.round(seconds * 1000);
  const fraction = String(milliseconds % 1000).padStart(3, '0');
  return formatTime(Math.floor(milliseconds / 1000)) + (decimals ? `.${fraction.slice(0, decimals)}` : '');
}

/** `2.4 s` or `7:36`: how long something lasts. */
export const formatLength = (seconds: number): string =>
  seconds < 59.95 ? `${Number(seconds.toFixed(seconds < 1 ? 2 : 1))} s` : formatTime(Math.round(seconds));

/** Shows and reads times on the clock that the user has chosen. The editor itself holds only source times. */
export class Clock {
  readonly #timeline?: Timeline;

  /** Without a timeline, this is the source clock. */
  constructor(timeline?: Timeline) {
    this.#timeline = timeline;
  }

  read(time: number): number {
    return this.#timeline?.toEdited(time as SourceTime) ?? time;
  }

  /** Undoes `read`. */
  toSource(seconds: number): SourceTime {
    return toSourceTime(this.#timeline?.toSource(seconds as EditedTime) ?? seconds);
  }

  exact(time: number): string {
    return formatExact(this.read(time));
  }

  short(time: number): string {
    return formatTime(this.read(time));
  }

  /** The source time of what was typed, if it is a time within the clock's length. */
  parse(text: string, sourceLength: number): SourceTime | undefined {
    const seconds = parseTime(text.trim());
    if (!(seconds <= toSourceTime(this.read(sourceLength)))) return undefined;
    return this.toSource(seconds);
  }
}
