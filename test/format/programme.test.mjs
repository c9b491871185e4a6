import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { applyEdits, parseMetaCast, serializeMetaCast } from '../../dist/lib/format/index.js';
import { planProgramme } from '../../dist/lib/format/timeline/programme.js';
import { chapters, editedDocuments, item } from './documents.js';
import { runs } from './runs.mjs';

const plan = (items, showing) => planProgramme(parseMetaCast(chapters(...items.map(item))), { length: 60, ...showing });
const spans = (entries, key) => entries.map(({ item, start, end }) => `${item[key]} ${start}-${end}`);
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe('the edit', () => {
  const edits = [
    ['E1', ['10 start'], '10-60', []],
    ['E1', ['10 stop', '20 start'], '0-10 20-60', []],
    ['E1', ['5 break', '10 A', '20 start'], '20-60', []],
    ['E2', ['5 start', '10 stop', '15 A', '20 start', '30 stop'], '5-10 20-30', []],
    ['E3', ['10 stop', '20 stop'], '0-10', ['idle-edit-point']],
    ['E3', ['10 start', '20 start'], '10-60', ['idle-edit-point']],
    ['E3', ['10 start', '20 break', '30 start'], '10-20 30-60', []],
    ['E4', ['10 break', '20 hidden'], '0-10', []],
    ['E4', ['10 break hidden', '20 hidden'], '0-10 20-60', []],
    ['E4', ['0 start', '10 break', '20 start hidden'], '0-10 20-60', []],
    ['E4', ['10 stop', '20 break', '30 A', '40 start'], '0-10 40-60', []],
    ['E5', ['10 stop', '10 start'], '0-60', []],
    ['E5', ['50 start', '70 stop'], '50-60', ['past-the-end']],
  ];
  for (const [rule, items, kept, warnings] of edits) {
    it(`${rule}: ${items.join(', ')} keeps ${kept}`, () => {
      const programme = plan(items);
      expect(programme.timeline.segments.map(({ from, to }) => `${from}-${to}`).join(' ')).to.equal(kept);
      expect(codes(programme)).to.deep.equal(warnings);
    });
  }

  it('E6: a start past the end keeps nothing', () => {
    expect(() => plan(['70 start']))
      .to.throw()
      .with.property('code', 'empty-edit');
  });

  it('E7: an edited video is not cut again, and its length is compared with the edit', () => {
    const items = ['100 Moon start', '130 Sun', '160 stop'];
    const programme = plan(items, { edited: true, length: 59 });
    expect(spans(programme.chapters, 'title')).to.deep.equal(['Moon 0-30', 'Sun 30-59']);
    expect([programme.videoTimeline.toSource(5), codes(programme)]).to.deep.equal([5, []]);
    expect(codes(plan(items, { edited: true, length: 63 }))).to.deep.equal(['edited-length']);
  });

  it('is the same under any presentation', () => {
    const { duration, chapters, slides } = plan(['10 Moon 1.png start'], { type: 'video' });
    expect([duration, chapters, slides]).to.deep.equal([50, [], []]);
  });
});

describe('chapters and slides', () => {
  it('C1, C2: a chapter starts at its first kept instant, and one that is all cut is not listed', () => {
    const { chapters } = plan(['0 Moon', '10 End stop', '15 Lost', '20 Sun', '30 Aside start hidden', '40 Tea break']);
    expect(spans(chapters, 'title')).to.deep.equal(['Moon 0-10', 'Sun 10-20']);
  });

  it('C3, C4: chapters at one time are all listed, with or without a title', () => {
    expect(spans(plan(['10 Moon', '10']).chapters, 'title')).to.deep.equal(['Moon 10-10', 'undefined 10-60']);
  });

  it('S1, S2, S3: the slide is the last image that is not on a stop or a break', () => {
    const { slides } = plan([
      '5 1.png',
      '8 A',
      '10 2.png stop',
      '20 start',
      '30 3.png break',
      '35 4.png hidden',
      '36 5.png hidden',
      '40 B',
    ]);
    expect(spans(slides, 'image')).to.deep.equal(['1.png 5-20', '5.png 20-40']);
  });
});

describe('any edit', () => {
  /** Runs `check` on every generated document of which something is kept. */
  const forAll = (check, extra = fc.constant()) =>
    fc.assert(
      fc.property(editedDocuments, extra, (text, value) => {
        const cast = parseMetaCast(text);
        let programme;
        try {
          programme = planProgramme(cast, { length: 60 });
        } catch (error) {
          fc.pre(error.code !== 'empty-edit');
          throw error;
        }
        check(programme, value, cast);
      }),
      runs(),
    );
  const share = fc.nat(999).map((n) => n / 1000);

  it('converts between the two clocks and back', () => {
    forAll(({ timeline }, part) => {
      const time = timeline.duration * part;
      expect(timeline.toEdited(timeline.toSource(time))).to.be.closeTo(time, 2e-6);
      for (const { from, to } of timeline.segments) {
        const instant = from + (to - from) * part;
        expect(timeline.toSource(timeline.toEdited(instant))).to.be.closeTo(instant, 2e-6);
      }
    }, share);
  });

  it('maps no edited time into a cut', () => {
    forAll(({ timeline }, part) => {
      for (const time of [
        timeline.duration * part,
        ...timeline.segments.flatMap(({ start, end }) => [start, end - 1e-9]),
      ]) {
        const source = timeline.toSource(time);
        expect(timeline.segments.some(({ from, to }) => from <= source && source < to)).to.equal(true);
      }
    }, share);
  });

  it('shows at each instant the last image on the source clock (S1)', () => {
    forAll(({ timeline, slides }, part, { items }) => {
      const time = Math.floor(timeline.duration * part * 1000) / 1000;
      const source = timeline.toSource(time);
      const last = items.findLast((item) => item.time <= source && item.image && !/stop|break/.test(item.editPoint));
      expect(slides.find(({ start, end }) => start <= time && time < end)?.item).to.equal(last);
    }, share);
  });

  it('has the same chapters and slides once exported, and nothing else', () => {
    forAll(
      (source, length, cast) => {
        const exported = parseMetaCast(serializeMetaCast(applyEdits(cast, { length })));
        const played = planProgramme(exported, { length: source.duration });
        expect(spans(played.chapters, 'title')).to.deep.equal(spans(source.chapters, 'title'));
        expect(spans(played.slides, 'image')).to.deep.equal(spans(source.slides, 'image'));
        expect([played.duration, exported.warnings]).to.deep.equal([source.duration, []]);
        if (length) expect(exported.items.filter(({ image }) => image)).to.have.length(source.slides.length);
      },
      fc.constantFrom(60, undefined),
    );
  });
});
