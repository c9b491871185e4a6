// How a lecture is shown in a list. src/site/page marks what has been watched, and src/site/search copies from it.
import { formatTime } from '../../format/timecode.js';
import { documentOf, fileUrl, pathUrl, posterUrl } from './addresses.js';
import { ownWords } from './facts.js';
import type { Summary } from './listing.js';
import { attribute, markup, type Markup } from './markup.js';

/** It names the page's file, so that it also works from disk and on a host that knows no index pages. */
export const lectureUrl = ({ path }: Summary, root = ''): string => `${root}${pathUrl(path)}/index.html`;

/** The first slide, or else the poster; small, where ffmpeg could draw it. */
function pictureUrl(lecture: Summary): string | undefined {
  const picture = lecture.extras?.thumbnail ?? lecture.firstSlide;
  return picture ? fileUrl(picture.path, picture.revision) : posterUrl(lecture);
}

export function picture(lecture: Summary, root = '', caption = formatTime(lecture.duration)): Markup {
  const url = pictureUrl(lecture);
  const image =
    url && markup`<img src="${root}${pathUrl(lecture.path)}/${url}" alt="" loading="lazy" decoding="async">`;
  return markup`<div class="picture">${image}<span class="length">${caption}</span></div>`;
}

interface Card {
  /** The way from the page to the site's root. */
  root?: string;
  /** What stands below the title. */
  details?: Markup;
  /** The page of the lecture's course, and the lecture's place in it. */
  course?: { page: string; number: number };
  isCurrent?: boolean;
}

export function card(lecture: Summary, { root = '', details, course, isCurrent }: Card): Markup {
  const { path, title, duration, language } = lecture;
  const document = root + pathUrl(`${path}/${documentOf(path)}`);
  const inCourse = course && markup` data-course="${course.page}" data-number="${course.number}"`;
  return markup`<li class="card" data-path="${pathUrl(path)}" data-document="${document}" data-duration="${duration}"${inCourse}><div>
<h3${ownWords(language)}><a href="${lectureUrl(lecture, root)}"${isCurrent && attribute('aria-current', 'page')}>${title}</a></h3>
${details}</div>
${picture(lecture, root)}</li>\n`;
}
