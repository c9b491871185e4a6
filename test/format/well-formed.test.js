// In a browser, whose strict XML parser is a judge that shares no code with our reader.
import { expect } from 'chai';
import { parseMetaCast, serializeMetaCast } from '../../src/format/index.ts';
import { cast, DIALECTS } from './documents.js';

const faultIn = (model) =>
  new DOMParser().parseFromString(serializeMetaCast(model), 'text/xml').querySelector('parsererror');

describe('serializeMetaCast writes well-formed XML', () => {
  for (const [dialect, text] of Object.entries(DIALECTS)) {
    it(`for ${dialect}`, () => expect(faultIn(parseMetaCast(text))).to.equal(null));
  }

  it('for characters that XML cannot hold', () => {
    const text = 'a\vb\0c\ud800d\uffff';
    expect(faultIn({ ...parseMetaCast(cast('')), title: text, language: text })).to.equal(null);
  });
});
