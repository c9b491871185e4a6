import { listen } from '../common/scope.js';
import type { Session } from '../playback/session.js';
import type { ViewState } from '../ui/view-state.js';

/** What the system's controls need of a player. */
export interface ControlledPlayer {
  readonly session: Session;
  readonly view: ViewState;
  /** Unlike the session's own `pause`, this also keeps a description from resuming the lecture. */
  pause(): void;
}

/** A page has one set of system controls. They go to the player that was played last. */
let owner: Session | undefined;

/** Seconds. */
const SKIP = 10;

/** Gives the lock screen and the media keys the edited clock, with chapters as tracks. */
export function connectMediaSession(player: ControlledPlayer, signal: AbortSignal): void {
  const { session, view } = player;
  const system = navigator.mediaSession as MediaSession | undefined;
  if (!system) return;

  const setHandlers = (on: boolean): void => {
    const chaptered = session.chapters.length > 1;
    const handlers: Partial<Record<MediaSessionAction, MediaSessionActionHandler | false>> = {
      play: () => session.paused && session.togglePlay(),
      pause: () => player.pause(),
      seekto: ({ seekTime = 0 }) => session.seek(seekTime),
      seekbackward: ({ seekOffset }) => session.skip(-(seekOffset ?? SKIP)),
      seekforward: ({ seekOffset }) => session.skip(seekOffset ?? SKIP),
      previoustrack: chaptered && (() => session.skipChapter(-1)),
      nexttrack: chaptered && (() => session.skipChapter(1)),
    };
    for (const [action, handler] of Object.entries(handlers)) {
      system.setActionHandler(action as MediaSessionAction, (on && handler) || null);
    }
  };

  const update = ({ type }: Event): void => {
    if (type === 'playing') owner = session;
    if (owner !== session) return;
    const { title, speaker } = session.state.cast ?? {};
    const { duration = 0, position, surface } = session;
    setHandlers(true);
    system.metadata = new MediaMetadata({
      title: view.chapterTitles[session.chapterIndex] ?? title,
      album: title,
      artist: speaker,
    });
    // It throws on a position past the duration, or a rate of 0.
    system.setPositionState?.({
      duration,
      position: Math.min(position, duration),
      playbackRate: surface.rate || 1,
    });
  };

  listen(session.events, 'playing pause seeked ratechange durationchange chapterchange', update, signal);
  listen(signal, 'abort', () => {
    if (owner !== session) return;
    owner = undefined;
    setHandlers(false);
    system.metadata = null;
    system.setPositionState?.();
  });
}
