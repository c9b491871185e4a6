import { attachFile } from './file.js';
import type { Source, SourceRequest } from './source.js';

/** Plays a file that may be an MP4. */
export const attachMp4 = (request: SourceRequest): Promise<Source> => Promise.resolve(attachFile(request));
