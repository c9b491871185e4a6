import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { withDevTools } from '../support/engines.js';
import { ARABIC, CHAPTERS, ENGLISH } from '../support/full-lecture-facts.js';
import {
  control,
  inside,
  mount,
  mountFullLecture,
  once,
  painted,
  part,
  parts,
  playUntil,
  record,
  seekTo,
  stage,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';
import { click, pointIn, press, swipe, tap, touchScreen, type, wheel, widen } from '../support/input.js';
import { inFullRun } from '../support/tier.js';

const axe = Object.assign(document.createElement('script'), { src: '/node_modules/axe-core/axe.min.js' });
await once(document.head.appendChild(axe), 'load');

const BACK = 'Back to what is playing';
const box = (element) => element.getBoundingClientRect();
const list = (player) => inside(player, 'metacast-list');
const currentRow = (player) => list(player).querySelector('[aria-current]');
const lines = (element) => Math.round(element.offsetHeight / parseFloat(getComputedStyle(element).lineHeight));
const isWhole = (element) => element.scrollHeight <= element.clientHeight + 4;
const toggleOf = (row) => row.parentElement.querySelector('.row-toggle');

/** Whether the current row is whole within both the list and the window. */
function showsCurrent(player) {
  const [row, view] = [box(currentRow(player)), box(list(player))];
  return row.top >= Math.max(view.top, 0) - 1 && row.bottom <= Math.min(view.bottom, innerHeight) + 1;
}

async function openTranscript(player) {
  await click(control(player, 'Transcript'));
  await until(() => currentRow(player));
  await painted();
}

async function resize(width, height) {
  await executeServerCommand('resize', { width, height });
  await until(() => innerWidth === width);
}

beforeEach(widen);

describe('the transcript of the full-length lecture', () => {
  it('opens at what is being said, and keeps that in view through play, seeks and a change of width', async () => {
    const player = await mountFullLecture({ attributes: { start: 3000 } });
    await openTranscript(player);
    expect([words(currentRow(player).querySelector('time')), showsCurrent(player)]).to.deep.equal(['49:57', true]);
    player.playbackRate = 4;
    for (const time of [3006, 3012, 3018, 3024]) {
      await playUntil(player, time);
      await painted();
      expect(showsCurrent(player), time).to.equal(true);
    }
    player.pause();
    for (const time of [4700, 12, 2016]) {
      await seekTo(player, time);
      await painted();
      expect(showsCurrent(player), time).to.equal(true);
    }
    stage.style.width = '500px';
    await painted();
    await painted();
    expect([showsCurrent(player), control(player, BACK), scrollY]).to.deep.equal([true, undefined, 0]);
    expect(parts(player, 'cue').length).to.be.below(80);
  });

  it('is left by the keys, and found again by them', async () => {
    const player = await mountFullLecture({ attributes: { start: 3000 } });
    await openTranscript(player);
    await press('Tab', 'Home');
    const button = await until(() => control(player, BACK));
    expect(box(button).top, 'the first line is not covered').to.be.above(box(part(player, 'cue')).bottom);
    expect(box(button).bottom).to.be.below(box(list(player)).bottom);
    control(player, 'Transcript').focus();
    await press('Tab', 'Enter');
    expect([showsCurrent(player), control(player, BACK)]).to.deep.equal([true, undefined]);
    expect(player.shadowRoot.activeElement === currentRow(player)).to.equal(true);
  });

  withDevTools(() => {
    afterEach(() => touchScreen(false));

    it('stays where the wheel has put it, until the button or a click on a line leads back', async () => {
      const player = await mountFullLecture({ attributes: { start: 3000 } });
      await openTranscript(player);
      const scrollAway = async () => {
        await wheel(pointIn(list(player)), { deltaY: -900 });
        return until(() => control(player, BACK));
      };
      const button = await scrollAway();
      await seekTo(player, 3100);
      await painted();
      expect(showsCurrent(player)).to.equal(false);
      await click(button);
      expect([showsCurrent(player), control(player, BACK)]).to.deep.equal([true, undefined]);

      await scrollAway();
      await click(player.shadowRoot.elementFromPoint(...pointIn(list(player))).closest('.row'));
      expect([player.currentTime < 3100, control(player, BACK)]).to.deep.equal([true, undefined]);
      await seekTo(player, 4000);
      await painted();
      expect(showsCurrent(player)).to.equal(true);
    });

    it('follows within a phone’s window, and a tap leads back after a swipe', async () => {
      await resize(390, 720);
      await touchScreen(true);
      // Below a page's heading, the list runs on past the window's foot.
      stage.style.paddingTop = '100px';
      const player = await mountFullLecture({ attributes: { start: 3000 } });
      await tap(pointIn(control(player, 'Transcript')));
      await until(() => part(player, 'cue'));
      expect(box(list(player)).bottom).to.be.above(innerHeight);
      for (let time = 3004; time < 3030; time += 4) {
        await seekTo(player, time);
        await painted();
        expect(showsCurrent(player), time).to.equal(true);
      }
      const [x, y] = [200, innerHeight - 10];
      // Slowly, or the list would fly on under the tap.
      await swipe([x, y], [x, y - 300], { milliseconds: 1500 });
      const button = await until(() => control(player, BACK));
      await until(async () => {
        const before = list(player).scrollTop;
        await painted();
        return list(player).scrollTop === before;
      });
      await tap(pointIn(button));
      await until(() => showsCurrent(player) && !control(player, BACK));
    });
  });
});

describe('long words', () => {
  const LONGEST = 18;

  it('of a chapter take two lines each, and open without a seek', async () => {
    const player = await mountFullLecture();
    const texts = (row) => [...row.querySelectorAll('.name, small')];
    await painted();
    for (const row of parts(player, 'chapter')) {
      expect(Math.max(...texts(row).map(lines))).to.be.at.most(2);
      expect(toggleOf(row).hidden, words(row)).to.equal(texts(row).every(isWhole));
    }
    const row = parts(player, 'chapter')[LONGEST];
    expect(texts(row).map(words)).to.deep.equal([CHAPTERS[LONGEST].title, CHAPTERS[LONGEST].description]);
    const seeks = record(player, 'seeking');
    await click(toggleOf(row));
    expect([texts(row).map(isWhole), seeks]).to.deep.equal([[true, true], []]);
    await click(toggleOf(row));
    expect(texts(row).map(isWhole)).to.deep.equal([false, false]);

    row.focus();
    await press('Tab', 'Enter');
    expect([texts(row).map(isWhole), toggleOf(row).getAttribute('aria-expanded')]).to.deep.equal([
      [true, true],
      'true',
    ]);
  });

  it('leave no holes in the slide grid', async () => {
    const player = await mountFullLecture();
    await click(control(player, 'Slides'));
    const tiles = parts(player, 'thumbnail');
    expect(new Set(tiles.map((tile) => Math.round(box(tile).height))).size).to.equal(1);
    const name = tiles[8].querySelector('.name');
    expect([words(name), lines(name)]).to.deep.equal([CHAPTERS[2].title, 1]);
    await click(toggleOf(tiles[8]));
    expect(isWhole(name)).to.equal(true);
  });

  it('of the talk take a few lines, and open', async () => {
    const player = await mountFullLecture();
    const description = inside(player, '.description');
    expect([words(description), lines(description)]).to.deep.equal([ENGLISH.description, 3]);
    const button = await until(() => inside(player, '.info .link'));
    await click(button);
    expect([isWhole(description), words(button)]).to.deep.equal([true, 'Show less']);
    await click(button);
    expect([lines(description), words(button)]).to.deep.equal([3, 'Show more']);
  });

  it('get a button only while they do not fit', async () => {
    const player = await mount({ head: `<title>${CHAPTERS[2].title}</title>` });
    await painted();
    expect(control(player, 'Show more')).to.equal(undefined);
    stage.style.width = '320px';
    await click(await until(() => control(player, 'Show more')));
    expect(isWhole(inside(player, '.title'))).to.equal(true);
  });
});

describe('a part of the panel whose size settles in two steps within a frame', () => {
  for (const name of ['metacast-list', 'metacast-summary']) {
    it(`puts no error on the page: ${name}`, async () => {
      const element = inside(await mount(WEBINAR), name);
      await painted();
      const errors = record(window, 'error');
      const settle = new ResizeObserver(() => {
        settle.disconnect();
        element.style.width = '301px';
      });
      element.style.width = '300px';
      settle.observe(element);
      await painted();
      expect([element.offsetWidth, errors]).to.deep.equal([301, []]);
    });
  }
});

describe('direction', () => {
  const direction = (element) => getComputedStyle(element).direction;
  const TITLE = 'M2 وأثره في المد والجزر';

  it('is the document’s for its words, and the player’s for the search box', async () => {
    const document = (head) => ({ head: `<title>${TITLE}</title>${head}`, items: [[0, { title: TITLE }]] });
    for (const [head, lang, expected] of [
      ['<language>ar</language>', 'ar', ['rtl', 'rtl', 'rtl']],
      ['<language>ara</language>', 'en', ['rtl', 'rtl', 'ltr']],
      ['', 'en', ['rtl', 'rtl', 'ltr']],
      ['<language>en</language>', 'ar', ['ltr', 'ltr', 'rtl']],
    ]) {
      const player = await mount(document(head), { attributes: { lang } });
      const elements = [inside(player, '.title'), inside(player, '.name'), part(player, 'search')];
      expect(elements.map(direction), `${head} ${lang}`).to.deep.equal(expected);
    }
  });

  it('is the track’s for the transcript and its hits', async () => {
    const files = { 'ar.vtt': `WEBVTT\n\n00:05.000 --> 00:15.000\n${TITLE}` };
    const player = await mount(WEBINAR, { files, children: '<track src="SITE/ar.vtt" srclang="ar">' });
    await openTranscript(player);
    expect(direction(part(player, 'cue'))).to.equal('rtl');
    await click(part(player, 'search'));
    await type('m');
    const names = parts(player, 'result').map((row) => row.querySelector('.name'));
    expect(names.map((name) => [direction(name), name.closest('[lang]').lang])).to.deep.equal([
      ['ltr', 'en'],
      ['rtl', 'ar'],
      ['ltr', 'en'],
    ]);
  });
});

describe('the panel of the full-length lecture', () => {
  for (const [width, theme, lecture] of [[390, 'dark', ARABIC], ...inFullRun([320, 'light', ENGLISH])]) {
    it(`fits ${width} px in ${lecture.language}, and axe-core finds nothing`, async () => {
      stage.style.width = `${width}px`;
      const attributes = { theme, lang: lecture.language, start: 3000 };
      const player = await mountFullLecture({ attributes, arabic: lecture === ARABIC });
      async function expectSound(state) {
        await painted();
        const scope = { fromShadowDom: ['metacast-player', '.panel, .info'] };
        const { violations } = await window.axe.run(scope, { rules: { 'target-size': { enabled: true } } });
        const found = violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.failureSummary} ${node.html}`),
        );
        expect(found, state).to.deep.equal([]);
        for (const each of [part(player, 'panel'), list(player), part(player, 'info')])
          expect(each.scrollWidth, state).to.be.at.most(each.clientWidth);
      }

      const tabs = [...inside(player, '.tabs').children];
      expect(new Set(tabs.map((tab) => tab.offsetTop)).size).to.equal(1);
      for (const tab of tabs) {
        await click(tab);
        await until(() => currentRow(player));
        await expectSound(words(tab));
      }
      await press('Tab', 'Home');
      await until(() => inside(player, '.back-to-current'));
      await expectSound('scrolled away');
      await click(part(player, 'search'));
      await type(lecture === ARABIC ? '12' : 'salt');
      await press('Enter');
      await expectSound('hits');
    });
  }
});
