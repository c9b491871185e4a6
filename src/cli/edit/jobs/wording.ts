// `create` speaks to someone at a terminal. These put its messages in the words of the editor.
import { join, sep } from 'node:path';
import { messageOf } from '../../messages.js';
import type { Reporting } from './reporting.js';

const REWORDINGS: [RegExp, string][] = [
  [/ Look it over with "edit".*/, ''],
  [/With --slides PDF/, 'With their PDF, given under “Add slides”,'],
  [/give "create" its corners with --corners/, 'place the pages by hand, or begin again with "create --corners"'],
  [/placed with "edit"/, 'placed in the Slides tab'],
  [/\npdf\w+ failed: (.*)/, ' It may be damaged or have a password: save it as PDF again.\n($1)'],
];

/** Paths lose the `folders` that they begin with, which the user has not typed. */
function reworded(text: string, folders: string[]): string {
  const short = folders.reduce(
    (rest, folder) => (folder === sep ? rest : rest.replaceAll(join(folder, sep), '')),
    text,
  );
  return REWORDINGS.reduce((rest, [pattern, words]) => rest.replace(pattern, words), short);
}

/** Does a task of `create`'s, and rewords its report, its warnings and its failure. */
export async function inEditorsWords<Result extends { report: string[] }>(
  folders: string[],
  reporting: Reporting,
  task: (reporting: Reporting) => Promise<Result>,
): Promise<Result> {
  const warn: Reporting['warn'] = (warning) =>
    reporting.warn({ ...warning, message: reworded(warning.message, folders) });
  const result = await task({ ...reporting, warn }).catch((error: unknown) => {
    throw new Error(reworded(messageOf(error), folders));
  });
  return { ...result, report: result.report.map((line) => reworded(line, folders)) };
}
