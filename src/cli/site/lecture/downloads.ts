import type { Download } from '../../../format/model.js';
import type { TextKey, Wording } from '../../../format/wording.js';
import type { Extra } from '../../export/extras.js';
import { ON_THE_WEB } from '../../export/sources.js';
import type { Lecture } from '../../export/write-lecture.js';
import { fileUrl } from '../addresses.js';
import { attribute, markup, type Markup } from '../markup.js';
import { NOTES_PAGE, transcriptLinks } from '../notes/index.js';

function documentLink({ path, title, description }: Download, revision?: string): Markup {
  const url = ON_THE_WEB.test(path) ? path : fileUrl(path, revision);
  return markup`<li><a href="${url}"${attribute('title', description)} dir="auto">${title ?? path.split('/').at(-1)}</a></li>`;
}

/** With its size, which a viewer on a phone wants to know first. */
function extraLink(extra: Extra | undefined, label: TextKey, wording: Wording): Markup | undefined {
  if (!extra) return;
  const { path, revision, bytes } = extra;
  const size = Math.ceil(bytes / 1e6).toLocaleString(wording.language, { style: 'unit', unit: 'megabyte' });
  const kind = path.split('.').at(-1)!.toUpperCase();
  return markup`<li><a href="${fileUrl(path, revision)}" download>${wording.say(label)}</a> <small><bdi>${kind}</bdi> · <bdi>${size}</bdi></small></li>`;
}

/** What a viewer can take away. */
export function downloadsList(lecture: Lecture, wording: Wording): Markup {
  const { cast, extras } = lecture;
  return markup`<section><h2>${wording.say('downloads')}</h2><ul>
<li><a href="${NOTES_PAGE}">${wording.say('notes')}</a></li>
${transcriptLinks(lecture, wording).map((link) => markup`<li>${link} <small>TXT</small></li>`)}
${extraLink(extras?.sound, 'soundFile', wording)}
${extraLink(extras?.video, 'videoFile', wording)}
${cast.downloads.map((download) => documentLink(download, cast.revision))}
</ul></section>`;
}
