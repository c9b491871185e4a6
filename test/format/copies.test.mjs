import { describe, it } from 'node:test';
import { expect } from 'chai';
import { rankVideos } from '../../dist/lib/format/candidates.js';
import { allowsTwoPictures, copyOf, orderCopies } from '../../dist/lib/format/copies.js';
import { parseMetaCast, serializeMetaCast } from '../../dist/lib/format/index.js';

const base = 'https://site.example/';
const video = (name, attributes = '') => `<video ${attributes}><filename>${name}</filename></video>`;
const parse = (content, attributes = '') =>
  parseMetaCast(`<metacast version="2.6" ${attributes}>${content}</metacast>`);
const rankOf = (cast) => rankVideos(cast, { base, template: () => null, canPlay: () => true }).candidates;
const rank = (...videos) => rankOf(parse(`<videos>${videos.join('')}</videos>`));
const names = (candidates) => candidates.map(({ url }) => url.slice(base.length));

describe('a copy', () => {
  for (const [name, attributes, id] of [
    ['talk_720p.mp4', '', '720p'],
    ['talk-1280x720.mp4', '', '720p'],
    ['1080p/talk.mp4', '', '1080p'],
    ['1080p/talk 360p.mp4', '', '360p'],
    ['talk_720p.mp4', 'height="480"', '480p'],
    ['talk.mp4', 'quality="High"', 'high'],
    ['talk.mp4', 'quality="hd720p"', '720p'],
    ['talk.m4a', '', 'sound'],
    ['2009parts.mp4', '', undefined],
    ['talk.mp4', 'quality="auto" height="tall"', undefined],
    ['talk_720p.m3u8', '', undefined],
  ]) {
    it(`called ${name} ${attributes} is ${id ?? 'no quality'}`, () => {
      expect(copyOf(rank(video(name, attributes))[0])?.id).to.equal(id);
    });
  }

  it('is named by its shorter side, and keeps the id that viewers have stored', () => {
    expect(copyOf(rank(video('talk_360x640.mp4'))[0])).to.deep.equal({ id: '640p', label: '360p', height: 640 });
  });

  it('that is a displayable resource comes before other resources, and after the videos', () => {
    const resources = `<resource>a.mp4</resource><resource displayable="1">b.mp4</resource>`;
    const cast = parse(`<videos>${video('c.mp4')}</videos><resources>${resources}</resources>`);
    expect(names(rankOf(cast))).to.deep.equal(['c.mp4', 'b.mp4', 'a.mp4']);
    expect(parseMetaCast(serializeMetaCast(cast)).videos).to.deep.equal(cast.videos);
  });
});

describe('the copy that is tried first', () => {
  const ladder = ['a.m4a', '360p.mp4', '1080p.mp4', '720p.mp4'].map((name) => video(name));
  const first = (videos, preference) =>
    names(orderCopies(rank(...videos), { id: 'auto', needed: 0, limit: Infinity, ...preference }))[0];

  it('is the smallest that is sharp, within what the network bears', () => {
    const preferences = [{}, { needed: 500 }, { needed: 2000 }, { needed: 2000, limit: 1079 }, { limit: 100 }];
    expect(preferences.map((each) => first(ladder, each))).to.deep.equal(
      [360, 720, 1080, 720, 360].map((height) => `${height}p.mp4`),
    );
  });

  it('is the one that was chosen, if there is one', () => {
    expect(['sound', '1080p', '240p'].map((id) => first(ladder, { id }))).to.deep.equal([
      'a.m4a',
      '1080p.mp4',
      '360p.mp4',
    ]);
  });

  it('is a stream that is listed first, and never the screen capture', () => {
    expect(first([video('a.m3u8'), ...ladder])).to.equal('a.m3u8');
    expect(first([video('screen_1080p.mp4', 'vga="1"'), video('360p.mp4')], { id: '1080p' })).to.equal('360p.mp4');
  });
});

describe('two pictures', () => {
  it('are ruled out only by a declared type="video", also once the document is written again', () => {
    const videos = `<videos>${video('a.mp4')}${video('b.mp4', 'vga="1"')}</videos>`;
    const casts = ['', 'type="dual"', 'type="chaptered"', 'type="video"'].map((type) => parse(videos, type));
    expect(casts.map(allowsTwoPictures)).to.deep.equal([true, true, true, false]);
    expect(casts.map((cast) => parseMetaCast(serializeMetaCast(cast)).dual)).to.deep.equal([
      true,
      true,
      undefined,
      undefined,
    ]);
  });
});
