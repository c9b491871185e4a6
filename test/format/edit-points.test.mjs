import { describe, it } from 'node:test';
import { expect } from 'chai';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { mayHideACut } from '../../dist/lib/format/warnings.js';
import { cast, chapters } from './documents.js';

const at = (attributes, timecode = '0:00:02', more = '') =>
  `<item ${attributes}><timecode>${timecode}</timecode>${more}</item>`;
const indexes = (body, rest = '') => cast(`<indexes>${body}</indexes>${rest}`, 'version="4.0"');
const tagged = (tag, more = '') => `<index><time>2000</time>${tag}${more}</index>`;
const lost = (text) => parseMetaCast(text).warnings.filter(mayHideACut);

describe('an edit point that cannot be read', () => {
  const faults = [
    ['bad-timecode', chapters('\n', at('edit-point="stop"', '00:00:02:00'))],
    ['bad-timecode', chapters('\n<item edit-point="break"/>')],
    ['bad-timecode', chapters('\n<item edit-point="stop"><timecode fraction="5">0:00:01</timecode></item>')],
    ['bad-timecode', indexes('\n<index><tag>stop</tag><time>soon</time></index>')],
    ['unknown-value', chapters('\n', at('edit-point="end"'))],
    ['repeated', cast(`<chapters>${at('')}</chapters><chapters>\n${at('edit-point="stop"')}</chapters>`)],
    ...['edit-piont', 'edit-pont', 'edit-points', 'edit-paint', 'stop'].map((name) => [
      'misspelt-edit-point',
      chapters('\n', at(`${name}="stop"`)),
    ]),
    ['misspelt-edit-point', chapters('\n', at('', '0:00:02', '<edit-piont>stop</edit-piont>'))],
    ...['<tags><tag type="stpo"/></tags>', '<tag>slide/strt:x</tag>', '<tag>Breack</tag>'].map((tag) => [
      'misspelt-edit-point',
      indexes(`\n${tagged(tag)}`),
    ]),
  ];
  for (const [code, text] of faults) {
    it(`is marked, with its line: ${text.split('\n')[1]} (R17)`, () => {
      expect(lost(text).map(({ code, line }) => [code, line])).to.deep.equal([[code, 2]]);
    });
  }

  it('is not crowded out by harmless warnings, and is marked in a sum too', () => {
    const warnings = lost(chapters('<item/>\n'.repeat(9), '<item edit-point="stop"/>\n'.repeat(7)));
    expect(warnings.map(({ line }) => line)).to.deep.equal([10, 11, 12, 13, 14, undefined]);
  });

  it('is not suspected where nothing was meant as a cut', () => {
    expect(lost(chapters('<item/>', at('hidden="maybe" style="x" edit-point=""')))).to.deep.equal([]);
    expect(lost(indexes(tagged('<tag>question:stpo</tag>')))).to.deep.equal([]);
    const declared = '<tag_types><tagtype><slug>step</slug></tagtype></tag_types>';
    expect(lost(indexes(tagged('<tag>step</tag>'), declared))).to.deep.equal([]);
  });
});

describe('tags', () => {
  it('are edit points among other types, but not as a category', () => {
    const tags = ['connected/Start:a/b', 'note:stop', 'break / x'].map((text) => tagged(`<tag>${text}</tag>`));
    expect(parseMetaCast(indexes(tags.join(''))).items.map(({ editPoint }) => editPoint)).to.deep.equal([
      'start',
      'break',
    ]);
  });

  it('of a private type give away nothing but an edit point', () => {
    const secret = { title: 'secret', content: 'secret', keywords: ['secret'] };
    const model = parseMetaCast(
      JSON.stringify({
        version: '4.0',
        tag_types: [{ slug: 'note' }, { slug: 'chapter', visibility: 1 }, { slug: 'handout', visibility: 1 }],
        indexes: [
          { ...secret, time: 1000, tag: 'note', attachment: 'secret.pdf' },
          { ...secret, time: 2000, tag: 'chapter/note', attachment: 'secret.png' },
          { ...secret, time: 3000, tag: 'note/stop', attachment: 'secret.png' },
          { ...secret, time: 'never', tag: 'note/start' },
          { title: 'Tables', tag: 'handout', attachment: 'tables.pdf' },
        ],
      }),
    );
    expect(JSON.stringify(model)).not.to.include('secret');
    expect(model.items).to.deep.equal([{ time: 3, hidden: true, editPoint: 'stop' }]);
    expect(model.downloads).to.deep.equal([{ path: 'tables.pdf', title: 'Tables' }]);
  });
});
