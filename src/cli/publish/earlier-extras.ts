import type { Earlier } from '../export/extra-files/write-extras.js';
import type { ExtraRecord } from '../export/extras.js';
import type { Part } from './records.js';
import type { Site } from './site.js';

/** The extras that a lecture has on the site. They are of use only for as long as its videos are. */
export function earlierExtras(part: Part, site: Site): Earlier {
  const record = site.records.get(part)!;
  const isThere = ({ file }: ExtraRecord): boolean =>
    !file || (record.files.includes(file.path) && site.has(record, [file.path]));
  const records = Object.entries(record.extras ?? {}).filter(([, extra]) => isThere(extra));
  return { folder: site.folderOf(part), records: Object.fromEntries(records) };
}
