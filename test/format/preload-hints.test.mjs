import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { preloadHints } from '../../dist/lib/format/write/preload-hints.js';

const DOCUMENT = '<link rel="preload" href="a.xml" as="fetch" crossorigin>';
const chunk = (name) => `<link rel="modulepreload" href="metacast-player-${name}.js">`;
const HOUR = 3600;

function hints(video, length, attributes, more) {
  const videos = [{ original: true, edited: false, publishIds: [], ...video }];
  return preloadHints({ cast: { videos }, length, attributes: { src: 'a.xml', ...attributes }, ...more });
}

describe('preload hints', () => {
  const mp4 = { filename: 'a.mp4' };
  const onCdn = { ...mp4, publishIds: [{ type: 'cdn', id: 'a' }] };

  for (const [name, given, expected] of [
    ['a long MP4', [mp4, HOUR], [DOCUMENT, chunk('mp4')]],
    ['a short MP4', [mp4, 60], [DOCUMENT]],
    ['a long MP4 that is left to the browser', [mp4, HOUR, { streaming: 'native' }], [DOCUMENT]],
    ['a long WebM', [{ filename: 'a.webm' }, HOUR], [DOCUMENT]],
    ['a video that no browser plays', [{ filename: 'a.flv' }, HOUR], [DOCUMENT]],
    ['a stream', [{ ...mp4, publishIds: [{ type: 'url', id: 'a.m3u8?k=1' }] }, 60], [DOCUMENT, chunk('hls')]],
    ['a stream by a template', [onCdn, HOUR, { 'publishid-cdn': '/{id}.m3u8' }], [DOCUMENT, chunk('hls')]],
    ['a publish id without its template', [onCdn, HOUR], [DOCUMENT, chunk('mp4')]],
    ['a lazy player', [mp4, HOUR, { loading: 'lazy' }], []],
    ['a player that preloads nothing', [mp4, HOUR, { preload: 'none' }], []],
    ['an inline document', [mp4, HOUR, { src: undefined }], []],
  ]) {
    it(`for ${name}`, () => assert.deepEqual(hints(...given), expected));
  }

  it('have the credentials of the player, and escaped addresses', () => {
    assert.deepEqual(hints(mp4, HOUR, { src: 'a?b&"', crossorigin: 'use-credentials' }, { playerFolder: '../' }), [
      '<link rel="preload" href="a?b&amp;&quot;" as="fetch" crossorigin="use-credentials">',
      '<link rel="modulepreload" href="../metacast-player-mp4.js">',
    ]);
  });
});
