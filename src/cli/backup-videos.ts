import { readdir } from 'node:fs/promises';
import type { MetaCast, Video } from '../format/model.js';

/** A server's backup names no video in its document, and keeps them in the folder `base` as `resource-*.mp4`. */
export async function withBackupVideos(cast: MetaCast, base: string): Promise<MetaCast> {
  if (cast.videos.length || !base.startsWith('file:')) return cast;
  const names = await readdir(new URL('.', base)).catch(() => []);
  const videos = names
    .filter((name) => /^resource-.*\.mp4$/i.test(name))
    .sort()
    .map((filename): Video => ({ original: false, edited: false, filename, publishIds: [] }));
  return { ...cast, videos };
}
