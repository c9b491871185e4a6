import { parseDate } from './date.js';
import { compact, Fields, nameOf } from './fields.js';
import type { Caption, Credit, Download, MetaCast } from '../model.js';
import { readItems } from './read-items.js';
import { readVideos } from './read-videos.js';
import { attribute, type Node } from './tree.js';
import { quote, type Warnings } from '../warnings.js';

/** Reads the model from a document of any version: by its shape, since real files mix the versions' forms. */
export function readCast(root: Node, warnings: Warnings): MetaCast {
  const fields = new Fields(warnings);
  const version = attribute(root, 'version') ?? '';
  if (!/^(2(\.\d+)*|[34](\.0)?)$/.test(version)) {
    warnings.add(
      'unknown-version',
      `The version of <metacast> is ${version ? 'unknown: ' + quote(version) : 'missing'}.`,
      root.line,
    );
  }

  const declared = fields.keyword(root, ['video', 'chaptered', 'webinar', 'dual'], 'type', 'layout');
  const videos = readVideos(root, fields);
  const { items, files } = readItems(root, fields, version);
  const guessed = items.some(({ image }) => image) ? 'webinar' : items.length ? 'chaptered' : 'video';
  const type = declared === 'dual' ? 'webinar' : (declared ?? guessed);
  const ignored = type === 'video' && items.find(({ editPoint }) => editPoint);
  if (ignored) warnings.add('ignored-edit', 'type="video" ignores the edit points: nothing is cut.', ignored.line);

  const dated = fields.one(root, 'creation');
  const date = dated?.text();
  const creation = date ? parseDate(date) : undefined;
  if (date && !creation)
    warnings.add('bad-date', `<creation> ${quote(date)} is impossible or ambiguous; use YYYY-MM-DD.`, dated!.line);

  const credit = (name: string): Credit | undefined => {
    const node = fields.one(root, name);
    const found = compact({ name: nameOf(node), url: attribute(node, 'url') });
    return (found.name ?? found.url) ? found : undefined;
  };

  const captions: Caption[] = [];
  const downloads: Download[] = [];
  const readFile = (node: Node): Download =>
    compact({
      path: attribute(node, 'filename', 'attachment') ?? '',
      title: attribute(node, 'title', 'label'),
      description: attribute(node, 'description', 'language'),
    });
  const addCaption = ({ path, title, description }: Download): unknown =>
    path && captions.push(compact({ path, label: title, language: description }));
  for (const file of [...files, ...fields.list(root, 'attachments', 'attachment').map(readFile)]) {
    if (/^subtitles[/\\].*\.(vtt|srt)$/i.test(file.path)) addCaption(file);
    else if (!/^(playersettings[/\\]|$)/i.test(file.path)) downloads.push(file);
  }
  fields.list(root, 'subtitles', 'subtitle').map(readFile).forEach(addCaption);

  return compact({
    version,
    type,
    title: fields.text(root, 'title'),
    description: fields.text(root, 'description'),
    speaker: nameOf(fields.one(root, 'speaker')),
    category: nameOf(fields.one(root, 'category') ?? fields.one(root, 'channel')),
    language: attribute(root, 'language'),
    creation,
    company: credit('company'),
    license: credit('license'),
    keywords: (fields.text(root, 'keywords') ?? '')
      .split(',')
      .map((keyword) => keyword.trim())
      .filter(Boolean),
    videos,
    items,
    captions,
    downloads,
    imagesFolderFirst: parseFloat(version) >= 2.6,
    warnings: warnings.list(),
  });
}
