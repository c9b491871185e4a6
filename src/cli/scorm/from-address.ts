import { parseCompleteAt } from '../../format/complete-at.js';
import { hostPagesOf, hostReason, isOnlyHosted } from '../../format/hosts.js';
import { MAX_BYTES } from '../../format/read/limits.js';
import { parseMetaCast } from '../../format/read/parse.js';
import { reasonOf } from '../messages.js';
import { readPart, type Part } from '../resource.js';
import { EMBED_PAGE } from '../site/embed-code.js';
import { languageTag } from '../site/facts.js';
import type { Content } from './content.js';
import { readPage } from './read-page.js';

type Warn = (message: string) => void;
type Heading = Partial<Pick<Content, 'title' | 'language'>>;

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;
const EMBED_NAME = /\/(embed|metacast-player)\.html$/;

const unchecked = (url: URL, reason: string): string =>
  `${url.href} could not be checked: ${reason}. Make sure that students can open it.`;

/** An address that is not there is a mistake. One that we cannot reach may be behind a login that students have. */
async function tryReading(url: URL, warn: Warn): Promise<Part | undefined> {
  try {
    return await readPart(url.href, MAX_BYTES + 1);
  } catch (error) {
    const reason = reasonOf(error);
    if (/^HTTP (404|410)$/.test(reason)) throw new Error(`${url.href} is not there: ${reason}.`, { cause: error });
    warn(unchecked(url, reason));
    return undefined;
  }
}

/** `metacast-player.html` has no words of its own, so they come from the document that it is given. */
async function headingOfDocument(page: URL, warn: Warn): Promise<Heading> {
  const src = page.searchParams.get('src');
  if (!src) throw new Error(`${page.href} names no lecture. Add ?src= and the document's address.`);
  const url = new URL(src, page);
  if (url.origin !== page.origin) throw new Error(`${page.href} plays only documents from ${page.origin}.`);
  const part = await tryReading(url, warn);
  if (!part) return {};
  try {
    const { title, language, videos } = parseMetaCast(part.bytes);
    const [hostPage] = hostPagesOf(videos);
    const hasTemplate = /[?&]publishid-/.test(page.search);
    if (hostPage && videos.every(isOnlyHosted) && !hasTemplate) throw new Error(`${hostReason(hostPage)}.`);
    return { title, language: languageTag(language) };
  } catch (error) {
    throw new Error(`${url.href}: ${reasonOf(error)}`, { cause: error });
  }
}

/** Refuses a page that could not tell the package what is watched. */
async function inspect(url: URL, warn: Warn): Promise<Heading> {
  const part = await tryReading(url, warn);
  if (!part) return {};
  const page = readPage(part.bytes.toString());
  const landed = new URL(part.url);
  if (page.speaksPlayerJs) return page.hasPlayer ? page : headingOfDocument(landed, warn);
  if (page.isEmbed) {
    throw new Error(`${url.href} is from a version that does not tell what is watched. Export the lecture again.`);
  }
  if (page.hasPlayer) {
    const embed = new URL(EMBED_PAGE, landed).href;
    throw new Error(`${url.href} is a lecture's own page. Give the address of its embed page, such as ${embed}`);
  }
  if (!EMBED_NAME.test(url.pathname) || EMBED_NAME.test(landed.pathname)) {
    throw new Error(`${url.href} is not an embed page. Give a lecture's ${EMBED_PAGE}, or metacast-player.html?src=…`);
  }
  warn(unchecked(url, `it leads to ${landed.href}`));
  return {};
}

/** An embed page on the web. `name` is the title if the page cannot be read. */
export async function fromAddress(address: string, name: string, warn: Warn): Promise<Content> {
  if (!URL.canParse(address)) throw new Error(`${address} is not a valid address.`);
  const url = new URL(address);
  if (url.username || url.password) throw new Error('The address has a login in it, which every student could read.');
  const completeAt = url.searchParams.get('complete-at');
  if (completeAt !== null && parseCompleteAt(completeAt) === undefined) {
    throw new Error(`complete-at cannot be "${completeAt}". It must be a number from 0 to 1.`);
  }
  const { title = name, language } = await inspect(url, warn);
  if (url.protocol === 'http:' && !LOOPBACK.test(url.hostname)) {
    warn('An LMS on https: cannot show a page on http:. Give an https: address.');
  }
  if (url.hash || url.searchParams.has('start')) {
    warn("The address's starting time has no effect: a package begins where the student left off.");
  }
  return { title, language, page: url.href, entries: [] };
}
