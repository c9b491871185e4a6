// What the narrator, which is a chunk, is given by the rest of the player.
import type { EditedTime } from '../../format/timeline/timeline.js';
import type { CaptionTrack } from '../captions.js';
import type { PlayerEvents } from '../events.js';
import type { State } from '../state.js';
import type { VideoSurface } from '../video-surface.js';

/** Who says a description: the browser's own voice, or the viewer's screen reader. */
export type Delivery = 'spoken' | 'announced';

export interface Wishes {
  /** Without one, nothing is fetched or said. */
  track: CaptionTrack | undefined;
  delivery: Delivery;
  /** Whether playback waits until each description has been said. */
  waits: boolean;
}

/** The playback that is described. */
export interface Described {
  state: Readonly<State>;
  events: PlayerEvents;
  surface: VideoSurface;
  transport: { readonly position: EditedTime; start(): void; pause(): void };
}
