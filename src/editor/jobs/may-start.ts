import { html } from 'lit';
import type { Jobs } from './jobs.js';

/** Quoted where a shell needs that. A name that quotes would not make harmless gives way to an example. */
function asArgument(name: string): string {
  if (/^\w[\w.-]*$/.test(name)) return name;
  return /^[\p{L}\p{N}][\p{L}\p{M}\p{N} .,()_-]*$/u.test(name) ? `"${name}"` : 'lecture.xml';
}

/** Whether a job can begin now. If not, the user is told why. `what` names it, as in "Export". */
export function mayStart({ workspace, areAvailable, current }: Jobs, what: string): boolean {
  const { dialogs, project, isOpen } = workspace;
  if (current?.state === 'running') {
    workspace.say('Other work is under way. Wait for it, or cancel it.');
    return false;
  }
  if (areAvailable) return true;
  const first = isOpen
    ? 'Save the document into the folder of its recording, and type this there'
    : 'Type this in the recording’s folder';
  dialogs.tell(
    `${what} needs the edit command`,
    html`<p>A web page cannot do this by itself. ${first}, in a terminal:</p>
      <pre><code>npx metacast-player edit ${isOpen ? asArgument(project.name) : 'talk.mp4'}</code></pre>
      <p>
        Then open the address that it prints. The command must be installed first, as the player’s guide describes.
      </p>`,
  );
  return false;
}
