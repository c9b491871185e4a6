import type { Session } from '../playback/session.js';
import type { Lists } from './panel/lists.js';
import type { ViewState } from './view-state.js';

/** What the views ask of the element, because it concerns the page around the player. Its values are signals. */
export interface Host {
  readonly dir: 'rtl' | undefined;
  /** The poster's address, once there is a document, unless the frame of a chosen moment takes its place. */
  readonly poster: string | undefined;
  /** Whether the page follows links to a moment. */
  readonly hasDeepLinks: boolean;
  /** Whether `toggleFullscreen` opens the lecture in a new tab, because its frame can have no full screen. */
  readonly opensAlone: boolean;
  copyLink(): void;
  toggleFullscreen(): void;
}

/** What every view is given. */
export interface Context {
  session: Session;
  view: ViewState;
  lists: Lists;
  host: Host;
}
