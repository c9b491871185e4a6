import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';

/** Unlike `copyFile`, this does not pass on an archive's permissions, under which a web server might not read the copy. */
export const copy = (from: string, to: string, signal: AbortSignal): Promise<void> =>
  pipeline(createReadStream(from), createWriteStream(to), { signal });
