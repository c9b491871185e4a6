import { execFile, type ExecFileException } from 'node:child_process';

const HOW_TO_GET = `Install Poppler's tools, and try again:
  Debian, Ubuntu   sudo apt install poppler-utils
  macOS            brew install poppler
  Windows          winget install oschwartz10612.Poppler
  others           https://poppler.freedesktop.org`;

/** Seconds for one call, which is never for more than a few pages' pictures. */
const PATIENCE = 120;
const MAX_OUTPUT = 2 ** 27;

type Tool = 'pdfinfo' | 'pdftohtml' | 'pdftoppm' | 'pdftotext';

function failureOf(tool: Tool, { code, killed, message }: ExecFileException, complaint: string): Error {
  if (code === 'ENOENT') return new Error(`${tool} was not found. ${HOW_TO_GET}`);
  if (killed && code === null) return new Error(`${tool} did not finish in ${PATIENCE} s, and was stopped.`);
  return new Error(`${tool} failed: ${complaint.trim().split('\n').at(-1) || message}`);
}

/** Runs one of Poppler's tools and gives its output. Give it absolute paths, which cannot be taken for options. */
export function poppler(tool: Tool, args: string[], signal: AbortSignal): Promise<Buffer> {
  const options = { encoding: 'buffer', maxBuffer: MAX_OUTPUT, timeout: PATIENCE * 1000, signal } as const;
  return new Promise((resolve, reject) => {
    execFile(tool, args, options, (error, output, complaint) => {
      if (error) reject(failureOf(tool, error, complaint.toString()));
      else resolve(output);
    });
  });
}
