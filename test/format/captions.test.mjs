import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import {
  cueFromVtt,
  distinctLabels,
  editCues,
  MAX_CAPTION_BYTES,
  partlyCut,
  readCaptions,
  transcriptOf,
  withSpeakerNames,
  writeVtt,
} from '../../dist/lib/format/captions/index.js';
import { Timeline } from '../../dist/lib/format/timeline/timeline.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { planProgramme } from '../../dist/lib/format/timeline/programme.js';
import { mutationsOf } from './documents.js';
import { runs } from './runs.mjs';

const utf8 = (text) => new TextEncoder().encode(text);
const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const cuesOf = (text) => readCaptions(utf8(text)).cues;
const texts = (cues) => cues.map(({ text }) => text);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const vtt = (...payloads) =>
  `WEBVTT\n\n${payloads.map((payload, n) => `00:0${n}.000 --> 00:0${n + 1}.000\n${payload}\n`).join('\n')}`;
const srt = (...payloads) =>
  payloads.map((payload, n) => `${n + 1}\n00:00:0${n},000 --> 00:00:0${n + 1},000\n${payload}\n`).join('\n');

function itReads(fileWith, meanings) {
  for (const [markup, text] of Object.entries(meanings)) {
    it(`reads ${JSON.stringify(markup)}`, () => expect(texts(cuesOf(fileWith(markup)))).to.deep.equal([text]));
  }
}

const ROLLING = [
  'WEBVTT\nKind: captions\nLanguage: en',
  '00:00:01.000 --> 00:00:01.990 align:start position:0%\n \nhigh<00:00:01.400><c> water</c>',
  '00:00:01.990 --> 00:00:02.000 align:start position:0%\nhigh water\n ',
  '00:00:02.000 --> 00:00:02.990 align:start position:0%\nhigh water\nat<00:00:02.400><c> noon</c>',
  '00:00:02.990 --> 00:00:03.000 align:start position:0%\nat noon\n ',
  '00:00:03.000 --> 00:00:04.000 align:start position:0%\nat noon\nat<00:00:03.400><c> noon</c>\n',
].join('\n\n');

/** The same two cues in the manner of each tool. */
const TOOLS = {
  Teams:
    'WEBVTT\r\n\r\n7c1e-4f/12-0\r\n00:00:01.000 --> 00:00:02.500\r\n<v Guide, Harbour>High water</v>\r\n\r\n7c1e-4f/13-0\r\n00:00:03.000 --> 00:00:04.000\r\n<v Guide, Harbour>Mar&#233;e</v>\r\n',
  Stream:
    '\ufeffWEBVTT\n\nNOTE Confidence: 0.9\n\n7c1e\n0:0:1.0 --> 0:0:2.500\nHigh water\n\nNOTE Confidence: 0.8\n\n7c1f\n0:0:3.0 --> 0:0:4.0\nMarée\n',
  Zoom: 'WEBVTT\r\n\r\n1\r\n00:00:01.000 --> 00:00:02.500\r\nHigh water\r\n\r\n2\r\n00:00:03.000 --> 00:00:04.000\r\nMarée\r\n\r\n',
  Whisper: 'WEBVTT\n\n00:01.000 --> 00:02.500\n <u>High</u> water\n\n00:03.000 --> 00:04.000\n Marée\n\n',
  'Subtitle Edit':
    '\ufeff1\r\n00:00:01,000 --> 00:00:02,500 X1:10 X2:90\r\n{\\an8}<font color="#ff0">High</font> <I>water</I>\r\n \r\n2\r\n00:00:03,000 --> 00:00:04,000\r\nMarée',
  'YouTube’s SBV': '0:00:01.000,0:00:02.500\nHigh water\n\n0:00:03.000,0:00:04.000\nMarée\n',
};

describe('caption files', () => {
  for (const [tool, text] of Object.entries(TOOLS)) {
    it(`are read as ${tool} writes them`, () => {
      const { cues, warnings } = readCaptions(utf8(text));
      expect(cues.map(({ start, end, text }) => `${start}-${end} ${text}`)).to.deep.equal([
        '1-2.5 High water',
        '3-4 Marée',
      ]);
      expect(warnings).to.deep.equal([]);
    });
  }

  const useless = {
    'no cues': () => utf8('WEBVTT\n\nNOTE to come\n'),
    'no cues in': () => utf8(''),
    'a web page': () => utf8('<!DOCTYPE html>\n<!--\n00:01.000 --> 00:02.000\nSign in'),
    '10 MB': () => utf8(vtt('Ebb').padEnd(MAX_CAPTION_BYTES + 1)),
  };
  for (const [words, make] of Object.entries(useless)) {
    it(`that give nothing say why: ${words} (T6, R18)`, () => {
      const result = readCaptions(make());
      expect([result.cues, codes(result)]).to.deep.equal([[], ['captions-failed']]);
      expect(result.warnings[0].message).to.include(words);
    });
  }

  it('name the line of a cue that is left out', () => {
    const { cues, warnings } = readCaptions(utf8(`${vtt('Ebb')}\n00:09.000 --> 00:03.000\nBackwards`));
    expect(texts(cues)).to.deep.equal(['Ebb']);
    expect(warnings[0].code).to.equal('bad-cue');
    expect(warnings[0].message).to.include('line 6');
  });
});

describe('WebVTT (T1)', () => {
  it('is read without its notes, styles, identifiers and settings', () => {
    const text =
      'WEBVTT - Tides\n\nSTYLE\n::cue { color: red }\n\nfirst\n01:00:00.000-->01:00:01.000 line:0\nEbb\n\nNOTE no';
    expect(cuesOf(text)).to.deep.equal([{ start: 3600, end: 3601, text: 'Ebb' }]);
  });

  const meanings = {
    ' \nEbb\n \nand flow': 'Ebb\nand flow',
    '{\\alpha} + {x}': '{\\alpha} + {x}',
    '&lambda; &Sigma; &int; &nabla; &leq; &hbar; &ccaron; &constructor;': 'λ Σ ∫ ∇ ≤ ℏ č &constructor;',
    '<c.loud>1 < 2</c><00:01.000> &lt;b&gt; &amp;amp;<br>&eacute;': '1 < 2 <b> &amp;\né',
    '<ruby>潮<rt>しお</rt></ruby>': '潮(しお)',
    'List<T>, Map<K, V>, Set<U> and <stdio.h>': 'List<T>, Map<K, V>, Set<U> and <stdio.h>',
    '<i>if a<b and c>d</i>, array<3>': 'if a<b and c>d, array<3>',
    '<lang fr><b.loud>Marée</b></lang> <font color="red">haute</font>': 'Marée haute',
  };
  itReads(vtt, meanings);
});

describe('speakers (T2)', () => {
  it('are named where they change', () => {
    const cues = cuesOf(vtt('<v Ann>One', '<v.loud Ann>Two</v>', '<v R&amp;D>Three', '<v Ann>Four'));
    expect(texts(withSpeakerNames(cues))).to.deep.equal(['Ann: One', 'Two', 'R&D: Three', 'Ann: Four']);
    expect(cues[0]).to.deep.equal({ start: 0, end: 1, speaker: 'Ann', text: 'One' });
  });

  it('are each named when they share a cue', () => {
    const cues = cuesOf(vtt('<v Ann>One\n<v Ann>Two', '<v Ann>Why?</v> <v Bo>Moon.</v>', '<v Ann>Oh'));
    expect(texts(withSpeakerNames(cues))).to.deep.equal(['Ann: One\nTwo', 'Ann: Why?\nBo: Moon.', 'Ann: Oh']);
  });

  it('are read from the cue of a stream', () => {
    expect(cueFromVtt(1, 2, '<v Ann><i>Ebb</i>')).to.deep.equal({ start: 1, end: 2, speaker: 'Ann', text: 'Ebb' });
  });
});

describe('SRT (T3)', () => {
  const lines = ['if a<b and c>d, List<String> x', '42', 'a --> b'];
  const savings = {
    'as it is': (text) => text,
    'with no blank lines': (text) => text.replaceAll('\n\n', '\n'),
    'with CR CR LF': (text) => text.replaceAll('\n', '\r\r\n'),
    'with every line doubled': (text) => text.replaceAll('\n', '\n\n'),
    'with no counters': (text) => text.replace(/^\d\n/gm, ''),
  };
  for (const [way, save] of Object.entries(savings)) {
    it(`keeps code and numbers as text, ${way}`, () => expect(texts(cuesOf(save(srt(...lines))))).to.deep.equal(lines));
  }

  it('keeps them in an export', () => expect(texts(cuesOf(writeVtt(cuesOf(srt(...lines)))))).to.deep.equal(lines));

  const meanings = {
    '<c.blue>High</c> <c.bg_black.white>water</c>': 'High water',
    'High<00:00:00.500><c> water</c>': 'High water',
    '<I>High</I> wa<B>ter</B> in a <Font Size=2>List<U></Font>': 'High water in a List<U>',
    'u<v and w>0': 'u<v and w>0',
  };
  itReads(srt, meanings);

  it('has the speaker that a converter from WebVTT left in', () => {
    expect(cuesOf(srt('<v Ann>Ebb</v>'))).to.deep.equal([{ start: 0, end: 1, text: 'Ebb', speaker: 'Ann' }]);
  });
});

describe('times without leading zeros (T9)', () => {
  const timesOf = (header, ...timings) => {
    const { cues, warnings } = readCaptions(utf8(header + timings.map((timing) => `${timing}\nEbb\n`).join('\n')));
    expect(warnings).to.deep.equal([]);
    return cues.flatMap(({ start, end }) => [start, end]);
  };

  it('count milliseconds in their last field, as Teams writes them', () => {
    const times = timesOf('WEBVTT\n\n', '0:0:5.50 --> 0:0:5.400', '0:0:7.80 --> 0:1:10.5');
    expect(times).to.deep.equal([5.05, 5.4, 7.08, 70.005]);
  });

  it('do so throughout the file, also where no zero happens to be missing', () => {
    const times = timesOf('WEBVTT\n\n', '0:9:59.0 --> 0:10:15.50', '0:10:15.60 --> 0:10:15.400');
    expect(times).to.deep.equal([599, 615.05, 615.06, 615.4]);
  });

  it('do so in a file that was converted to SRT', () => {
    expect(timesOf('1\n', '0:0:5,50 --> 0:0:5,400')).to.deep.equal([5.05, 5.4]);
  });

  it('leave a short fraction a fraction in any other time', () => {
    expect(timesOf('1\n', '0:00:05,5 --> 0:00:07,80')).to.deep.equal([5.5, 7.8]);
    expect(timesOf('1\n', '0:0:1,50 --> 00:00:05,5')).to.deep.equal([1.05, 5.5]);
  });

  it('are read back exactly, whatever the times', () => {
    const asTeams = (ms) =>
      `${Math.floor(ms / 3_600_000)}:${Math.floor(ms / 60_000) % 60}:${Math.floor(ms / 1000) % 60}.${ms % 1000}`;
    const property = fc.property(
      fc.integer({ min: 1000, max: 3e7 }),
      fc.integer({ min: 1, max: 9000 }),
      (ms, length) => {
        const times = timesOf('WEBVTT\n\n', '0:0:0.0 --> 0:0:1.0', `${asTeams(ms)} --> ${asTeams(ms + length)}`);
        expect(times.slice(2)).to.deep.equal([ms / 1000, (ms + length) / 1000]);
      },
    );
    fc.assert(property, runs(200));
  });
});

describe('caption encodings (T4)', () => {
  const readings = [
    ['ru', '\xcc\xee\xf0\xe5', 'Море'],
    ['rus', '\xcc\xee\xf0\xe5', 'Море'],
    ['cs_CZ', 'mo\xf8e', 'moře'],
    ['ar', '\xc8\xcd\xd1', 'بحر'],
    ['ja', '\x8aC', '海'],
    ['zh-TW', '\xae\xfc', '海'],
    ['fr', 'mar\xe9e \x80', 'marée €'],
    ['no such tag', 'mar\xe9e', 'marée'],
    [undefined, 'mar\xe9e', 'marée'],
    ['ru', '\xd0\x9c\xd0\xbe\xff\xd1\x80\xd0\xb5', 'Мо\ufffdре'],
  ];
  for (const [language, bytes, text] of readings) {
    it(`reads ${text} in ${language}, and warns`, () => {
      const result = readCaptions(latin1(srt(bytes)), language);
      expect([texts(result.cues), codes(result)]).to.deep.equal([[text], ['encoding']]);
    });
  }

  it('reads UTF-16 without a warning', () => {
    const result = readCaptions(latin1(`\xff\xfe${srt('mar\xe9e').replace(/./gs, '$&\0')}`), 'ru');
    expect([texts(result.cues), codes(result)]).to.deep.equal([['marée'], []]);
  });
});

describe('the transcript (T5)', () => {
  it('has each rolling line once, while the cues stay as written', () => {
    const cues = cuesOf(ROLLING);
    expect(transcriptOf(cues)).to.deep.equal([
      { start: 1, end: 2, text: 'high water' },
      { start: 2, end: 3, text: 'at noon' },
      { start: 3, end: 4, text: 'at noon' },
    ]);
    expect(cues).to.deep.equal(cuesOf(ROLLING));
    expect(cues[2].text).to.equal('high water\nat noon');
  });

  it('follows three rows', () => {
    expect(texts(transcriptOf(cuesOf(vtt('a', 'a\nb', 'a\nb\nc', 'b\nc\nd'))))).to.deep.equal([...'abcd']);
  });

  it('keeps what is said twice', () => {
    const cues = cuesOf(vtt('No.', 'No.', '<v Ann>Well?\nYes.', '<v Bo>Yes.'));
    expect(transcriptOf(cues)).to.deep.equal(cues);
  });
});

describe('track labels (T7)', () => {
  const name = (tag) => ({ en: 'English', fr: 'French' })[tag];
  const expectLabels = (tracks, labels) => expect(distinctLabels(tracks, name)).to.deep.equal(labels);

  it('stay when they differ', () => expectLabels([{ label: 'A', language: 'en' }, { label: 'B' }], ['A', 'B']));
  it('are told apart by language', () => {
    expectLabels([{ language: 'en' }, { language: 'tlh' }], ['English', 'tlh']);
    const tracks = ['en', 'fr'].map((language) => ({ label: 'Auto', language }));
    expectLabels(tracks, ['Auto (English)', 'Auto (French)']);
  });
  it('else by file name', () => {
    expectLabels(
      [{ url: 'https://a.example/en.vtt?key=1/2' }, { url: 'fran%C3%A7ais.vtt' }],
      ['en.vtt', 'français.vtt'],
    );
  });
  it('else by number', () => {
    expectLabels([{ language: 'en' }, { language: 'en', url: 'data:,x' }], ['English (1)', 'English (2)']);
  });
  it('are never empty or alike', () => {
    const word = fc.constantFrom('', '1', '2', 'en', 'English', 'English (1)', 'English (2)', '%');
    const property = fc.property(fc.array(fc.record({ label: word, language: word, url: word })), (tracks) => {
      expect(new Set(distinctLabels(tracks, name).filter(Boolean)).size).to.equal(tracks.length);
    });
    fc.assert(property, runs());
  });
});

describe('any caption file', () => {
  it('gives cues in order or a warning, and its export reads back the same', () => {
    const property = fc.property(
      fc.oneof(mutationsOf([ROLLING, ...Object.values(TOOLS)]), fc.uint8Array()),
      (bytes) => {
        const { cues, warnings } = readCaptions(bytes, 'ru');
        expect(cues.length + warnings.length).to.be.above(0);
        for (const [index, { start, end }] of cues.entries()) {
          expect(start)
            .to.be.at.least(cues[index - 1]?.start ?? 0)
            .and.below(end);
        }
        expect(cuesOf(writeVtt(cues))).to.deep.equal(cues);
      },
    );
    fc.assert(property, runs(3000));
  });

  it('is written so that any text and any name stay text', () => {
    const unit = fc.oneof(
      fc.constantFrom(...'<>& ', '-->', '&amp;', '<v A>', '{\\an8}', 'NOTE'),
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
    );
    const line = fc
      .string({ unit })
      .map((text) => text.replace(/\s+/g, ' ').trim())
      .filter(Boolean);
    const text = fc.array(line, { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n'));
    const property = fc.property(fc.array(fc.record({ text, speaker: line }, { requiredKeys: ['text'] })), (words) => {
      const cues = words.map((cue, n) => ({ start: n * 1000.125, end: n * 1000.125 + 0.5, ...cue }));
      expect(cuesOf(writeVtt(cues))).to.deep.equal(cues);
    });
    fc.assert(property, runs());
  });
});

describe('editCues', () => {
  it('does not let rolling captions carry a line out of a cut', () => {
    const timeline = new Timeline([
      { from: 0, to: 1 },
      { from: 2, to: 9 },
    ]);
    const cues = cuesOf(vtt('a', 'a\nsecret', 'a\nsecret\nc', 'secret\nc\nd', 'c\nd\ne'));
    expect(texts(editCues(cues, timeline))).to.deep.equal(['a', 'a\nc', 'c\nd', 'c\nd\ne']);
  });

  it('moves cues onto the edited clock, and drops what is cut', () => {
    const timeline = new Timeline([
      { from: 10, to: 20 },
      { from: 30, to: 40 },
    ]);
    const cues = {
      late: [39, 40.5],
      before: [0, 10],
      into: [9.5, 11],
      sliver: [19.9, 25],
      brief: [12, 12.1],
      cut: [20, 30],
      'to somewhere far': [17, 33],
    };
    const edited = editCues(
      Object.entries(cues).map(([text, [start, end]]) => ({ start, end, text })),
      timeline,
    );
    expect(edited.map(({ start, end, text }) => `${text} ${start}-${end}`)).to.deep.equal([
      'into 0-1',
      'brief 2-2.1',
      'to … far 7-13',
      'late 19-20',
    ]);
  });
});

describe('a cue that is partly cut (T8)', () => {
  const keeping = (...stretches) => new Timeline(stretches.map(([from, to]) => ({ from, to })));
  const cutting = (from, to) => keeping([0, from], [to, Infinity]);
  const fromFiveToTwelve = (markup) => cuesOf(`WEBVTT\n\n00:05.000 --> 00:12.000\n${markup}`);
  const WEEK = 'Mon Tue Wed Thu Fri Sat Sun';

  const cases = [
    ['its start', WEEK, cutting(6, 20), 'Mon …'],
    ['its end', WEEK, cutting(1, 10), '… Sat Sun'],
    ['what lies between several cuts', WEEK, keeping([0, 6], [8, 9], [11, 20]), 'Mon … Thu … Sun'],
    ['its lines', 'Mon Tue\nWed Thu\nFri Sat Sun', cutting(6, 10), 'Mon …\nSat Sun'],
    ['all when half a second is cut', WEEK, cutting(6.1, 6.6), WEEK],
    ['nothing when no word is mostly kept', 'Password', cutting(6, 20), undefined],
    ['Chinese by the character', '今天密码是七号。', cutting(6.8, 20), '今天…'],
    ['Japanese with its long vowels', 'コードはPIN42', cutting(7.4, 20), 'コード…'],
    ['Thai with its marks', 'น้ำขึ้นสูง', cutting(7.2, 20), 'น้ำ…'],
    ['words by their own times', 'Mon <00:05.300>Tue <00:05.600>Wed <00:09.000>Thu', cutting(6, 20), 'Mon Tue Wed …'],
    ['a word whose pause is cut', '<i>Mon</i> &amp; <00:06.000>Tue <00:11.000>Wed', cutting(7, 11), 'Mon & Tue Wed'],
    ['no word for the pause after it', 'Mon <00:06.000>Tue <00:11.000>Wed', cutting(6, 7), 'Mon … Wed'],
    ['words in proportion if their times are not in the cue', 'Mon <09:00.000>Tue', cutting(9, 20), 'Mon …'],
  ];
  for (const [what, markup, timeline, text] of cases) {
    it(`keeps ${what}`, () => expect(editCues(fromFiveToTwelve(markup), timeline)[0]?.text).to.equal(text));
  }

  it('keeps its speaker, and loses its word times', () => {
    const cues = fromFiveToTwelve('<v Ann>Mon <00:07.000>Tue');
    expect(editCues(cues, cutting(6, 20))).to.deep.equal([{ start: 5, end: 6, speaker: 'Ann', text: 'Mon …' }]);
  });

  it('does not get its words back from the next rolling cue', () => {
    const edited = editCues(cuesOf(ROLLING), cutting(1.4, 1.95));
    expect(texts(edited).slice(0, 3)).to.deep.equal(['high …', 'high …', 'high …\nat noon']);
    expect(texts(transcriptOf(edited))).to.deep.equal(['high …', 'at noon', 'at noon']);
  });

  it('loses the words that were over when the next cue began', () => {
    const cues = ['Mon Tue', 'Wed Thu', 'Fri Sat'].map((text, n) => ({ start: 2 * n, end: 2 * n + 4, text }));
    expect(texts(editCues(cues, cutting(2, 4)))).to.deep.equal(['Mon …', 'Fri Sat']);
  });

  it('is not one that only outlasts the recording', () => {
    const cast = parseMetaCast('<metacast><videos><video><filename>a.mp4</filename></video></videos></metacast>');
    const { timeline } = planProgramme(cast, { length: 8 });
    expect(texts(editCues(fromFiveToTwelve(WEEK), timeline))).to.deep.equal([WEEK]);
    expect(partlyCut(fromFiveToTwelve(WEEK), timeline)).to.deep.equal([]);
  });

  it('is listed with the words that stay', () => {
    const cues = fromFiveToTwelve(WEEK);
    expect(partlyCut(cues, cutting(6, 20))).to.deep.equal([{ cue: cues[0], kept: 'Mon …' }]);
    expect(partlyCut(cues, cutting(1, 20))).to.deep.equal([]);
  });

  it('loses a timed word to the briefest cut, and without word times is listed whole', () => {
    const cue = (text) => readCaptions(utf8(`WEBVTT\n\n00:01.000 --> 00:04.000\n${text}`)).cues;
    const keptOf = (text) => partlyCut(cue(text), cutting(2, 2.4)).map(({ kept }) => kept);
    expect(keptOf('Then <00:02.000>Name <00:02.400>spoke')).to.deep.equal(['Then … spoke']);
    expect(keptOf('Then Name spoke')).to.deep.equal(['Then Name spoke']);
  });

  it('has just the words of the kept seconds, whatever the edit and the kind of captions', () => {
    const word = (second) => `w${String(second).padStart(2, '0')}`;
    const clock = (second) => `00:${String(second).padStart(2, '0')}.000`;
    const line = (start, isTimed) =>
      [0, 1, 2, 3].map((n) => (isTimed ? `<${clock(start + n)}>` : '') + word(start + n)).join(' ');
    const keptSeconds = fc.uniqueArray(fc.nat(23), { minLength: 1 }).map((seconds) => seconds.sort((a, b) => a - b));
    const property = fc.property(keptSeconds, fc.boolean(), fc.boolean(), (kept, isTimed, rolls) => {
      const blocks = [0, 4, 8, 12, 16, 20].map((start) => {
        const carried = rolls && start ? `${line(start - 4)}\n` : '';
        return `${clock(start)} --> ${clock(start + 4)}\n${carried}${line(start, isTimed)}`;
      });
      const timeline = keeping(...kept.map((second) => [second, second + 1]));
      const edited = editCues(cuesOf(['WEBVTT', ...blocks].join('\n\n')), timeline);
      expect([...new Set(writeVtt(edited).match(/w\d\d/g))]).to.deep.equal(kept.map(word));
      expect(texts(transcriptOf(edited)).join(' ').match(/w\d\d/g)).to.deep.equal(kept.map(word));
    });
    fc.assert(property, runs());
  });
});
