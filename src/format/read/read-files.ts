import { CAPTIONS_NAME } from '../extensions.js';
import type { Caption, Download } from '../model.js';
import { compact, type Fields } from './fields.js';
import { readTimecode } from './item-time.js';
import { checkLimit, MAX_FILES } from './limits.js';
import { attribute, type Node } from './tree.js';

const PLAYER_SETTINGS_PATH = /^playersettings[/\\]/i;

const isCaptionFile = ({ path }: Download): boolean => /^subtitles[/\\]/i.test(path) && CAPTIONS_NAME.test(path);

function readFile(node: Node, fields: Fields): Download[] {
  const path = attribute(node, 'filename', 'attachment');
  if (!path) return [];
  const time = readTimecode(node, fields);
  if (time && 'problem' in time) {
    // Without its time, nobody can say whether the file belongs to a part that is cut.
    fields.warnings.add('bad-timecode', `The attachment is ignored: ${time.problem}.`, node.line);
    return [];
  }
  const title = attribute(node, 'title', 'label');
  return [compact({ path, title, description: attribute(node, 'description', 'language'), time: time?.seconds })];
}

/** Version 2.6 has captions as attachments, with the label as the title and the language as the description. */
const asCaption = ({ path, title, description }: Download): Caption =>
  compact({ path, label: title, language: description });

/** Reads `<attachments>` and `<subtitles>`, and sorts them and the files of the indexes into captions and downloads. */
export function readFiles(
  root: Node,
  fields: Fields,
  ofIndexes: Download[],
): { captions: Caption[]; downloads: Download[] } {
  const filesIn = (list: string, entry: string): Download[] =>
    fields.list(root, list, entry).flatMap((node) => readFile(node, fields));
  const attached = [...ofIndexes, ...filesIn('attachments', 'attachment')];
  const captions = [...attached.filter(isCaptionFile), ...filesIn('subtitles', 'subtitle')];
  const downloads = attached.filter((file) => !isCaptionFile(file) && !PLAYER_SETTINGS_PATH.test(file.path));
  checkLimit(captions.length, MAX_FILES, 'caption tracks');
  checkLimit(downloads.length, MAX_FILES, 'downloads');
  return { captions: captions.map(asCaption), downloads };
}
