// Seen in Firefox 153: the duration of a WebM that states none is not infinite, but grows with the download.
import { extensionOf } from '../../format/extensions.js';
import { peek } from '../network/peek.js';
import { mayBeRead, type SourceRequest } from '../sources/source.js';

/** Bytes within which a WebM states its length. */
const HEAD = 1024;
/** The Duration element's id, 0x4489, as `peek` spells those bytes. */
const DURATION = 'D\u2030';

export async function hasGrowingDuration(request: SourceRequest): Promise<boolean> {
  if (!request.platform.engine.growsDuration || !mayBeRead(request) || extensionOf(request.url) !== 'webm')
    return false;
  const head = await peek(request.url, HEAD, request);
  return head !== undefined && !head.slice(0, HEAD).includes(DURATION);
}
