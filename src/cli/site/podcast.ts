import { createHash } from 'node:crypto';
import type { RssFeed } from 'feedsmith';
import { onlyXmlCharacters } from '../../format/xml-characters.js';
import type { Extra } from '../export/extras.js';
import { fileUrl, publicUrl } from './addresses.js';
import type { Listing } from './listing.js';
import { markup } from './markup.js';
import { risingDates } from './podcast-dates.js';
import { speakersOf } from './speakers.js';

export interface PodcastCourse {
  name: string;
  pageUrl: string;
  feedUrl: string;
  /** From the first to the last. */
  listings: readonly Listing[];
}

export interface PodcastSite {
  title: string;
  baseUrl: string;
  language?: string;
}

/** The limits of Apple and of the Podcast Standards Project. */
const MAX_NAME = 255;
const MAX_DESCRIPTION_BYTES = 4000;
/** The namespace of UUIDs that the Podcast Index gives for `podcast:guid`. */
const GUID_NAMESPACE = Buffer.from('ead4c236bf5858c6a2c6a6b28d128cb6', 'hex');

/** The library indents a CDATA section, which adds spaces to its value. No value of ours has a line break. */
const AROUND_CDATA = /\n *(?=<!\[CDATA\[)|(?<=\]\]>)\n */g;

/** A version 5 UUID. As `podcast:guid` asks, it leaves out the scheme, so that a move to HTTPS changes nothing. */
function guidOf(url: string): string {
  const name = url.replace(/^\w+:\/\/|\/+$/g, '');
  const bytes = createHash('sha1').update(GUID_NAMESPACE).update(name).digest();
  bytes[6] = (bytes[6]! & 0x0f) | 0x50;
  bytes[8] = (bytes[8]! & 0x3f) | 0x80;
  return bytes.toString('hex', 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function nameOf(text: string): string {
  const characters = [...onlyXmlCharacters(text).replace(/\s+/g, ' ')];
  return characters.length > MAX_NAME ? `${characters.slice(0, MAX_NAME - 1).join('')}…` : characters.join('');
}

/** Apps show a description as HTML, so the text is escaped as that before the library escapes it as XML. */
function descriptionOf(text: string): string {
  let html = '';
  let room = MAX_DESCRIPTION_BYTES - Buffer.byteLength('<p>…</p>');
  for (const character of onlyXmlCharacters(text).replace(/\s*[\r\n]\s*/g, '\n')) {
    const next = character === '\n' ? '</p><p>' : markup`${character}`.source;
    room -= Buffer.byteLength(next);
    if (room < 0) return `<p>${html}…</p>`;
    html += next;
  }
  return `<p>${html}</p>`;
}

/** That of most lectures, since it says what a listener will hear. Apple knows a language and a region, but no script. */
function languageOf(listings: readonly Listing[], site: PodcastSite): string {
  const tags = listings.flatMap(({ language }) => language ?? []);
  const count = (tag: string): number => tags.filter((other) => other === tag).length;
  const [commonest = site.language ?? 'en'] = [...new Set(tags)].sort((a, b) => count(b) - count(a));
  const { language, region = '' } = new Intl.Locale(commonest);
  return /^[A-Z]{2}$/.test(region) ? `${language}-${region.toLowerCase()}` : language;
}

const extraUrl = ({ path }: Listing, file: Extra, { baseUrl }: PodcastSite): string =>
  publicUrl(baseUrl, path) + fileUrl(file.path, file.revision);

const coverUrl = (listing: Listing, site: PodcastSite): string | undefined =>
  listing.extras?.cover && extraUrl(listing, listing.extras.cover, site);

function episodeOf(listing: Listing, sound: Extra, number: number, date: Date, site: PodcastSite): RssFeed.Item<Date> {
  const { title, speaker, description, duration, path } = listing;
  const link = publicUrl(site.baseUrl, path);
  const html = descriptionOf(description ?? [title, speaker].filter(Boolean).join(' · '));
  return {
    title: nameOf(title),
    link,
    description: html,
    content: { encoded: html },
    guid: { value: guidOf(link), isPermaLink: false },
    pubDate: date,
    // Apple lists this type for an M4A, and not `audio/mp4`.
    enclosures: [{ url: extraUrl(listing, sound, site), length: sound.bytes, type: 'audio/x-m4a' }],
    itunes: {
      episode: number,
      episodeType: 'full',
      duration: Math.max(1, Math.round(duration)),
      author: speaker && nameOf(speaker),
      image: coverUrl(listing, site),
      explicit: false,
    },
  };
}

/** A course as a serial podcast, if any of its lectures has its sound. An episode has its lecture's number. */
export async function podcastFeed(course: PodcastCourse, site: PodcastSite): Promise<string | undefined> {
  const { name, pageUrl, feedUrl, listings } = course;
  const dates = risingDates(listings.map(({ creation }) => creation));
  const items = listings.flatMap((listing, index) => {
    const sound = listing.extras?.sound;
    return sound ? episodeOf(listing, sound, index + 1, dates[index]!, site) : [];
  });
  if (!items.length) return;

  const heard = listings.filter(({ extras }) => extras?.sound);
  const speakers = [...new Set(heard.flatMap(({ speaker }) => speakersOf(speaker)))];
  const title = nameOf(name);
  const cover = items.find(({ itunes }) => itunes?.image)?.itunes?.image;
  // Loading the library takes about 70 ms, which a run without a feed need not spend.
  const { generateRssFeed } = await import('feedsmith');
  const feed = generateRssFeed({
    title,
    link: pageUrl,
    description: descriptionOf([name, speakers.join(', '), site.title].filter(Boolean).join(' · ')),
    language: languageOf(heard, site),
    pubDate: items.at(-1)!.pubDate,
    atom: { links: [{ href: feedUrl, rel: 'self', type: 'application/rss+xml' }] },
    podcast: { guid: guidOf(feedUrl) },
    itunes: {
      type: 'serial',
      author: nameOf(speakers.length === 1 ? speakers[0]! : site.title),
      image: cover,
      categories: [{ text: 'Education', categories: [{ text: 'Courses' }] }],
      explicit: false,
    },
    // Readers that do not sort expect the newest first.
    items: items.toReversed(),
  });
  return feed.replace(AROUND_CDATA, '');
}
