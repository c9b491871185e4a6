import type { Credit, Item, MetaCast, MetaCastType } from '../model.js';
import { parseTime } from '../timecode.js';
import { quote, type Warnings } from '../warnings.js';
import { parseDate } from './date.js';
import { compact, Fields, nameOf } from './fields.js';
import { readFiles } from './read-files.js';
import { readItems } from './read-items.js';
import { readVideos } from './read-videos.js';
import { attribute, type Node } from './tree.js';
import { isKnownVersion, usesImagesFolder } from './versions.js';

function readVersion(root: Node, warnings: Warnings): string {
  const version = attribute(root, 'version') ?? '';
  if (!isKnownVersion(version)) {
    const problem = version ? `unknown: ${quote(version)}` : 'missing';
    warnings.add('unknown-version', `The version of <metacast> is ${problem}.`, root.line);
  }
  return version;
}

function guessType(items: Item[]): MetaCastType {
  if (!items.length) return 'video';
  return items.some(({ image }) => image) ? 'webinar' : 'chaptered';
}

function readCreation(root: Node, fields: Fields): string | undefined {
  const node = fields.one(root, 'creation');
  const written = node?.text();
  if (!written) return undefined;
  const date = parseDate(written);
  if (!date) {
    const message = `<creation> ${quote(written)} is impossible or ambiguous; use YYYY-MM-DD.`;
    fields.warnings.add('bad-date', message, node?.line);
  }
  return date;
}

function readPosterTime(root: Node, warnings: Warnings): number | undefined {
  const written = attribute(root, 'postertime');
  if (!written) return undefined;
  const time = parseTime(written);
  if (!isNaN(time)) return time;
  warnings.add('unknown-value', `poster-time=${quote(written)} is ignored; use H:MM:SS.`, root.line);
}

function readCredit(node?: Node): Credit | undefined {
  const name = nameOf(node);
  const url = attribute(node, 'url');
  return name || url ? compact({ name, url }) : undefined;
}

/** Reads the model from a document of any version: by its shape, since real files mix the versions' forms. */
export function readCast(root: Node, warnings: Warnings): MetaCast {
  const fields = new Fields(warnings);
  const version = readVersion(root, warnings);
  const declaredType = fields.keyword(root, ['video', 'chaptered', 'webinar', 'dual'], 'type', 'layout');
  const videos = readVideos(root, fields);
  const { items, files } = readItems(root, fields, version);
  const type = declaredType === 'dual' ? 'webinar' : (declaredType ?? guessType(items));
  // The specification has no such type, so what we write says it in an attribute of its own.
  const isDeclaredDual = declaredType === 'dual' || fields.flag(root, 'dual');
  // Only a declared `video` means one picture.
  const captures = videos.filter(({ screenCapture }) => screenCapture).length;
  const isDual = isDeclaredDual || (!declaredType && type === 'video' && captures > 0 && captures < videos.length);
  const ignored = type === 'video' && items.find(({ editPoint }) => editPoint);
  if (ignored) warnings.add('ignored-edit', 'type="video" ignores the edit points: nothing is cut.', ignored.line);
  const creation = readCreation(root, fields);
  const { captions, downloads } = readFiles(root, fields, files);

  return compact({
    version,
    type,
    dual: isDual || undefined,
    title: fields.text(root, 'title'),
    description: fields.text(root, 'description'),
    speaker: nameOf(fields.one(root, 'speaker')),
    category: nameOf(fields.one(root, 'category') ?? fields.one(root, 'channel')),
    language: attribute(root, 'language'),
    creation,
    company: readCredit(fields.one(root, 'company')),
    license: readCredit(fields.one(root, 'license')),
    posterTime: readPosterTime(root, warnings),
    keywords: (fields.text(root, 'keywords') ?? '')
      .split(',')
      .map((keyword) => keyword.trim())
      .filter(Boolean),
    videos,
    items,
    captions,
    downloads,
    imagesFolderFirst: usesImagesFolder(version) || fields.flag(root, 'images-folder-first'),
    revision: attribute(root, 'revision'),
    warnings: warnings.list(),
  });
}
