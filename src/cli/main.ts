#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { HelpRequest, UsageError } from './arguments.js';
import { messageOf, printable } from './messages.js';

const HELP = `Usage: metacast-player COMMAND …

  create VIDEO                 make a lecture from a recording, with its slides and captions
  edit VIDEO|FILE              make, edit and export a lecture in the browser
  check PATH|URL…              say what a viewer would get from each document, and what is wrong
  export FILE --out DIR        make the cuts for real, and write a folder that is ready to upload
  publish FOLDER --out SITE    export a whole archive as a site, with a catalogue and search
  scorm FOLDER|URL --out ZIP   make a package that tells an LMS who has watched the lecture

Each command has --help.`;

/** Each has a folder with a `command.ts`, which is loaded only when it is run, so that none pays for another's libraries. */
const COMMANDS = ['create', 'edit', 'check', 'export', 'publish', 'scorm'];

interface Command {
  /** Resolves to the exit status. */
  run(args: string[]): Promise<number>;
}

async function run([command, ...args]: string[]): Promise<number> {
  if (command && COMMANDS.includes(command)) return ((await import(`./${command}/command.js`)) as Command).run(args);
  if (command === '--help' || command === '-h') console.log(HELP);
  else if (command === '--version') {
    const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
    console.log((JSON.parse(manifest) as { version: string }).version);
  } else throw new UsageError(command ? `There is no command "${command}".` : 'Give a command.', HELP);
  return 0;
}

/** Prints what went wrong, and gives the exit status. */
function report(error: unknown): number {
  console.error(`metacast-player: ${messageOf(error).split('\n').map(printable).join('\n')}`);
  if (error instanceof UsageError) console.error(`\n${error.help}`);
  return error instanceof UsageError ? 2 : 1;
}

// A reader such as `head` may leave early, which must not stop an export half-way.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  if (error instanceof HelpRequest) console.log(error.message);
  else process.exitCode = report(error);
}
