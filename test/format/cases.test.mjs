import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { MetaCastError, parseMetaCast } from '../../dist/lib/format/index.js';
import { planProgramme } from '../../dist/lib/format/timeline/programme.js';
import { cases } from './cases.mjs';
import { DIALECTS, mutationsOf } from './documents.js';
import { runs } from './runs.mjs';

/** The parts of `actual` that `expected` speaks of. Arrays keep their length. */
function project(actual, expected) {
  if (expected === null) return actual ?? null;
  if (typeof expected !== 'object' || typeof actual !== 'object') return actual;
  if (Array.isArray(actual)) return actual.map((entry, index) => project(entry, expected[index]));
  return Object.fromEntries(Object.keys(expected).map((key) => [key, project(actual[key], expected[key])]));
}

function outcome(bytes) {
  const model = parseMetaCast(bytes);
  const edited = model.videos.at(-1)?.edited;
  const { duration, chapters, slides, warnings } = planProgramme(model, { length: 60, edited });
  const plays = {
    duration,
    chapters: chapters.map(({ item, start }) => [item.title, start]),
    slides: slides.map(({ item, start }) => [item.image, start]),
  };
  return { model, plays, warnings };
}

describe('the cases', () => {
  for (const { name, bytes, answer } of cases) {
    it(`${name} (${answer.rules})`, () => {
      const code = answer.error ?? answer.playError;
      if (code)
        return void expect(() => outcome(bytes))
          .to.throw(MetaCastError)
          .with.property('code', code);
      const { model, plays, warnings } = outcome(bytes);
      if (answer.model) expect(project(model, answer.model)).to.deep.equal(answer.model);
      if (answer.plays) expect(plays).to.deep.equal(answer.plays);
      const warns = model.warnings.length > 0 || (Boolean(answer.plays) && warnings.length > 0);
      if ('warns' in answer) expect(warns).to.equal(answer.warns);
    });
  }

  it('cut, spliced or mutated, are read or refused with a cause of our own', () => {
    const documents = [...cases.map(({ bytes }) => bytes), ...Object.values(DIALECTS)];
    const property = fc.property(fc.oneof(mutationsOf(documents), fc.uint8Array()), (bytes) => {
      try {
        expect(parseMetaCast(bytes).type).to.be.oneOf(['video', 'chaptered', 'webinar']);
      } catch (error) {
        expect(error).to.be.instanceOf(MetaCastError);
        expect(error.message).not.to.match(/^The document is broken/);
      }
    });
    fc.assert(property, runs(3000));
  });

  it('are never read when their end is missing', () => {
    for (const text of Object.values(DIALECTS)) {
      const whole = text.replace(/;?\s*$/, '');
      for (let length = 0; length < whole.length; length++) {
        expect(() => parseMetaCast(whole.slice(0, length))).to.throw(MetaCastError);
      }
    }
  });
});
