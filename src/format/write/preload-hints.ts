// The `<link>` elements that let a browser fetch a lecture's first files while the player's script is still on its way.
import { rankVideos } from '../candidates.js';
import { namesMp4 } from '../extensions.js';
import type { MetaCast } from '../model.js';
import { escapeXml } from './serialize.js';

/** Seconds of video from which an MP4's index is so large that the player reads the file in parts. */
const LONG_VIDEO = 600;

/** Only the kind of each video matters here, which any base leaves as it is. */
const ANY_BASE = 'https://example.org/';

export interface Embedding {
  cast: Pick<MetaCast, 'videos'>;
  /** Of the video, in seconds. */
  length: number;
  /** The attributes of the player's element. */
  attributes: Readonly<Record<string, string | undefined>>;
  /** The address of the folder that holds `metacast-player.js`: empty, or ending in a slash. */
  playerFolder?: string;
}

/** A browser reuses this for a `fetch` only if both have the same credentials. */
export function fetchHint(url: string, crossorigin?: string): string {
  const credentials = crossorigin === 'use-credentials' ? '="use-credentials"' : '';
  return `<link rel="preload" href="${escapeXml(url)}" as="fetch" crossorigin${credentials}>`;
}

function chunkFor({ cast, length, attributes }: Embedding): 'hls' | 'mp4' | undefined {
  const template = (type: string): string | undefined => attributes[`publishid-${type}`];
  const [first] = rankVideos(cast, { base: ANY_BASE, template, canPlay: () => true }).candidates;
  if (first?.kind === 'stream') return 'hls';
  const isMp4 = first && namesMp4(first.url);
  return isMp4 && length >= LONG_VIDEO && attributes.streaming !== 'native' ? 'mp4' : undefined;
}

/** For the document and the chunk that plays its video. A player that holds its document, or waits to load, gets none. */
export function preloadHints(embedding: Embedding): string[] {
  const { attributes, playerFolder = '' } = embedding;
  const { src, crossorigin, preload, loading } = attributes;
  if (!src || preload === 'none' || loading === 'lazy') return [];
  const chunk = chunkFor(embedding);
  const chunkHint = chunk && `<link rel="modulepreload" href="${escapeXml(playerFolder)}metacast-player-${chunk}.js">`;
  return [fetchHint(src, crossorigin), ...(chunkHint ? [chunkHint] : [])];
}
