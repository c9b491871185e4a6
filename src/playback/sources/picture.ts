// A browser that cannot decode a file's picture plays its sound, and says nothing.
import { peek } from '../network/peek.js';
import type { SourceRequest } from './source.js';

/** Bytes within which a file names its tracks. */
const HEAD = 64 * 1024;
// An MP4 names a track's kind after eight zero bytes.
const SOUND_TRACK = /hdlr\0{8}soun|A_(OPUS|VORBIS|AAC)|OpusHead|vorbis|^ID3/;
const PICTURE_TRACK = /hdlr\0{8}vide|V_(VP|AV1|MPEG)|theora/;

/** WebKit lists a video's track before it knows its size. */
export const showsPicture = (video: HTMLVideoElement & { videoTracks?: { length: number } }): boolean =>
  video.videoWidth > 0 || !!video.videoTracks?.length;

/** Whether the file says that it has no picture to show. */
export async function holdsOnlySound(request: SourceRequest): Promise<boolean> {
  const head = (await peek(request.url, HEAD, request)) ?? '';
  return SOUND_TRACK.test(head) && !PICTURE_TRACK.test(head);
}
