import { html, nothing } from 'lit';
import { jobCard } from '../jobs/card.js';
import { deckButton } from '../jobs/deck.js';
import { exportLecture } from '../jobs/export.js';
import type { Jobs } from '../jobs/jobs.js';
import { showKeys } from '../keys.js';
import { button } from '../parts/button.js';
import { watch } from '../parts/watch.js';
import { alerts } from './alerts.js';
import { openButtons } from './open-buttons.js';

async function download({ workspace, areAvailable }: Jobs): Promise<void> {
  const { dialogs, project } = workspace;
  const exporter = areAvailable ? 'Export' : '"metacast-player export"';
  const answer = await dialogs.ask({
    title: 'Download',
    message:
      'The page holds the player and the document. Put beside the video and the slides, it plays the lecture, also from disk.',
    details: [
      `Cuts only hide: whoever has the video file can watch all of it. To remove what is cut, use ${exporter}.`,
      'The page leaves out the captions, chapters and slides that are cut. The document keeps them.',
    ],
    choices: [
      { answer: 'cancel', label: 'Cancel' },
      { answer: 'page', label: 'A page with the player' },
      { answer: 'document', label: 'The document', kind: 'primary' },
    ],
  });
  if (answer === 'document') {
    await (project.savesToServer ? workspace.attempt(project.downloadDocument()) : workspace.save());
  } else if (answer === 'page') {
    const advice = await workspace.attempt(project.downloadPage());
    if (advice) workspace.say(advice);
  }
}

export function header(jobs: Jobs): unknown {
  const { workspace } = jobs;
  const { document, project } = workspace;
  const { cast, isDirty, canUndo, canRedo } = document;
  return html`<div class="header">
    <div class="name">
      <h2 class="line" dir="auto">${cast.title ?? 'Untitled lecture'}</h2>
      <p class="muted line">${project.name}${isDirty ? html` <span class="unsaved">Not saved</span>` : nothing}</p>
    </div>
    <div class="group">
      ${button('Undo', () => document.undo(), { kind: 'bare', icon: 'undo', key: 'Ctrl+Z', repeats: true, disabled: !canUndo })}
      ${button('Redo', () => document.redo(), { kind: 'bare', icon: 'redo', key: 'Ctrl+Y', repeats: true, disabled: !canRedo })}
      ${button('Keys', () => showKeys(workspace), { kind: 'bare', icon: 'keys', key: '?' })}
    </div>
    <div class="group">
      ${project.savesToServer ? nothing : openButtons(jobs)} ${deckButton(jobs)}
      ${button('Download', () => download(jobs), { icon: 'download' })}
      ${button('Save', () => workspace.save(), { kind: jobs.areAvailable ? undefined : 'primary', key: 'Ctrl+S' })}
      ${button('Export', () => exportLecture(jobs), { kind: jobs.areAvailable ? 'primary' : undefined })}
    </div>
    <div class="alerts" role="status">${watch(alerts, workspace)}</div>
    ${watch(jobCard, jobs)}
  </div>`;
}
