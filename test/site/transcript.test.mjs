// From captions to running paragraphs, and the transcripts that are made of them.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { transcriptFiles } from '../../dist/lib/cli/site/notes/index.js';
import { paragraphsBySection } from '../../dist/lib/cli/site/notes/paragraphs.js';
import { wordingIn } from '../../dist/lib/cli/site/words/index.js';
import { formatTimecode } from '../../dist/lib/format/timecode.js';
import { lectureOf } from './harness.mjs';

/** A cue every four seconds. The texts are WebVTT's markup. */
const vttOf = (texts) =>
  ['WEBVTT', ...texts.map((text, at) => `${formatTimecode(4 * at)} --> ${formatTimecode(4 * at + 4)}\n${text}`)].join(
    '\n\n',
  );

const spoken = (texts, starts = [0]) =>
  paragraphsBySection(vttOf(texts), starts).map((paragraphs) =>
    paragraphs.map(({ speaker, text }) => (speaker ? `(${speaker}) ${text}` : text)),
  );

describe('speech', () => {
  it('has each line of rolling captions once', () => {
    assert.deepEqual(spoken(['the moon', 'the moon\npulls the', 'pulls the\nsea']), [['the moon pulls the sea']]);
  });

  it('joins Chinese and Japanese without spaces, and Korean with them', () => {
    assert.deepEqual(spoken(['月が海を\n引きます。', 'GPSで', '測ります。']), [['月が海を引きます。GPSで測ります。']]);
    assert.deepEqual(spoken(['달이 바다를', '당깁니다.']), [['달이 바다를 당깁니다.']]);
  });

  it('keeps a sentence whole, with the slide that has most of it', () => {
    const cues = ['The Moon pulls. As Dr. Lamb', 'showed, e.g. at Brest, it is', 'so. The Sun pulls too.'];
    const [first, second, third] = [
      'The Moon pulls.',
      'As Dr. Lamb showed, e.g. at Brest, it is so.',
      'The Sun pulls too.',
    ];
    assert.deepEqual(spoken(cues, [0, 4]), [[first], [`${second} ${third}`]]);
    assert.deepEqual(spoken(cues, [0, 7]), [[`${first} ${second}`], [third]]);
    assert.deepEqual(spoken(['引く。「満ちる。」引', 'きます。'], [0, 4]), [['引く。「満ちる。」'], ['引きます。']]);
    assert.deepEqual(spoken(['Il dit « oui. » Puis il', 'part.'], [0, 4]), [['Il dit « oui. »'], ['Puis il part.']]);
  });

  it('parts captions without punctuation between their cues, in paragraphs, and loses no word', () => {
    const cues = Array.from({ length: 100 }, (_, at) => `these are the words of cue number ${at}`);
    const sections = spoken(cues, [0, 200]);
    assert.deepEqual(
      sections.map((texts) => texts.join(' ')),
      [cues.slice(0, 50).join(' '), cues.slice(50).join(' ')],
    );
    assert.deepEqual(
      sections.flat().filter(({ length }) => length < 150 || length > 700),
      [],
    );
  });

  it('names a speaker where the speaker changes', () => {
    const expected = [['(A) One two.', '(B) Why?', '(A) Note: this.']];
    assert.deepEqual(spoken(['<v A>One', '<v A>two.\n<v B>Why?', '<v A>Note: this.', '<v B>Yes.']), [
      [...expected[0], '(B) Yes.'],
    ]);
    assert.deepEqual(spoken(['A: One', 'A: two.', 'B: Why?', 'A: Note: this.']), expected);
    assert.deepEqual(spoken(['Note: one', 'and two.', '&gt;&gt; Why?']), [['Note: one and two.', '>> Why?']]);
  });
});

describe('a transcript', () => {
  const chapter = (time, point, title = '') =>
    `<item edit-point="${point}"><title>${title}</title><timecode>0:0:${time}</timecode></item>`;

  it('has the title, chapters and times, nothing that was cut, and what Notepad needs', () => {
    const lecture = lectureOf({
      type: 'chaptered',
      speaker: 'Speaker A',
      creation: '2009-03-10T23:54:02',
      items: [chapter(0, 'start', 'Marée'), chapter(3, 'break', 'Secret'), chapter(6, 'start')],
      said: [
        [1, 'La lune attire.'],
        [4, 'Un secret.'],
        [8, 'Deux fois.'],
      ],
    });
    const [{ name, label, text }, ...others] = transcriptFiles(lecture, wordingIn('fr'));
    assert.deepEqual([name, label, others], ['transcript.txt', undefined, []]);
    assert.deepEqual(text.split('\r\n'), [
      ...['\ufeffTides', 'Speaker A · 2009-03-10', 'Transcription', '', ''],
      ...['== Marée (0:00) ==', '', '[0:01] La lune attire.', '', ''],
      ...['== Chapitre 2 (0:03) ==', '', '[0:05] Deux fois.', ''],
    ]);
  });

  it("is there for each track under a name of its own, with the lecture's language first", () => {
    const track = (path, language, label) => ({ path, language, label, vtt: vttOf([path]) });
    const tracks = [
      track('ad.vtt', 'en', 'Audio description'),
      track('a.vtt', 'fr'),
      track('b.vtt', 'fre', 'Facile'),
      track('c.vtt', '../x'),
      track('d.vtt', 'en'),
    ];
    const files = transcriptFiles({ ...lectureOf({ language: 'en_GB' }), tracks }, wordingIn('en'));
    assert.deepEqual(
      files.map(({ name, label, language, text }) => [name, label, language, /\] (.*)/.exec(text)[1]]),
      [
        ['transcript.txt', 'English', 'en', 'd.vtt'],
        ['transcript.2.txt', 'c.vtt', undefined, 'c.vtt'],
        ['transcript.fr.txt', 'French', 'fr', 'a.vtt'],
        ['transcript.fr.4.txt', 'Facile', 'fr', 'b.vtt'],
        ['transcript.en.txt', 'Audio description', 'en', 'ad.vtt'],
      ],
    );
    assert.deepEqual(transcriptFiles(lectureOf({}), wordingIn('en')), []);
  });
});
