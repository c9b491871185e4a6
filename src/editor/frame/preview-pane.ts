import { html, nothing, type TemplateResult } from 'lit';
import { formatTime } from '../../format/timecode.js';
import { playAcross } from '../commands.js';
import { button } from '../parts/button.js';
import { watch } from '../parts/watch.js';
import type { Workspace } from '../workspace.js';

function cutSign({ preview, outline }: Workspace): unknown {
  const showsCut = !preview.ended && !preview.isPrecut && (preview.paused || !preview.skipsCuts);
  return showsCut && outline.cutAt(preview.position) ? html`<span class="cut-sign">This part is cut</span>` : nothing;
}

export function previewPane(workspace: Workspace): TemplateResult {
  const { preview, outline, length } = workspace;
  const kept = outline.timeline?.duration ?? 0;
  const onSkip = ({ target }: Event): unknown => (preview.skipsCuts = (target as HTMLInputElement).checked);
  return html`<div class="screen">${preview.player}</div>
    <div class="bar">
      <label class="check">
        <input type="checkbox" .checked=${preview.skipsCuts} ?disabled=${preview.isPrecut} @change=${onSkip} />
        Skip the cuts
      </label>
      ${button('Play across the cut', () => playAcross(workspace), {
        kind: 'quiet',
        icon: 'across',
        key: 'X',
        disabled: !outline.cuts.length,
      })}
      <span class="grow">${watch(cutSign, workspace)}</span>
      <p class="kept muted">${isFinite(length) ? `Keeps ${formatTime(kept)} of ${formatTime(length)}` : nothing}</p>
    </div>`;
}
