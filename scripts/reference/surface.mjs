import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/run.mjs';
import { packageJson } from './exports.mjs';

export const SNAPSHOT = join(root, 'test/package/surface.txt');

export const readSnapshot = () => (existsSync(SNAPSHOT) ? readFileSync(SNAPSHOT, 'utf8').trim().split('\n') : []);

/** Each command, and each flag that its help lists. */
function commandLine([bin, file]) {
  const help = (...command) => execFileSync(process.execPath, [join(root, file), ...command, '--help']).toString();
  const commands = help().match(/(?<=^ {2})[a-z]+/gm);
  const flagsOf = (command) => help(command).match(/(?<=^ {2}(-\w, )?)--?[\w-]+/gm);
  return commands.flatMap((command) => ['', ...flagsOf(command)].map((flag) => `${bin} ${command} ${flag}`.trim()));
}

const withValues = (name, values) => [name, ...values.map((value) => `${name} = ${value}`)];

const attributesOf = ({ attributes }) =>
  attributes.flatMap(({ name, type }) => withValues(name, type.text.match(/[\w-]+(?=")/g) ?? []));

/** Every name that users may rely on, as sorted lines of `KIND NAME`. */
export function listSurface({ element, editor, entries, strings }) {
  const names = (list) => list.map(({ name }) => name);
  const types = [...entries.values()].flat().filter(({ name }) => name !== element.name && name !== editor.name);
  const kinds = {
    entry: Object.keys(packageJson.exports),
    file: readdirSync(join(root, 'dist')).filter((name) => /^\w.*\./.test(name)),
    command: Object.entries(packageJson.bin).flatMap(commandLine),
    export: [...entries].flatMap(([entry, exports]) =>
      exports.flatMap(({ name, values }) => withValues(`${entry} ${name}`, values)),
    ),
    member: types.flatMap((type) =>
      type.members.flatMap(({ name, values }) => withValues(`${type.name}.${name}`, values)),
    ),
    attribute: attributesOf(element),
    property: names(element.members.filter(({ kind }) => kind === 'field')),
    method: names(element.members.filter(({ kind }) => kind === 'method')),
    event: names(element.events),
    slot: names(element.slots),
    part: names(element.cssParts),
    css: names(element.cssProperties),
    string: Object.keys(strings),
    'editor attribute': attributesOf(editor),
    'editor property': names(editor.members),
    'editor event': names(editor.events),
  };
  return Object.entries(kinds)
    .flatMap(([kind, list]) => list.map((name) => `${kind} ${name}`))
    .sort();
}
