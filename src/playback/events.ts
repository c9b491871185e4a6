/** The events that the element passes on to the page. */
export const PUBLIC_EVENTS = [
  'loadedmetadata',
  'durationchange',
  'canplay',
  'play',
  'playing',
  'pause',
  'waiting',
  'seeking',
  'seeked',
  'timeupdate',
  'ended',
  'complete',
  'ratechange',
  'volumechange',
  'error',
  'chapterchange',
  'slidechange',
  'qualitychange',
  'audiotrackchange',
  'captiontrackchange',
  'layoutchange',
] as const;

export type PublicEvent = (typeof PUBLIC_EVENTS)[number];

/** What has happened, for the page. What is true now is in the `State`. */
export class PlayerEvents extends EventTarget {
  emit(...types: PublicEvent[]): void {
    for (const type of types) this.dispatchEvent(new Event(type));
  }
}
