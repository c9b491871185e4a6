// Which of a folder's files is a lecture's whole recording.
import { isPlayableFile } from '../../format/file-kinds.js';
import { rankVideos } from '../../format/candidates.js';
import type { MetaCast, Video } from '../../format/model.js';
import { compact } from '../../format/read/fields.js';
import { fileUrl } from '../../format/addresses.js';
import type { Folder } from './folder.js';

const ANYWHERE = 'https://disk.invalid/';

/** The video file that the document gives as the whole recording, whether it is there or not. */
export function wholeRecordingOf({ videos }: MetaCast): Video | undefined {
  const whole = videos.filter(({ edited, filename = '' }) => !edited && isPlayableFile(filename));
  const files = whole.map((video) => ({ ...video, publishIds: [], revision: undefined }));
  const [best] = rankVideos(
    { videos: files },
    { base: ANYWHERE, template: () => undefined, canPlay: () => true },
  ).candidates;
  const video = whole.find(({ filename }) => fileUrl(filename!, ANYWHERE) === best?.url);
  // Beside a camera's video in any form, a capture of the screen is only the second picture.
  return video?.screenCapture && videos.some(({ screenCapture }) => !screenCapture) ? undefined : video;
}

/** The recordings in the folder that the document does not name. */
export function otherRecordings({ videos }: MetaCast, folder: Folder): string[] {
  const urls = videos.flatMap(({ filename }) => (filename && fileUrl(filename, folder.documentUrl)) || []);
  const named = urls.map((url) => folder.pathTo(url));
  return folder.paths.filter((path) => isPlayableFile(path) && !named.includes(path));
}

/** Names this file as the whole recording, in place of the file that was. Every other video and address stays. */
export function useRecording(cast: MetaCast, filename: string): MetaCast {
  const old = wholeRecordingOf(cast);
  const others = cast.videos.flatMap((video) => {
    if (video !== old) return video;
    return video.publishIds.length ? compact({ ...video, filename: undefined }) : [];
  });
  // Of videos that are otherwise alike, the player takes the first, and one that is not marked as the original.
  const original = others.length ? false : (old?.original ?? true);
  const chosen = compact({ original, edited: false, screenCapture: old?.screenCapture, filename, publishIds: [] });
  return { ...cast, videos: [chosen, ...others] };
}
