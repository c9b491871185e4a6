import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { convert } from '../../dist/lib/format/edit/convert.js';
import * as edit from '../../dist/lib/format/edit/index.js';
import { canRewrite, rewrite } from '../../dist/lib/format/edit/rewrite/rewrite.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { decodeText } from '../../dist/lib/format/read/decode.js';
import { cases } from './cases.mjs';
import { DIALECTS, editedDocuments } from './documents.js';
import { LENGTH, operations, tried } from './edit-helpers.mjs';
import { runs } from './runs.mjs';

/** Each run reads and writes a document a dozen times. */
const FEW = runs(150);

const TIDY = `<?xml version="1.0" encoding="utf-8"?>
<!-- Room 4 -->
<metacast version="2.1">
	<title>Tides</title>
	<room floor='2'>4</room>
	<videos>
		<video><filename>talk.mp4</filename></video>
	</videos>
	<chapters>
		<!-- Part one -->
		<item id="a"><timecode>0:00:00</timecode><title>Moon</title><note>slow</note></item> <!-- check -->
		<item><timecode>0:00:40</timecode><title>Sun</title></item>
	</chapters>
</metacast>
`;

const UNTIDY = [
  TIDY,
  TIDY.replaceAll('\n', '\r\n'),
  '<metacast/>',
  '<metacast version="2.0" layout="dual"><chapters/><title/><subtitles>\n</subtitles></metacast>',
  `<!DOCTYPE metacast [<!ENTITY moon "The Moon">]>\r<mc:MetaCast xmlns:mc="urn:x" Version = '2.0' title='R&D' language='fr' >
    <mc:Description><![CDATA[a <b>]]><!-- kept 1 --><br>b</mc:Description><channel>Sea</channel>
    <speaker email="office@harbour.example" name="Harbour"/><company><name>H</name><url>u</url></company>
    <license url='u'>Free</license><keywords><keyword>a,</keyword><keyword>b</keyword></keywords>
    <description>Again</description>\r\n
    <mc:Chapters>
      <Item Edit_Point='STOP'><TimeCode>0:00:50,5</TimeCode><Title>End</Title></Item><!-- kept 2 -->
      <item timecode="0:0:20" title='&moon;' is_hidden="no" image="2.png"/>
      <item><tags><tag type="start"/><tag type="other"/></tags><timecode fraction="0.25">00:05</timecode></item>
      <item><timecode>later</timecode><title>Unread</title></item>
      <item><hidden>yes</hidden><edit-point>break</edit-point><timecode>0:0:30</timecode></item>
      <item edit-point="stop"><tag type="start"/><timecode>0:0:35</timecode><title>Both</title></item>
      <item><timecode>0:0:20</timecode><title>Twin</title><unknown/></item>
    </mc:Chapters>
    <resources><resource>https://cdn.example/a.mp4</resource></resources>
    <attachments><attachment filename="subtitles/en.vtt"/><attachment filename="a.pdf"/></attachments>
  </mc:MetaCast>\n\x1a`,
];

const CASES = cases.map(({ bytes }) => decodeText(bytes)).filter(isRewritable);

function isRewritable(text) {
  try {
    return canRewrite(text, parseMetaCast(text));
  } catch {
    return false;
  }
}

const meaningOf = (cast) =>
  JSON.parse(JSON.stringify(cast, (key, value) => (['line', 'warnings', 'version'].includes(key) ? undefined : value)));
const edited = (text, operation) => rewrite(text, operation(parseMetaCast(text)));
const cutTwenty = (cast) => edit.cutRange(cast, { from: 10, to: 30.5 }, LENGTH);

describe('rewriting a document', () => {
  const sources = {
    'the cases': fc.constantFrom(...CASES),
    'untidy documents': fc.constantFrom(...UNTIDY),
    'any edit points': editedDocuments,
  };
  for (const [name, texts] of Object.entries(sources)) {
    it(`makes ${name} read as the edit, with their comments`, () => {
      const property = (original, steps) => {
        let text = original;
        for (const step of steps) {
          const wanted = tried(step, parseMetaCast(text));
          text = rewrite(text, wanted);
          expect(meaningOf(parseMetaCast(text))).to.eql(meaningOf(wanted));
        }
        for (const comment of original.match(/<!--.*?-->/g) ?? []) expect(text).to.include(comment);
      };
      fc.assert(fc.property(texts, fc.array(operations, { minLength: 1, maxLength: 4 }), property), FEW);
    });
  }

  it('keeps the line ends, and every line that holds nothing that can be edited', () => {
    const text = TIDY.replaceAll('\n', '\r\n');
    const fixed = text.split('\r\n').filter((line) => /^<\?|^\s*<!--|<room|<\/?videos|talk\.mp4/.test(line));
    const property = (steps) => {
      const result = steps.reduce((before, step) => edited(before, (cast) => tried(step, cast)), text);
      expect(result.split('\r\n')).to.include.members(fixed);
      expect(result).not.to.match(/[^\r]\n|\n\s*\n/);
    };
    fc.assert(fc.property(fc.array(operations, { maxLength: 4 }), property), FEW);
  });

  it('only adds lines for a cut, and takes them out again for a restore', () => {
    const cut = edited(TIDY, cutTwenty);
    expect(cut).to.equal(
      TIDY.replace(
        '<!-- check -->\n',
        `<!-- check -->
		<item edit-point="stop" hidden="1"><timecode>00:00:10</timecode></item>
		<item edit-point="start" hidden="1"><timecode fraction="0.5">00:00:30</timecode></item>\n`,
      ),
    );
    expect(edited(cut, (cast) => edit.restoreRange(cast, { from: 0, to: 60 }, LENGTH))).to.equal(TIDY);
  });

  it('leaves an item that is nothing to the player', () => {
    const note = '\t\t<item hidden="1"><timecode>0:00:45</timecode><note>loud</note></item>\n';
    expect(edited(TIDY.replace('\t</chapters>', `${note}\t</chapters>`), cutTwenty)).to.include(note);
  });

  it('changes only the text of what is renamed', () => {
    const rename = (cast) => edit.renameChapter(cast, cast.items[0], 'Moon & sea');
    expect(edited(TIDY, rename)).to.equal(TIDY.replace('Moon', 'Moon &amp; sea'));
  });

  it('moves a chapter with what it does not know of it', () => {
    const moved = edited(TIDY, (cast) => edit.moveChapter(cast, cast.items[0], 50));
    expect(moved).to.include(
      '<title>Sun</title></item>\n\t\t<item id="a"><timecode>00:00:50</timecode><title>Moon</title><note>slow</note></item>\n',
    );
  });

  it('indents what is new as the document does', () => {
    expect(edited(TIDY, (cast) => edit.addCaptions(edit.setFacts(cast, { speaker: 'H' }), { path: 'a.vtt' }))).to.equal(
      TIDY.replace('\t<videos>', '\t<speaker>H</speaker>\n\t<videos>').replace(
        '</metacast>',
        '\t<subtitles>\n\t\t<subtitle>\n\t\t\t<attachment>a.vtt</attachment>\n\t\t</subtitle>\n\t</subtitles>\n</metacast>',
      ),
    );
  });
});

describe('converting another version', () => {
  for (const [name, text] of Object.entries(DIALECTS)) {
    it(`gives 2.0 that reads as ${name} does`, () => {
      const cast = parseMetaCast(text);
      expect(canRewrite(text, cast)).to.equal(false);
      const converted = convert(text, cast).text;
      expect(isRewritable(converted)).to.equal(true);
      expect(meaningOf(parseMetaCast(converted))).to.eql(meaningOf(cast));
    });
  }

  it('says what is not carried over', () => {
    const [text] = Object.values(DIALECTS);
    expect(convert(text, parseMetaCast(text)).notCarriedOver).to.eql([
      '1 note, question or other mark on the timeline.',
      "The old player's settings, such as its logo.",
      "The speaker's email address.",
      "Comments in the file's text, which viewers never see.",
    ]);
  });

  it('names what the reader looks at and does not keep, and nothing that it keeps', () => {
    const text = `<metacast version="4.0"><room><floor>2</floor></room>
      <tag_types>
        <tag_type slug="memo"/><tag_type slug="stop"/><tag_type slug="attachment" visibility="1"/>
      </tag_types>
      <videos><video><filename>a.mp4</filename><file_hash>a1</file_hash><camera>left</camera></video></videos>
      <resources><resource downloadable="1">https://cdn.example/1.mp4</resource></resources>
      <indexes>
        <index><title>Moon</title><tag>chapter:important</tag></index>
        <index><attachment>tables.pdf</attachment><keywords>tides</keywords><tag>attachment</tag></index>
        <index><time>5000</time><title>Too fast</title><tag>memo</tag></index>
        <index><time>8000</time><title>The fire alarm</title><tag>stop</tag></index>
      </indexes>
      <photos><photo><attachment>a.jpg</attachment></photo><photo><attachment>b.jpg</attachment></photo></photos>
    </metacast>`;
    expect(convert(text, parseMetaCast(text)).notCarriedOver).to.eql([
      '2 private entries on the timeline.',
      '2 photos, with their titles and descriptions.',
      'The labels and categories on chapters, slides and cuts.',
      'The keywords of the files to download.',
      'Which of the videos viewers may download.',
      'Technical notes on the video files, such as their length, size and date. The videos themselves are kept.',
      'Other details of the lecture: "room".',
      'Other details of the videos: "camera".',
    ]);
  });
});
