import { listen } from '../playback/scope.js';
import type { Store } from '../ui/store.js';

/** A page has one set of system controls. They go to the player that was played last. */
let owner: Store | undefined;

const SKIP = 10;

/** Gives the lock screen and the media keys the edited clock, with chapters as tracks. */
export function connectMediaSession(store: Store, signal: AbortSignal): void {
  const system = navigator.mediaSession as MediaSession | undefined;
  if (!system) return;
  const { transport, lecture, bus } = store;

  const setHandlers = (on: boolean): void => {
    const chaptered = store.chapters.length > 1;
    const handlers: Partial<Record<MediaSessionAction, MediaSessionActionHandler | false>> = {
      play: () => transport.paused && store.toggle(),
      pause: () => transport.pause(),
      seekto: ({ seekTime = 0 }) => transport.seek(seekTime),
      seekbackward: ({ seekOffset }) => transport.seek(transport.position - (seekOffset ?? SKIP)),
      seekforward: ({ seekOffset }) => transport.seek(transport.position + (seekOffset ?? SKIP)),
      previoustrack: chaptered && (() => store.skipChapter(-1)),
      nexttrack: chaptered && (() => store.skipChapter(1)),
    };
    for (const [action, handler] of Object.entries(handlers)) {
      system.setActionHandler(action as MediaSessionAction, (on && handler) || null);
    }
  };

  const update = ({ type }: Event): void => {
    if (type === 'playing') owner = store;
    if (owner !== store) return;
    const { title, speaker } = lecture.cast ?? {};
    const { length, picture } = store;
    setHandlers(true);
    system.metadata = new MediaMetadata({
      title: store.chapterTitles[store.indexIn(store.chapters)] ?? title,
      album: title,
      artist: speaker,
    });
    // It throws on a position past the duration, or a rate of 0.
    system.setPositionState?.({
      duration: length,
      position: Math.min(transport.position, length),
      playbackRate: picture.rate || 1,
    });
  };

  listen(bus, 'playing pause seeked ratechange durationchange chapterchange', update, signal);
  listen(signal, 'abort', () => {
    if (owner !== store) return;
    owner = undefined;
    setHandlers(false);
    system.metadata = null;
    system.setPositionState?.();
  });
}
