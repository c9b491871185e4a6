// Files that the user has dropped or picked. They never leave the browser.
import { isPlayableFile } from '../../format/file-kinds.js';
import { decodeText } from '../../format/read/decode.js';
import { MAX_BYTES } from '../../format/read/limits.js';
import { DOCUMENT_NAME, isMeantAsDocument, SCRIPT_NAME } from '../../format/read/recognise.js';
import { isWrittenFolder } from '../../format/written-folder.js';
import { byName, folderOf, withoutExtension } from './paths.js';

export interface Dropped {
  /** Begins with the name of the folder that was dropped, if it came in one. */
  path: string;
  file: File;
}

const isHidden = (path: string): boolean => /(^|\/)\./.test(path);

async function readEntry(entry: FileSystemEntry): Promise<Dropped[]> {
  if (isHidden(entry.name)) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: Dropped[][] = [];
  // A folder is listed in batches, and an empty one ends the list.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (!batch.length) return files.flat();
    // A link that leads nowhere must not cost the rest of the folder.
    files.push(...(await Promise.all(batch.map((child) => readEntry(child).catch(() => [])))));
  }
}

/** The files of a drop, with those inside its folders. Call it while the event is being handled. */
export async function filesOfDrop({ items }: DataTransfer): Promise<Dropped[]> {
  const reading = [...items].map(async (item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) return readEntry(entry);
    return file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(reading)).flat();
}

/** The files of an `<input type="file">`, with or without `webkitdirectory`. */
export const filesOfInput = ({ files }: HTMLInputElement): Dropped[] =>
  Array.from(files ?? [], (file) => ({ path: file.webkitRelativePath || file.name, file })).filter(
    ({ path }) => !isHidden(path),
  );

/** Leaves out each export or site that lies below a document or a recording: its files are cut copies of the lecture's. */
export function withoutExports(files: Dropped[]): Dropped[] {
  const paths = files.map(({ path }) => path);
  const namesIn = (folder: string): string[] =>
    paths.filter((path) => path.startsWith(folder)).map((path) => path.slice(folder.length).split('/')[0]!);
  const lectures = paths.filter((path) => DOCUMENT_NAME.test(path) || isPlayableFile(path)).map(folderOf);
  const isInLecture = (folder: string): boolean => lectures.some((own) => folder !== own && folder.startsWith(own));
  const exports = [...new Set(paths.map(folderOf))].filter(
    (folder) => isInLecture(folder) && isWrittenFolder(namesIn(folder)),
  );
  return files.filter(({ path }) => !exports.some((folder) => path.startsWith(folder)));
}

/** One byte more than the reader takes, so that it refuses a file that is too large. */
export const documentBytes = async (file: Blob): Promise<Uint8Array> =>
  new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer());

const depthOf = ({ path }: Dropped): number => path.split('/').length;

/**
 * The documents among some files, the highest first. A lecture's folder may hold other XML and scripts, and a JSON twin
 * of its XML, which may lack the cuts. A file that comes alone is taken, so that it gets its error.
 */
export async function findDocuments(files: Dropped[]): Promise<Dropped[]> {
  const named = files.filter(({ path }) => DOCUMENT_NAME.test(path));
  if (files.length === 1) return named;
  named.sort(
    (a, b) =>
      depthOf(a) - depthOf(b) ||
      byName(withoutExtension(a.path), withoutExtension(b.path)) ||
      Number(SCRIPT_NAME.test(a.path)) - Number(SCRIPT_NAME.test(b.path)),
  );
  const found: Dropped[] = [];
  for (const each of named) {
    const stem = withoutExtension(each.path);
    if (SCRIPT_NAME.test(each.path) && found.some(({ path }) => withoutExtension(path) === stem)) continue;
    if (isMeantAsDocument(each.path, decodeText(await documentBytes(each.file)))) found.push(each);
  }
  return found;
}

/** The recordings that lie highest among some files, the largest first. */
export function findRecordings(files: Dropped[]): Dropped[] {
  const playable = files.filter(({ path }) => isPlayableFile(path));
  const highest = Math.min(...playable.map(depthOf));
  return playable.filter((each) => depthOf(each) === highest).sort((a, b) => b.file.size - a.file.size);
}
