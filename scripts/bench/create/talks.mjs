// The recordings of the section `create`, each with its right answer.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomFrom } from '../../../test/create/drawing.mjs';
import { RECIPE, record, renderPage } from '../../../test/create/recorder.mjs';
import { cachedMedia } from '../../../test/support/media.mjs';
import { deckFile } from './decks.mjs';

const HD = { width: 1280, height: 720 };
const PILLARS = { x: 160, y: 0, width: 960, height: 720 };
const crf = (value) => ['-preset', 'superfast', '-crf', value, '-g', 60];

/** `pages` is the range that the talk goes through. The command's thresholds were chosen with these in view. */
export const TUNING = {
  'tutorial, 4:3 in 16:9, webcam': {
    deck: 'tutorial',
    pages: [1, 24],
    box: PILLARS,
    webcam: [1, 1],
    encoding: crf(30),
  },
  'Beamer lecture in a window': {
    deck: 'beamer-lecture',
    pages: [1, 24],
    window: true,
    box: { x: 330, y: 90, width: 768, height: 576 },
    encoding: crf(26),
  },
  'dark, fades, webcam': { deck: 'dark', pages: [1, 24], webcam: [1, 0], fades: 0.6, encoding: crf(33) },
  'photographic, fades': { deck: 'photographic', pages: [1, 18], fades: 0.5, encoding: crf(30) },
};

/** Other pages, decks, seeds and settings. */
export const HELD_OUT = {
  'tutorial in a window, webcam': {
    deck: 'tutorial',
    pages: [40, 72],
    window: true,
    box: { x: 96, y: 70, width: 820, height: 615 },
    webcam: [1, 0],
    encoding: crf(31),
  },
  'Japanese tutorial, variable rate': {
    deck: 'tutorial-ja',
    pages: [10, 40],
    box: PILLARS,
    still: true,
    encoding: crf(24),
  },
  'Beamer talk with overlays, webcam': {
    deck: 'beamer-talk',
    pages: [1, 31],
    box: PILLARS,
    webcam: [0, 1],
    encoding: crf(28),
  },
  'dimmed overlays, 360p, heavy compression': {
    deck: 'dimmed',
    pages: [1, 30],
    width: 640,
    height: 360,
    fades: 0.3,
    encoding: crf(36),
  },
  'dark in a window': {
    deck: 'dark',
    pages: [10, 36],
    window: true,
    box: { x: 200, y: 110, width: 960, height: 540 },
    encoding: crf(29),
  },
  'photographic, webcam': { deck: 'photographic', pages: [1, 21], webcam: [0, 0], fades: 0.5, encoding: crf(32) },
};

const PENS = ['underline', 'circle', 'scribble'];

/** Goes through the pages, now and then back by a few. A page that looks just like the one before it is passed over. */
function planTalk({ pages: [first, last], fades = 0 }, looks, random) {
  const order = [];
  for (let page = first; page <= last; page++) {
    order.push(page);
    if (page > first + 3 && page < last && random() < 0.12) order.push(page - 1 - Math.floor(random() * 3), page);
  }
  let time = 0;
  const showings = order
    .filter((page, index) => !index || looks[page] !== looks[order[index - 1]])
    .map((page) => {
      const event = random();
      const showing = { page, time, fade: time && random() < fades ? 0.4 + random() * 0.7 : undefined };
      if (event < 0.2) showing.pen = PENS[Math.floor(random() * PENS.length)];
      else if (event < 0.27) showing.film = true;
      else if (event < 0.4) showing.toolbar = true;
      time += 2 + random() * 2 + (showing.film ? 6 : 0) + (showing.pen || showing.toolbar ? 2.5 : 0);
      return showing;
    });
  return { showings, seconds: Math.ceil(time) };
}

/** For each page, the first one that is drawn just the same. */
async function looksOf(pdf, last) {
  const drawn = [undefined];
  for (let page = 1; page <= last; page++)
    drawn.push((await renderPage(pdf, page, 320, 240)).pixels.toString('latin1'));
  return drawn.map((pixels) => drawn.indexOf(pixels));
}

/** Gives the paths of the recording and its PDF, the `showings`, and the `looks` of the pages. */
export async function talk(name, settings) {
  const recipe = [String(planTalk), readFileSync(new URL('decks.mjs', import.meta.url), 'utf8')];
  const seed = [...name].reduce((sum, letter) => sum + letter.codePointAt(0), 0);
  const folder = await cachedMedia(['create', name, settings, RECIPE, recipe], async (folder) => {
    const pdf = join(folder, 'deck.pdf');
    copyFileSync(await deckFile(settings.deck, seed, folder), pdf);
    const looks = await looksOf(pdf, settings.pages[1]);
    const plan = planTalk(settings, looks, randomFrom(seed));
    await record(join(folder, 'talk.mp4'), { ...HD, pointer: true, ...settings, ...plan, pdf, seed });
    writeFileSync(join(folder, 'answer.json'), JSON.stringify({ ...plan, looks }));
  });
  const answer = JSON.parse(readFileSync(join(folder, 'answer.json'), 'utf8'));
  return { video: join(folder, 'talk.mp4'), pdf: join(folder, 'deck.pdf'), ...answer };
}
