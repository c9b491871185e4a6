import { safeUrl } from '../format/addresses.js';
import type { MetaCast, MetaCastType } from '../format/model.js';

/** A document with the address that its relative addresses resolve against. */
export interface LocatedCast {
  cast: MetaCast;
  base: string;
}

/** What a session needs from the element that it plays in. */
export interface Page {
  /** Reading an attribute watches it, as reading a signal does. */
  attribute(name: string): string | null;
  /** A video that the page has begun to load for us. */
  headStart(): HTMLVideoElement | null;
  /** The page's own caption tracks. Reading them watches them. */
  tracks(): HTMLTrackElement[];
  /** Resolves when the player is near enough to the viewport to load, or is asked to play. */
  whenNeeded(signal: AbortSignal): Promise<void>;
  /** The document that the element names or holds, if there is one. */
  readDocument(signal: AbortSignal, cache?: RequestCache): Promise<LocatedCast | undefined>;
  /** A document has been read, and no video is chosen yet: the moment to say where to begin. */
  onDocument(): void;
}

const TYPES: MetaCastType[] = ['video', 'chaptered', 'webinar'];

/** An attribute whose value is one of a few words. */
export const keyword = (page: Page, name: string): string | undefined => page.attribute(name)?.trim().toLowerCase();

export const requestedType = (page: Page): MetaCastType | undefined =>
  TYPES.find((type) => type === keyword(page, 'type'));

/** Whether requests to other origins carry the viewer's cookies. */
export const credentialsOf = (page: Page): RequestCredentials =>
  keyword(page, 'crossorigin') === 'use-credentials' ? 'include' : 'same-origin';

export function preloadOf(page: Page): 'none' | 'metadata' | 'auto' {
  const preload = keyword(page, 'preload');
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
