import { rankVideos } from '../../format/candidates.js';
import { fileKindOf } from '../../format/file-kinds.js';
import { RECORDING_KINDS } from '../../format/jobs.js';
import type { MetaCast, Video } from '../../format/model.js';
import type { Folder } from '../files/folder.js';

function pathsOf(video: Video, folder: Folder): string[] {
  const surroundings = { base: folder.documentUrl, template: () => undefined, canPlay: () => true };
  const { candidates, rejected } = rankVideos({ videos: [video] }, surroundings);
  return [...candidates, ...rejected]
    .flatMap(({ url }) => folder.pathTo(url) ?? [])
    .filter((path) => RECORDING_KINDS.includes(fileKindOf(path)) && folder.listing?.includes(path));
}

/** The paths of the whole recording in the document's folder, and of a capture of the screen if that is another. */
export function recordingsOf({ videos }: MetaCast, folder: Folder): { video: string; screen?: string } | undefined {
  const whole = videos.filter(({ edited }) => !edited).sort((a, b) => Number(b.original) - Number(a.original));
  const first = (isCapture: boolean): string | undefined =>
    whole.filter(({ screenCapture }) => !!screenCapture === isCapture).flatMap((video) => pathsOf(video, folder))[0];
  const [camera, capture] = [first(false), first(true)];
  if (camera && capture) return { video: camera, screen: capture };
  const video = camera ?? capture;
  return video ? { video } : undefined;
}
