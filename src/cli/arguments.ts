import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf } from './messages.js';

/** Wrong use of the command line, as opposed to a fault in a document. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly help: string,
  ) {
    super(message);
  }
}

/** Ends a command that was asked for its help, which is the message. */
export class HelpRequest extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;
type Arguments<Own extends Options> = ReturnType<typeof parseArgs<{ options: Own; allowPositionals: true }>>;

function parse(args: string[], options: Options, help: string): Arguments<Options> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(messageOf(error), help);
  }
}

/**
 * Reads a command's own options, and the `--help` that every command has.
 * @throws {UsageError | HelpRequest}
 */
export function readArguments<const Own extends Options>(args: string[], options: Own, help: string): Arguments<Own> {
  const parsed = parse(args, { ...options, help: { type: 'boolean', short: 'h' } }, help);
  if (parsed.values.help) throw new HelpRequest(help);
  return parsed as Arguments<Own>;
}

export const isWebUrl = (text: string): boolean => /^https?:\/\//i.test(text);

/** A folder on disk as a base for addresses. */
export const folderUrl = (path: string): string => pathToFileURL(join(path, '/')).href;
