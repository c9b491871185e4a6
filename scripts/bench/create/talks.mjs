// The recordings of the section `create`, each with its right answer.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomFrom } from '../../../test/create/drawing.mjs';
import { RECIPE, record, renderPage } from '../../../test/create/recorder.mjs';
import { cachedMedia } from '../../../test/support/media.mjs';
import { deckFile } from './decks.mjs';

const HD = { width: 1280, height: 720 };
const PENS = ['underline', 'circle', 'scribble'];

/** Goes through the pages, now and then back by a few. A page that looks just like the one before it is passed over. */
function planTalk({ pages: [first, last], fades = 0, cuts = 0, filmed }, looks, random) {
  const order = [];
  for (let page = first; page <= last; page++) {
    order.push(page);
    if (page > first + 3 && page < last && random() < 0.12) order.push(page - 1 - Math.floor(random() * 3), page);
  }
  let time = 0;
  const showings = order
    .filter((page, index) => !index || looks[page] !== looks[order[index - 1]])
    .flatMap((page) => {
      const event = random();
      const showing = { page, time, fade: time && random() < fades ? 0.4 + random() * 0.7 : undefined };
      if (event < 0.2) showing.pen = PENS[Math.floor(random() * PENS.length)];
      else if (event < 0.27) showing.film = true;
      else if (event < 0.4) showing.toolbar = true;
      time += 2 + random() * 2 + (showing.film ? 6 : 0) + (showing.pen || showing.toolbar ? 2.5 : 0);
      if (filmed) time += 3;
      if (!cuts || random() > cuts) return showing;
      const shot = { time, speaker: random() < 0.3 ? 'wide' : true, fade: random() < fades ? 0.6 : undefined };
      time += 3 + random() * 6;
      if (random() < 0.5) return [showing, shot];
      time += 3;
      return [showing, shot, { page, time: time - 3 }];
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
  const pages = answer.showings.filter(({ page }) => page);
  const showings = pages.filter(({ page }, index) => page !== pages[index - 1]?.page);
  return { video: join(folder, 'talk.mp4'), pdf: join(folder, 'deck.pdf'), ...answer, showings };
}
