import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from './context.js';
import { controls } from './controls/controls.js';
import { popup } from './menu/menu.js';
import { info } from './panel/info.js';
import { panel } from './panel/panel.js';
import { errorPanel } from './stage/error-panel.js';
import { stage } from './stage/stage.js';
import { watch } from './watch.js';

/** The whole player. */
export function frame(context: Context): TemplateResult {
  const { session, view, host } = context;
  const { cast, programme, error } = session.state;
  const closePopup = ({ target }: Event): void => {
    if (!(target as Element).closest('.popup, .opener')) view.chosen.popup = undefined;
  };
  return html`<div
    class="player ${view.chosen.fullscreen ? 'full' : ''}"
    role="group"
    tabindex="-1"
    aria-label=${cast?.title ?? view.text.player}
    lang=${view.language.spoken}
    dir=${host.dir ?? nothing}
    @pointerdown=${closePopup}
    @focusin=${closePopup}
  >
    <div class="frame ${programme?.type} ${view.panelOpen ? 'open' : ''} ${error ? 'failed' : ''}">
      <div class="main">
        ${watch(stage, context)} ${watch(errorPanel, context)} ${watch(controls, context)} ${watch(popup, context)}
      </div>
      ${watch(panel, context)} ${watch(info, context)}
    </div>
  </div>`;
}
