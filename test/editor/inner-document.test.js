import { expect } from 'chai';
import { EditorDocument } from '../../src/editor/document/editor-document.ts';
import { XmlPane } from '../../src/editor/xml/xml-pane.ts';
import { cutRange, EditError, setFacts } from '../../src/format/edit/index.ts';
import { parseMetaCast } from '../../src/format/index.ts';
import { DIALECTS } from '../format/documents.js';
import { press, type } from '../support/input.js';
import { until } from '../support/waiting.js';

const titled = (title, declaration = '') => `${declaration}<metacast version="2.0"><title>${title}</title></metacast>`;
const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;
const retitle = (title) => (cast) => setFacts(cast, { title });
const utf8 = (text) => new TextEncoder().encode(text);
const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf16 = (text) => new Uint8Array(Uint16Array.from(`\ufeff${text}`, (unit) => unit.charCodeAt(0)).buffer);

function opened(content) {
  const edited = new EditorDocument();
  edited.open(typeof content === 'string' ? utf8(content) : content);
  return edited;
}

describe('the edited document', () => {
  it('undoes operations and typing in one history, a group as one step', () => {
    const edited = opened(titled('A'));
    edited.setText(titled('B'), 'typing');
    edited.setText(titled('Be'), 'typing');
    edited.apply(retitle('C'));
    const seen = [];
    while (edited.canUndo) seen.push((edited.undo(), edited.cast.title));
    expect([seen, edited.isDirty]).to.eql([['Be', 'A'], false]);
    edited.redo();
    edited.setText(titled('D'), 'typing');
    expect([edited.text, edited.canRedo, edited.isDirty]).to.eql([titled('D'), false, true]);
    edited.undo();
    expect(edited.cast.title).to.equal('Be');
  });

  it('keeps the last readable model while the text is broken, and refuses operations', () => {
    const edited = opened(titled('A'));
    edited.setText('<metacast>\n<title>\n</metacast>');
    expect(edited.cast.title).to.equal('A');
    expect(edited.problems.map(({ severity, line }) => [severity, line])).to.eql([['error', 3]]);
    expect(() => edited.apply(retitle('B'))).to.throw(EditError, 'line 3');
  });

  it('warns of an item past the end once the length is known', () => {
    const edited = opened('<metacast version="2.0"><chapters>\n<item timecode="0:01:30"/></chapters></metacast>');
    expect(edited.problems).to.eql([]);
    edited.length = 60;
    expect(edited.problems.map(({ code, line }) => [code, line])).to.eql([['past-the-end', 2]]);
  });

  it('says so when a cut takes an edited copy out', () => {
    const videos = '<videos><video filename="all.mp4"/><video edited="1" filename="cut.mp4"/></videos>';
    const edited = opened(`<metacast version="2.0">${videos}</metacast>`);
    edited.apply((cast) => cutRange(cast, { from: 0, to: 5 }));
    expect(edited.problems.map(({ code }) => code)).to.eql(['copy-dropped']);
  });

  it('turns another version into 2.0 with the first change, and back with undo', () => {
    const edited = opened(DIALECTS['4.0 JSON']);
    edited.apply(retitle('B'));
    expect(edited.cast).to.include({ version: '2.0', title: 'B' });
    expect(edited.notCarriedOver).to.be.an('array');
    edited.undo();
    expect([edited.text, edited.isDirty]).to.eql([DIALECTS['4.0 JSON'], false]);
  });

  const encodings = [
    ['UTF-8 with a mark', (title) => utf8(`\ufeff${titled(title)}`)],
    ['UTF-16', (title) => utf16(titled(title, declaring('UTF-16')))],
    ['a declared Latin-1', (title) => latin1(titled(title, declaring('ISO-8859-1')))],
  ];
  for (const [name, file] of [...encodings, ['an undeclared Latin-1', (title) => latin1(titled(title))]]) {
    it(`saves ${name} as it came`, () => {
      const edited = opened(file('Marée'));
      edited.apply(retitle('Été'));
      expect(edited.toSave().bytes).to.eql(file('Été'));
    });
  }

  it('saves the first accent of an ASCII file in the encoding that it declares', () => {
    const edited = opened(titled('Tide', declaring('ISO-8859-1')));
    edited.apply(retitle('Été'));
    expect(edited.toSave().bytes).to.eql(latin1(titled('Été', declaring('ISO-8859-1'))));
  });

  for (const title of ['潮', '5 €', 'Ã©']) {
    it(`saves "${title}", which Latin-1 would spoil, as UTF-8 that says so`, () => {
      const edited = opened(latin1(titled('Marée', declaring('ISO-8859-1'))));
      edited.apply(retitle(title));
      const saving = edited.toSave();
      edited.markSaved(saving, edited.text);
      expect(parseMetaCast(saving.bytes).title).to.equal(title);
      expect([edited.text, edited.isDirty]).to.eql([titled(title, declaring('utf-8')), false]);
    });
  }

  it('stays unsaved if it was changed while it was being saved', () => {
    const edited = opened(titled('A'));
    edited.setText(titled('B'), 'typing');
    const [saving, text] = [edited.toSave(), edited.text];
    edited.setText(titled('C'), 'typing');
    edited.markSaved(saving, text);
    expect([edited.cast.title, edited.isDirty]).to.eql(['C', true]);
    edited.undo();
    expect([edited.cast.title, edited.isDirty]).to.eql(['B', false]);
  });
});

describe('the XML pane', () => {
  const TEXT = '<metacast version="2.0">\r\n<title>A</title>\n<room/>\r\n</metacast>';
  let host;
  afterEach(() => host.remove());

  async function mount() {
    const edited = opened(TEXT);
    const pane = new XmlPane(edited, () => edited.problems);
    host = document.body.appendChild(document.createElement('div'));
    const root = host.attachShadow({ mode: 'open' });
    root.append(pane.element, document.createElement('button'));
    await until(() => root.querySelector('.cm-line'));
    const lines = () => [...root.querySelectorAll('.cm-line')].map(({ textContent }) => textContent);
    return { edited, pane, root, lines };
  }

  it('shows an operation, and marks a problem on its line', async () => {
    const { edited, root, lines } = await mount();
    edited.apply(retitle('B'));
    expect(lines()[1]).to.equal('<title>B</title>');
    edited.setText(edited.text.replace('<room/>', '<creation>soon</creation>'));
    const marked = await until(() => root.querySelector('.cm-lintRange-warning'));
    expect(marked.closest('.cm-line').textContent).to.equal('<creation>soon</creation>');
  });

  it('takes typing with the line ends as they were, shares the history, and lets Tab leave', async () => {
    const { edited, pane, root, lines } = await mount();
    edited.apply(retitle('B'));
    pane.showLine(3);
    await type('x');
    await press('Enter');
    await until(() => lines().length > 4);
    expect(edited.text.replace(/\r\n +/g, '\r\n')).to.equal(TEXT.replace('A', 'B').replace('<room/>', 'x\r\n'));
    // Typing has made one step or two.
    const undo = () =>
      new KeyboardEvent('keydown', { key: 'z', [/Mac/.test(navigator.platform) ? 'metaKey' : 'ctrlKey']: true });
    for (let step = 0; step < 3; step++) root.activeElement.dispatchEvent(undo());
    expect([edited.text, lines()[1]]).to.eql([TEXT, '<title>A</title>']);
    await press('Tab');
    expect(root.activeElement.localName).to.equal('button');
  });
});
