import type { MetaCast } from '../format/model.js';

export type { LocatedCast } from '../playback/page.js';

/** A shared symbol, since the editor's page may also load the drop-in, whose element is then the one that is defined. */
export const SET_DOCUMENT = Symbol.for('metacast-player.setDocument');

export interface TakesDocuments {
  [SET_DOCUMENT](cast: MetaCast, base: string): void;
}

/**
 * Shows a changed document at once, in place of any that the player names. While its videos are the same, they are
 * not loaded again, and the same moment of the recording stays on screen, or the next that is kept. For the editor alone.
 */
export const setDocument = (player: HTMLElement, cast: MetaCast, base: string): void =>
  (player as HTMLElement & TakesDocuments)[SET_DOCUMENT](cast, base);
