// Giving the open lecture a deck, which `edit` matches to the recording.
import { html, type TemplateResult } from 'lit';
import { EditError } from '../../format/edit/index.js';
import { fileKindOf } from '../../format/file-kinds.js';
import { DECK_KINDS, MAX_DECK_BYTES, type Job } from '../../format/jobs.js';
import type { Dialog } from '../dialogs.js';
import type { Dropped } from '../files/dropped.js';
import { button } from '../parts/button.js';
import type { Jobs } from './jobs.js';
import { mayStart } from './may-start.js';
import { recordingsOf } from './recordings.js';
import { withDeck } from './with-deck.js';

const WHAT = 'Matching slides';
const ACCEPTED = '.pdf,.pptx,.ppt,.ppsx,.pps,.odp';

const isDeck = (path: string): boolean => DECK_KINDS.includes(fileKindOf(path));

/** The answer is one of the `paths`, or that of a choice. */
const whichDeck = (paths: string[], mayBrowse: boolean): Dialog => ({
  title: 'Add slides',
  message: `The pages of a PDF or a PowerPoint file are found in the recording, and replace the lecture’s slides. Your cuts and titled chapters stay.${paths.length ? ' Which file is it?' : ''}`,
  options: paths,
  choices: [
    { answer: 'cancel', label: 'Cancel' },
    ...(mayBrowse
      ? [
          {
            answer: 'browse',
            label: paths.length ? 'Another file' : 'Choose the file',
            kind: paths.length ? undefined : ('primary' as const),
          },
        ]
      : []),
  ],
});

/** Puts a finished job's slides into the document as it is by now, as one step to undo. */
export async function takeSlides({ workspace }: Jobs, job: Job): Promise<void> {
  if (job.kind !== 'deck' || job.state !== 'done') return;
  const { result } = job;
  await workspace.project.refresh();
  workspace.finishTyping();
  if (!result.items.length) return;
  workspace.apply((cast) => {
    if (recordingsOf(cast, workspace.media.folder)?.video === result.video) return withDeck(cast, result);
    throw new EditError(`These slides were matched to ${result.video}, which is no longer the lecture’s video.`);
  });
}

/** `deck` is a file to upload, or a path in the document's folder. */
async function giveDeck(jobs: Jobs, deck: File | string): Promise<void> {
  const { document, media, dialogs } = jobs.workspace;
  const refuse = (reason: string): void => dialogs.tell('The slides were not added', reason);
  const recordings = recordingsOf(document.cast, media.folder);
  if (!recordings) return refuse('They are matched to the whole recording, which is not in the document’s folder.');
  const isUpload = deck instanceof File;
  if (isUpload && !isDeck(deck.name)) return refuse(`${deck.name} is not a PDF or a PowerPoint file.`);
  if (isUpload && !deck.size) return refuse(`${deck.name} is empty.`);
  if (isUpload && deck.size > MAX_DECK_BYTES) {
    return refuse(
      `${deck.name} is over ${MAX_DECK_BYTES / 1e6} MB. Copy it into the document’s folder, and add it from there.`,
    );
  }
  const job = await (isUpload
    ? jobs.run('deck', { ...recordings, name: deck.name }, deck)
    : jobs.run('deck', { ...recordings, path: deck }));
  if (job) await takeSlides(jobs, job);
}

/** Takes dropped or picked files. With `edit` a deck among them is matched; without, decks alone are explained. */
export async function takeFiles(jobs: Jobs, files: Dropped[]): Promise<void> {
  const { workspace } = jobs;
  if (jobs.awaitsLecture) return workspace.say('Files can be added once the lecture has been made.');
  const decks = files.filter(({ path }) => isDeck(path));
  // A file that the document offers for download is no deck to match.
  const isMissed = ({ file }: Dropped): boolean => workspace.media.missing.some((path) => path.endsWith(file.name));
  const isForDeck = jobs.areAvailable || (decks.length === files.length && !decks.some(isMissed));
  if (!decks.length || !isForDeck) return workspace.addFiles(files);
  if (!mayStart(jobs, WHAT)) return;
  const paths = decks.map(({ path }) => path);
  const picked = decks.length > 1 ? await workspace.dialogs.ask(whichDeck(paths, false)) : paths[0];
  const deck = decks.find(({ path }) => path === picked);
  if (deck) await giveDeck(jobs, deck.file);
}

async function askForDeck(jobs: Jobs, input: HTMLInputElement): Promise<void> {
  if (!mayStart(jobs, WHAT)) return;
  const { dialogs, media } = jobs.workspace;
  const answer = await dialogs.ask(whichDeck(media.folder.paths.filter(isDeck), true));
  if (answer === 'browse') input.click();
  else if (answer && answer !== 'cancel') await giveDeck(jobs, answer);
}

export function deckButton(jobs: Jobs): TemplateResult {
  const onClick = ({ currentTarget }: Event): unknown =>
    askForDeck(jobs, (currentTarget as Element).nextElementSibling as HTMLInputElement);
  const onPicked = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const [file] = input.files ?? [];
    // Or the same file could not be given again after a change on disk.
    input.value = '';
    if (file) void giveDeck(jobs, file);
  };
  return html`${button('Add slides', onClick, { icon: 'slide' })}
    <input id="deck" type="file" accept=${ACCEPTED} hidden @change=${onPicked} />`;
}
