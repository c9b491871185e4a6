// Reads the outline and each page's heading from what `pdftohtml -xml` prints. That is often not well-formed, since it
// holds the PDF's control characters and the tool's own remarks, so it is read line by line.
import { decodeEntities } from '../../../format/read/entities.js';
import type { Crop } from './crop.js';

export interface Section {
  title: string;
  /** The number of its first page, from 1. */
  page: number;
}

/** A piece of a line in one font. `top` and `bottom` are shares of the page's height. */
interface Piece {
  text: string;
  size: number;
  top: number;
  bottom: number;
  left: number;
  right: number;
}

const MAX_TITLE = 120;
/** A heading begins in this upper share of its page, unless the page has nothing there, as a title page. */
const HEADING_ZONE = 0.25;
/** Text that stands at the same place on this share of the pages is a running head. */
const MIN_RUNNING = 0.6;
const MIN_PAGES_FOR_RUNNING = 6;
/** An outline's level with fewer entries, such as the talk's own title, is too coarse for chapters. */
const MIN_SECTIONS = 3;

/** Ligatures become letters, so that search finds them, and a font's private symbols go. */
export const plainText = (text: string): string =>
  text
    .replace(/[\uFB00-\uFB06]/g, (ligature) => ligature.normalize('NFKC'))
    .normalize()
    .replace(/[\s\p{Control}\p{Private_Use}\uFFFD]+/gu, ' ')
    .trim();

const textOf = (markup: string): string => decodeEntities(markup.replace(/<[^>]*>/g, ''));
const numberIn = (tag: string, name: string): number => Number(new RegExp(` ${name}="(-?[\\d.]+)"`).exec(tag)?.[1]);

function asTitle(text: string): string {
  const letters = [...plainText(text)];
  return letters.length > MAX_TITLE ? `${letters.slice(0, MAX_TITLE - 1).join('')}…` : letters.join('');
}

/** The piece as a part of the cropped page, unless some of it is hidden. The tool's units are `scale` to a point. */
function withinCrop(piece: Piece, crop: Crop, scale: number): Piece | undefined {
  const toShare = (ofSheet: number): number => (ofSheet * crop.sheetHeight - crop.y) / crop.height;
  const [top, bottom] = [toShare(piece.top), toShare(piece.bottom)];
  const middle = (top + bottom) / 2;
  const isAcross = piece.left >= Math.floor(crop.x * scale) && piece.right <= Math.ceil((crop.x + crop.width) * scale);
  return isAcross && middle > 0 && middle < 1 ? { ...piece, top, bottom } : undefined;
}

function readPieces(xml: string, crops: (Crop | undefined)[]): Piece[][] {
  const sizes = new Map<number, number>();
  const pages: Piece[][] = [];
  let pageHeight = 1;
  for (const [, name, tag, content] of xml.matchAll(/<(page|fontspec|text)( [^>]*)>(.*)/g)) {
    if (name === 'page') {
      pages.push([]);
      pageHeight = numberIn(tag!, 'height');
    } else if (name === 'fontspec') sizes.set(numberIn(tag!, 'id'), numberIn(tag!, 'size'));
    else {
      const [top, left] = [numberIn(tag!, 'top'), numberIn(tag!, 'left')];
      const piece = {
        text: textOf(content!),
        size: sizes.get(numberIn(tag!, 'font')) ?? 0,
        top: top / pageHeight,
        bottom: (top + numberIn(tag!, 'height')) / pageHeight,
        left,
        right: left + numberIn(tag!, 'width'),
      };
      const crop = crops[pages.length - 1];
      const shown = crop ? withinCrop(piece, crop, pageHeight / crop.sheetHeight) : piece;
      if (shown) pages.at(-1)?.push(shown);
    }
  }
  return pages;
}

/** The first run of the largest print, with the lines that it wraps onto. */
function headingOf(pieces: Piece[]): string | undefined {
  const worded = pieces.filter(({ text, top }) => /\p{L}.*\p{L}/u.test(text) && top >= 0 && top < 1);
  const largestOf = (some: Piece[]): number => some.reduce((size, piece) => Math.max(size, piece.size), 0);
  const upper = worded.filter(({ top }) => top < HEADING_ZONE);
  // Small print at the top is a navigation bar.
  const among = largestOf(upper) >= 0.7 * largestOf(worded) ? upper : worded;
  const size = largestOf(among);
  const [first] = among.filter((piece) => piece.size === size).sort((a, b) => a.top - b.top);
  if (!first) return;

  const lineHeight = first.bottom - first.top;
  let heading = '';
  let previous: Piece | undefined;
  for (const piece of pieces.filter((piece) => piece.size >= 0.9 * size && piece.bottom > first.top)) {
    const below = piece.top - (previous ?? first).top;
    if (below > 1.5 * lineHeight || piece.top - first.top > 3 * lineHeight) continue;
    const isSameWord = previous && Math.abs(below) < lineHeight / 2 && piece.left - previous.right < size / 8;
    heading += isSameWord ? piece.text : ` ${piece.text}`;
    previous = piece;
  }
  return asTitle(heading) || undefined;
}

export function readHeadings(xml: string, crops: (Crop | undefined)[] = []): (string | undefined)[] {
  const pages = readPieces(xml, crops);
  const keyOf = ({ text, top }: Piece): string => `${top.toFixed(2)} ${text}`;
  const counts = new Map<string, number>();
  for (const key of pages.flatMap((pieces) => [...new Set(pieces.map(keyOf))]))
    counts.set(key, (counts.get(key) ?? 0) + 1);
  const isRunning = (piece: Piece): boolean =>
    counts.get(keyOf(piece))! >= Math.max(MIN_PAGES_FOR_RUNNING, MIN_RUNNING * pages.length);
  return pages.map((pieces) => headingOf(pieces.filter((piece) => !isRunning(piece))));
}

/** PowerPoint and LibreOffice list every page, as "Slide 7" or "Slide 7: Title", in the language of their menus. */
const isPageLabel = ({ title, page }: Section): boolean => new RegExp(`^\\p{L}+ ${page}( ?:|$)`, 'u').test(title);

/** The outline, in order of the pages, down to the first level that gives enough sections. */
export function readOutline(xml: string): Section[] {
  const entries: (Section & { depth: number })[] = [];
  let depth = 0;
  for (const [tag, page, title] of xml.matchAll(/<\/?outline>|<item page="(\d+)">([^<]*)/g)) {
    if (tag === '<outline>') depth++;
    else if (tag === '</outline>') depth--;
    else entries.push({ title: asTitle(textOf(title!)), page: Number(page), depth });
  }
  const labels = entries.filter(isPageLabel);
  // One "Part 1" on page 1 is a real title.
  const listsPages = labels.length > entries.length / 2;
  const named = entries.filter((entry) => entry.title && !(listsPages && labels.includes(entry)));
  const levels = [1, 2, 3].map((level) => named.filter(({ depth }) => depth <= level));
  const sections = levels.find((level) => level.length >= MIN_SECTIONS) ?? levels.at(-1)!;
  return sections.length > 1
    ? sections.map(({ title, page }) => ({ title, page })).sort((a, b) => a.page - b.page)
    : [];
}
