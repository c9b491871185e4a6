import { expect } from 'chai';
import fc from 'fast-check';
import { FoldedText } from '../../src/format/folded-text.js';
import { readQuery } from '../../src/format/query.js';
import { passagesIn } from '../../src/ui/panel/search/query.js';
import { withDevTools } from '../support/engines.js';
import { CHAPTERS, CUES, isKept, toEdited } from '../support/full-lecture-facts.js';
import {
  control,
  inside,
  mount,
  mountFullLecture,
  once,
  painted,
  part,
  parts,
  record,
  stage,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';
import { click, press, pressKey, touchScreen, type, widen } from '../support/input.js';

const TRACK = '<track src="SITE/talk.vtt" srclang="en" label="English" default>';
const status = (player) => [...inside(player, '.panel [role=status]').children].map(words).join(' ');
const marks = (row) => [...row.querySelectorAll('mark')].map(words);
const times = (player) => parts(player, 'result').map((row) => words(row.querySelector('time')));

/** WebVTT with a cue every 5 s. */
const vtt = (...texts) =>
  `WEBVTT\n${texts.map((text, n) => `\n${clock(n * 5)} --> ${clock(n * 5 + 5)}\n${text}\n`).join('')}`;
const clock = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 23);
const withCaptions = (text, options) =>
  mount(
    { items: [[0, { title: 'Moon' }]] },
    { files: { 'said.vtt': text }, children: '<track src="SITE/said.vtt">', ...options },
  );

async function typeQuery(player, query) {
  await click(part(player, 'search'));
  part(player, 'search').select();
  await type(query);
}

async function find(player, query) {
  await typeQuery(player, query);
  await until(() => /^Results: [\d,]+$/.test(status(player)));
  await painted();
  return parts(player, 'result').map(words);
}

before(widen);

describe('search', () => {
  it('finds titles, descriptions and captions whatever their case and accents, and nothing that is cut', async () => {
    const player = await mount(WEBINAR, { children: TRACK });
    expect(await find(player, 'MOON')).to.deep.equal(['0:00 Moon Why twice a day']);
    expect(await find(player, "d'ete marees")).to.deep.equal(['0:10 Sun Marées d’été']);
    expect(await find(player, 'second 33')).to.have.length(1);
    expect(marks(part(player, 'result'))).to.deep.equal(['Second 33']);
    expect(words(part(player, 'result'))).to.match(/^0:13 /);
    for (const cut of ['coffee', 'second 22']) expect(await find(player, cut)).to.deep.equal([]);
    expect([player.paused, player.muted], 'typing sets off no shortcut').to.deep.equal([true, false]);
    expect(words(part(player, 'panel'))).to.contain('Results: 0');
  });

  it('finds neither the slide of a chapter that outlives it, nor the chapter of such a slide', async () => {
    const indexes = [
      { title: 'Moon', attachment: '9.png', keywords: ['secret'] },
      { time: 1000, attachment: 'secret.pdf' },
      { time: 5000, attachment: '1.png', tag: 'start' },
      { time: 10_000, tag: 'stop' },
      { time: 15_000, title: 'secret', content: 'secret', attachment: '2.png', keywords: ['public'] },
      { time: 20_000, title: 'Sun', tag: 'start' },
    ];
    const player = await mount(JSON.stringify({ version: '4.0', resources: [{ uri: 'talk.mp4' }], indexes }), {
      attributes: { start: 6 },
    });
    await until(() => part(player, 'slide').querySelector('img'));
    expect(player.shadowRoot.innerHTML).not.to.contain('secret');
    expect(await find(player, 'secret')).to.deep.equal([]);
    expect(await find(player, 'public')).to.deep.equal(['0:05 Slide 2 public']);
  });

  it('finds the text of a slide, and a hit jumps there', async () => {
    const player =
      await mount(`<metacast version="2.6"><videos><video><filename>talk.mp4</filename></video></videos><indexes>
        <index><time>0</time><title>Moon</title></index>
        <index><time>17000</time><image>/media/1.png</image><keywords>Große Flut</keywords></index></indexes></metacast>`);
    expect(await find(player, 'grosse')).to.deep.equal(['0:17 Slide 1 Große Flut']);
    await Promise.all([once(player, 'seeked'), click(part(player, 'result'))]);
    expect(player.currentTime).to.equal(17);
  });
});

describe('search in what is said', () => {
  it('finds a phrase across cues at its first cue, with or without quotation marks, among the words around it', async () => {
    const player = await withCaptions(vtt('Hello.', 'Today there is a spring', 'tide, so stay ashore.'));
    for (const query of ['spring tide', '"spring tide"', '"Spring tide', 'spring tide so']) {
      expect(await find(player, query), query).to.deep.equal([
        '0:05 Hello. Today there is a spring tide, so stay ashore.',
      ]);
    }
    expect(marks(part(player, 'result'))).to.deep.equal(['spring tide, so']);
    await click(part(player, 'result'));
    expect(player.currentTime).to.equal(5);
  });

  it('takes words in any order if they are near, but a quotation only as it is', async () => {
    const player = await withCaptions(vtt('The tide is high', 'in spring.', 'Or so. '.repeat(20), 'The ebb follows.'));
    await find(player, 'spring tide');
    expect([times(player), marks(part(player, 'result'))]).to.deep.equal([['0:00'], ['tide', 'spring']]);
    for (const query of ['"spring tide"', 'spring ebb', '?'])
      expect(await find(player, query), query).to.deep.equal([]);
  });

  it('finds a speaker’s name, which the transcript shows where the speaker changes', async () => {
    const player = await withCaptions(vtt('<v Ann>Hello.', '<v Ann>Ready?', '<v Bo>Yes.'));
    await click(control(player, 'Transcript'));
    await until(() => part(player, 'cue'));
    expect(parts(player, 'cue').map(words)).to.deep.equal(['0:00 Ann: Hello.', '0:05 Ready?', '0:10 Bo: Yes.']);
    await find(player, 'bo');
    expect(times(player)).to.deep.equal(['0:10']);
  });

  it('has each line of rolling captions once, as the transcript has', async () => {
    const player = await withCaptions(vtt('the ebb', 'the ebb\nfollows the', 'follows the\nflood'));
    await click(control(player, 'Transcript'));
    await until(() => part(player, 'cue'));
    expect(parts(player, 'cue').map(words)).to.deep.equal(['0:00 the ebb', '0:05 follows the', '0:10 flood']);
    expect(await find(player, 'follows the flood')).to.deep.equal(['0:05 the ebb follows the flood']);
  });

  it('reads the track that is chosen over the transcript, though neither has a label', async () => {
    const player = await withCaptions('', {
      files: { 'en.vtt': vtt('High water'), 'fr.vtt': vtt('Pleine mer') },
      children: '<track src="SITE/en.vtt"><track src="SITE/fr.vtt">',
    });
    await click(control(player, 'Transcript'));
    await until(() => words(part(player, 'cue')) === '0:00 High water');
    const choice = inside(player, '.track-choice');
    expect([...choice.options].map(words)).to.deep.equal(['en.vtt', 'fr.vtt']);
    choice.focus();
    await press('ArrowDown');
    await until(() => words(part(player, 'cue')) === '0:00 Pleine mer');
    expect(await find(player, 'mer')).to.deep.equal(['0:00 Pleine mer']);
    expect(words(part(player, 'captions')) || '', 'the captions stay off').to.equal('');
  });

  it('says that the captions are loading, and not that there is no hit', async () => {
    const player = await withCaptions(vtt('The Moon pulls'), { rules: [{ match: 'vtt', hang: true }] });
    await click(control(player, 'Transcript'));
    expect(status(player)).to.equal('The captions are loading…');
    await typeQuery(player, 'pulls');
    expect(status(player)).to.equal('The captions are loading…');
    await typeQuery(player, 'moon');
    expect(status(player)).to.equal('Results: 1 The captions are loading…');
    await player.site.update({ rules: [] });
    await until(() => status(player) === 'Results: 2');
  });

  it('says that the captions are being tried again, or have failed, and then offers Retry', async () => {
    const player = await withCaptions(vtt('The Moon pulls'), { rules: [{ match: 'vtt', status: 503 }] });
    await click(control(player, 'Transcript'));
    await until(() => status(player) === 'The captions have not loaded. Trying again…');
    await player.site.update({ rules: [{ match: 'vtt', status: 404 }] });
    await typeQuery(player, 'pulls');
    await until(() => status(player) === 'The captions could not be loaded.');
    await player.site.update({ rules: [] });
    await click(inside(player, '.panel-status .link'));
    await until(() => status(player) === 'Results: 1');
  });
});

describe('search in the full-length lecture', () => {
  it('finds every time that a phrase is spoken, wherever the cues break', async () => {
    const heard = CUES.filter(({ start, end }) => isKept(start) || isKept(end));
    const starts = heard.filter(({ text }, n) => {
      const at = `${text} ${heard[n + 1]?.text}`.toLowerCase().indexOf('a spring tide');
      return at >= 0 && at < text.length;
    });
    expect(starts.some(({ text }) => !/a spring tide/i.test(text))).to.equal(true);
    const player = await mountFullLecture();
    await find(player, '"a spring tide"');
    const chapters = CHAPTERS.filter(({ description = '' }) => /a spring tide/i.test(description));
    expect(status(player)).to.equal(`Results: ${starts.length + chapters.length}`);
    await press('ArrowDown', 'End', 'Enter');
    expect(player.currentTime).to.be.closeTo(toEdited(starts.at(-1).start), 0.001);
    const [row, list] = [inside(player, '[aria-current]'), part(player, 'results')];
    expect(row.getBoundingClientRect().bottom).to.be.at.most(list.getBoundingClientRect().bottom + 1);
  });

  it('draws few of a thousand hits, and opens a new query at the top', async () => {
    const player = await mountFullLecture();
    const first = await find(player, 'e');
    expect(Number(status(player).replace(/\D/g, ''))).to.be.above(1000);
    expect(first.length).to.be.below(50);
    await press('ArrowDown', 'PageDown', 'PageDown', 'PageDown');
    expect(part(player, 'results').scrollTop).to.be.above(1000);
    await find(player, 'the');
    expect(part(player, 'results').scrollTop).to.equal(0);
    expect(times(player)[0]).to.equal('0:00');
  });
});

describe('the search box', () => {
  it('goes from hit to hit with Enter', async () => {
    const player = await withCaptions(vtt('ebb', 'flood', 'ebb', 'ebb'), { attributes: { start: 30 } });
    await find(player, 'ebb');
    for (const [time, shown] of [
      [0, '0:00'],
      [10, '0:10'],
      [15, '0:15'],
      [0, '0:00'],
    ]) {
      await press('Enter');
      expect([player.currentTime, words(inside(player, '[aria-current] time'))]).to.deep.equal([time, shown]);
    }
  });

  it('is emptied and then left by Escape, and none of the panel’s keys reaches the page', async () => {
    const player = await mount(WEBINAR);
    const reached = record(stage, 'keydown keypress');
    await find(player, 'sun');
    await press('Enter', 'ArrowDown', 'End', 'Escape');
    const box = part(player, 'search');
    expect([box.value, player.shadowRoot.activeElement === box]).to.deep.equal(['', true]);
    await find(player, 'moon');
    await press('Escape');
    expect([box.value, parts(player, 'chapter').length]).to.deep.equal(['', 3]);
    await press('Escape');
    expect(reached).to.deep.equal([]);
    await press('m');
    expect(player.muted).to.equal(true);
  });

  it('has a button that ends the search', async () => {
    const player = await mount(WEBINAR);
    await find(player, 'sun');
    await click(control(player, 'Close'));
    expect([part(player, 'search').value, parts(player, 'chapter').length]).to.deep.equal(['', 3]);
  });

  withDevTools(() => {
    afterEach(() => touchScreen(false));

    it('goes to the hit before with Shift and Enter', async () => {
      const player = await withCaptions(vtt('ebb', 'flood', 'ebb', 'ebb'));
      await find(player, 'ebb');
      for (const time of [15, 10]) {
        await pressKey({ key: 'Enter', code: 'Enter', keyCode: 13, modifiers: ['Shift'] });
        expect(player.currentTime).to.equal(time);
      }
    });

    it('only puts a phone’s keyboard away with Enter', async () => {
      const player = await mount(WEBINAR);
      await find(player, 'sun');
      await touchScreen(true);
      await press('Enter');
      expect([player.currentTime, player.shadowRoot.activeElement === part(player, 'results')]).to.deep.equal([
        0,
        true,
      ]);
    });
  });
});

describe('a query', () => {
  const found = (text, typed) =>
    passagesIn(new FoldedText(text), readQuery(typed)).map((spans) =>
      spans.map(({ start, end }) => text.slice(start, end)).join('|'),
    );

  for (const [text, typed, expected] of [
    ['a spring\ntide', '“spring tide”', ['spring\ntide']],
    ['la marée d’été', "«maree d'ete»", ['marée d’été']],
    ['Die Straße hier', '„strasse“', ['Straße']],
    ['every 12.4 hours, not 124', '12.4', ['12.4']],
    ['C, C# or C++', 'c++', ['C++']],
    ['C, C# or C++', 'c#', ['C#']],
    ['sea-level rise', 'sea level', ['sea-level']],
    ['今日は大 潮です', '大潮', ['大 潮']],
    ['أثناء العَاصِفة', 'اثناء العاصفه', ['أثناء العَاصِفة']],
    ['𝐀 😀 ebb', 'ebb', ['ebb']],
    ['the tide in spring and a spring tide', 'spring tide', ['tide|spring', 'spring tide']],
  ]) {
    it(`${typed} is found in ${JSON.stringify(text)}`, () => expect(found(text, typed)).to.deep.equal(expected));
  }

  it('finds any run of a text’s words, in passages that are in order', () => {
    const word = fc.constantFrom('ebb', 'Été', 'a', 'tide,', '大潮', 'Straße', 'C++', '(so)', 'المد');
    const run = fc.array(word, { minLength: 1, maxLength: 8 });
    const property = fc.property(run, run, run, fc.boolean(), (before, sought, after, quoted) => {
      const text = new FoldedText([...before, ...sought, ...after].join('\n'));
      const query = readQuery(quoted ? `"${sought.join(' ')}"` : sought.join(' '));
      const starts = passagesIn(text, query).map(([first]) => first.start);
      expect(starts).to.include.members(text.find(query.phrase).map(({ start }) => start));
      expect(starts).not.to.deep.equal([]);
      expect(starts).to.deep.equal([...starts].sort((a, b) => a - b));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
