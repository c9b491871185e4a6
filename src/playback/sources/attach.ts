import type { Candidate } from '../../format/candidates.js';
import { peek } from '../network/peek.js';
import { attachMp4 } from './mp4.js';
import type { Source, SourceRequest } from './source.js';
import { attachStream } from './stream.js';
import { isLoading } from './video-element.js';

/** Gives the video its source. `attachStream` and `attachMp4` each choose between our way and the browser's own. */
export async function attach({ kind }: Candidate, request: SourceRequest): Promise<Source> {
  const isStream = kind === 'stream' || (kind === 'unknown' && (await startsAsPlaylist(request)));
  return isStream ? attachStream(request) : attachMp4(request);
}

async function startsAsPlaylist(request: SourceRequest): Promise<boolean> {
  if (isLoading(request.video, request.url)) return false;
  // There may be a byte order mark before it.
  return /^.{0,3}#EXTM3U/.test((await peek(request.url, 16, request)) ?? '');
}
