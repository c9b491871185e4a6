import type { Wording } from '../../../format/wording.js';
import { markup, Markup } from '../markup.js';

/** Milliseconds after which the notes are printed without the slides that have not come. */
const MAX_WAIT = 30_000;

/** Not every browser fetches lazy images for printing, so they are fetched first. The page must also work from disk. */
const SCRIPT = `{
const button = document.querySelector('#print');
const loadSlides = () => Promise.all([...document.querySelectorAll('.slide img')].map((image) => {
  image.loading = 'eager';
  return image.complete || new Promise((done) => { image.onload = image.onerror = done; });
}));
addEventListener('beforeprint', loadSlides);
button.addEventListener('click', async () => {
  if (button.ariaDisabled) return;
  button.ariaDisabled = 'true';
  await Promise.race([loadSlides(), new Promise((done) => setTimeout(done, ${MAX_WAIT}))]);
  button.ariaDisabled = null;
  print();
});
button.hidden = false;
}`;

export const printButton = (wording: Wording): Markup =>
  markup`<button id="print" type="button" hidden>${wording.say('print')}</button><script>${new Markup(SCRIPT)}</script>`;
