import { messageOf } from '../../messages.js';
import type { Grey } from '../picture/grey.js';
import { readCrops, readTexts } from './crop.js';
import { plainText, readHeadings, readOutline, type Section } from './layout.js';
import { poppler } from './poppler.js';

export interface Page {
  /** From 1. */
  number: number;
  text?: string;
  heading?: string;
}

/** A PDF of slides. */
export interface Deck {
  path: string;
  title?: string;
  author?: string;
  pages: Page[];
  outline: Section[];
}

const MAX_PAGES = 2000;
/** The longer side, in pixels. */
const IMAGE_SIZE = 1920;
const PREVIEW_SIZE = 768;
const PREVIEWS_AT_ONCE = 12;

/** What programs put there when the author has not. */
const PLACEHOLDER = /^(untitled|slide \d+|presentation\d*|powerpoint[ -]\S+|\S+ powerpoint)$/i;
const NO_AUTHOR = /^((microsoft office |windows )?user|admin(istrator)?|author|owner|unknown)$/i;
/** Others put the source's name. The endings are listed, since a true title can end like one: "Node.js". */
const FILE_NAME = /\.(pp[st][xm]?|docx?|od[gpt]|key|pdf|dvi|tex|html?|[qr]?md|ipynb|indd)$/i;

async function readInfo(path: string, signal: AbortSignal): Promise<(name: string) => string | undefined> {
  const info = (await poppler('pdfinfo', ['-enc', 'UTF-8', path], signal)).toString();
  // The last one counts, since a title with line breaks in it comes before the tool's own lines.
  return (name) => plainText([...info.matchAll(new RegExp(`^${name}:(.*)`, 'gm'))].at(-1)?.[1] ?? '') || undefined;
}

async function read(path: string, signal: AbortSignal): Promise<Deck> {
  const field = await readInfo(path, signal);
  const count = Number(field('Pages'));
  if (!count) throw new Error('It has no pages.');
  if (count > MAX_PAGES) throw new Error(`It has ${count} pages, and the limit is ${MAX_PAGES}.`);
  // It is needed last, but should be missed before the long work.
  await poppler('pdftoppm', ['-l', '1', '-scale-to', '8', path], signal);

  const crops = await readCrops(path, count, signal);
  const texts = await readTexts(path, crops, signal);
  const layout = (
    await poppler('pdftohtml', ['-xml', '-stdout', '-i', '-q', '-nodrm', '-enc', 'UTF-8', path], signal)
  ).toString();
  const headings = readHeadings(layout, crops);
  const pages = Array.from({ length: count }, (_, index) => ({
    number: index + 1,
    text: plainText(texts[index]!) || undefined,
    heading: headings[index],
  }));
  const stated = field('Title');
  const title = stated && !PLACEHOLDER.test(stated) && !FILE_NAME.test(stated) ? stated : pages[0]!.heading;
  const author = field('Author')?.replace(NO_AUTHOR, '') || undefined;
  return { path, title, author, pages, outline: readOutline(layout) };
}

export const readDeck = (path: string, signal: AbortSignal): Promise<Deck> =>
  read(path, signal).catch((error) => {
    throw new Error(`${path} could not be read as a PDF.\n${messageOf(error)}`);
  });

const render = ({ path }: Deck, first: number, last: number, options: string[], signal: AbortSignal): Promise<Buffer> =>
  poppler('pdftoppm', ['-cropbox', '-f', `${first}`, '-l', `${last}`, ...options, path], signal);

/** Every page in grey, at a size for comparing. */
export async function* previewsOf(deck: Deck, signal: AbortSignal): AsyncGenerator<Grey> {
  for (let first = 1; first <= deck.pages.length; first += PREVIEWS_AT_ONCE) {
    const last = Math.min(first + PREVIEWS_AT_ONCE - 1, deck.pages.length);
    let rest = await render(deck, first, last, ['-gray', '-scale-to', `${PREVIEW_SIZE}`], signal);
    for (let page = first; page <= last; page++) {
      const header = /^P5\s(\d+) (\d+)\s255\s/.exec(rest.toString('latin1', 0, 32));
      if (!header) throw new Error(`pdftoppm could not draw page ${page} of ${deck.path}.`);
      const [width, height] = [Number(header[1]), Number(header[2])];
      const end = header[0].length + width * height;
      yield { width, height, pixels: rest.subarray(header[0].length, end) };
      rest = rest.subarray(end);
    }
  }
}

export function imageOf(deck: Deck, page: number, type: 'png' | 'jpg', signal: AbortSignal): Promise<Buffer> {
  const format = type === 'png' ? ['-png'] : ['-jpeg', '-jpegopt', 'quality=90'];
  return render(deck, page, page, [...format, '-scale-to', `${IMAGE_SIZE}`], signal);
}
