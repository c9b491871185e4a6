import { safeUrl } from '../format/addresses.js';
import type { MetaCast, MetaCastType } from '../format/model.js';

/** A document with the address that its relative addresses resolve against. */
export interface LocatedCast {
  cast: MetaCast;
  base: string;
}

export type PictureName = 'camera' | 'screen';

/** What a session needs from the element that it plays in. */
export interface Page {
  /** Reading an attribute watches it, as reading a signal does. */
  attribute(name: string): string | null;
  /** The same for one whose value is one of a few words, which is given in lower case. */
  keyword(name: string): string | undefined;
  /** A video that the page has begun to load for us. */
  headStart(): HTMLVideoElement | null;
  /** The page's own caption tracks. Reading them watches them. */
  tracks(): HTMLTrackElement[];
  /** Resolves when the player is near enough to the viewport to load, or is asked to play. */
  whenNeeded(signal: AbortSignal): Promise<void>;
  /** The document that the element holds, if there is one. It counts only without `src`. */
  readInline(signal: AbortSignal): Promise<LocatedCast | undefined>;
  /** A document has been read, and no video is chosen yet: the moment to say where to begin. */
  onDocument(): void;
  /** The checkpoints that were last saved for a picture's MP4, perhaps on an earlier visit. */
  savedCheckpoints(picture: PictureName): string | undefined;
  saveCheckpoints(picture: PictureName, text: string): void;
}

const TYPES: MetaCastType[] = ['video', 'chaptered', 'webinar'];

export const requestedType = (page: Page): MetaCastType | undefined =>
  TYPES.find((type) => type === page.keyword('type'));

/** Whether requests to other origins carry the viewer's cookies. */
export const credentialsOf = (page: Page): RequestCredentials =>
  page.keyword('crossorigin') === 'use-credentials' ? 'include' : 'same-origin';

export function preloadOf(page: Page): 'none' | 'metadata' | 'auto' {
  const preload = page.keyword('preload');
  // An empty value means `auto`, as on a video.
  if (preload === 'auto' || preload === '') return 'auto';
  return preload === 'none' ? 'none' : 'metadata';
}

/** The address that a `*-base` attribute names, which is always a folder. */
export function folderOf(page: Page, attribute: 'media-base' | 'slide-base'): string | undefined {
  const folder = page.attribute(attribute)?.trim();
  if (!folder) return undefined;
  const endOfPath = /\/?(?=[?#]|$)/;
  return safeUrl(folder.replace(endOfPath, '/'), document.baseURI);
}
