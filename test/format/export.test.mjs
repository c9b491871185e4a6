import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import * as format from '../../dist/lib/format/index.js';
import { cast, DIALECTS, mutationsOf } from './documents.js';
import { runs } from './runs.mjs';

const { applyEdits, parseMetaCast, serializeMetaCast } = format;

const meaning = (model) =>
  JSON.parse(JSON.stringify(model, (key, value) => (/^(line|version)$/.test(key) ? undefined : value)));
const reread = (model) => parseMetaCast(new TextEncoder().encode(serializeMetaCast(model)));

describe('the public entry', () => {
  it('has four names', () => {
    expect(format).to.have.keys('MetaCastError', 'applyEdits', 'parseMetaCast', 'serializeMetaCast');
  });
});

describe('serializeMetaCast', () => {
  for (const [dialect, text] of Object.entries(DIALECTS)) {
    it(`writes ${dialect} as 2.0 that means the same`, () => {
      const model = parseMetaCast(text);
      const xml = serializeMetaCast(model);
      expect(xml).to.include('version="2.0"').and.include('>Thu Jun 21 08:30:05 2012<');
      expect(xml.match(/[\d:.]+(?=<\/timecode>)/g)).to.deep.equal(['00:00:00', '00:00:12', '00:00:50']);
      expect(xml).to.include('<timecode fraction="0.5">00:00:12</timecode>');
      expect(meaning(reread(model))).to.deep.equal(meaning(model));
    });
  }

  it('keeps a download in a cut out of sight', () => {
    const indexes = [
      { time: 5000, attachment: 'answers.pdf' },
      { time: 9000, tag: 'start' },
    ];
    const model = reread(parseMetaCast(JSON.stringify({ version: '4.0', indexes })));
    expect(model.downloads).to.deep.equal([{ path: 'answers.pdf', time: 5 }]);
    expect(applyEdits(model).downloads).to.deep.equal([]);
  });

  it('replaces characters that XML cannot hold', () => {
    const text = 'a\vb\0c\ud800d\uffff';
    const model = { ...parseMetaCast(cast('')), title: text, language: text };
    expect(reread(model)).to.include({ title: 'a b c\ufffdd\ufffd', language: 'a b c\ufffdd\ufffd' });
  });

  it('writes whatever was read so that it reads back the same', () => {
    const property = fc.property(mutationsOf(Object.values(DIALECTS)), (bytes) => {
      let model;
      try {
        model = parseMetaCast(bytes);
      } catch {
        fc.pre(false);
      }
      expect(meaning({ ...reread(model), warnings: [] })).to.deep.equal(meaning({ ...model, warnings: [] }));
    });
    fc.assert(property, runs());
  });

  it('writes any text so that it reads back the same', () => {
    const unit = fc.oneof(
      fc.constantFrom(...'<>&"\' \n\r\t\x85\xa0', '&amp;', ']]>', '<!--', '<br>'),
      fc
        .string({ unit: 'binary', minLength: 1, maxLength: 1 })
        .filter((character) => !/[^ -\ufffd\u{10000}-\u{10ffff}]/u.test(character)),
    );
    const text = fc
      .string({ unit })
      .map((written) => written.trim())
      .filter(Boolean);
    const optional = (fields, required) =>
      fc.record({ ...fields, ...required }, { requiredKeys: Object.keys(required) });
    const list = (entry) => fc.array(entry, { maxLength: 3 });
    const time = fc.nat(400_000_000).map((milliseconds) => milliseconds / 1000);
    const item = optional(
      { title: text, description: text, image: text, text, editPoint: fc.constantFrom('start', 'stop', 'break') },
      { time, hidden: fc.boolean() },
    );
    const publishIds = list(fc.record({ type: fc.constantFrom('url', 'a"b'), id: text }));
    const model = optional(
      {
        title: text,
        description: text,
        speaker: text,
        category: text,
        language: text,
        license: fc.record({ url: text }),
      },
      {
        type: fc.constantFrom('chaptered', 'webinar'),
        keywords: list(text.filter((keyword) => !keyword.includes(','))),
        videos: list(fc.record({ original: fc.boolean(), edited: fc.boolean(), filename: text, publishIds })),
        items: list(item).map((items) => items.sort((a, b) => a.time - b.time)),
        captions: list(optional({ label: text, language: text }, { path: text })),
        downloads: list(optional({ title: text, description: text, time }, { path: text })),
        imagesFolderFirst: fc.boolean(),
        warnings: fc.constant([]),
      },
    );
    fc.assert(
      fc.property(model, (written) => void expect(meaning(reread(written))).to.deep.equal(meaning(written))),
      runs(),
    );
  });
});

describe('applyEdits', () => {
  const stop = '<chapters><item edit-point="stop"><timecode>0:00:10</timecode></item></chapters>';
  const videosAfter = (videos, rest, options) =>
    applyEdits(parseMetaCast(cast(`<videos>${videos}</videos>${rest}`)), options).videos;
  const video = (name, flags = '') => `<video ${flags}><filename>${name}</filename></video>`;
  const only = (filename) => [{ original: true, edited: false, filename, publishIds: [] }];

  it('names only videos that have the cuts, and marks the exported one original', () => {
    const tape = video('tape.dv', 'original="1"');
    expect(videosAfter(video('low.wmv') + tape, stop)).to.deep.equal(only('tape.mp4'));
    expect(videosAfter(tape + video('cut.mp4', 'edited="1"'), stop)).to.deep.equal(only('cut.mp4'));
    expect(videosAfter(video('talk.webm'), '')).to.deep.equal(only('talk.webm'));
    expect(videosAfter(tape, stop, { filename: 'new.mp4' })).to.deep.equal(only('new.mp4'));
  });

  it('keeps a screen capture apart from the camera, and never names one that is uncut', () => {
    const screen = (filename) => only(filename).map((each) => ({ ...each, screenCapture: true }));
    const camera = video('tape.dv', 'original="1"');
    const cutScreen = video('screen.mp4', 'vga="1" edited="1"');
    expect(videosAfter(camera + cutScreen, stop)).to.deep.equal([...only('tape.mp4'), ...screen('screen.mp4')]);
    expect(videosAfter(video('screen.mp4', 'vga="1"') + camera, stop)).to.deep.equal(only('tape.mp4'));
    expect(videosAfter(video('screen.avi', 'vga="1"'), stop)).to.deep.equal(screen('screen.mp4'));
  });

  it('leaves out the words and files of what is cut, and does not change its input', () => {
    const indexes = [
      { title: 'Moon', attachment: 'secret.png', keywords: ['secret'] },
      { time: 1000, attachment: 'secret.pdf' },
      { time: 5000, attachment: '2.png', keywords: ['public'], tag: 'start' },
      { time: 6000, attachment: 'public.pdf' },
      { time: 9000, title: 'secret', tag: 'stop' },
      { time: 10_000, title: 'secret', content: 'secret', attachment: '3.png' },
      { time: 12_000, title: 'Sun', tag: 'start' },
    ];
    const source = parseMetaCast(JSON.stringify({ version: '4.0', indexes }));
    const before = structuredClone(source);
    const edited = applyEdits(source);
    expect(edited.items).to.deep.equal([
      { time: 0, hidden: false, title: 'Moon' },
      { time: 0, hidden: true, image: '2.png', text: 'public' },
      { time: 4, hidden: true, image: '3.png' },
      { time: 4, hidden: false, title: 'Sun' },
    ]);
    expect(edited.downloads).to.deep.equal([{ path: 'public.pdf' }]);
    expect(source).to.deep.equal(before);
  });
});
