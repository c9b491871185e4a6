import { html, nothing, type TemplateResult } from 'lit';
import { ignore } from '../../playback/scope.js';
import { choice } from '../choice.js';
import type { Host } from '../controls/controls.js';
import { iconButton } from '../icons.js';
import { shortcuts } from '../controls/keys.js';
import { asLayout, LAYOUTS, trackKey, type Store } from '../store.js';

/** The one menu, for all that is seldom used, or the list of keys in its place. */
export function popup(store: Store, host: Host): unknown {
  const { popup } = store.view;
  if (!popup) return nothing;
  return html`<div
    class="popup"
    part="menu"
    role="dialog"
    tabindex="0"
    aria-label=${store.text[popup === 'menu' ? 'more' : 'shortcuts']}
  >
    ${popup === 'menu' ? menu(store, host) : keyList(store, host)}
  </div>`;
}

function menu(store: Store, host: Host): unknown[] {
  const { text, view, captions, track } = store;
  const { video } = store.picture;
  const setting = (...inputs: Parameters<typeof choice>): TemplateResult =>
    html`<label>${inputs[0]}${choice(...inputs)}</label>`;
  const command = (label: string, action: () => unknown, kind = ''): TemplateResult =>
    html`<button
      class=${kind}
      @click=${() => {
        store.set({ popup: undefined });
        action();
      }}
    >
      ${label}
    </button>`;

  return [
    store.slides[0] &&
      setting(
        text.layout,
        Object.entries(LAYOUTS).map(([layout, name]) => [layout, text[name]]),
        view.layout,
        (layout) => store.set({ layout: asLayout(layout)! }),
      ),
    track &&
      setting(
        text.captions,
        [
          ['', text.off],
          ...captions.tracks.map((each): [string, string] => [
            trackKey(each),
            each.label || each.language || text.captions,
          ]),
        ],
        store.captionsOn ? trackKey(track) : '',
        (key) => store.set({ captionsOn: !!key, captionsKey: key || view.captionsKey }),
      ),
    store.tab && command(text.contents, () => store.set({ panel: !store.panelOpen }), 'stand-in'),
    document.pictureInPictureEnabled && video.videoWidth
      ? command(text.pictureInPicture, () =>
          ((video.getRootNode() as ShadowRoot).pictureInPictureElement
            ? document.exitPictureInPicture()
            : video.requestPictureInPicture()
          ).catch(ignore),
        )
      : nothing,
    host.copyLink && command(text.copyLink, host.copyLink),
    command(text.shortcuts, () => store.set({ popup: 'keys' })),
  ];
}

const keyList = (store: Store, host: Host): TemplateResult =>
  html`<div class="heading">
      <b>${store.text.shortcuts}</b>${iconButton('close', store.text.close, () => store.set({ popup: undefined }))}
    </div>
    <dl>
      ${shortcuts(store, host).map(
        ({ keys, label }) =>
          html`<dt>${label}</dt>
            <dd dir="ltr">${keys.map((key) => html`<kbd>${key}</kbd>`)}</dd>`,
      )}
    </dl>`;
