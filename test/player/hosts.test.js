import { expect } from 'chai';
import { begin, control, inside, mount, once, part, words } from '../support/harness.js';

const hosted = (type, id) => `<video><publishid type="${type}">${id}</publishid></video>`;

async function failing(videos, options) {
  const player = await begin({ videos }, options);
  await once(player, 'error');
  return player;
}

describe('a video at a host', () => {
  it('gets a link in place of Retry, which takes the focus', async () => {
    const player = await failing([hosted('youtube', 'abc_DEF-123')]);
    const link = inside(player, '[part=error] a');
    expect([words(inside(player, '[part=error] b')), words(link)]).to.deep.equal([
      'This video is on YouTube.',
      'Watch on YouTube',
    ]);
    expect(link).to.include({ href: 'https://www.youtube.com/watch?v=abc_DEF-123', target: '_blank' });
    expect(part(player, 'error').querySelector('button')).to.equal(null);
    expect(player.error.code).to.equal('no-playable-video');
    player.focus();
    expect(player.shadowRoot.activeElement).to.equal(link);
  });

  it('gets a link beside Retry when a file has failed too', async () => {
    const player = await failing(['missing.mp4', hosted('vimeo', '76979871')]);
    expect(words(inside(player, '[part=error] a'))).to.equal('Watch on Vimeo');
    expect(control(player, 'Retry')).to.be.instanceOf(HTMLButtonElement);
  });

  it('plays if the page has a template for its files', async () => {
    const attributes = { 'publishid-youtube': '/media/{id}.mp4' };
    const player = await mount({ videos: [hosted('youtube', 'talk')] }, { attributes });
    expect(player.currentSrc).to.match(/\/media\/talk\.mp4$/);
  });
});
