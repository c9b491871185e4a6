import { html, nothing, type TemplateResult } from 'lit';
import { choice } from '../choice.js';
import { iconButton } from '../icons.js';
import './seek-bar.js';
import type { Store } from '../store.js';

/** What the views ask of the element, because it concerns the page around the player. */
export interface Host {
  dir?: 'rtl';
  poster?: string;
  retry: () => void;
  toggleFullscreen: () => void;
  /** Present when the page follows links to a moment. */
  copyLink?: () => void;
}

export const SPEEDS = [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2];

export function setVolume({ picture }: Store, volume: number): void {
  picture.volume = volume;
  picture.muted = !volume;
}

export function toggleMute({ picture }: Store): void {
  picture.muted = !picture.muted && picture.volume > 0;
  picture.volume ||= 0.5;
}

/** The bar runs left to right in every language, as the time does. */
export function controls(store: Store, host: Host): TemplateResult {
  const { text, view, transport, picture } = store;
  const volume = picture.muted ? 0 : picture.volume;
  const action = transport.ended ? 'replay' : transport.paused ? 'play' : 'pause';
  const speeds = [...new Set([...SPEEDS, picture.rate])].sort((a, b) => a - b);

  return html`<div class="controls" part="controls" dir="ltr">
    <metacast-seek .store=${store}></metacast-seek>
    ${iconButton(action, text[action], () => store.toggle(), { part: 'play' })}
    ${
      store.chapters[1]
        ? [
            iconButton('previous', text.previousChapter, () => store.skipChapter(-1)),
            iconButton('next', text.nextChapter, () => store.skipChapter(1)),
          ]
        : nothing
    }
    ${iconButton(volume ? 'sound' : 'silent', volume ? text.mute : text.unmute, () => toggleMute(store))}
    <input
      type="range"
      max="100"
      step="5"
      aria-label=${text.volume}
      .value=${String(volume * 100)}
      @input=${({ target }: Event) => setVolume(store, (target as HTMLInputElement).valueAsNumber / 100)}
    />
    ${choice(
      text.speed,
      speeds.map((speed) => [speed, `${view.language.number(speed)}×`]),
      picture.rate,
      (speed) => (picture.rate = Number(speed)),
    )}
    ${
      store.track
        ? iconButton('captions', text.captions, () => store.set({ captionsOn: !store.captionsOn }), {
            kind: 'spare',
            pressed: store.captionsOn,
          })
        : nothing
    }
    ${
      store.tab
        ? iconButton('contents', text.contents, () => store.set({ panel: !store.panelOpen }), {
            kind: 'spare',
            pressed: store.panelOpen,
          })
        : nothing
    }
    ${iconButton('more', text.more, () => store.set({ popup: view.popup ? undefined : 'menu' }), { kind: 'opener', expanded: !!view.popup })}
    ${iconButton(view.fullscreen ? 'shrink' : 'expand', view.fullscreen ? text.exitFullscreen : text.fullscreen, () => host.toggleFullscreen(), { kind: 'exit' })}
  </div>`;
}
