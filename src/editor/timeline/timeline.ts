import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { watch } from '../parts/watch.js';
import type { Workspace } from '../workspace.js';
import { begin, markRange, onWheel, scrub } from './gestures.js';
import { chapterBlocks, frameLines, ruler, slideBlocks } from './lanes.js';
import { cutOverlays, markOverlay, playhead, silenceOverlays } from './overlays.js';
import { overview } from './overview.js';
import { soundLane } from './sound-lane.js';

/**
 * The whole recording, cuts included. To a keyboard it is one slider, for the playhead: whatever can be dragged here has
 * a field in the lists.
 */
export function timeline(workspace: Workspace): TemplateResult {
  const { clock, extent, preview, viewport } = workspace;
  const second = preview.wholeSecond;
  const wheel = { passive: false, handleEvent: (event: WheelEvent) => onWheel(event, workspace) };
  return html`<div class="timeline">
    <div class="lane-names" aria-hidden="true">
      <span></span><span>Chapters</span><span>Slides</span><span>Sound</span>
    </div>
    <div
      class="surface"
      role="slider"
      tabindex="0"
      aria-label="Timeline"
      aria-valuemin="0"
      aria-valuemax=${Math.ceil(extent)}
      aria-valuenow=${second}
      aria-valuetext=${clock.short(second)}
      @pointerdown=${begin(workspace, markRange(workspace))}
      ${ref(viewport.observe)}
      @wheel=${wheel}
    >
      <div class="lane ruler" @pointerdown=${begin(workspace, scrub(workspace))}>
        ${watch(ruler, workspace)} ${watch(frameLines, workspace)}
      </div>
      <div class="lane chapters">${watch(chapterBlocks, workspace)}</div>
      <div class="lane slides">${watch(slideBlocks, workspace)}</div>
      <div class="lane sound">${watch(soundLane, workspace)}</div>
      ${watch(silenceOverlays, workspace)} ${watch(cutOverlays, workspace)} ${watch(markOverlay, workspace)}
      ${watch(playhead, workspace)}
    </div>
    ${watch(overview, workspace)}
  </div>`;
}
