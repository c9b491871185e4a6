import type { Warning } from '../format/model.js';

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'not found',
  ENOTDIR: 'not found',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the quota on the disk is used up',
};

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Why a file or a request failed, for a message that already names it. */
export function reasonOf(error: unknown): string {
  const { code = '', cause } = error as NodeJS.ErrnoException;
  return SYSTEM_ERRORS[code] ?? (cause ? reasonOf(cause) : messageOf(error) || code);
}

/** A document's text must not reach the terminal as a command, or pose as a line of ours. */
export const printable = (text: string): string => text.replace(/\p{Control}/gu, ' ');

/** In the form that editors link to. */
export const problemLine = (file: string, severity: 'error' | 'warning', { code, message, line }: Warning): string =>
  printable(`${file}${line ? `:${line}` : ''}: ${severity}: ${message} [${code}]`);

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
