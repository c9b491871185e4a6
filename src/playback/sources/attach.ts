import type { Candidate } from '../../format/candidates.js';
import { attachMp4 } from './mp4.js';
import type { Source, SourceRequest } from './source.js';
import { attachStream } from './stream.js';

/** Gives the video its source. This is the one place that knows the kinds of source. */
export const attach = (candidate: Candidate, request: SourceRequest): Promise<Source> =>
  candidate.hls ? attachStream(request) : attachMp4(request);
