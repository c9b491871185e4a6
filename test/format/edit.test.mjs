import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import * as edit from '../../dist/lib/format/edit/index.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { planProgramme } from '../../dist/lib/format/timeline/programme.js';
import { cast, chapters, editedDocuments, item } from './documents.js';
import { itemOperations, LENGTH, programmeOf, ranges, times, tried } from './edit-helpers.mjs';
import { runs } from './runs.mjs';

const read = (...items) => parseMetaCast(chapters(...items.map(item)));
const keptBy = (document) => programmeOf(document).kept;
const isWithin = ({ from, to }, time) => from <= time && time < to;
const isCut = (document, time) => edit.cutsOf(document, LENGTH).some((cut) => isWithin(cut, time));
const keepsSomething = (document) => edit.cutsOf(document, LENGTH).every(({ from, to }) => to - from < LENGTH);
const documents = editedDocuments.map(parseMetaCast).filter(keepsSomething);

/** Every instant at which something may change, and the one before it. */
const instantsOf = (document, ...more) =>
  [0, LENGTH, ...document.items.map(({ time }) => time), ...more]
    .flatMap((time) => [time - 0.0005, time])
    .filter((time) => time >= 0 && time < LENGTH);

/** What the player shows at an instant of the recording, if it is kept. */
function shownAt(document, time) {
  const { timeline, chapters, slides } = planProgramme(document, { length: LENGTH });
  if (!timeline.keeps(time)) return 'cut';
  const at = (entries) => entries.findLast(({ start }) => start <= timeline.toEdited(time))?.item;
  return `${at(chapters)?.title} ${at(slides)?.image}`;
}

describe('cutting', () => {
  it('takes 20 seconds out of a chapter, and adds no chapter', () => {
    const cut = edit.cutRange(read('0 Moon 1.png', '45 Sun'), { from: 10, to: 30 }, LENGTH);
    expect(programmeOf(cut)).to.eql({ kept: ['0-10', '30-60'], chapters: ['Moon 0', 'Sun 25'], slides: ['1.png 0'] });
  });

  it('removes exactly the range, and leaves the chapter and slide of every other instant', () => {
    const property = (before, range) => {
      const after = tried((document) => edit.cutRange(document, range, LENGTH), before);
      const instants = instantsOf(before, range.from, range.to);
      const expected = instants.map((time) => (isWithin(range, time) ? 'cut' : shownAt(before, time)));
      if (expected.every((shown) => shown === 'cut')) expect(after).to.equal(before);
      else expect(instants.map((time) => shownAt(after, time))).to.eql(expected);
      expect(edit.chaptersOf(after).map(({ title }) => title)).to.eql(
        edit.chaptersOf(before).map(({ title }) => title),
      );
    };
    fc.assert(fc.property(documents, ranges, property), runs());
  });

  it('gives back the same programme when what it took is restored', () => {
    const property = (before, wanted) => {
      const { segments } = planProgramme(before, { length: LENGTH }).timeline;
      const taken = segments
        .map(({ from, to }) => ({ from: Math.max(from, wanted.from), to: Math.min(to, wanted.to) }))
        .filter(({ from, to }) => from < to);
      const cut = tried((document) => edit.cutRange(document, wanted, LENGTH), before);
      const restored = taken.reduce((document, range) => edit.restoreRange(document, range, LENGTH), cut);
      expect(programmeOf(restored)).to.eql(programmeOf(before));
    };
    fc.assert(fc.property(documents, ranges, property), runs());
  });

  it('restores exactly the range, and leaves no edit point without effect', () => {
    const property = (before, range) => {
      const after = edit.restoreRange(before, range, LENGTH);
      for (const time of instantsOf(before, range.from, range.to)) {
        expect(isCut(after, time), `at ${time}`).to.equal(isCut(before, time) && !isWithin(range, time));
      }
      if (after !== before) expect(planProgramme(after).warnings).to.eql([]);
    };
    fc.assert(fc.property(documents, ranges, property), runs());
  });

  it('moves an edge, and no other cut', () => {
    const property = (before, index, edge, time) => {
      const cuts = edit.cutsOf(before, LENGTH);
      fc.pre(cuts.length > 0);
      const cut = cuts[index % cuts.length];
      const wanted = cuts.map((each) => (each === cut ? { ...cut, [edge]: time } : each));
      const instants = instantsOf(before, time);
      const expected = instants.map((instant) => wanted.some((each) => isWithin(each, instant)));
      fc.pre(expected.includes(false));
      const after = edit.moveCutEdge(before, cut, edge, time, LENGTH);
      expect(instants.map((instant) => isCut(after, instant))).to.eql(expected);
    };
    fc.assert(fc.property(documents, fc.nat(5), fc.constantFrom('from', 'to'), times, property), runs());
  });

  it('writes a trim as one edit point each', () => {
    const trimmed = edit.cutRanges(
      read('0 A'),
      [
        { from: 50, to: 60 },
        { from: 0, to: 5 },
      ],
      LENGTH,
    );
    expect(trimmed.items.map(({ time, editPoint }) => [time, editPoint])).to.eql([
      [0, undefined],
      [5, 'start'],
      [50, 'stop'],
    ]);
  });

  it('leaves a break as it is written when another range is cut', () => {
    const before = read('0 A', '10 Coffee break', '20 B');
    expect(edit.cutRange(before, { from: 30, to: 40 }, LENGTH).items.slice(0, 3)).to.eql(before.items);
  });

  it('makes a titled break a chapter only once all of it is restored', () => {
    const before = read('0 A', '10 Coffee break', '20 B');
    const shorter = edit.moveCutEdge(before, { from: 10, to: 20 }, 'from', 15, LENGTH);
    expect(programmeOf(shorter).chapters).to.eql(['A 0', 'B 15']);
    const whole = edit.restoreRange(shorter, { from: 15, to: 20 }, LENGTH);
    expect(programmeOf(whole).chapters).to.eql(['A 0', 'Coffee 15', 'B 20']);
  });

  it('cuts a plain video without waking the items that it ignores', () => {
    const before = { ...read('0 A 1.png', '40 stop'), type: 'video' };
    const after = edit.cutRange(before, { from: 10, to: 20 }, LENGTH);
    expect(programmeOf(after)).to.eql({ kept: ['0-10', '20-60'], chapters: [], slides: [] });
    expect(keptBy(edit.placeSlide(before, 5, '2.png'))).to.eql(['0-60']);
  });

  it('refuses to cut everything', () => {
    expect(() => edit.cutRange(read('10 start'), { from: 10, to: 60 }, LENGTH)).to.throw(edit.EditError, 'whole');
  });

  it('drops a copy with the old cuts made in it, and refuses if no other plays', () => {
    const withOriginal = (name) =>
      parseMetaCast(cast(`<videos><video filename="${name}"/><video edited="1" filename="cut.mp4"/></videos>`));
    const cut = (name) => edit.cutRange(withOriginal(name), { from: 0, to: 5 }, LENGTH);
    expect(cut('all.mp4').videos.map(({ filename }) => filename)).to.eql(['all.mp4']);
    expect(() => cut('tape.dv')).to.throw(edit.EditError, 'already made');
  });
});

describe('editing chapters and slides', () => {
  it('never changes what is cut', () => {
    const property = (before, operation) => void expect(keptBy(operation(before))).to.eql(keptBy(before));
    fc.assert(fc.property(documents, itemOperations, property), runs());
  });

  it('changes the chapters or the slides, never both', () => {
    const property = (before, operation) => {
      const other = /Chapter/.test(operation.toString().split(' ')[0]) ? 'slides' : 'chapters';
      expect(programmeOf(operation(before))[other]).to.eql(programmeOf(before)[other]);
    };
    fc.assert(fc.property(documents, itemOperations, property), runs());
  });

  it('moves a chapter away from its slide and its start point', () => {
    const before = read('10 Moon 1.png start', '30 Sun');
    const moved = edit.moveChapter(before, before.items[0], 40);
    expect(programmeOf(moved)).to.eql({ kept: ['10-60'], chapters: ['Sun 20', 'Moon 30'], slides: ['1.png 0'] });
  });

  it('adds, renames and removes a chapter, which an earlier reading may name', () => {
    const added = edit.addChapter(edit.newDocument('talk.mp4'), 12.3456, ' Moon ');
    expect(programmeOf(added).chapters).to.eql(['Moon 12.346']);
    const renamed = edit.renameChapter(added, added.items[0], 'Sun');
    expect(programmeOf(renamed).chapters).to.eql(['Sun 12.346']);
    const removed = edit.removeChapter(renamed, added.items[0]);
    expect(removed).to.eql(edit.newDocument('talk.mp4'));
    expect(() => edit.removeChapter(removed, added.items[0])).to.throw(edit.EditError, 'no longer');
  });

  it('places a slide in place of one at that instant, and moves and removes it', () => {
    const placed = edit.placeSlide(edit.placeSlide(read('0 A'), 5, '1.png'), 5, '2.png', 'Tides');
    expect(edit.slidesOf(placed)).to.eql([{ time: 5, hidden: true, image: '2.png', text: 'Tides' }]);
    const moved = edit.moveSlide(placed, placed.items[1], 0);
    expect(programmeOf(moved)).to.deep.include({ chapters: ['A 0'], slides: ['2.png 0'] });
    expect(edit.removeSlide(moved, moved.items[0]).items).to.eql(read('0 A').items);
  });
});

describe('editing the facts', () => {
  it('sets those that are given, as the reader would read them', () => {
    const facts = { title: '', speaker: ' Harbour office ', keywords: ['sea, moon', ' '], creation: '10 March 2009' };
    const after = edit.setFacts(edit.newDocument('talks/Spring_tides.mp4'), facts);
    expect(after).to.deep.include({
      speaker: 'Harbour office',
      keywords: ['sea', 'moon'],
      creation: '2009-03-10T00:00:00',
    });
    expect(after).not.to.have.property('title');
    expect(edit.newDocument('talks/Spring_tides.mp4').title).to.equal('Spring tides');
  });

  it('refuses a date with two readings', () => {
    expect(() => edit.setFacts(read(), { creation: '03/04/2009' })).to.throw(edit.EditError, 'YYYY-MM-DD');
  });
});
