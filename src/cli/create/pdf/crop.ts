// A page's crop box may hide the speaker's notes. Poppler's tools give the text of the whole sheet all the same.
import { poppler } from './poppler.js';

/** The part of a page that is shown, in points from the top left corner of its sheet as that is turned. */
export interface Crop {
  x: number;
  y: number;
  width: number;
  height: number;
  sheetHeight: number;
}

function cropOf(sheet: number[], box: number[], degrees: number): Crop | undefined {
  const [left, bottom, right, top] = sheet as [number, number, number, number];
  // Clockwise from the top, as in CSS.
  const margins = [top - box[3]!, right - box[2]!, box[1]! - bottom, box[0]! - left].map((each) => Math.max(each, 0));
  if (!margins.some(Boolean)) return;
  const quarters = Math.round(degrees / 90);
  const margin = (side: number): number => margins.at((side - quarters) % 4)!;
  const [sheetWidth, sheetHeight] = quarters % 2 ? [top - bottom, right - left] : [right - left, top - bottom];
  const [x, y] = [margin(3), margin(0)];
  return { x, y, width: sheetWidth - x - margin(1), height: sheetHeight - y - margin(2), sheetHeight };
}

/** For each page, its crop if it has one. */
export async function readCrops(path: string, pages: number, signal: AbortSignal): Promise<(Crop | undefined)[]> {
  const info = (await poppler('pdfinfo', ['-box', '-f', '1', '-l', `${pages}`, path], signal)).toString();
  const facts = new Map<string, number[]>();
  for (const [, page, name, numbers] of info.matchAll(/^Page +(\d+) (MediaBox|CropBox|rot):(.*)/gm)) {
    facts.set(`${page} ${name}`, numbers!.trim().split(/\s+/).map(Number));
  }
  return Array.from({ length: pages }, (_, index) => {
    const [sheet, box, turn] = ['MediaBox', 'CropBox', 'rot'].map((name) => facts.get(`${index + 1} ${name}`));
    return sheet && box && cropOf(sheet, box, turn?.[0] ?? 0);
  });
}

function sliceOptions(crop?: Crop): string[] {
  if (!crop) return [];
  const { x, y, width, height } = crop;
  return Object.entries({ x, y, W: width, H: height }).flatMap(([name, value]) => [`-${name}`, `${Math.round(value)}`]);
}

/** The text within each page's crop. Pages in a row that have the same are read in one call. */
export async function readTexts(path: string, crops: (Crop | undefined)[], signal: AbortSignal): Promise<string[]> {
  const slices = crops.map(sliceOptions);
  const texts: string[] = [];
  while (texts.length < slices.length) {
    const first = texts.length;
    let end = first + 1;
    while (slices[end]?.join() === slices[first]!.join()) end++;
    const options = ['-enc', 'UTF-8', '-f', `${first + 1}`, '-l', `${end}`, ...slices[first]!];
    const read = (await poppler('pdftotext', [...options, path, '-'], signal)).toString().split('\f');
    texts.push(...Array.from({ length: end - first }, (_, index) => read[index] ?? ''));
  }
  return texts;
}
