import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { setPosterTime } from '../../format/edit/index.js';
import type { SourceTime } from '../../format/timeline/timeline.js';
import { button } from '../parts/button.js';
import { icon } from '../parts/icons.js';
import type { Workspace } from '../workspace.js';

function useThisFrame(workspace: Workspace): void {
  const { preview, outline, clock, length } = workspace;
  // The recording's very end has no frame.
  const time = preview.position < length ? preview.position : preview.frames.step(length, -1);
  if (outline.cutAt(time)) return workspace.say('This frame is cut. Move the playhead to one that is kept.');
  if (workspace.apply((cast) => setPosterTime(cast, time)))
    workspace.say(`The poster is the frame at ${clock.short(time)}.`);
}

/** A paused video shows the frame by itself. Not every browser plays a stream without the player. */
function still({ media: { recording }, outline }: Workspace, time: number): unknown {
  if (!recording || recording.isStream) return icon('slide');
  const inFile = recording.edited ? (outline.timeline?.toEdited(time as SourceTime) ?? 0) : time;
  return keyed(
    recording.url,
    html`<video
      aria-hidden="true"
      tabindex="-1"
      muted
      playsinline
      disablepictureinpicture
      preload="metadata"
      src=${recording.url}
      .currentTime=${inFile}
    ></video>`,
  );
}

/** The frame that an exported lecture shows before it plays. */
export function posterSection(workspace: Workspace): TemplateResult {
  const { document, preview, outline, clock, media } = workspace;
  const time = document.cast.posterTime;
  const isCut = time !== undefined && !!outline.cutAt(time);
  const reset = (): unknown => workspace.apply((cast) => setPosterTime(cast));
  const state =
    time === undefined
      ? 'Chosen for you when you export.'
      : `The frame at ${clock.short(time)}${isCut ? ', which is cut' : ''}.`;
  const picture =
    time === undefined
      ? html`<span class="still">${icon('slide')}</span>`
      : html`<button
          type="button"
          class="still"
          aria-label="Go to the poster’s frame"
          @click=${() => preview.seek(time)}
        >
          ${still(workspace, time)}
        </button>`;
  return html`<div class="poster">
    ${picture}
    <div class="grow">
      <h3>Poster</h3>
      <p class=${isCut ? 'amiss' : 'muted'}>${state}</p>
      <div class="group">
        ${button('Use this frame', () => useThisFrame(workspace), { disabled: !media.recording })}
        ${button('Automatic', reset, { kind: 'quiet', disabled: time === undefined })}
      </div>
    </div>
  </div>`;
}
