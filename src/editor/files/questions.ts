// All that a project asks its user.

export interface Question<Answer extends string = string> {
  title: string;
  message: string;
  /** To be shown as a list under the message. */
  details?: string[];
  /** To be shown one below another, before the `choices`. Each is its own answer. */
  options?: Answer[];
  /** The first one takes the focus, so it must lose nothing. */
  choices: { answer: Answer; label: string; kind?: 'primary' | 'danger' }[];
}

/** Resolves to the chosen answer, or to `undefined` if the question is dismissed, which never loses anything. */
export type Ask = <Answer extends string>(question: Question<Answer>) => Promise<Answer | undefined>;

const CANCEL = { answer: 'cancel', label: 'Cancel' } as const;

export const unsavedChanges = (name: string): Question<'cancel' | 'discard' | 'save'> => ({
  title: 'Save your changes first?',
  message: `${name} has changes that are not saved.`,
  choices: [
    CANCEL,
    { answer: 'discard', label: 'Discard them', kind: 'danger' },
    { answer: 'save', label: 'Save', kind: 'primary' },
  ],
});

/** The titles tell the user when the draft is of another lecture, whose file has the same name. */
export const changedUnderDraft = (
  name: string,
  draftTitle = 'untitled',
  fileTitle = 'untitled',
): Question<'file' | 'draft'> => ({
  title: 'The file has changed',
  message: `You have unsaved changes to ${name}, but the file is no longer the one that you made them in. If you use the file, your changes are discarded; Redo brings them back until you edit or leave.`,
  details: draftTitle === fileTitle ? undefined : [`With your changes: ${draftTitle}`, `In the file: ${fileTitle}`],
  choices: [
    { answer: 'draft', label: 'Use my changes', kind: 'primary' },
    { answer: 'file', label: 'Use the file', kind: 'danger' },
  ],
});

export const overwrite = (name: string, wasOpened: boolean): Question<'cancel' | 'load' | 'overwrite'> => ({
  title: `Overwrite ${name}?`,
  message: `${wasOpened ? 'The file has changed since you opened it' : 'There is a file of that name already'}. If you overwrite it, what it holds is lost. If you load it, your changes are discarded; Undo brings them back until you leave.`,
  choices: [
    CANCEL,
    { answer: 'load', label: 'Load the file' },
    { answer: 'overwrite', label: 'Overwrite', kind: 'danger' },
  ],
});

export const downloadCaptions = (name: string, reason: string): Question<'cancel' | 'download'> => ({
  title: `The corrections to ${name} are not saved`,
  message: `${reason} Your corrections are still here. You can save again later, or download the corrected file and put it in the old one’s place.`,
  choices: [
    { answer: 'cancel', label: 'Close' },
    { answer: 'download', label: `Download ${name}`, kind: 'primary' },
  ],
});

export const loadNewer = (name: string): Question<'cancel' | 'load'> => ({
  title: `Load ${name}?`,
  message: 'Your unsaved changes are discarded; Undo brings them back until you leave.',
  choices: [CANCEL, { answer: 'load', label: 'Load the file', kind: 'danger' }],
});

export const discardDraft = (name: string): Question<'cancel' | 'discard'> => ({
  title: 'Discard those changes?',
  message: `The unsaved changes that another tab made to ${name} will be lost. The changes in this tab stay.`,
  choices: [CANCEL, { answer: 'discard', label: 'Discard them', kind: 'danger' }],
});

export const saveBroken = (reason: string): Question<'cancel' | 'save'> => ({
  title: 'Save a document that will not play?',
  message: reason,
  choices: [CANCEL, { answer: 'save', label: 'Save anyway', kind: 'danger' }],
});

export const saveAsCopy = (name: string, copy: string, details: string[]): Question<'cancel' | 'save'> => ({
  title: `Save as ${copy}?`,
  message: `The editor writes MetaCast 2.0, so ${name} stays as it is. ${details.length ? 'This is not carried over:' : 'Everything is carried over.'}`,
  details,
  choices: [CANCEL, { answer: 'save', label: 'Save', kind: 'primary' }],
});

export const openCopy = (name: string, copy: string): Question<'original' | 'copy'> => ({
  title: `Go on with ${copy}?`,
  message: `Changes to ${name} are saved in ${copy}, which is there already.`,
  choices: [
    { answer: 'original', label: `Open ${name}` },
    { answer: 'copy', label: `Open ${copy}`, kind: 'primary' },
  ],
});

export const useOfVideo = (name: string, video: string): Question<'cancel' | 'new' | 'add'> => ({
  title: `Is ${video} this lecture’s recording?`,
  message: `${name} does not name this video, and its own recording is not here.`,
  choices: [
    CANCEL,
    { answer: 'new', label: 'Start a new document' },
    { answer: 'add', label: 'Add it to this one', kind: 'primary' },
  ],
});

export const useOfNamesake = (name: string, video: string): Question<'cancel' | 'new' | 'file'> => ({
  title: `Is this ${video} of another lecture?`,
  message: `${name} has a different recording of that name already.`,
  choices: [
    CANCEL,
    { answer: 'file', label: 'Replace the recording' },
    { answer: 'new', label: 'Start a new document', kind: 'primary' },
  ],
});

export const useOfParts = (name: string): Question<'cancel' | 'wait' | 'add'> => ({
  title: `Are these files for ${name}?`,
  message: 'If they are for another lecture, they wait here until you drop its video or document.',
  choices: [CANCEL, { answer: 'wait', label: 'For another lecture' }, { answer: 'add', label: 'For this one' }],
});

export const whichDocument = (options: string[]): Question => ({
  title: 'Which document?',
  message: 'There are several. Choose the one to open.',
  options,
  choices: [CANCEL],
});

export const whichRecording = (options: string[]): Question => ({
  title: 'Which recording?',
  message: 'There are several. Choose the one for this lecture.',
  options,
  choices: [CANCEL],
});
