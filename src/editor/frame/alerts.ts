import { html, nothing, type TemplateResult } from 'lit';
import type { OtherDraft } from '../document/draft-keeper.js';
import { castOf } from '../document/editor-document.js';
import { nameOf, pathOf } from '../files/paths.js';
import { button } from '../parts/button.js';
import type { Workspace } from '../workspace.js';

/** Work on the document that is not in this editor: in its file, or in another tab. It shows for as long as it is so. */
export function alerts(workspace: Workspace): TemplateResult {
  const { project } = workspace;
  return html`${project.hasNewerFile ? newerFile(workspace) : nothing}
  ${project.otherDrafts.map((draft) => otherDraft(workspace, draft))}`;
}

const alert = (message: string, ...buttons: unknown[]): TemplateResult =>
  html`<div class="alert">
    <p>${message}</p>
    ${buttons}
  </div>`;

/** The button goes with its alert, so the timeline takes the focus. */
const action = (workspace: Workspace, label: string, task: () => Promise<void>): TemplateResult =>
  button(label, async () => {
    await workspace.attempt(task());
    workspace.focusOn('.surface');
  });

function newerFile(workspace: Workspace): TemplateResult {
  const { project } = workspace;
  const load = action(workspace, 'Load the file', () => project.loadFile());
  return alert(`${project.name} has been changed outside this tab.`, load);
}

function otherDraft(workspace: Workspace, draft: OtherDraft): TemplateResult {
  const { project } = workspace;
  // The files of two lectures may have one name.
  const { title } = castOf(draft.text);
  const name = nameOf(pathOf(draft.url)) + (title ? ` (“${title}”)` : '');
  const open = action(workspace, 'Open them here', () => project.openDraft(draft));
  if (draft.isInUse) return alert(`Another tab has unsaved changes to ${name}.`, open);
  const discard = action(workspace, 'Discard them', () => project.discardDraft(draft));
  return alert(`Unsaved changes to ${name} were left by another tab or an earlier visit.`, open, discard);
}
