// What a document loses when it is saved as MetaCast 2.0, in a lecturer's words.
import type { MetaCast } from '../../model.js';
import { Fields } from '../../read/fields.js';
import { attribute, childrenNamed, type Node } from '../../read/tree.js';
import { quote, Warnings } from '../../warnings.js';
import { indexLosses } from './indexes.js';
import { unreadFields } from './unread-fields.js';

/** Warnings about something that the reader leaves out. */
const LEFT_OUT = ['bad-date', 'bad-timecode', 'empty-video', 'misspelt-edit-point', 'repeated', 'unknown-value'];

const LABELS = 'The labels and categories on chapters, slides and cuts.';
const DOWNLOAD_KEYWORDS = 'The keywords of the files to download.';

/** By the path of a field that is not read. The first that fits is taken. */
const FIELD_SENTENCES: [path: RegExp, sentence: string][] = [
  [/^speaker\/email$/, "The speaker's email address."],
  [/^speaker\/id$/, "The speaker's user ID."],
  [/^attachments\/(attachment\/)?keywords(\/|$)/, DOWNLOAD_KEYWORDS],
  [/^(indexes|chapters)\/(\w+\/)?tags?\//, LABELS],
  [/^(videos|resources)\/.*downloadable$/, 'Which of the videos viewers may download.'],
  [
    /^(videos|resources)\/.*(hash|duration|width|ratio|date|size|bitrate|framerate|codec|format)$/,
    'Technical notes on the video files, such as their length, size and date. The videos themselves are kept.',
  ],
];

/** Where an unknown field stands, by the first name of its path. */
const OWNERS = new Map(
  Object.entries({
    speaker: 'the speaker',
    company: 'the institution',
    license: 'the licence',
    videos: 'the videos',
    resources: 'the videos',
    chapters: 'chapters and slides',
    indexes: 'chapters and slides',
    attachments: 'the files to download',
    subtitles: 'the captions',
  }),
);

const counted = ({ length }: Node[], one: string, many: string): string[] =>
  length ? [length === 1 ? `1 ${one}` : `${length} ${many}`] : [];

function fieldSentences(paths: Set<string>): string[] {
  const known = new Set<string>();
  const unknown = new Map<string, Set<string>>();
  for (const path of paths) {
    const sentence = FIELD_SENTENCES.find(([pattern]) => pattern.test(path))?.[1];
    const names = path.split('/');
    const owner = OWNERS.get(names[0]!);
    const whose = owner ?? 'the lecture';
    if (sentence) known.add(sentence);
    else unknown.set(whose, (unknown.get(whose) ?? new Set<string>()).add(quote(owner ? names.at(-1)! : names[0]!)));
  }
  return [
    ...FIELD_SENTENCES.map(([, sentence]) => sentence).filter((sentence) => known.has(sentence)),
    ...[...unknown].map(([whose, names]) => `Other details of ${whose}: ${[...names].join(', ')}.`),
  ];
}

/** `root` and `cast` are what the reader makes of `text`. What matters most to a lecturer comes first. */
export function lossesOf(text: string, root: Node, cast: MetaCast): string[] {
  const fields = new Fields(new Warnings());
  const { privateNotes, notes, hasLabels, hasDownloadKeywords } = indexLosses(root, fields);
  const photos = fields.list(root, 'photos', 'photo');
  const settings = [
    ...fields.list(root, 'resources', 'resource'),
    ...fields.list(root, 'attachments', 'attachment'),
  ].filter(
    (node) =>
      attribute(node, 'service')?.toLowerCase() === 'player' ||
      /^playersettings[/\\]/i.test(attribute(node, 'filename', 'attachment') ?? ''),
  );
  // The types of tag only serve to read the indexes.
  const except = [...privateNotes, ...notes, ...photos, ...settings, ...childrenNamed(root, 'tagtypes')];
  const hasSettings = settings.length > 0 || /playersettings[/\\]/i.test(text);
  const hasComments = text.trimStart().startsWith('<') && text.includes('<!--');

  const sentences = [
    ...cast.warnings.filter(({ code }) => LEFT_OUT.includes(code)).map(({ message }) => message),
    ...counted(
      notes,
      'note, question or other mark on the timeline.',
      'notes, questions or other marks on the timeline.',
    ),
    ...counted(privateNotes, 'private entry on the timeline.', 'private entries on the timeline.'),
    ...counted(photos, 'photo, with its title and description.', 'photos, with their titles and descriptions.'),
    hasSettings && "The old player's settings, such as its logo.",
    hasLabels && LABELS,
    hasDownloadKeywords && DOWNLOAD_KEYWORDS,
    ...fieldSentences(unreadFields(root, except)),
    hasComments && "Comments in the file's text, which viewers never see.",
  ];
  return [...new Set(sentences.filter((sentence) => sentence !== false))];
}
