// Turns a presentation into a PDF with LibreOffice, where that is installed.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:fs';
import { access, copyFile, mkdir } from 'node:fs/promises';
import { delimiter, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Seconds. A deck of some hundred slides with photographs takes a minute or two. */
const PATIENCE = 600;
const SAVE_AS_PDF = 'Save it as PDF in the program that made it, and give that file instead';

/** These are a new profile's defaults too, but an administrator can change those. */
const LEFT_OUT = ['ExportHiddenSlides', 'ExportNotes', 'ExportNotesPages', 'ExportOnlyNotesPages', 'IsAddStream'];
const OPTIONS = Object.fromEntries(LEFT_OUT.map((name) => [name, { type: 'boolean', value: 'false' }]));
const FILTER = `pdf:impress_pdf_Export:${JSON.stringify(OPTIONS)}`;

/** Its installers for macOS and Windows do not add it to the PATH. */
function possiblePaths({ env, platform }: NodeJS.Process): string[] {
  const within = (folders: (string | undefined)[], ...names: string[]): string[] =>
    folders.flatMap((folder) => (folder ? names.map((name) => join(folder, name)) : []));
  const folders = env.PATH?.split(delimiter) ?? [];
  if (platform === 'win32') {
    const programFiles = [env.ProgramFiles, env['ProgramFiles(x86)']];
    return [...within(folders, 'soffice.exe'), ...within(programFiles, 'LibreOffice/program/soffice.exe')];
  }
  const roots = platform === 'darwin' ? ['/', env.HOME] : [];
  const onPath = within(folders, 'soffice', 'libreoffice');
  return [...onPath, ...within(roots, 'Applications/LibreOffice.app/Contents/MacOS/soffice')];
}

const isUsable = (path: string, mode?: number): Promise<boolean> =>
  access(path, mode).then(
    () => true,
    () => false,
  );

export async function findLibreOffice(): Promise<string | undefined> {
  for (const path of possiblePaths(process)) if (await isUsable(path, constants.X_OK)) return path;
}

/** `soffice` only starts the process that does the work. */
function killWithChildren({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (process.platform === 'win32') spawn('taskkill', ['/pid', `${pid}`, '/t', '/f']).on('error', () => {});
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended meanwhile.
  }
}

/** Settles once the program has gone, and tells whether it ended in time. Its status says nothing of its success. */
async function runToEnd(program: string, args: string[], folder: string, signal: AbortSignal): Promise<boolean> {
  signal.throwIfAborted();
  const child = spawn(program, args, {
    env: { ...process.env, TMPDIR: folder, TMP: folder, TEMP: folder },
    // The pipe closes when the last of its processes has gone.
    stdio: ['ignore', 'pipe', 'ignore'],
    detached: process.platform !== 'win32',
  });
  child.stdout.resume();
  let isInTime = true;
  const stop = (): void => {
    isInTime = false;
    killWithChildren(child);
  };
  const timer = setTimeout(stop, PATIENCE * 1000);
  signal.addEventListener('abort', stop);
  try {
    await once(child, 'close');
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', stop);
  }
  signal.throwIfAborted();
  return isInTime;
}

/** Gives the path of a PDF of the slides that a show has: no notes, comments or hidden slides. All it writes is in `scratch`. */
export async function convertToPdf(file: string, scratch: string, signal: AbortSignal): Promise<string> {
  const program = await findLibreOffice();
  if (!program)
    throw new Error(`${file} is not a PDF. ${SAVE_AS_PDF}; or install LibreOffice, which then converts it.`);
  const folder = join(scratch, 'libreoffice');
  await mkdir(folder);
  // It would put a lock file beside the user's own, and it reads some characters of a name as a URL's.
  const copy = join(folder, `deck${extname(file).toLowerCase()}`);
  await copyFile(file, copy);
  // With the user's profile, a LibreOffice that is open already would take the call and do nothing.
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
  const args = [profile, '--headless', '--norestore', '--convert-to', FILTER, '--outdir', folder, copy];
  if (!(await runToEnd(program, args, folder, signal))) {
    throw new Error(
      `LibreOffice did not convert ${file} in ${PATIENCE / 60} minutes, and was stopped. ${SAVE_AS_PDF}.`,
    );
  }
  const pdf = join(folder, 'deck.pdf');
  if (await isUsable(pdf)) return pdf;
  const causes = 'it may be damaged, have a password or be of too new a kind, or LibreOffice may lack Impress';
  throw new Error(`LibreOffice could not convert ${file}: ${causes}. ${SAVE_AS_PDF}.`);
}
