import { html, nothing, type TemplateResult } from 'lit';
import { classes } from '../../ui/classes.js';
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
export function frame(workspace: Workspace): TemplateResult {
  const { chosen, isOpen } = workspace;
  return html`<div class="editor" lang="en">
    <div class="layout ${classes({ empty: !isOpen, xml: isOpen && chosen.tab === 'xml' })}">
      ${isOpen ? panes(workspace) : html`${watch(welcome, workspace)}`}
    </div>
    <div class="notice" role="status">${watch(notice, workspace)}</div>
    ${chosen.isDropping ? dropZone : nothing} ${watch(dialog, workspace)}
  </div>`;
}

const panes = (workspace: Workspace): TemplateResult =>
  html`${watch(header, workspace)}
    <div class="preview card">${watch(previewPane, workspace)}</div>
    <div class="side card">${watch(tabs, workspace)} ${watch(problems, workspace)}</div>
    <div class="bench card">${toolbar(workspace)} ${watch(timeline, workspace)}</div>`;

const notice = ({ chosen }: Workspace): unknown => (chosen.notice ? html`<p>${chosen.notice}</p>` : nothing);

const dropZone = html`<div class="drop-zone">
  ${icon('folder')}
  <h2>Drop the files here</h2>
  <p>A document, a video, slides, captions, or a folder with them all.</p>
</div>`;
