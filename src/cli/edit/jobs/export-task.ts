import { join } from 'node:path';
import type { JobResult } from '../../../format/jobs.js';
import type { Warning } from '../../../format/model.js';
import { formatTime } from '../../../format/timecode.js';
import { needsReview } from '../../export/gate/review.js';
import { writeExport } from '../../export/write-export.js';
import { withScratchFolder } from '../../media/scratch.js';
import { count } from '../../messages.js';
import type { Opened } from '../documents.js';
import { putExportInPlace } from './export-folder.js';
import type { Reporting } from './reporting.js';

const OPTIONS = { hls: false, also: [], force: false, downloads: true };

const passedOverWarning = (name: string): Warning => ({
  code: 'other-folder',
  message: `${name} holds files that were added or changed after an export, so it is left as it is. It lacks your latest changes.`,
});

/** Exports the document of this `name` beside itself. An earlier export stays until the new one is whole. */
export function exportLecture(
  { opened, name }: { opened: Opened; name: string },
  reporting: Reporting,
): Promise<Omit<JobResult<'export'>, 'url'>> {
  const review: Warning[] = [];
  const warn = (warning: Warning): void => (needsReview(warning) ? void review.push(warning) : reporting.warn(warning));
  return withScratchFolder(opened.folder, async (scratch) => {
    const draft = join(scratch, 'page');
    const { programme } = await writeExport({ ...OPTIONS, ...reporting, warn, file: join(opened.folder, name) }, draft);
    reporting.signal.throwIfAborted();
    const { folder, passedOver } = await putExportInPlace(draft, scratch, opened);
    const { duration, chapters, slides } = programme;
    const facts = `${count(chapters.length, 'chapter')} and ${count(slides.length, 'slide')}`;
    return {
      folder,
      review: [...passedOver.map(passedOverWarning), ...review],
      report: [`The lecture lasts ${formatTime(duration)}, with ${facts}.`],
    };
  });
}
