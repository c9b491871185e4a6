import { createWriteStream } from 'node:fs';
import { mkdir, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { withScratchFolder } from '../media/scratch.js';
import type { Entry } from './content.js';

/**
 * Video does not shrink, but it is deflated all the same, at the fastest level. A streamed entry has its size after
 * its data, and Java's `ZipInputStream`, which an LMS may use, refuses that for one that is merely stored.
 */
const OPTIONS = { compressionLevel: 1, mode: 0o100644 };

function zipStream(entries: Entry[]): PassThrough {
  const zip = new ZipFile();
  const output = zip.outputStream as PassThrough;
  zip.on('error', (error: Error) => output.destroy(error));
  for (const entry of entries) {
    if ('text' in entry) zip.addBuffer(Buffer.from(entry.text), entry.name, OPTIONS);
    else zip.addFile(entry.file, entry.name, OPTIONS);
  }
  zip.end();
  return output;
}

/** Streams the entries into a hidden draft, which takes the name `out` only when it is whole. */
export async function writeZip(entries: Entry[], out: string, signal: AbortSignal): Promise<void> {
  await mkdir(dirname(out), { recursive: true });
  await withScratchFolder(dirname(out), async (scratch) => {
    const draft = join(scratch, 'package');
    await pipeline(zipStream(entries), createWriteStream(draft), { signal });
    await rename(draft, out);
  });
}
