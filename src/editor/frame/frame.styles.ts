import { css } from 'lit';

/* Where the header, the preview, the lists and the timeline lie. The layout follows the editor's own width. */
export const frameStyles = css`
  .editor {
    position: relative;
    height: 100%;
    container-type: inline-size;
    background: var(--page);
    color: var(--text);
    font-size: 14px;
    font-style: normal;
    font-weight: 400;
    line-height: 1.4;
    text-align: start;
    direction: ltr;
  }
  .layout {
    display: grid;
    grid-template:
      'header header' auto
      'preview side' minmax(240px, 1fr)
      'bench bench' auto
      / 1fr clamp(440px, 34%, 600px);
    gap: 10px;
    height: 100%;
    padding: 0 12px 12px;
    overflow: auto;
  }
  .layout.xml {
    grid-template-columns: 1fr 54%;
  }
  .layout.empty {
    grid-template: 100% / 100%;
    padding-top: 12px;
  }
  .card {
    border-radius: 10px;
    background: var(--card);
    box-shadow: 0 0 0 1px var(--line);
  }

  .header {
    grid-area: header;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 14px;
    padding-top: 10px;
  }
  .name {
    display: flex;
    flex: 1 1 14em;
    align-items: baseline;
    gap: 10px;
  }
  .name h2 {
    font-size: 1.2em;
    font-weight: 600;
  }
  .name p {
    flex: 0 0 auto;
    max-width: 55%;
  }
  .header .group {
    flex-wrap: wrap;
  }
  .unsaved {
    margin-inline-start: 4px;
    padding: 1px 7px;
    border-radius: 9px;
    background: var(--warn-tint);
    color: var(--warn);
  }
  .alerts {
    display: grid;
    flex-basis: 100%;
    gap: 4px;
    max-height: 30vh;
    overflow: auto;
  }
  .alerts:not(:has(.alert)) {
    /* It stays on the page for screen readers, but takes no row. */
    position: absolute;
  }
  .alert {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
    padding: 4px 4px 4px 12px;
    border-radius: 8px;
    background: var(--warn-tint);
  }
  .alert p {
    flex: 1 1 16em;
    overflow-wrap: anywhere;
  }

  .preview {
    grid-area: preview;
    display: flex;
    flex-direction: column;
    overflow: hidden;
  }
  .screen {
    position: relative;
    flex: 1;
    min-height: 0;
    background: #000;
  }
  .screen > :first-child {
    position: absolute;
    inset: 0;
    height: 100%;
    font-size: 15px;
  }
  .cut-sign {
    padding: 2px 8px;
    border-radius: 10px;
    background: var(--cut);
    color: var(--on-accent);
    font-weight: 500;
    white-space: nowrap;
  }
  .preview .grow {
    /* Its room is kept, so that the picture does not jump when the sign comes. */
    flex: 1 0 8.4em;
  }
  .preview .bar {
    padding-block: 4px;
    column-gap: 12px;
  }
  .side {
    grid-area: side;
    contain: strict;
    display: flex;
    flex-direction: column;
    overflow: hidden;
  }
  .bench {
    grid-area: bench;
  }

  .toolbar {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 22px;
    padding: 8px 12px;
  }
  .toolbar > .group {
    flex-wrap: wrap;
  }
  .toolbar .zoom {
    gap: 0;
    margin-inline-start: auto;
  }
  .position .time {
    width: 8.2em;
    font-weight: 600;
  }
  .joined {
    display: flex;
  }
  .joined .button {
    border-radius: 6px 0 0 6px;
    border-bottom-color: var(--field);
    background-color: var(--sunken);
  }
  .toolbar .joined .time {
    border-left: 0;
    border-radius: 0 6px 6px 0;
  }
  .switch {
    display: flex;
    padding: 2px;
    border-radius: 8px;
    background: var(--page);
  }
  .switch label {
    position: relative;
    padding: 4px 9px;
    border-radius: 6px;
    color: var(--muted);
  }
  .switch label:has(:checked) {
    background: var(--card);
    box-shadow: 0 0 0 1px var(--line);
    color: var(--text);
  }
  .switch label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  .switch input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }

  .notice {
    position: absolute;
    inset: 8px 12px auto;
    z-index: 2;
    text-align: center;
    pointer-events: none;
  }
  .notice p {
    display: inline-block;
    max-width: 44em;
    padding: 8px 14px;
    border-radius: 8px;
    background: var(--text);
    box-shadow:
      0 0 0 1px var(--field),
      0 4px 16px #0004;
    color: var(--card);
    overflow-wrap: anywhere;
  }

  .waiting {
    place-self: center;
  }
  .welcome,
  .drop-zone {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 12px;
    padding: 24px;
    border: 2px dashed var(--field);
    border-radius: 12px;
    text-align: center;
  }
  .welcome {
    background: var(--card);
  }
  :is(.welcome, .drop-zone) > svg {
    width: 44px;
    height: 44px;
    color: var(--accent);
    stroke-width: 1.3;
  }
  :is(.welcome, .drop-zone) h2 {
    font-size: 1.4em;
    font-weight: 600;
  }
  .welcome p {
    max-width: 34em;
    overflow-wrap: anywhere;
  }
  .welcome .failure {
    color: var(--cut);
  }
  .drop-zone {
    position: absolute;
    inset: 0;
    z-index: 3;
    border-color: var(--accent);
    background: color-mix(in srgb, var(--tint) 94%, transparent);
  }
  .drop-zone > * {
    pointer-events: none;
  }

  dialog {
    min-width: min(24em, 90vw);
    padding: 20px 22px;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--card);
    box-shadow: 0 12px 48px #0005;
    color: inherit;
    overflow-wrap: anywhere;
  }
  dialog:not(:has(.keys)) {
    width: 34em;
  }
  dialog::backdrop {
    background: #0a0d1499;
  }
  dialog h2 {
    margin-bottom: 10px;
    font-size: 1.2em;
    font-weight: 600;
  }
  dialog ul {
    margin-top: 8px;
    padding-inline-start: 1.3em;
    list-style: disc;
  }
  .options {
    display: grid;
    max-height: 50vh;
    margin-inline: -4px;
    padding-inline: 4px;
    overflow: auto;
  }
  /* A label may hold a long file name. */
  :is(.options, .choices) .button {
    max-width: 100%;
    height: auto;
    padding-block: 4px;
    white-space: normal;
  }
  .options .button {
    justify-content: start;
    margin-block: 4px;
    border-color: transparent;
    background-color: var(--tint);
    color: var(--accent);
    text-align: start;
  }
  .options .button:first-child {
    margin-top: 12px;
  }
  .choices {
    flex-wrap: wrap;
    justify-content: end;
    margin-top: 18px;
  }
  .keys {
    display: flex;
    flex-wrap: wrap;
    gap: 16px 36px;
  }
  .keys dl {
    display: grid;
    grid-template-columns: auto auto;
    gap: 7px 12px;
    margin-top: 8px;
  }

  @container (max-width: 860px) {
    .layout:not(.empty) {
      grid-template: 'header' auto 'preview' min(50cqw + 140px, 70vh) 'bench' auto 'side' 70vh / 100%;
    }
    .toolbar {
      column-gap: 12px;
    }
    .name {
      flex-basis: 100%;
    }
    .name p {
      max-width: 70%;
    }
  }
  @container (max-width: 460px) {
    /* Without their icons, the header's buttons fit on one line. */
    .header .button:not(.bare) svg {
      display: none;
    }
  }
`;
