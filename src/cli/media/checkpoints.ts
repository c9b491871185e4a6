import { pathToFileURL } from 'node:url';
import { readType, sliceOf, viewOf, type Box } from '../../format/mp4-boxes.js';
import { childrenOf, needChild, readContent, type IndexReader } from '../../format/mp4-index/boxes.js';
import { writeCheckpoint } from '../../format/mp4-index/checkpoints.js';
import { LARGE_INDEX } from '../../format/mp4-index/large-index.js';
import { openTables, readClock } from '../../format/mp4-index/track-tables.js';
import { readLayout } from './mp4-layout.js';
import { readPart } from '../resource.js';

/** Seconds between two checkpoints. */
const INTERVAL = 60;
/** Bytes that hold the headers of an MP4's first boxes. */
const HEAD = 1024;

async function checkpointsOfTrack(file: IndexReader, trak: Box): Promise<string[]> {
  const mdia = await needChild(file, trak, 'mdia');
  const content = async (type: string): Promise<DataView> => readContent(file, await needChild(file, mdia, type));
  const handler = readType(await content('hdlr'), 8);
  if (handler !== 'vide' && handler !== 'soun') return [];
  const clock = readClock(await content('mdhd'));
  const tables = await openTables(file, await needChild(file, await needChild(file, mdia, 'minf'), 'stbl'), clock);

  const checkpoints: string[] = [];
  for (let time = INTERVAL; time < clock.duration; time += INTERVAL) {
    const sample = Math.min(await tables.durations.sampleAt(time * clock.timescale), tables.sizes.length - 1);
    const checkpoint = await writeCheckpoint({ handler, tables }, sample, '');
    if (checkpoint) checkpoints.push(checkpoint);
  }
  return checkpoints;
}

async function checkpointsOfFile(url: string): Promise<string | undefined> {
  const { index } = await readLayout(await readPart(url, HEAD));
  if (!index || index.end - index.start < LARGE_INDEX) return undefined;
  const view = viewOf((await readPart(url, index.end - index.start, index.start)).bytes);
  const file: IndexReader = {
    readIndex: (start, end) => Promise.resolve(sliceOf(view, start - index.start, end - index.start)),
  };

  const checkpoints: string[] = [];
  for await (const box of childrenOf(file, index)) {
    if (box.type === 'trak') checkpoints.push(...(await checkpointsOfTrack(file, box)));
  }
  return checkpoints.join(' ') || undefined;
}

/** A checkpoint for each minute of an MP4. There are none for a small or unreadable index, which is left to the browser. */
export const findCheckpoints = (path: string): Promise<string | undefined> =>
  checkpointsOfFile(pathToFileURL(path).href).catch(() => undefined);
