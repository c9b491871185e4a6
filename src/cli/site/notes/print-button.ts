import type { Wording } from '../../../format/wording.js';
import { markup, Markup } from '../markup.js';

/** Milliseconds after which the notes are printed without the slides that have not come. */
const MAX_WAIT = 30_000;

/** The slides are not lazy, since a browser's own Print does not wait for those. This button also waits for any under way. */
const SCRIPT = `{
const button = document.querySelector('#print');
const loaded = new Promise((done) => addEventListener('load', done));
button.addEventListener('click', async () => {
  if (button.ariaDisabled) return;
  button.ariaDisabled = 'true';
  await Promise.race([loaded, new Promise((done) => setTimeout(done, ${MAX_WAIT}))]);
  button.ariaDisabled = null;
  print();
});
button.hidden = false;
}`;

export const printButton = (wording: Wording): Markup =>
  markup`<button id="print" type="button" hidden>${wording.say('print')}</button><script>${new Markup(SCRIPT)}</script>`;
