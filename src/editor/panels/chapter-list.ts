// The dialog in which a list of chapters is pasted, or taken from a file.
import { signal } from '@preact/signals-core';
import { html, type TemplateResult } from 'lit';
import { decodeCaptions } from '../../format/captions/encoding.js';
import { readChapterList, type ListedChapter } from '../../format/chapter-list.js';
import { chaptersOf, replaceChapters } from '../../format/edit/index.js';
import { formatTime } from '../../format/timecode.js';
import { button } from '../parts/button.js';
import { counted } from '../parts/counted.js';
import { outcome, type OutcomeRow } from '../parts/outcome.js';
import { watch } from '../parts/watch.js';
import type { Workspace } from '../workspace.js';

const MAX_FILE_BYTES = 200_000;
const EXAMPLE = '0:00 Welcome\n12:30 The tides\n1:02:15 Questions';

interface Understood {
  /** On the source clock. */
  chapters: ListedChapter[];
  leftOut: OutcomeRow[];
}

/** The list's times are on the clock that the user has chosen, as all typed times are. */
function understand({ clock, length }: Workspace, text: string): Understood {
  const list = readChapterList(text);
  const chapters: ListedChapter[] = [];
  const leftOut = list.unread.map(({ line, text }) => ({ place: `Line ${line}`, text: `Not understood: ${text}` }));
  for (const { time, title } of list.chapters) {
    if (time < clock.read(length)) chapters.push({ time: clock.toSource(time), title });
    else leftOut.push({ place: formatTime(time), text: `After the end: ${title}` });
  }
  return { chapters, leftOut: leftOut.map((row) => ({ ...row, isLeftOut: true })) };
}

function preview(workspace: Workspace, text: string): TemplateResult {
  const { document, clock, outline } = workspace;
  const { chapters, leftOut } = understand(workspace, text);
  const placed = chaptersOf(replaceChapters(document.cast, chapters));
  const rows = placed.map(({ time, title = 'No title' }) => ({
    place: clock.short(time),
    text: outline.cutAt(time) ? `${title} (begins in a cut)` : title,
  }));
  const found = `${counted(placed.length, 'chapter')} found.`;
  const summary = leftOut.length ? `${found} ${counted(leftOut.length, 'line')} will be left out.` : found;
  return outcome(text.trim() ? summary : 'What is understood will show here.', 'The chapters', [...leftOut, ...rows]);
}

/** Gives nothing for a file that is no list, such as a word processor's. */
async function textOf(file: File, language?: string): Promise<string | undefined> {
  if (file.size > MAX_FILE_BYTES) return undefined;
  const { text } = decodeCaptions(new Uint8Array(await file.arrayBuffer()), language);
  return text.includes('\0') ? undefined : text;
}

export async function pasteChapters(workspace: Workspace): Promise<void> {
  const { dialogs, outline, chosen, document } = workspace;
  const typed = signal('');
  const refusal = signal('');

  const onInput = ({ target }: Event): void => {
    typed.value = (target as HTMLTextAreaElement).value;
    refusal.value = '';
  };
  const onFile = async ({ target }: Event): Promise<void> => {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    if (!file) return;
    const text = await textOf(file, document.cast.language);
    input.value = '';
    refusal.value =
      text === undefined ? `${file.name} is not plain text. Copy the list from it, and paste it here.` : '';
    if (text !== undefined) typed.value = text;
  };
  const pickFile = ({ target }: Event): void =>
    (target as Element).closest('dialog')!.querySelector<HTMLElement>('[type=file]')!.click();
  const clockName = chosen.clock === 'edited' ? 'the edited lecture' : 'the whole recording';
  const form = (): TemplateResult =>
    html`<div class="form">
      <label class="wide">
        <span>One on each line, with its time in ${clockName}</span>
        <textarea dir="auto" rows="6" placeholder=${EXAMPLE} .value=${typed.value} @input=${onInput}></textarea>
      </label>
      <div class="group wide">
        ${button('Open a file…', pickFile, { icon: 'file' })}
        <input type="file" accept=".txt,.vtt,.md,text/plain" hidden @change=${onFile} />
        <p class="muted" role="status">${refusal.value}</p>
      </div>
    </div>`;

  const present = outline.chapters.length;
  const label = present ? `Replace the ${present > 1 ? `${present} chapters` : 'chapter'}` : 'Add the chapters';
  const message = html`${watch(form, workspace)} ${watch(() => preview(workspace, typed.value), workspace)}`;
  for (;;) {
    const answer = await dialogs.ask({
      title: 'Paste a list of chapters',
      message,
      choices: [
        { answer: 'cancel', label: 'Cancel' },
        { answer: 'use', label, kind: 'primary' },
      ],
    });
    if (answer !== 'use') return;
    const { chapters } = understand(workspace, typed.value);
    if (chapters.length) return useChapters(workspace, chapters);
    refusal.value = 'No line has a time and a title yet.';
  }
}

function useChapters(workspace: Workspace, chapters: ListedChapter[]): void {
  if (!workspace.apply((cast) => replaceChapters(cast, chapters))) return;
  workspace.chosen.selected = undefined;
  workspace.say(`The lecture now has ${counted(workspace.outline.chapters.length, 'chapter')}.`);
}
