import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hostPagesOf } from '../../dist/lib/format/hosts.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { lecture } from '../support/lecture.js';
import { cli, folderWith } from './harness.mjs';

const hosted = (type, id) => lecture({ videos: [`<video><publishid type="${type}">${id}</publishid></video>`] });

describe('a video that is only at a host', () => {
  for (const [type, id, url] of [
    ['YouTube', 'abc_DEF-123', 'https://www.youtube.com/watch?v=abc_DEF-123'],
    ['youtube', 'https://youtu.be/abc?t=5', 'https://youtu.be/abc?t=5'],
    ['vimeo', '76979871', 'https://vimeo.com/76979871'],
    ['dailymotion', 'x7tgad0', 'https://www.dailymotion.com/video/x7tgad0'],
    ['vimeo', 'https://vimeo.com.example/1', 'https://vimeo.com/https%3A%2F%2Fvimeo.com.example%2F1'],
    ['youtube', 'a&amp;list=b', 'https://www.youtube.com/watch?v=a%26list%3Db'],
    ['constructor', 'abc', undefined],
  ]) {
    it(`has the page ${url} for the ${type} id ${id}`, () => {
      assert.equal(hostPagesOf(parseMetaCast(hosted(type, id)).videos)[0]?.url, url);
    });
  }

  it('is named in the same words by check and export', async () => {
    const folder = folderWith({ 'talk.xml': hosted('vimeo', '76979871') });
    for (const args of [['check'], ['export', '--out', 'out']]) {
      const { status, out, err } = await cli(folder, [...args, 'talk.xml']);
      const said = out + err;
      assert.equal(status, 1);
      assert.match(said, /https:\/\/vimeo\.com\/76979871: the video is on Vimeo, so the player can only link to it/);
      assert.doesNotMatch(said, /media-base|template/);
    }
  });
});
