// What the editor may ask of a player beyond its public API.
import type { LocatedCast } from '../playback/session.js';

export { detectEngine, type LocatedCast } from '../playback/session.js';

export interface EditorSeam {
  /**
   * Shows a changed document at once, in place of any that the player names. While its videos are the same, they are
   * not loaded again, and the same moment of the recording stays on screen, or the next that is kept.
   */
  setDocument(located: LocatedCast): void;
  /** Closes the lists beside the stage, as the viewer could. */
  closePanel(): void;
  /** The video that plays, to watch its frames. */
  readonly video: HTMLVideoElement;
}

/** A shared symbol, since the editor's page may also load the drop-in, whose element is then the one that is defined. */
export const EDITOR_SEAM = Symbol.for('metacast-player.editorSeam');

export const editorSeam = (player: HTMLElement): EditorSeam =>
  (player as HTMLElement & { [EDITOR_SEAM]: EditorSeam })[EDITOR_SEAM];
