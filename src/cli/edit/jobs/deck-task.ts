import { dirname } from 'node:path';
import type { JobResult } from '../../../format/jobs.js';
import { addDeck, type DeckJob } from '../../create/add-deck.js';
import type { Reporting } from './reporting.js';
import { inEditorsWords } from './wording.js';

const PAGE_IMAGE = /\/page-\d+\.\w+$/;

export const matchDeck = (
  files: Omit<DeckJob, keyof Reporting>,
  reporting: Reporting,
): Promise<Omit<JobResult<'deck'>, 'video'>> =>
  inEditorsWords([dirname(files.slides), files.folder], reporting, async (reporting) => {
    const { items, isScreenCapture, title, author, report } = await addDeck({ ...files, ...reporting });
    // The wrong deck must not replace the lecture's slides with frames of the recording.
    const hasPage = items.some(({ image }) => PAGE_IMAGE.test(image!));
    return { items: hasPage ? items : [], isScreenCapture, title, author, report };
  });
