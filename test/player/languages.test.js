import { expect } from 'chai';
import { english } from '../../src/ui/strings.ts';
import { mount, part, stage, until, WEBINAR, words } from '../support/harness.js';
import { optionsOf } from '../support/menu.js';

const PLAY = {
  fr: 'Lire',
  de: 'Abspielen',
  es: 'Reproducir',
  it: 'Riproduci',
  pt: 'Reproduzir',
  nl: 'Afspelen',
  pl: 'Odtwórz',
  ja: '再生',
  zh: '播放',
  ar: 'تشغيل',
};
const says = (player, label) => until(() => part(player, 'play').getAttribute('aria-label') === label);
const placeholders = (text) => text.match(/{\d}/g)?.sort();

describe('languages', () => {
  it('each has every text with its placeholders, and loads when `lang` changes', async () => {
    const player = await mount();
    for (const [lang, play] of Object.entries(PLAY)) {
      player.lang = lang;
      await says(player, play);
      const { default: strings } = await import(
        `/site/any/dist/metacast-player-${lang}.js`.replace('/site/any/', player.site.url())
      );
      expect(Object.keys(strings)).to.deep.equal(Object.keys(english));
      for (const key in english)
        expect(placeholders(strings[key]), `${lang} ${key}`).to.deep.equal(placeholders(english[key]));
    }
  });

  it('are each player’s own, inherited from the page, with English for the unknown or the malformed', async () => {
    stage.lang = 'fr_CA';
    const players = await Promise.all(
      [{}, { lang: 'de-AT' }, { lang: 'fi' }, { lang: '!?' }].map((attributes) => mount({}, { attributes })),
    );
    await Promise.all([PLAY.fr, PLAY.de, 'Play', 'Play'].map((label, index) => says(players[index], label)));
    stage.lang = 'pl';
    await says(players[0], PLAY.pl);
  });

  it('give dates, numbers and untitled chapters', async () => {
    const player = await mount(
      { head: '<creation>2009-03-10 00:10:00</creation>', items: [[0, {}]] },
      { attributes: { lang: 'de' } },
    );
    await says(player, PLAY.de);
    expect([words(part(player, 'info')), player.chapters[0].title]).to.deep.equal(['10. März 2009', 'Kapitel 1']);
    expect(await optionsOf(player, 'Geschwindigkeit')).to.include('1,5×');
  });

  it('lay Arabic out from right to left, with time still running left to right', async () => {
    const player = await mount(WEBINAR, { attributes: { lang: 'ar' } });
    await says(player, PLAY.ar);
    expect(part(player, 'slide').offsetLeft).to.be.above(part(player, 'video').offsetLeft);
    expect(getComputedStyle(part(player, 'seek')).direction).to.equal('ltr');
  });

  it('give way to the page’s own strings', async () => {
    const player = await mount({ items: [[0, {}]] }, { attributes: { lang: 'fr' } });
    player.strings = { play: '<b>Go</b>' };
    await says(player, '<b>Go</b>');
    await until(() => player.chapters[0].title === 'Chapitre 1');
  });
});
