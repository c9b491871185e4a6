import { describe, it } from 'node:test';
import { expect } from 'chai';
import { fileUrl, imageUrls, safeUrl } from '../../dist/lib/format/addresses.js';
import { rankVideos } from '../../dist/lib/format/candidates.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { cast } from './documents.js';

const FOLDER = 'https://site.example/talks/';
const base = `${FOLDER}tides.xml?v=1`;
const short = (url) => url?.replace(FOLDER, '');

describe('addresses', () => {
  const files = {
    'cours #1 100%.mp4': 'cours%20%231%20100%25.mp4',
    'why?%20.mp4': 'why%3F%2520.mp4',
    'part:1.mp4': 'part%3A1.mp4',
    'low\\été.mp4': 'low/%C3%A9t%C3%A9.mp4',
    'http://cdn.example/a%20b.mp4?k=1': 'http://cdn.example/a%20b.mp4?k=1',
    'javascript://%0aalert(1)': undefined,
    '\ud800.mp4': '%EF%BF%BD.mp4',
  };
  for (const [name, url] of Object.entries(files)) {
    it(`finds the file ${JSON.stringify(name)}`, () => expect(short(fileUrl(name, base))).to.equal(url));
  }

  const images = {
    '1.png': ['1.png', 'images/1.png'],
    'slides\\#1 50%.png': ['slides/%231%2050%25.png'],
    'slides/a%20b.png?v=2': ['slides/a%20b.png?v=2'],
    '//cdn.example/a.svg#page': ['https://cdn.example/a.svg#page'],
    'data:image/png;base64,AA==': ['data:image/png;base64,AA=='],
    'data:text/html,a': [],
    'JavaScript:alert(1)': [],
    'file:///a.png': [],
  };
  for (const [image, urls] of Object.entries(images)) {
    it(`finds the image ${image}`, () => {
      expect(imageUrls(parseMetaCast(cast('')), image, base).map(short)).to.deep.equal(urls);
    });
  }

  it('looks in images/ first from version 2.6 on', () => {
    const urls = imageUrls(parseMetaCast(cast('', 'version="2.6"')), '1.png', base);
    expect(urls.map(short)).to.deep.equal(['images/1.png', '1.png']);
  });

  it("allows http, https, blob and the base's own scheme", () => {
    expect(safeUrl('a.mp4', 'file:///talks/')).to.equal('file:///talks/a.mp4');
    expect(safeUrl('blob:https://site.example/1', base)).to.equal('blob:https://site.example/1');
    for (const url of [' java\nscript:alert(1)', 'data:text/html,a', 'http://['])
      expect(safeUrl(url, base)).to.equal(undefined);
  });

  it("allows no share but the base's own", () => {
    const share = 'file://server/share/talk.xml';
    for (const name of ['a.mp4', '\\\\SERVER\\share\\a.mp4', 'file://server/share/a.mp4'])
      expect(fileUrl(name, share)).to.equal('file://server/share/a.mp4');
    for (const name of ['\\\\other\\share\\a.mp4', '//other/share/a.mp4', 'file://other/share/a.mp4'])
      expect([fileUrl(name, share), fileUrl(name, 'file:///talks/')]).to.deep.equal([undefined, undefined]);
  });
});

describe('choosing the video', () => {
  const video = (name, flags = '', more = '') => `<video ${flags}><filename>${name}</filename>${more}</video>`;
  const rank = (videos, templates = {}) =>
    rankVideos(parseMetaCast(cast(`<videos>${videos.join('')}</videos>`)), {
      base,
      template: (type) => templates[type],
      canPlay: (type) => type === 'video/mp4',
    });

  it('orders by screen capture, type, cuts, origin, url and place, with no address twice', () => {
    const { candidates } = rank([
      video('screen.mp4', 'vga="1" edited="1"'),
      video('a.webm', 'edited="1"'),
      video('original.mp4', 'original="1"'),
      video('b.MP4', '', '<url>b.m3u8?k=1</url>'),
      video('c.mp4', '', '<url>b.MP4</url>'),
      video('cut.mp4', 'edited="1"'),
    ]);
    expect(
      candidates.map(
        ({ url, edited, kind }) => `${short(url)}${edited ? ' edited' : ''}${kind === 'stream' ? ' hls' : ''}`,
      ),
    ).to.deep.equal([
      'cut.mp4 edited',
      'b.m3u8?k=1 hls',
      'b.MP4',
      'c.mp4',
      'original.mp4',
      'a.webm edited',
      'screen.mp4 edited',
    ]);
  });

  it('says why it will not try an address', () => {
    const { candidates, rejected } = rank([
      video('tape.DV', '', '<url>rtmp://site.example/a.mp4</url><publishid type="vault">17</publishid>'),
    ]);
    expect(candidates).to.deep.equal([]);
    expect(rejected.map(({ url, reason }) => `${short(url)}: ${reason}`)).to.deep.equal([
      'rtmp://site.example/a.mp4: browsers do not play this kind of address',
      '17: it needs a URL template in the attribute publishid-vault',
      'tape.DV: browsers do not play .dv files',
    ]);
  });

  it("fills the page's template with the id as data", () => {
    const { candidates } = rank(['<video><publishid type="Vault">a/$&amp;#1</publishid></video>'], {
      vault: 'v/{id}.m3u8',
    });
    expect(candidates).to.deep.equal([{ url: `${FOLDER}v/a/$%26%231.m3u8`, edited: false, kind: 'stream' }]);
  });
});
