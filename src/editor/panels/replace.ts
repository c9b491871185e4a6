// The dialog in which a misheard word is replaced in every line.
import { html, type TemplateResult } from 'lit';
import { reactive } from '../../common/reactive.js';
import type { NewLines } from '../captions/correct.js';
import { replaceWords } from '../captions/replace.js';
import { counted } from '../parts/counted.js';
import { outcome } from '../parts/outcome.js';
import { watch } from '../parts/watch.js';
import type { Workspace } from '../workspace.js';

export async function replaceThroughout(workspace: Workspace): Promise<void> {
  const { transcript, dialogs, clock } = workspace;
  const find = (await workspace.whenDrawn('.transcript [type=search]')) as HTMLInputElement | null;
  const typed = reactive({ wrong: find?.value ?? '', right: '' });
  const changes = (): NewLines => replaceWords(transcript.lines, typed.wrong, typed.right);

  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    // Enter in the first field would take the word out of every line.
    const dialog = (event.target as Element).closest('dialog')!;
    if ((event.target as HTMLInputElement).name === 'wrong') dialog.querySelector<HTMLElement>('[name=right]')!.focus();
    else dialog.querySelector<HTMLElement>('.primary')!.click();
  };
  const field = (name: keyof typeof typed, label: string): TemplateResult =>
    html`<label>
      <span>${label}</span>
      <input
        name=${name}
        dir="auto"
        autocomplete="off"
        .value=${typed[name]}
        @input=${({ target }: Event) => (typed[name] = (target as HTMLInputElement).value)}
        @keydown=${onKey}
      />
    </label>`;
  const preview = (): TemplateResult => {
    const lines = [...changes()];
    const summary = lines.length ? `${counted(lines.length, 'line')} will change:` : 'No line would change.';
    const rows = lines.map(([index, text]) => ({ place: clock.short(transcript.lines[index]!.start), text }));
    const status = typed.wrong.trim() ? summary : 'Whole words are found, in capitals or not.';
    return outcome(status, 'The lines as they will be', rows);
  };

  const answer = await dialogs.ask({
    title: 'Replace in all the captions',
    message: html`<div class="form">${field('wrong', 'Replace')} ${field('right', 'With')}</div>
      ${watch(preview, workspace)}`,
    choices: [
      { answer: 'cancel', label: 'Cancel' },
      { answer: 'replace', label: 'Replace all', kind: 'primary' },
    ],
  });
  if (answer !== 'replace') return;
  const lines = changes();
  if (!lines.size) workspace.say('Nothing was replaced.');
  else if (workspace.correct(lines)) workspace.say(`Corrected ${counted(lines.size, 'line')}.`);
}
