import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { bytesFrom, type Workspace } from '../../media/ffmpeg.js';
import type { Size } from '../../media/size.js';
import { drawnStill, formatOfStill } from '../../media/still.js';
import { messageOf } from '../../messages.js';
import { ON_THE_WEB } from '../sources.js';
import type { ExtrasJob } from './recipe.js';
import type { Slide } from './slides.js';

/** A slide as one raw frame. It waits on disk, so that memory does not depend on the number of slides. */
export interface Drawing extends Size {
  path: string;
}

/** Each slide's start, with its picture if it has one. */
export type Deck = { start: number; drawing?: Drawing }[];

const AS_VIDEO = 'scale=out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd,format=yuv420p';

async function draw(file: string, area: Size, path: string, workspace: Workspace): Promise<Drawing | Error> {
  let stream: Buffer;
  try {
    stream = await bytesFrom([...(await drawnStill(file, area, AS_VIDEO)), '-f', 'yuv4mpegpipe'], workspace);
  } catch (error) {
    workspace.signal.throwIfAborted();
    return error as Error;
  }
  // This format puts a line with the size before the frame.
  const [, width = 0, height = 0] = / W(\d+) H(\d+) /.exec(stream.toString('latin1', 0, 80))?.map(Number) ?? [];
  const length = width * height * 1.5;
  if (!length || stream.length < length) return new Error('ffmpeg found no picture in it');
  await writeFile(path, stream.subarray(-length));
  return { path, width, height };
}

async function whyNotDrawn(file: string, error: Error): Promise<string> {
  const cause = messageOf(error).split('\n')[0]!;
  return (await formatOfStill(file)) === 'svg'
    ? `this ffmpeg cannot draw that SVG (${cause}). Save it as PNG, or use an ffmpeg with librsvg`
    : `it cannot be drawn (${cause}). Save it as PNG or JPEG`;
}

/** Draws each image once, as large as fits into `area`. The gate has warned of those that are missing or kept back. */
export async function drawDeck(slides: Slide[], area: Size, job: ExtrasJob, workspace: Workspace): Promise<Deck> {
  const leaveOut = (image: string, reason: string): void =>
    job.warn({ code: 'slide-not-drawn', message: `The video with slides lacks "${image}": ${reason}.` });
  const files = new Map(slides.map(({ image, file }) => [image, file]));
  const drawings = new Map<string, Drawing>();
  for (const [index, [image, file]] of [...files].entries()) {
    if (ON_THE_WEB.test(image)) leaveOut(image, 'it is on the web, and an export reads only from disk');
    if (!file) continue;
    const drawn = await draw(file, area, join(workspace.cwd, `slide-${index}.yuv`), workspace);
    if (drawn instanceof Error) leaveOut(image, await whyNotDrawn(file, drawn));
    else drawings.set(image, drawn);
    job.onProgress('Drawing the slides', (index + 1) / files.size);
  }
  return slides.map(({ start, image }) => ({ start, drawing: drawings.get(image) }));
}
