import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from '../context.js';
import { iconButton } from '../icons.js';
import type { ViewState } from '../view-state.js';
import { watch } from '../watch.js';
import { chapterName } from './chapter-name.js';
import './seek-bar.js';
import { setVolume, toggleMute } from './sound.js';
import { SKIP } from './steps.js';

/** The bar runs left to right in every language, as the time does. */
export const controls = (context: Context): TemplateResult =>
  html`<div class="controls" part="controls" dir="ltr">
    <metacast-seek .context=${context}></metacast-seek>
    <div class="buttons">
      ${playButton(context)} ${skipButtons(context)} ${chapterButtons(context)} ${sound(context)}
      ${watch(chapterName, context)} ${speedButton(context)} ${captionsButton(context)} ${panelButton(context)}
      <slot name="controls"></slot>
      ${menuButton(context)} ${fullscreenButton(context)}
    </div>
  </div>`;

function playButton({ session, view }: Context): TemplateResult {
  const action = ({ ended: 'replay', paused: 'play', waiting: 'pause', playing: 'pause' } as const)[session.state.play];
  return iconButton(action, view.text[action], () => session.togglePlay(), { part: 'play', kind: 'lead' });
}

function skipButtons({ session, view: { language } }: Context): TemplateResult[] {
  return [
    iconButton('back', language.fill('skipBack', SKIP), () => session.skip(-SKIP), { kind: 'lead' }),
    iconButton('forward', language.fill('skipForward', SKIP), () => session.skip(SKIP), { kind: 'lead' }),
  ];
}

function chapterButtons({ session, view: { text } }: Context): unknown {
  if (session.chapters.length < 2) return nothing;
  return [
    iconButton('previous', text.previousChapter, () => session.skipChapter(-1), { kind: 'chapter-step' }),
    iconButton('next', text.nextChapter, () => session.skipChapter(1), { kind: 'chapter-step' }),
  ];
}

function sound({ session: { surface }, view: { text } }: Context): TemplateResult {
  const volume = surface.muted ? 0 : surface.volume;
  return html`${iconButton(volume ? 'sound' : 'silent', volume ? text.mute : text.unmute, () => toggleMute(surface))}
    <input
      type="range"
      max="100"
      step="5"
      aria-label=${text.volume}
      .style=${`--volume:${volume * 100}%`}
      .value=${String(volume * 100)}
      @input=${({ target }: Event) => setVolume(surface, (target as HTMLInputElement).valueAsNumber / 100)}
    />`;
}

function togglePopup({ chosen }: ViewState, popup: 'menu' | 'speed'): void {
  chosen.popup = chosen.popup === popup ? undefined : popup;
}

function speedButton({ session, view }: Context): TemplateResult {
  const rate = `${view.language.number(session.surface.rate)}×`;
  return html`<button
    class="rate opener"
    title=${view.text.speed}
    aria-label="${view.text.speed} ${rate}"
    aria-haspopup="menu"
    aria-expanded=${view.chosen.popup === 'speed'}
    @click=${() => togglePopup(view, 'speed')}
  >
    ${rate}
  </button>`;
}

function captionsButton({ view }: Context): unknown {
  if (!view.track) return nothing;
  const options = { kind: 'captions-switch', pressed: view.captionsOn };
  return iconButton('captions', view.text.captions, () => view.toggleCaptions(), options);
}

function panelButton({ view }: Context): unknown {
  if (!view.tab) return nothing;
  const options = { kind: 'panel-switch', pressed: view.panelOpen };
  return iconButton('contents', view.text.contents, () => view.togglePanel(), options);
}

function menuButton({ view }: Context): TemplateResult {
  const options = { kind: 'opener', expanded: view.chosen.popup === 'menu' };
  return iconButton('gear', view.text.more, () => togglePopup(view, 'menu'), options);
}

function fullscreenButton({ view: { chosen, text }, host }: Context): TemplateResult {
  const [icon, label] = chosen.fullscreen
    ? (['shrink', text.exitFullscreen] as const)
    : (['expand', host.opensAlone ? text.openAlone : text.fullscreen] as const);
  return iconButton(icon, label, () => host.toggleFullscreen(), { kind: 'exit' });
}
