// What a correction does to a caption file's text and bytes.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { encodeCaptionText, readCaptionText } from '../../dist/lib/editor/captions/caption-text.js';
import { correctCaptions, cuesIn } from '../../dist/lib/editor/captions/correct.js';
import { replaceWords } from '../../dist/lib/editor/captions/replace.js';
import { transcriptOf } from '../../dist/lib/format/captions/index.js';
import { formatTimecode } from '../../dist/lib/format/timecode.js';
import { Random } from '../model/random.js';

const correct = (text, line, words) => correctCaptions(text, new Map([[line, words]]));
const linesOf = (text) => transcriptOf(cuesIn(text)).map((cue) => cue.text.replace(/\s+/g, ' '));

const vtt = (words) =>
  `WEBVTT - Tides\n\nNOTE The tied turns\n\nfirst\n00:01.000 --> 00:03.000 line:0\n${words}\n\n2\n00:04.000 --> 00:05.000\nThe tied turns\n`;
const srt = (words) =>
  `1\r\n00:00:01,000 --> 00:00:03,000 X1:0\r\n${words}\r\n\r\n2\r\n00:00:04,000 --> 00:00:05,000\r\nThe tied turns\r\n`;
const sbv = (words) => `0:00:01.000,0:00:03.000\n${words}\n\n0:00:04.000,0:00:05.000\nThe tied turns\n`;

describe('a corrected line', () => {
  const cases = [
    [vtt, 'The tied turns', 'The tide turns', 'The tide turns'],
    [
      vtt,
      '<v Ann>The <i>tied</i>,\nturns &amp; falls',
      'The tide, turns & falls',
      '<v Ann>The <i>tide</i>,\nturns &amp; falls',
    ],
    [
      vtt,
      'The<00:01.500><c> tied</c><00:02.000><c> turns</c>',
      'A tide turns',
      'A<00:01.500><c> tide</c><00:02.000><c> turns</c>',
    ],
    [vtt, '<v Ann>It is\n<v Bo>tied', 'Ann: It is Bo: tide', '<v Ann>It is\n<v Bo>tide'],
    [vtt, 'um\nthe tide um', 'the tide', 'the tide'],
    [vtt, 'every one of um them', 'So everyone of them too', 'So everyone of them too'],
    [vtt, 'a b', 'a <b> & -->\n\nc', 'a &lt;b&gt; &amp; --&gt; c'],
    [vtt, 'A List<T> of tied', 'A List<T> of tide', 'A List<T> of tide'],
    [
      vtt,
      '<ruby>潮<rt>しお</rt></ruby>の満ち干き😀',
      '潮(しお)の満ち引き🌊',
      '<ruby>潮<rt>しお</rt></ruby>の満ち引き🌊',
    ],
    [
      srt,
      '{\\an8}<font color="red">tied</font>\r\nturns',
      'tide turns',
      '{\\an8}<font color="red">tide</font>\r\nturns',
    ],
    [srt, 'a b', 'a < b & List<T> --> c', 'a < b & List<T> --> c'],
    [srt, 'a b', 'a <i> &amp; {\\b}', 'a &lt;i&gt; &amp;amp; &#123;\\b}'],
    [srt, 'then', '0:01 --> 0:02', '0:01 --&gt; 0:02'],
    [srt, 'forty', '42', '42'],
    [sbv, 'The tied[br]turns', 'The <tide> turns', 'The <tide>[br]turns'],
  ];
  for (const [file, before, typed, after] of cases) {
    it(`changes only its own letters: ${JSON.stringify(before)} to ${JSON.stringify(typed)}`, () => {
      const corrected = correct(file(before), 0, typed);
      assert.equal(corrected, file(after));
      assert.deepEqual(linesOf(corrected), [typed.replace(/\s+/g, ' '), 'The tied turns']);
    });
  }

  it('is the right one of cues that are out of order or alike', () => {
    const file = (...words) =>
      `WEBVTT\n\n00:09.000 --> 00:10.000\nyes\n\n${words.map((word) => `00:01.000 --> 00:02.000\n${word}\n`).join('\n')}`;
    assert.equal(correct(file('yes', 'yes'), 1, 'no'), file('yes', 'no'));
  });

  it('is corrected wherever rolling captions show it', () => {
    const file = (word) =>
      `WEBVTT\n\n00:01.000 --> 00:02.990\n \nthe<00:01.500><c> ${word}</c>\n\n00:02.990 --> 00:03.000\nthe ${word}\n \n\n00:03.000 --> 00:05.000\nthe ${word}\nis tied\n`;
    assert.equal(correct(file('tied'), 0, 'the tide'), file('tide'));
  });

  it('is found where no blank line comes before the next cue', () => {
    const file = (word) => `WEBVTT\n\n00:01.000 --> 00:02.000\n \n${word}\n00:03.000 --> 00:04.000\nturns\n`;
    assert.equal(correct(file('tied'), 0, 'tide'), file('tide'));
  });

  it('goes when it is emptied, and keeps its times', () => {
    assert.equal(correct(vtt('um'), 0, ''), vtt('um').replace('um\n', ''));
  });

  it('is refused where the file could not hold it', () => {
    assert.throws(() => correct(sbv('a'), 0, 'a [br] b'), /cannot hold/);
    assert.throws(() => correct(vtt('<v Ann>It is\n<v Bo>so'), 0, 'Anne: It is Bo: so'), /speaker’s name/);
    assert.throws(() => correct('WEBVTT\n\n00:01.000 --> 00:02.000\num\n', 0, ' '), /without a word/);
  });
});

describe('a file with a cue for each word', () => {
  const words =
    'The tied turns twice a day. It is um pulled by the moon. We count 12 hours from one to the next.'.split(' ');
  const times = (index) => `${formatTimecode(index * 0.3)} --> ${formatTimecode(index * 0.3 + 0.3)}`;
  const forms = {
    WebVTT: (all) => `WEBVTT\n\n${all.map((word, index) => `${times(index)}\n${word}\n`).join('\n')}`,
    SRT: (all) => all.map((word, index) => `${index + 1}\n${times(index).replaceAll('.', ',')}\n ${word}\n`).join('\n'),
    'Whisper’s console': (all) => all.map((word, index) => `[${times(index)}]   ${word}\n`).join(''),
    'Whisper’s console in colour': (all) =>
      all.map((word, index) => `[${times(index)}]  \x1b[38;5;82m ${word}\x1b[0m\n`).join(''),
  };
  const all = [...words, ...words, ...words];

  it('reads back as typed where the parts of a word have their own times', () => {
    const parts = [
      ' It',
      ' is',
      ' un',
      'believ',
      'able',
      ' [BLANK_AUDIO]',
      ' to',
      ' every',
      'one',
      '.',
      ' So',
      ' it',
      ' is',
      '.',
    ];
    const file = parts.map((part, index) => `[${times(index)}]  ${part}\n`).join('');
    assert.equal(correct(file, 0, 'It is unrelievable to everyone.'), file.replace('believ', 'reliev'));
    for (const typed of ['It is believable to everyone.', 'It is unbelievable to every one.', 'It is to all!']) {
      assert.equal(linesOf(correct(file, 0, typed)).join(' '), `${typed} So it is.`);
    }
  });

  it('keeps the time of each character in Japanese', () => {
    const file = (text) => forms.WebVTT([...text]);
    assert.equal(
      correct(file('潮の満ち干きは月による。'), 0, '潮の満ち引きは月による。'),
      file('潮の満ち引きは月による。'),
    );
  });

  for (const [name, write] of Object.entries(forms)) {
    it(`is corrected by the sentence, and each word keeps its time: ${name}`, () => {
      const [sentence] = linesOf(write(all));
      assert.match(sentence, /^The tied turns twice a day/);
      assert.equal(correct(write(all), 0, sentence.replace('tied', 'tide')), write(all.with(1, 'tide')));
    });

    it(`reads back as typed, whatever is typed: ${name}`, () => {
      const random = new Random(1);
      const timesIn = (text) => text.match(/\d[\d:.,]+ --> [\d:.,]+/g);
      for (let run = 0; run < 100; run++) {
        const lines = linesOf(write(all));
        const index = random.pick([...lines.keys()]);
        const typed = lines[index].split(' ');
        const added = random.pick([[], ['13'], ['a<b', '&'], ['-->'], ['<i>', 'x.']]);
        typed.splice(random.pick([...typed.keys()]), random.pick([0, 1, 2]), ...added);
        const corrected = correct(write(all), index, typed.join(' '));
        assert.equal(linesOf(corrected).join(' '), lines.with(index, typed.join(' ')).filter(Boolean).join(' '));
        assert.deepEqual(timesIn(corrected), timesIn(write(all)));
      }
    });
  }
});

describe('replacing throughout', () => {
  const replaced = (texts, ...words) => [
    ...replaceWords(
      texts.map((text) => ({ text })),
      ...words,
    ),
  ];

  it('finds whole words in any case and across a line break, and keeps a first capital', () => {
    assert.deepEqual(replaced(['Tied up', 'untied', 'the tied, tied'], 'tied', 'tide'), [
      [0, 'Tide up'],
      [2, 'the tide, tide'],
    ]);
    assert.deepEqual(replaced(['See\nplus plus (a)'], 'see plus plus (a)', 'C$&'), [[0, 'C$&']]);
    assert.deepEqual(replaced(['満ち干きは'], '干き', '引き'), [[0, '満ち引きは']]);
  });
});

describe('a caption file’s encoding', () => {
  const saved = (bytes, language, added) => {
    const { text, encoding } = readCaptionText(bytes, language);
    return Buffer.from(encodeCaptionText({ text: text + added, encoding }));
  };

  it('stays, with its byte order mark', () => {
    for (const form of ['utf8', 'utf16le']) {
      assert.deepEqual(saved(Buffer.from('\ufeffété', form), 'fr', 'é'), Buffer.from('\ufeffétéé', form));
    }
    assert.deepEqual(saved(Buffer.from([0x31, 0xe4, 0xe0]), 'ru', 'я'), Buffer.from([0x31, 0xe4, 0xe0, 0xff]));
  });

  it('becomes UTF-8 if the code page cannot hold the words', () => {
    assert.deepEqual(saved(Buffer.from('été', 'latin1'), 'fr', 'α'), Buffer.from('étéα'));
  });
});
