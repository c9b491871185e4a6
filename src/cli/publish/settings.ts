// `metacast-site.json`, which holds an archive's options from one run to the next.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { primaryTag, tidyTag } from '../../format/language-tags.js';
import { decodeText } from '../../format/read/decode.js';
import { isWebUrl } from '../arguments.js';
import type { Also } from '../export/extras.js';
import { ALSO } from '../export/flags.js';
import { messageOf, reasonOf } from '../messages.js';
import { SITE_WORDS } from '../site/words/index.js';

export const SETTINGS_FILE = 'metacast-site.json';

export interface Settings {
  title?: string;
  baseUrl?: string;
  language?: string;
  home?: string;
  /** These two are files, or addresses on the web. */
  logo?: string;
  stylesheet?: string;
  /** These two are files, or the HTML itself. */
  head?: string;
  footer?: string;
  hls?: boolean;
  also?: Also[];
  unlisted?: string[];
}

/** It is thrown before the site is touched. */
export class SettingsError extends Error {
  constructor(archive: string, mistakes: string[]) {
    super(`${join(archive, SETTINGS_FILE)}: ${mistakes.join(' ')} Nothing was changed.`);
  }
}

/** The address of a folder on the web, with its last slash, if the text is one. */
export function asBaseUrl(text: string): string | undefined {
  const url = isWebUrl(text) && URL.canParse(text) ? new URL(text) : undefined;
  return url && url.href === url.origin + url.pathname ? url.href.replace(/\/?$/, '/') : undefined;
}

interface Rule<Value> {
  takes: string;
  /** Gives nothing for a value that is wrong. */
  read: (value: unknown) => Value | undefined;
}

const asText = (value: unknown): string | undefined => (typeof value === 'string' && value.trim()) || undefined;

const text = (takes: string, read = (given: string): string | undefined => given): Rule<string> => ({
  takes,
  read: (value) => asText(value) && read(asText(value)!),
});

const list = <Value>(takes: string, readOne: Rule<Value>['read']): Rule<Value[]> => ({
  takes,
  read(value) {
    const members = Array.isArray(value) ? value.map(readOne) : undefined;
    return members?.every((member) => member !== undefined) ? members : undefined;
  },
});

const LANGUAGES = Object.keys(SITE_WORDS).sort();

const RULES: { [Name in keyof Settings]-?: Rule<Settings[Name]> } = {
  title: text('a text'),
  baseUrl: text('the address of a folder, such as "https://example.org/lectures/"', asBaseUrl),
  language: text(`one of ${LANGUAGES.join(', ')}`, (tag) =>
    LANGUAGES.includes(primaryTag(tag) ?? '') ? tidyTag(tag) : undefined,
  ),
  logo: text('the name of an image'),
  home: text('an address, such as "https://example.org/"', (url) =>
    isWebUrl(url) && URL.canParse(url) ? url : undefined,
  ),
  stylesheet: text('the name of a CSS file'),
  head: text('the name of an HTML file'),
  footer: text('the name of an HTML file'),
  hls: { takes: 'true or false', read: (value) => (typeof value === 'boolean' ? value : undefined) },
  also: list('a list, such as ["sound", "video"]', (value) => ALSO.find((each) => each === value)),
  unlisted: list('a list of documents or folders, such as ["drafts", "2025/exam.xml"]', asText),
};
const NAMES = Object.keys(RULES) as (keyof Settings)[];

function unknownSetting(name: string): string {
  const meant = NAMES.find((known) => known.toLowerCase() === name.toLowerCase().replace(/[^a-z]/g, ''));
  return `There is no setting ${JSON.stringify(name)}. ${meant ? `Write "${meant}".` : `There are ${NAMES.join(', ')}.`}`;
}

function readText(archive: string, file: string): string {
  try {
    return decodeText(readFileSync(file));
  } catch (error) {
    throw new SettingsError(archive, [`It cannot be read: ${reasonOf(error)}.`]);
  }
}

function parseJson(archive: string, source: string): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    const lineAt = (_: string, position: string): string =>
      `in line ${source.slice(0, Number(position)).split('\n').length}`;
    const reason = messageOf(error).replace(/(?:in JSON )?at position (\d+).*/, lineAt);
    throw new SettingsError(archive, [`It is not JSON: ${reason.replace(/\s+/g, ' ')}.`]);
  }
}

/** JSON keeps only the last, so a second `unlisted` would list what the first has. */
function repeatedNames(source: string): string[] {
  const strings = [...source.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?/g)];
  const names = strings.flatMap(([, name, colon]) => (colon ? name! : []));
  return names.filter((name, index) => names.indexOf(name) < index);
}

/**
 * An archive without the file has no settings.
 * @throws {SettingsError} which names every mistake.
 */
export function readSettings(archive: string): Settings {
  const file = join(archive, SETTINGS_FILE);
  if (!existsSync(file)) return {};
  const source = readText(archive, file);
  const json = parseJson(archive, source);
  if (typeof json !== 'object' || json === null || Array.isArray(json)) {
    throw new SettingsError(archive, ['It must hold one object, such as { "title": "Lectures" }.']);
  }
  const mistakes = repeatedNames(source).map((name) => `${name} is given twice.`);
  const entries = Object.entries(json).map(([name, given]) => {
    const rule = Object.hasOwn(RULES, name) ? RULES[name as keyof Settings] : undefined;
    const value = rule?.read(given);
    if (!rule) mistakes.push(unknownSetting(name));
    else if (value === undefined) mistakes.push(`"${name}" takes ${rule.takes}, and not ${JSON.stringify(given)}.`);
    return [name, value];
  });
  if (mistakes.length) throw new SettingsError(archive, mistakes);
  return Object.fromEntries(entries) as Settings;
}
