import { describe, it } from 'node:test';
import { expect } from 'chai';
import { MetaCastError, parseMetaCast } from '../../dist/lib/format/index.js';
import { MAX_BYTES } from '../../dist/lib/format/read/limits.js';
import { isMeantAsDocument } from '../../dist/lib/format/read/recognise.js';
import { refuseForeign } from '../../dist/lib/format/read/sniff.js';
import { inFullRun, isFullRun, itInFullRun } from '../support/tier.mjs';
import { cast, chapters, DIALECTS, item } from './documents.js';

const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf16 = (text, littleEndian) => {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  text.split('').forEach((unit, index) => view.setUint16(index * 2, unit.charCodeAt(0), littleEndian));
  return new Uint8Array(view.buffer);
};
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const withoutLines = (model) => JSON.parse(JSON.stringify(model, (key, value) => (key === 'line' ? undefined : value)));
const titleOf = (markup, prolog = '') => parseMetaCast(prolog + cast(`<title>${markup}</title>`)).title;

function refusal(input) {
  try {
    parseMetaCast(input);
  } catch (error) {
    expect(error).to.be.instanceOf(MetaCastError);
    return error;
  }
  expect.fail('The document was read.');
}

describe('versions and dialects', () => {
  const talk = {
    type: 'webinar',
    title: 'Marées d’été',
    speaker: 'Harbour office',
    category: 'Science',
    language: 'fr',
    creation: '2012-06-21T08:30:05',
    company: { name: 'Harbour', url: 'https://harbour.example/' },
    license: { name: 'Free to share', url: 'https://harbour.example/terms' },
    keywords: ['sea', 'moon'],
    videos: [
      { original: false, edited: false, publishIds: [{ type: 'url', id: 'https://cdn.example/vod/tides.mp4' }] },
      { original: false, edited: false, publishIds: [{ type: 'vault', id: '17' }] },
    ].map((video) => ({ ...video, displayable: false })),
    items: [
      { time: 0, hidden: false, title: 'Moon', description: 'Twice a day', image: 'images/1.png' },
      { time: 12.5, hidden: true, image: 'images/2.png', text: 'spring, neap' },
      { time: 50, hidden: true, editPoint: 'stop' },
    ],
    captions: [{ path: 'subtitles/en.vtt', label: 'English', language: 'eng' }],
    downloads: [{ path: 'tables.pdf', title: 'Tide tables' }],
    imagesFolderFirst: true,
    warnings: [],
  };

  const savings = {
    'as it is': (text) => text,
    'with a UTF-8 mark and CRLF': (text) => new TextEncoder().encode(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    'with CR and a blank start': (text) => `\ufeff\r\r${text.replaceAll('\n', '\r')}`,
    'as UTF-16LE': (text) => utf16(`\ufeff${text}`, true),
    'as UTF-16BE': (text) => utf16(`\ufeff${text}`, false),
    'as UTF-16 with no mark': (text) => utf16(text, true),
    'with names in capitals': (text) => text.replace(/<\/?\w+|\w+=(?=")|"\w+":/g, (name) => name.toUpperCase()),
    'with namespaces': (text) => text.replace(/<(\/?)(?=\w)/g, '<$1m:').replace('<m:metacast', '$& xmlns:type="urn:m"'),
  };

  for (const [dialect, text] of Object.entries(DIALECTS)) {
    for (const [way, save] of Object.entries(savings)) {
      it(`reads ${dialect} ${way} (R10, R11, R16)`, () => {
        const expected = { ...talk, version: dialect.slice(0, 3), ...(dialect === '2.6 XML' && { dual: true }) };
        expect(withoutLines(parseMetaCast(save(text)))).to.deep.equal(expected);
      });
    }
  }

  it('reads the flags and publish ids of later versions', () => {
    const videos = [{ original: true, edited: true, screenCapture: true, publishIds: [{ type: 'vault', id: '7' }] }];
    const xml = '<video is_original="1" is_edited="1" vga="1"><publishid service="Vault">7</publishid></video>';
    const json = { is_original: true, is_edited: 'true', vga: 1, publish_ids: [{ name: 7, service: 'vault' }] };
    expect(parseMetaCast(cast(`<videos>${xml}</videos>`)).videos).to.deep.equal(videos);
    expect(parseMetaCast(JSON.stringify({ videos: [json] })).videos).to.deep.equal(videos);
  });

  it('keeps every edit point of an index', () => {
    const { items } = parseMetaCast('{"indexes":[{"time":5000,"tags":[{"type":"stop"},{"type":"start"}]}]}');
    expect(items.map(({ editPoint }) => editPoint)).to.deep.equal(['stop', 'start']);
  });

  it('takes a missing time for 0 only after version 2', () => {
    const read = (version) => parseMetaCast(JSON.stringify({ version, indexes: [{ title: 'Moon' }] }));
    expect(read('4.0').items).to.have.length(1);
    expect(codes(read('2.6'))).to.deep.equal(['bad-timecode']);
  });

  it('reads a backup with no resource, but not a server’s error that has a title', () => {
    const backup = '{"version": "4.0", "title": "Tides"}';
    expect(parseMetaCast(backup)).to.deep.include({ title: 'Tides', videos: [], warnings: [] });
    expect(isMeantAsDocument('metadata.json', backup)).to.equal(true);
    expect(refusal('{"title": "Not Found", "status": 404}').code).to.equal('not-metacast');
  });

  it('never runs the JavaScript wrapper', () => {
    expect(refusal('var metadata = {"videos": [globalThis.ran = true]};').code).to.equal('malformed');
    expect(globalThis.ran).to.equal(undefined);
  });
});

describe('warnings', () => {
  it('name the value and the line (R1, R4, R5, R8, R9)', () => {
    const lines = [
      '<metacast version="9" type="slideshow"><!-- a\r\ncomment -->',
      '<videos><video/></videos><creation>soon</creation>',
      '<chapters/><chapters>',
      '<item\redit-point="pause"><timecode>01:30</timecode></item>',
      '<item edit-point="stop"><timecode>-00:00:05</timecode></item>',
      '<item hidden="maybe"><title>&tide;</title><timecode>0:00:01</timecode></item>',
      '</chapters></metacast>',
    ];
    const { warnings, items, type } = parseMetaCast(lines.join('\n'));
    expect(
      warnings.map(({ code, line, message }) => [code, line, /"(.*?)"|<\w+>/.exec(message)[0]]),
    ).to.have.deep.members([
      ['unknown-version', 1, '<metacast>'],
      ['unknown-value', 1, '"slideshow"'],
      ['empty-video', 3, '<video>'],
      ['bad-date', 3, '<creation>'],
      ['repeated', 4, '<chapters>'],
      ['unknown-value', 5, '"pause"'],
      ['short-timecode', 5, '"01:30"'],
      ['bad-timecode', 7, '"-00:00:05"'],
      ['unknown-value', 8, '"maybe"'],
      ['unknown-entity', 8, '"&tide;"'],
    ]);
    expect(type).to.equal('chaptered');
    expect(items).to.deep.equal([
      { time: 1, hidden: false, title: '&tide;', line: 8 },
      { time: 90, hidden: false, line: 5 },
    ]);
  });

  it('are summed up when every line has one', () => {
    const lines = isFullRun ? 50_000 : 1000;
    const { warnings } = parseMetaCast(chapters('<item/>\n'.repeat(lines)));
    expect(warnings).to.have.length(6);
    expect(warnings[5].message).to.include(`${lines - 5} more`);
  });

  it('say nothing of unknown elements and attributes, whatever their names (R6)', () => {
    const odd = '<constructor><title>No</title></constructor><__proto__ toString="1"/><prototype/><été/>';
    const model = parseMetaCast(cast(`${odd}<speaker name="no" id="7">Yes</speaker>`, 'version="2.0" __proto__="x"'));
    expect([model.title, model.speaker, model.warnings]).to.deep.equal([undefined, 'Yes', []]);
  });
});

describe('dates (R9)', () => {
  const read = (text) => parseMetaCast(cast(`<creation>${text}</creation>`));
  const readings = {
    '2009-03-29T02:30:05': [
      'Sun Mar 29 02:30:05 2009',
      'SUN MAR 29 02:30:05 CEST 2009',
      '2009-03-29_02-30-05',
      '2009-03-29 02:30:05',
      '2009-03-29T02:30:05.250+02:00',
      '2009-03-29T02:30:05Z',
      '20090329T023005',
      '2009/3/29 2:30:05',
      'Sun, 29 Mar 2009 02:30:05 -0500',
      '29/03/2009 02:30:05',
      '3/29/2009 2:30:05 AM',
    ],
    '2009-03-03T17:54:00': ['Tue Mar  3 17:54:00 2009', 'March 3rd, 2009 at 5:54 pm', '03.03.2009 17h54'],
    '2009-09-10T00:00:00': ['2009-09-10', '10 Sept 2009', '10-SEP-2009', '20090910'],
  };
  for (const [iso, spellings] of Object.entries(readings)) {
    for (const text of spellings) it(`reads ${text}`, () => expect(read(text).creation).to.equal(iso));
  }
  for (const text of ['03/04/2009', '2009-02-30', '2009-03-10 25:00', '10/03/09', 'mar. 10 juin 2009', 'March 2009']) {
    it(`warns of ${text}`, () =>
      expect([read(text).creation, codes(read(text))]).to.deep.equal([undefined, ['bad-date']]));
  }
});

describe('encodings (R11)', () => {
  const declared = (encoding, title) =>
    latin1(`<?xml version="1.0" encoding="${encoding}"?>${cast(`<title>${title}</title>`)}`);
  const read = (bytes) => [parseMetaCast(bytes).title, codes(parseMetaCast(bytes))];

  it('prefers valid UTF-8 to the declaration', () =>
    expect(read(declared('latin1', '\xc3\xa9'))).to.deep.equal(['é', []]));
  it('follows the declaration', () => {
    expect(read(declared('windows-1251', '\xcc\xee\xf0\xe5'))).to.deep.equal(['Море', []]);
    expect(read(declared('Shift_JIS', '\x8aC'))).to.deep.equal(['海', []]);
  });
  it('guesses, and warns, when the declaration cannot be right', () => {
    for (const name of ['UTF-16', 'ansi']) expect(read(declared(name, '\x80'))).to.deep.equal(['€', ['encoding']]);
  });
});

describe('text (R12, R16)', () => {
  const meanings = {
    '&Eacute;t&eacute; &ccedil;a &Uuml;&ntilde;&aring; &scaron;&oelig;&hellip;': 'Été ça Üñå šœ…',
    'a&nbsp;b &#x1F30A; &#146;': 'a\xa0b 🌊 ’',
    'R&D, 1 < 2 > 0, a<3': 'R&D, 1 < 2 > 0, a<3',
    '<![CDATA[&amp; <!-- -->]]>&amp;lt;': '&amp; <!-- -->&lt;',
    '\n    Wrapped\r\n\t over  lines\n': 'Wrapped over  lines',
    'One<br>two<BR/>three<p>four</p><p>f<b>iv</b>e</p>': 'One two three four five',
    "Ne<!-- a\nnote --><?pi it's?>ap": 'Neap',
    'a&#11;b &#55356;&#57098; &#xd800;&#xffff;\uffff': 'a b 🌊 \ufffd\ufffd\ufffd',
    'a]]>b <![CDATA[]]]]><![CDATA[> <<&lt;]]>': 'a]]>b ]]> <<&lt;',
    'Kept&#10;break': 'Kept\nbreak',
    'المد والجزر 潮汐': 'المد والجزر 潮汐',
  };
  for (const [markup, text] of Object.entries(meanings)) {
    it(`reads ${JSON.stringify(markup)}`, () => expect(titleOf(markup)).to.equal(text));
  }

  it("expands the document's own entities, in text and in attributes", () => {
    const prolog = `<!DOCTYPE metacast [<!ENTITY a "l'eau"><!ENTITY b '&a; &amp; &a;'>]>`;
    const model = parseMetaCast(prolog + cast("<company url='&a;'>&b;</company>"));
    expect(model.company).to.deep.equal({ name: "l'eau & l'eau", url: "l'eau" });
  });

  it('takes the first declaration of an entity, and none from a comment or a value', () => {
    const declarations = [
      '<!-- it\'s not <!ENTITY a "comment"> ]> -->',
      `<!ENTITY b "<!ENTITY a 'value'>">`,
      '<!ENTITY a "first ]>">',
      '<!ENTITY a "second">',
      '<!ENTITY lt "&#38;#60;">',
    ];
    expect(titleOf('&a; &lt;', `<!DOCTYPE metacast [${declarations.join('\n')}]>`)).to.equal('first ]> <');
  });

  it('never resolves an external entity (R15)', () => {
    expect(titleOf('&a;', '<!DOCTYPE metacast [<!ENTITY a SYSTEM "other.txt">]>')).to.equal('&a;');
  });
});

describe('refusals', () => {
  const broken = {
    'mismatched tags': ['<metacast>\n<title>\n</item></metacast>', 3, '"<title>" of line 2 is not closed'],
    'a cut-off tag': ['<metacast>\n<item edit-point="st', 2, '"item" is cut off'],
    'an open comment': ['<metacast>\n<!-- </metacast>', 2, 'is not closed'],
    'an unquoted attribute': ['<metacast>\r\n<item hidden=1/></metacast>', 2, 'bad attribute'],
    'a repeated attribute': ['<metacast>\r<item hidden="1" hidden="0"/></metacast>', 2, 'bad attribute'],
    'a second root': ['<metacast/>\n<metacast/>', 2, 'after the end'],
    'text after the root': ['<metacast/>\n\nNotice', 3, '"Notice" is outside'],
  };
  for (const [fault, [text, line, words]] of Object.entries(broken)) {
    it(`gives the line of ${fault} (R13)`, () => {
      expect(refusal(text)).to.include({ code: 'malformed', line });
      expect(refusal(text).message).to.include(words).and.include(`line ${line}`);
    });
  }

  const foreign = [
    ['an empty file', ' \n'],
    ['a web page', '<!doctype html><html lang=en><p>Sign in'],
    ['the root "rss"', '<?xml version="1.0"?><rss></rss>'],
    ['JSON with no', '{"error":"sign in"}'],
    ['"Forbidden"', 'Forbidden'],
    ['a video', latin1('\0\0\0\x20ftypisom')],
    ['a video', latin1('\x1aE\xdf\xa3\x01')],
    ['a video', latin1('0&\xb2u\x8ef\xcf\x11')],
    ['an image', latin1('\xff\xd8\xff\xe0\0\x10JFIF')],
    ['a binary file', latin1('PK\x03\x04')],
  ];
  for (const [words, input] of foreign) {
    it(`says what a foreign file looks like: ${words} (R14)`, () => {
      expect(refusal(input).code).to.equal('not-metacast');
      expect(refusal(input).message).to.include(words);
    });
  }

  it('takes no first chunk of a document for a foreign file', () => {
    for (const bytes of [
      latin1('\xef\xbb\xbf<!--free -->'),
      utf16('\ufeff<metacast>', true),
      utf16('<metacast>', false),
    ]) {
      for (let length = 0; length <= bytes.length; length++)
        expect(() => refuseForeign(bytes.subarray(0, length))).not.to.throw();
    }
  });

  const laughs = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('');
  const excesses = [
    ['10 MB', () => latin1(cast('').padEnd(MAX_BYTES + 1))],
    ...inFullRun(['10 MB', () => cast('é'.repeat(MAX_BYTES / 2))]),
    ['50,000 items', () => `<metacast><chapters>${'<item/>'.repeat(50_001)}`],
    ['50,000 items', () => JSON.stringify({ indexes: Array(50_001).fill({}) })],
    ['1,000,000 elements', () => `<metacast>${'<a/>'.repeat(1_000_000)}`],
    ...inFullRun(['1,000,000 elements', () => `<metacast>${'<a b="&z;">&z;</a>'.repeat(250_000)}`]),
    ['1,000,000 values', () => JSON.stringify({ videos: [], other: Array(1_000_000).fill(0) })],
    ['1,000 videos', () => JSON.stringify({ videos: Array(1001).fill({ filename: 'a.mp4' }) })],
    [
      '1,000 caption tracks',
      () => JSON.stringify({ videos: [], subtitles: Array(1001).fill({ attachment: 'a.vtt' }) }),
    ],
    ['1,000 downloads', () => JSON.stringify({ indexes: Array(1001).fill({ attachment: 'a.pdf' }) })],
    ['64 levels', () => `<metacast>${'<a>'.repeat(64)}`],
    ['64 levels', () => `{"videos":${'['.repeat(500)}${']'.repeat(500)}}`],
    ['100,000 characters', () => `<!DOCTYPE m [<!ENTITY e0 "">${laughs}]>${cast('&e30;')}`],
    ['64 levels of entities', () => `<!DOCTYPE m [<!ENTITY a "&a;">]>${cast('&a;')}`],
  ];
  for (const [limit, make] of excesses) {
    it(`names the limit of ${limit} (R15, R18)`, () => {
      const { code, message } = refusal(make());
      expect(code).to.equal('too-large');
      expect(message).to.include(limit);
    });
  }

  itInFullRun('reads a document that is just within the limits', () => {
    const deep = '<a>'.repeat(63) + '</a>'.repeat(63);
    const text = cast(`${deep}<chapters>${item('1 Moon').repeat(50_000)}</chapters>`).padEnd(MAX_BYTES);
    expect(parseMetaCast(text).items).to.have.length(50_000);
  });
});
