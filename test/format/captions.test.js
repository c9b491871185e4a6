import { expect } from 'chai';
import { cueText, editCues, parseCues } from '../../src/format/captions/index.ts';
import { Timeline } from '../../src/format/timeline/timeline.ts';

describe('captions', () => {
  it('reads WebVTT without its notes, styles, names and settings', () => {
    const vtt = [
      '\ufeffWEBVTT - Tides',
      'STYLE\n::cue { color: red }',
      'NOTE not for viewers',
      'first\n00:01.000 --> 00:02.500 line:0\n<v Guide>High <b>water</b>\nat noon',
      '00:09.000 --> 00:03.000\nBackwards',
      '01:00:00.000-->01:00:01.000\nLast',
    ];
    expect(parseCues(vtt.join('\n\n'))).to.deep.equal([
      { start: 1, end: 2.5, text: 'High water\nat noon' },
      { start: 3600, end: 3601, text: 'Last' },
    ]);
  });

  it('reads SRT', () => {
    const srt =
      '1\r\n00:00:01,000 --> 00:00:02,000\r\n{\\an8}<i>Ebb</i>\r\n \r\n2\r\n00:00:03,000 --> 00:00:04,000\r\n42\r\n';
    expect(parseCues(srt).map(({ text }) => text)).to.deep.equal(['Ebb', '42']);
  });

  it('decodes entities after the tags are gone', () => {
    expect(cueText('<c.loud>1 < 2</c><00:01.000> &lt;b&gt; &amp;amp;<br>&eacute;')).to.equal('1 < 2 <b> &amp;\né');
  });

  it('moves cues onto the edited clock, and drops what is cut', () => {
    const timeline = new Timeline([
      { from: 10, to: 20 },
      { from: 30, to: 40 },
    ]);
    const cues = {
      late: [39, 45],
      before: [0, 10],
      into: [9, 11],
      sliver: [19.9, 25],
      brief: [12, 12.1],
      cut: [20, 30],
      across: [19, 31],
    };
    const edited = editCues(
      Object.entries(cues).map(([text, [start, end]]) => ({ start, end, text })),
      timeline,
    );
    expect(edited.map(({ start, end, text }) => `${text} ${start}-${end}`)).to.deep.equal([
      'into 0-1',
      'brief 2-2.1',
      'across 9-11',
      'late 19-20',
    ]);
  });
});
