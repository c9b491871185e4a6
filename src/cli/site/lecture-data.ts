import type { Lecture } from '../export/write-lecture.js';
import { fileUrl, posterUrl } from './addresses.js';
import { EMBED_PAGE } from './embed-code.js';
import { languageTag, shortened } from './facts.js';
import { chaptersOf, titleOf } from './contents.js';
import { markup, scriptData, type Markup } from './markup.js';
import { speakersOf } from './speakers.js';

function summaryOf(lecture: Lecture): string {
  const { description, speaker, category } = lecture.cast;
  return shortened(description ?? [titleOf(lecture), speaker, category].filter(Boolean).join(' · '));
}

export function videoUrl({ cast }: Lecture): string {
  const { filename, revision } = cast.videos[0]!;
  return fileUrl(filename!, revision);
}

/**
 * Google wants the time in the query, and no two clips with one start. Times are rounded up to seconds, so that a link
 * does not open the chapter before.
 */
function clipsOf(lecture: Lecture, url: string): object[] {
  const length = Math.round(lecture.programme.duration);
  return chaptersOf(lecture).flatMap(({ title, start, end }) => {
    const startOffset = Math.ceil(start);
    const endOffset = Math.min(Math.ceil(end), length);
    const clip = { '@type': 'Clip', name: title, startOffset, endOffset, url: `${url}?t=${startOffset}` };
    return endOffset > startOffset ? clip : [];
  });
}

function videoObject(lecture: Lecture, url: string): object {
  const { cast, programme, poster } = lecture;
  const authors = speakersOf(cast.speaker).map((name) => ({ '@type': 'Person', name }));
  const clips = clipsOf(lecture, url);
  return {
    '@context': 'https://schema.org',
    '@type': 'VideoObject',
    name: titleOf(lecture),
    description: cast.description ?? summaryOf(lecture),
    thumbnailUrl: poster && url + posterUrl(lecture),
    // Google asks for a time zone, and a document has none. Noon in UTC is the same day nearly everywhere.
    uploadDate: cast.creation?.replace(/T.*/, 'T12:00:00Z'),
    duration: `PT${Math.round(programme.duration)}S`,
    contentUrl: url + videoUrl(lecture),
    embedUrl: url + EMBED_PAGE,
    inLanguage: languageTag(cast.language),
    keywords: cast.keywords.join(', ') || undefined,
    genre: cast.category,
    author: authors.length > 1 ? authors : authors[0],
    publisher: cast.company?.name && { '@type': 'Organization', name: cast.company.name },
    hasPart: clips.length ? clips : undefined,
  };
}

/** What search engines and link previews read. `url` is that of the lecture's folder; without it, addresses are relative. */
export function lectureData(lecture: Lecture, url = ''): Markup {
  const summary = summaryOf(lecture);
  const openGraph = {
    'og:type': 'video.other',
    'og:title': titleOf(lecture),
    'og:description': summary,
    'og:url': url,
    'og:image': lecture.poster && url + posterUrl(lecture),
    'og:video': url + videoUrl(lecture),
    'og:video:type': 'video/mp4',
    'og:site_name': lecture.cast.company?.name,
  };
  const properties = Object.entries(openGraph).filter(([, content]) => content);
  return markup`<meta name="description" content="${summary}">
${url && markup`<link rel="canonical" href="${url}">`}
${properties.map(([property, content]) => markup`<meta property="${property}" content="${content}">\n`)}
<script type="application/ld+json">${scriptData(videoObject(lecture, url))}</script>`;
}
