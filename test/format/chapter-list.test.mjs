import { describe, it } from 'node:test';
import { expect } from 'chai';
import { readChapterList } from '../../dist/lib/format/chapter-list.js';
import * as edit from '../../dist/lib/format/edit/index.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { programmeOf } from './edit-helpers.mjs';

const chaptersIn = (text) => readChapterList(text).chapters.map(({ time, title }) => `${time} ${title}`);

describe('a list of chapters', () => {
  const LINES = {
    '750 Tides': [
      ...['12:30 Tides', '12:30 - Tides', '12:30-Tides', '12:30 – Tides', '12:30: Tides', '12:30. Tides'],
      ...['[12:30] Tides', '(12:30) Tides', '12:30\tTides', '00:12:30 Tides', '0:12:30.000 Tides', '\ufeff12:30 Tides'],
      ...[
        '- 12:30 Tides',
        '• 12:30 Tides',
        '3. 12:30 Tides',
        '3) [12:30] Tides',
        '3\t12:30\tTides',
        '⌨️ (12:30) Tides',
      ],
      ...['12：30　Tides', '１２：３０ Tides', '【12:30】Tides', '**12:30** Tides', '| 12:30 | Tides |'],
      ...['* [12:30](https://example.org/?t=750) Tides', '12:30 - 15:00 Tides', '12:30–15:00: Tides'],
      ...['Tides 12:30', 'Tides - 12:30', 'Tides: 12:30', '- Tides (12:30)', 'Tides\t12:30', 'Tides ..... 12:30'],
      'Tides [12:30 - 15:00]',
    ],
    '3723 Tides': ['1:02:03 - Tides', '1:2:03 Tides', '62:03 Tides', 'Tides 1:02:03'],
    '750.5 Tides': ['12:30.5 Tides', '00:12:30,500 Tides'],
    '750 ': ['12:30', '(12:30)'],
    '750 潮汐：その一': ['12:30潮汐：その一', '潮汐：その一 12：30'],
    '750 .NET and C++': ['12:30 .NET and C++', '.NET and C++ 12:30'],
    '750 -1 is a number': ['12:30 -1 is a number'],
    '750 John 3:16': ['12:30 John 3:16', 'John 3:16 | 12:30'],
    '750 2. The Moon (again)': ['12:30 2. The Moon (again)', '2. The Moon (again) 12:30'],
  };
  for (const [chapter, lines] of Object.entries(LINES)) {
    it(`has "${chapter}" however it is written`, () => {
      for (const line of lines) expect(chaptersIn(line), line).to.deep.equal([chapter]);
    });
  }

  it('gives back the prose around it, with the numbers of its lines', () => {
    const text = [
      'Week 3, recorded on Monday at 10:30',
      '0:00 Welcome',
      '12:30 The Sun',
      '5:00 The Moon',
      'Questions 20:00',
      '',
      'Office hours are at 21:00',
      'https://example.org/tides',
    ].join('\r\n');
    expect(chaptersIn(text)).to.deep.equal(['0 Welcome', '300 The Moon', '750 The Sun', '1200 Questions']);
    const { unread } = readChapterList(text);
    expect(unread.map(({ line }) => line)).to.deep.equal([1, 7, 8]);
    expect(unread[2]).to.deep.equal({ line: 8, text: 'https://example.org/tides', isMistyped: false });
  });

  it('tells a mistyped time from prose, and reads no part of it', () => {
    for (const text of [
      '12:75 Tides',
      '12.30 Tides',
      '1:75:00 Tides',
      '12:3 Tides',
      '12;30 Tides',
      '1:02:03:04 Tides',
    ]) {
      expect(readChapterList(text)).to.deep.equal({ chapters: [], unread: [{ line: 1, text, isMistyped: true }] });
    }
    for (const text of ['2026 in review', '1. Read the notes', '05.01.2026', '-'.repeat(100_000)]) {
      expect(readChapterList(text).unread[0].isMistyped, text).to.equal(false);
    }
  });

  it('may be WebVTT', () => {
    const text = 'WEBVTT\n\n1\n00:00.000 --> 01:00.000\nSun &amp;\nMoon\n\nNOTE x\n\n01:00.000 --> soon\nTides\n';
    expect(readChapterList(text)).to.deep.equal({
      chapters: [{ time: 0, title: 'Sun & Moon' }],
      unread: [{ line: 10, text: '01:00.000 --> soon', isMistyped: true }],
    });
  });
});

describe('replacing the chapters', () => {
  const cast = parseMetaCast(`<metacast version="2.0"><chapters>
    <item><timecode>0:00:00</timecode><title>Old</title><image>1.png</image><keywords>one</keywords></item>
    <item hidden="1"><timecode fraction="0.75">0:00:10</timecode><image>2.png</image></item>
    <item><timecode>0:00:20</timecode><title>Sun</title><description>It is far.</description></item>
    <item edit-point="break"><timecode>0:00:30</timecode><title>Coffee</title></item>
    <item><timecode>0:00:40</timecode><title>Older</title><image>3.png</image></item>
  </chapters></metacast>`);
  const replaced = (text) => edit.replaceChapters(cast, readChapterList(text).chapters);

  it('keeps every slide and every cut', () => {
    const after = replaced('0:10 Moon\n0:25 Sun');
    expect(programmeOf(after)).to.deep.equal({ ...programmeOf(cast), chapters: ['Moon 10.75', 'Sun 25'] });
    expect(after.items[0]).to.include({ hidden: true, image: '1.png', text: 'one' }).and.not.have.property('title');
    expect(edit.chaptersOf(after).map(({ image }) => image)).to.deep.equal(['2.png', undefined]);
  });

  it('gives a change of slide only to the nearest chapter', () => {
    const { chapters } = programmeOf(replaced('0:09 A\n0:11 B\n0:12 C'));
    expect(chapters).to.deep.equal(['A 9', 'B 10.75', 'C 12']);
  });

  it('keeps the description of a chapter that is listed again', () => {
    expect(edit.chaptersOf(replaced('0:25 Sun'))[0].description).to.equal('It is far.');
  });
});
