import type { MetaCast } from './model.js';

/** Every file name and publish id by which a document names a video. */
export const videoNames = ({ videos }: MetaCast): string[] =>
  videos.flatMap(({ filename, publishIds }) => [filename ?? [], publishIds.map(({ id }) => id)].flat());
