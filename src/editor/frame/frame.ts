import { html, nothing, type TemplateResult } from 'lit';
import { classes } from '../../ui/classes.js';
import type { Jobs } from '../jobs/jobs.js';
import { making } from '../jobs/making.js';
import { problems } from '../panels/problems.js';
import { tabs } from '../panels/tabs.js';
import { icon } from '../parts/icons.js';
import { watch } from '../parts/watch.js';
import { timeline } from '../timeline/timeline.js';
import type { Workspace } from '../workspace.js';
import { dialog } from './dialog.js';
import { header } from './header.js';
import { previewPane } from './preview-pane.js';
import { toolbar } from './toolbar.js';
import { welcome } from './welcome.js';

/** The whole editor. */
export function frame(jobs: Jobs): TemplateResult {
  const { workspace } = jobs;
  const { chosen, isOpen } = workspace;
  return html`<div class="editor" lang="en">
    <div class="layout ${classes({ empty: !isOpen, xml: isOpen && chosen.tab === 'xml' })}">
      ${isOpen ? panes(workspace, jobs) : beforeDocument(jobs)}
    </div>
    <div class="notice" role="status">${watch(notice, workspace)}</div>
    ${chosen.isDropping ? dropZone(jobs) : nothing} ${watch(dialog, workspace)}
  </div>`;
}

const beforeDocument = (jobs: Jobs): TemplateResult =>
  jobs.awaitsLecture ? html`${watch(making, jobs)}` : html`${watch(welcome, jobs)}`;

const panes = (workspace: Workspace, jobs: Jobs): TemplateResult =>
  html`${watch(header, jobs)}
    <div class="preview card">${watch(previewPane, workspace)}</div>
    <div class="side card">${watch(tabs, workspace)} ${watch(problems, workspace)}</div>
    <div class="bench card">${toolbar(workspace)} ${watch(timeline, workspace)}</div>`;

const notice = ({ chosen }: Workspace): unknown => (chosen.notice ? html`<p>${chosen.notice}</p>` : nothing);

const DROPPED = 'A document, a video, slides, captions, or a folder with them all.';
const DROPPED_FOR_EDIT = 'The lecture’s slides, as a PDF or a PowerPoint file.';

const dropZone = ({ areAvailable }: Jobs): TemplateResult =>
  html`<div class="drop-zone">
    ${icon('folder')}
    <h2>Drop the files here</h2>
    <p>${areAvailable ? DROPPED_FOR_EDIT : DROPPED}</p>
  </div>`;
