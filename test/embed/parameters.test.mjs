import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { KEYWORDS, readParameters, Refusal } from '../../dist/lib/embed/player-page/parameters.js';
import { root } from '../../scripts/lib/run.mjs';

function read(query) {
  const { attributes, mistakes } = readParameters(new URL(`https://media.example/player/page.html?${query}`));
  return { attributes: Object.fromEntries(attributes), mistakes };
}

const USUAL = { fill: '', 'deep-link': '', src: 'a.xml' };

describe('the parameters of metacast-player.html', () => {
  it('are the player’s attributes, as people write them', () => {
    const query =
      'src=a.xml&amp;Layout=Inset&muted&autoplay=False&loop=off&deep-link=no&lang=fr&publishid-cdn=/v/{id}.mp4';
    assert.deepEqual(read(query), {
      attributes: { fill: '', src: 'a.xml', layout: 'Inset', muted: '', lang: 'fr', 'publishid-cdn': '/v/{id}.mp4' },
      mistakes: [],
    });
  });

  it('may have beside them what others add to any address', () => {
    assert.deepEqual(read('src=a.xml&utm_source=mail&fbclid=1&_=2'), { attributes: USUAL, mistakes: [] });
  });

  for (const [query, mistake] of Object.entries({
    'onload=alert(1)': 'The player has no parameter “onload”.',
    'style=display:none': 'The player has no parameter “style”.',
    'theme=blue': '“theme” cannot be “blue”. It must be one of light, dark.',
    'loop=never': '“loop” cannot be “never”. It must be 1 or 0.',
    'start=soon': '“start” cannot be “soon”. It must be seconds or h:mm:ss.',
    't=soon': '“t” cannot be “soon”. It must be a time such as 90, 1:30 or 1m30s.',
    'complete-at=90': '“complete-at” cannot be “90”. It must be a number from 0 to 1.',
  })) {
    it(`leave out ${query}, and say so`, () => {
      assert.deepEqual(read(`src=a.xml&${query}`), { attributes: USUAL, mistakes: [mistake] });
    });
  }

  it('must name a document', () => {
    for (const query of ['', 'src=', 'src=+', 'source=a.xml']) assert.throws(() => read(query), /names no lecture/);
  });

  it('name nothing of another origin', () => {
    const foreign = [
      'https://other.example/a',
      '//other.example/a',
      '/\\other.example/a',
      '/\t/other.example/a',
      '\u00a0//other.example/a',
      'http://media.example/a',
      'https://media.example:8443/a',
      'https://media.example@other.example/a',
      'https://media.example{id}/a',
      'blob:https://media.example/a',
      'data:text/xml,a',
      'javascript:a',
      'https://',
    ];
    for (const name of ['src', 'SRC', 'poster', 'media-base', 'slide-base', 'publishid-cdn']) {
      for (const address of foreign) {
        assert.throws(() => read(`src=a.xml&${name}=${encodeURIComponent(address)}`), Refusal, `${name}=${address}`);
      }
      assert.deepEqual(read(`src=a.xml&${name}=https://media.example/b`).mistakes, []);
    }
  });

  it('know the keywords that the element documents', () => {
    const { modules } = JSON.parse(readFileSync(join(root, 'dist/custom-elements.json')));
    const element = modules.flatMap((each) => each.declarations).find(({ tagName }) => tagName === 'metacast-player');
    const withKeywords = element.attributes.filter(({ type }) => type.text.includes('|'));
    assert.deepEqual(KEYWORDS, new Map(withKeywords.map(({ name, type }) => [name, type.text.match(/[\w-]+/g)])));
  });
});
