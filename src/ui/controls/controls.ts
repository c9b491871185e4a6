import { html, nothing, type TemplateResult } from 'lit';
import { choice } from '../choice.js';
import type { Context } from '../context.js';
import { iconButton } from '../icons.js';
import './seek-bar.js';
import { setVolume, toggleMute } from './sound.js';

export const SPEEDS = [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2];

/** The bar runs left to right in every language, as the time does. */
export const controls = (context: Context): TemplateResult =>
  html`<div class="controls" part="controls" dir="ltr">
    <metacast-seek .context=${context}></metacast-seek>
    ${playButton(context)} ${chapterButtons(context)} ${sound(context)} ${speed(context)} ${captionsButton(context)}
    ${panelButton(context)} ${menuButton(context)} ${fullscreenButton(context)}
  </div>`;

function playButton({ session, view }: Context): TemplateResult {
  const action = ({ ended: 'replay', paused: 'play', waiting: 'pause', playing: 'pause' } as const)[session.state.play];
  return iconButton(action, view.text[action], () => session.togglePlay(), { part: 'play' });
}

function chapterButtons({ session, view: { text } }: Context): unknown {
  if (session.chapters.length < 2) return nothing;
  return [
    iconButton('previous', text.previousChapter, () => session.skipChapter(-1)),
    iconButton('next', text.nextChapter, () => session.skipChapter(1)),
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
      .value=${String(volume * 100)}
      @input=${({ target }: Event) => setVolume(surface, (target as HTMLInputElement).valueAsNumber / 100)}
    />`;
}

function speed({ session: { surface }, view }: Context): TemplateResult {
  const speeds = [...new Set([...SPEEDS, surface.rate])].sort((a, b) => a - b);
  return choice(
    view.text.speed,
    speeds.map((rate) => [rate, `${view.language.number(rate)}×`]),
    surface.rate,
    (rate) => (surface.rate = Number(rate)),
  );
}

function captionsButton({ view }: Context): unknown {
  if (!view.track) return nothing;
  const options = { kind: 'spare', pressed: view.captionsOn };
  return iconButton('captions', view.text.captions, () => view.toggleCaptions(), options);
}

function panelButton({ view }: Context): unknown {
  if (!view.tab) return nothing;
  const options = { kind: 'spare', pressed: view.panelOpen };
  return iconButton('contents', view.text.contents, () => view.togglePanel(), options);
}

function menuButton({ view: { chosen, text } }: Context): TemplateResult {
  const toggle = (): void => void (chosen.popup = chosen.popup ? undefined : 'menu');
  return iconButton('more', text.more, toggle, { kind: 'opener', expanded: !!chosen.popup });
}

function fullscreenButton({ view: { chosen, text }, host }: Context): TemplateResult {
  const [icon, label] = chosen.fullscreen
    ? (['shrink', text.exitFullscreen] as const)
    : (['expand', text.fullscreen] as const);
  return iconButton(icon, label, () => host.toggleFullscreen(), { kind: 'exit' });
}
