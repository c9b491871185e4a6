import { html, nothing, type TemplateResult } from 'lit';
import { howToAdd } from '../commands.js';
import { otherRecordings, useRecording, wholeRecordingOf } from '../files/recordings.js';
import { button } from '../parts/button.js';
import type { Workspace } from '../workspace.js';

const TITLE = 'Choose the video';

async function chooseVideo(workspace: Workspace): Promise<void> {
  const { project, document, media, dialogs } = workspace;
  await project.refresh();
  const options = otherRecordings(document.cast, media.folder);
  if (!options.length) {
    return dialogs.tell(
      TITLE,
      `There is no other video to choose. First ${howToAdd(workspace, 'the whole recording as an MP4')}.`,
    );
  }
  const old = wholeRecordingOf(document.cast)?.filename;
  const answer = await dialogs.ask({
    title: TITLE,
    message: `Choose the whole recording, with nothing cut out of it${old ? `, in place of ${old}` : ''}. The cuts, chapters and slides keep their times.`,
    options,
    choices: [{ answer: 'cancel', label: 'Cancel' }],
  });
  const path = options.find((each) => each === answer);
  if (!path || !workspace.apply((cast) => useRecording(cast, path))) return;
  workspace.say(`The video is now ${path}.`);
  // The button may have gone with the problem that it has mended.
  if (!(await workspace.whenDrawn(':focus'))) workspace.focusOn('.surface');
}

export const chooseVideoButton = (workspace: Workspace): TemplateResult =>
  button(`${TITLE}…`, () => chooseVideo(workspace));

export function videoSection(workspace: Workspace): TemplateResult {
  const name = wholeRecordingOf(workspace.document.cast)?.filename;
  const isMissing = name !== undefined && workspace.media.missing.includes(name);
  return html`<div class="section bar">
    <div class="grow">
      <h3>Video</h3>
      <p class="line ${isMissing ? 'amiss' : 'muted'}" title=${name ?? nothing}>
        ${name ?? 'No file of the whole recording'}${isMissing ? ' is missing' : ''}
      </p>
    </div>
    ${chooseVideoButton(workspace)}
  </div>`;
}

/** For the list of cuts, while those cannot be changed. */
export const precutNotice = (workspace: Workspace): unknown =>
  workspace.preview.isPrecut
    ? html`<div class="bar precut">
        <p>This video has the cuts made in it. To change them, choose the whole recording.</p>
        ${chooseVideoButton(workspace)}
      </div>`
    : nothing;
