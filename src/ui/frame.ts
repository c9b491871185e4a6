import { html, nothing, type TemplateResult } from 'lit';
import { classes } from './classes.js';
import type { Context } from './context.js';
import { controls } from './controls/controls.js';
import { popup } from './menu/menu.js';
import { info } from './panel/info.js';
import { panel } from './panel/panel.js';
import { announcement } from './stage/announcement.js';
import { errorPanel } from './stage/error-panel.js';
import { stage } from './stage/stage.js';
import { pageHeaderHeight, uncover } from './sticky-stage.js';
import { watch } from './watch.js';

/** The whole player. */
export function frame(context: Context): TemplateResult {
  const { session, view, host } = context;
  const { cast, error, stall } = session.state;
  const { attention, chosen } = view;
  const closePopup = ({ target }: Event): void => {
    if (!(target as Element).closest('.popup-layer, .opener')) chosen.popup = undefined;
  };
  const onPointerDown = (event: Event): void => {
    attention.onPointerDown();
    closePopup(event);
  };
  const onFocus = (event: Event): void => {
    attention.onFocus(event);
    if (attention.focusBy === 'keys') uncover(event.target as Element);
    closePopup(event);
  };
  // A view may stop a key on its way out, but not on its way in.
  const onKey = { capture: true, handleEvent: (event: KeyboardEvent) => attention.onKey(event) };
  const states = classes({
    open: view.panelOpen || view.expectsPanel,
    sticks: view.panelOpen && !chosen.fullscreen,
    searching: attention.isSearching,
    failed: error,
    troubled: error ?? stall,
    captioned: view.captionsOn,
    'large-captions': view.captionsOn && (chosen.captionSize ?? 1) > 1,
    'with-popup': chosen.popup,
  });
  // A poster is a picture too.
  const shape = view.shapes.stage === 'sound' && host.poster ? 'video' : view.shapes.stage;
  return html`<div
    class="player ${classes({ full: chosen.fullscreen })}"
    role="group"
    tabindex="-1"
    aria-label=${cast?.title ?? view.text.player}
    lang=${view.language.spoken}
    dir=${host.dir ?? nothing}
    @pointerdown=${onPointerDown}
    @pointermove=${(event: PointerEvent) => attention.onPointerMove(event)}
    @click=${(event: Event) => attention.onClick(event)}
    @keydown=${onKey}
    @keyup=${onKey}
    @focusin=${onFocus}
    @focusout=${() => attention.onBlur()}
  >
    <div class="frame ${session.type} for-${shape} ${states}" .style=${`--page-header:${pageHeaderHeight()}px`}>
      <div class="main ${classes({ idle: attention.idle, pointing: chosen.pointing })} bar-${view.bar}">
        ${watch(stage, context)} ${watch(errorPanel, context)} ${watch(controls, context)} ${watch(popup, context)}
        ${watch(announcement, context)}
      </div>
      ${watch(panel, context)} ${watch(info, context)}
    </div>
  </div>`;
}
