import { describe, it } from 'node:test';
import { expect } from 'chai';
import { editCues, readCaptions, writeVtt } from '../../dist/lib/format/captions/index.js';
import { formatTimecode } from '../../dist/lib/format/timecode.js';
import { Timeline } from '../../dist/lib/format/timeline/timeline.js';

const read = (text) => readCaptions(Buffer.from(text));
const textsOf = (text) => read(text).cues.map((cue) => cue.text);

/** Each piece lasts `step` seconds. A number among them is a pause. */
function timed(pieces, line, step = 0.25) {
  let time = 0;
  return pieces
    .map((piece) => {
      const start = time;
      time += typeof piece === 'number' ? piece : step;
      return typeof piece === 'number' ? '' : line(`${formatTimecode(start)} --> ${formatTimecode(time)}`, piece);
    })
    .join('');
}
const printed = (pieces) => timed(pieces, (times, text) => `[${times}]  ${text}\n`);
const srt = (pieces, step) => timed(pieces, (times, text) => `1\n${times}\n${text}\n\n`, step);
const vtt = (pieces) => `WEBVTT\n\n${timed(pieces, (times, text) => `${times}\n${text}\n\n`)}`;

describe("Whisper's console lines", () => {
  it('are read without the log around them, or the marks for silence', () => {
    const text = [
      "whisper_model_load: loading model from 'base.bin'",
      '[00:00:00.000 --> 00:00:03.800]   The sea moves twice a day. [SPEAKER_TURN]',
      '[00:00:03.800 --> 00:00:06.000]   [BLANK_AUDIO]',
      '[00:00:06.000 --> 00:00:08.000]   Is a<b & c?',
      'whisper_print_timings:    total time =  2733.71 ms',
    ].join('\r\n');
    const cues = [
      { start: 0, end: 3.8, text: 'The sea moves twice a day.' },
      { start: 6, end: 8, text: 'Is a<b & c?' },
    ];
    expect(read(text)).to.eql({ cues, warnings: [] });
  });

  it('may have times without hours, or in seconds', () => {
    for (const times of ['[01:01.180 --> 01:03.500]', '[61.18s -> 63.50s]']) {
      const { cues } = read(`Detected language: English\n${times}  Good morning\n`);
      expect(cues).to.eql([{ start: 61.18, end: 63.5, text: 'Good morning' }]);
    }
  });

  it('are the same in colour', () => {
    const coloured = (text) => `\x1b[38;5;82m${text}\x1b[0m`;
    const pieces = [' The', ' t', 'ide', ' turns', '.', ' It', ' falls'];
    expect(textsOf(printed(pieces.map(coloured)))).to.eql(['The tide turns.', 'It falls']);
    const line = '[00:01.000 --> 00:03.000]  The tide turns.';
    expect(read(coloured(line))).to.eql(read(line));
  });

  it('leave a bracket that only looks like a colour', () => {
    const texts = ['[music]', 'The tide\n[3m high]', 'It\t[mumbles]'];
    expect(textsOf(srt(texts, 3))).to.eql(texts);
  });

  it('are only text within another format', () => {
    const line = '[00:01.000 --> 00:02.000] is how it prints';
    expect(textsOf(srt([line], 3))).to.eql([line]);
  });
});

describe('a file with a cue for each word', () => {
  const words = (text) => text.split(' ');

  it('is joined, and broken at the ends of sentences and at pauses', () => {
    const pieces = [...words('Good morning. Dr. Moon says "why?" So we'), 2, ...words('begin here')];
    for (const write of [printed, srt, vtt]) {
      expect(textsOf(write(pieces))).to.eql(['Good morning.', 'Dr. Moon says "why?"', 'So we', 'begin here']);
    }
    expect(read(srt(pieces)).cues[0]).to.include({ start: 0, end: 0.5 });
  });

  it('gives cues of up to two lines, with every word', () => {
    const speech = 'the water rises and falls along every coast of the world '.repeat(9).trim();
    const texts = textsOf(srt(words(speech)));
    expect(texts.join(' ').replaceAll('\n', ' ')).to.equal(speech);
    for (const text of texts.slice(0, -1)) expect(text).to.match(/^.{30,42}\n.{30,42}$/);
  });

  it('is broken where the speaker changes', () => {
    const { cues } = read(vtt(['<v Ann>so', '<v Ann>then', '<v Bo>but', '<v Bo>why']));
    expect(cues.map(({ speaker, text }) => `${speaker} ${text}`)).to.eql(['Ann so then', 'Bo but why']);
  });

  it("is put together from whisper.cpp's parts of words", () => {
    const pieces = [
      '',
      ' At',
      ' sy',
      'zy',
      'gy',
      ',',
      ' it',
      "'s",
      ' 3',
      '.',
      '5',
      ' m',
      '.',
      ' [',
      'BL',
      'ANK',
      '_',
      'AUDIO',
      ']',
      ' Next',
    ];
    for (const write of [printed, srt, vtt]) expect(textsOf(write(pieces))).to.eql(["At syzygy, it's 3.5 m.", 'Next']);
    expect(textsOf(srt(['Yes', ',', 'it', 'is', '.']))).to.eql(['Yes, it is.']);
  });

  it('keeps a word that has no length', () => {
    const text = '[0:01.0 --> 0:01.0] It\n[0:01.0 --> 0:01.4] is.\n[0:05.0 --> 0:05.0] So';
    expect(textsOf(text)).to.eql(['It is.', 'So']);
  });

  it('has no spaces in Chinese and Japanese, whose sentences are not taken for words', () => {
    expect(textsOf(printed(['今日', 'は', 'GPS', 'の', '話', 'です', '。', '次', 'へ']))).to.eql([
      '今日はGPSの話です。',
      '次へ',
    ]);
    expect(textsOf(srt([...'潮'.repeat(50)]))[0]).to.match(/^潮{21}\n潮+$/);
    const sentences = ['大家好', '今天我们来讲潮汐', '它是月球引起的', '好', '每天有两次涨潮'];
    for (const step of [0.9, 2]) expect(textsOf(srt(sentences, step))).to.eql(sentences);
  });

  it('is left as it is when the words stay long enough to be read', () => {
    expect(textsOf(srt(['eins', 'zwei', 'drei'], 2))).to.eql(['eins', 'zwei', 'drei']);
    expect(textsOf(srt(['ja', 'nein']))).to.eql(['ja', 'nein']);
  });

  it('loses to a cut just the words within it, also from a saved copy', () => {
    const { cues } = read(printed(words('my password is swordfish as you know')));
    expect(read(writeVtt(cues)).cues).to.eql(cues);
    const timeline = new Timeline([
      { from: 0, to: 0.75 },
      { from: 1, to: 60 },
    ]);
    expect(editCues(cues, timeline)).to.eql([{ start: 0, end: 1.5, text: 'my password is … as you know' }]);
  });
});
