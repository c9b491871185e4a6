import { expect } from 'chai';
import {
  begin,
  codes,
  fileName,
  frameAt,
  frameOnScreen,
  inside,
  mount,
  once,
  painted,
  part,
  parts,
  playUntil,
  seekTo,
  slideOnScreen,
  stage,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';

const current = (player) =>
  parts(player, 'chapter').flatMap((row, index) => (row.getAttribute('aria-current') === 'true' ? index : []));
const showing = (player, name) => until(() => slideOnScreen(player) === name);

describe('chapters', () => {
  it('jump to the right frame and slide across a trim and a cut, and a paused player stays paused', async () => {
    const player = await mount(WEBINAR);
    expect(parts(player, 'chapter').map(words)).to.deep.equal([
      '0:00 Moon Why twice a day',
      '0:10 Sun Marées d’été',
      '0:20 Coast',
    ]);
    parts(player, 'chapter')[2].click();
    await once(player, 'seeked');
    await showing(player, '4.png');
    expect([player.paused, frameOnScreen(player), current(player)]).to.deep.equal([true, frameAt(40), [2]]);
  });

  it('make exactly the clicked entry current, at fractional timecodes', async () => {
    const times = [0.1, 1.001, 1.002, 7.333, 16.1, 32.3];
    const player = await mount({ keep: [[0.07]], items: times.map((time) => [time, {}]) });
    expect([player.currentChapter, current(player)]).to.deep.equal([null, []]);
    for (const index of times.keys()) {
      parts(player, 'chapter')[index].click();
      await once(player, 'seeked');
      await painted();
      expect([current(player), player.currentChapter.title]).to.deep.equal([[index], `Chapter ${index + 1}`]);
    }
  });

  it('are marked in proportion on the seek bar, also when the first starts late', async () => {
    const player = await mount({
      keep: WEBINAR.keep,
      items: [
        [10, {}],
        [40, {}],
      ],
    });
    const marks = inside(player, '.marks')
      .getAttribute('d')
      .match(/(?<=M)[\d.]+/g);
    expect(marks.map((mark) => mark / 1000)).to.deep.equal([5 / 25, 20 / 25]);
  });
});

describe('slides', () => {
  it('that are cut are never requested', async () => {
    const player = await mount(WEBINAR);
    await until(
      () =>
        player.shadowRoot.querySelectorAll('[part=chapter] img').length || part(player, 'chapters').scrollIntoView(),
    );
    for (const [time, name] of [
      [5, '2.png'],
      [10, '3.png'],
      [25, '4.png'],
    ]) {
      await seekTo(player, time);
      await showing(player, name);
    }
    expect(await player.site.requested(/png/)).to.have.members(['1.png', '2.png', '3.png', '4.png']);
  });

  it('are fetched two ahead, and never as a whole deck', async () => {
    const items = [1, 2, 3, 4, 5, 6, 7].map((n) => [n * 5 - 5, { hidden: n > 1, image: `${n}.png` }]);
    const player = await mount({ items });
    await until(async () => (await player.site.requested(/png/)).length > 2);
    await playUntil(player, 0.5);
    expect(await player.site.requested(/png/)).to.have.members(['1.png', '2.png', '3.png']);
  });

  it('that are slow hold nothing up, and do not replace a newer one', async () => {
    const player = await mount(WEBINAR, { rules: [{ match: '2.png', hang: true }] });
    await showing(player, '1.png');
    await seekTo(player, 5);
    await playUntil(player, 5.3);
    expect(slideOnScreen(player)).to.equal('1.png');
    player.pause();
    await seekTo(player, 12);
    await showing(player, '3.png');
    await player.site.update({ rules: [] });
    await until(async () => (await player.site.log(/png/)).every(({ open }) => !open));
    await painted();
    expect(slideOnScreen(player)).to.equal('3.png');
  });

  it('that are missing or broken give a card and a warning, not the slide before', async () => {
    const player = await mount(WEBINAR, { files: { '2.png': 'not a picture' } });
    await showing(player, '1.png');
    await seekTo(player, 6);
    await until(() => /could not be loaded/.test(words(part(player, 'slide'))));
    expect([slideOnScreen(player), player.error, codes(player)]).to.deep.equal([null, null, ['image-failed']]);
  });

  it('are found in images/, and then looked for there first', async () => {
    const files = Object.fromEntries(
      [1, 2, 3, 4].flatMap((n) => [
        [`${n}.png`, null],
        [`images/${n}.png`, { media: `${n}.png` }],
      ]),
    );
    const player = await begin(WEBINAR, { files, rules: [{ match: 'mp4', hang: true }] });
    await showing(player, '1.png');
    await player.site.update({ rules: [] });
    await seekTo(await until(() => player.readyState && player), 20);
    await showing(player, '4.png');
    expect((await player.site.requested(/png/)).filter((name) => !name.includes('/'))).to.deep.equal(['1.png']);
    expect(player.slides.map(({ url }) => url)).to.deep.equal(
      [1, 2, 3, 4].map((n) => player.site.url(`images/${n}.png`)),
    );
  });

  it('give way to a title card before the first one', async () => {
    const player = await mount({
      head: '<title>Tides</title><speaker>Harbour office</speaker>',
      items: [[10, { image: '1.png' }]],
    });
    expect([player.currentSlide, part(player, 'slide').innerText.trim().split(/\n+/)]).to.deep.equal([
      null,
      ['Tides', 'Harbour office'],
    ]);
  });

  it('have a text alternative', async () => {
    const player =
      await mount(`<metacast version="2.6"><videos><video><filename>talk.mp4</filename></video></videos><indexes>
      <index><time>0</time><title>Moon</title><image>/media/1.png</image><keywords>Two bulges</keywords></index></indexes></metacast>`);
    await showing(player, '1.png');
    expect([fileName(player.currentSlide.url), part(player, 'slide').querySelector('img').alt]).to.deep.equal([
      '1.png',
      'Slide 1. Moon. Two bulges',
    ]);
  });

  it('of any shape are shown whole, and nothing moves when they and the video arrive', async () => {
    const player = await begin({ items: [[0, { image: 'tall.png' }]] }, { rules: [{ match: 'png|mp4', hang: true }] });
    await until(() => part(player, 'chapter'));
    const before = player.offsetHeight;
    await player.site.update({ rules: [] });
    await Promise.all([showing(player, 'tall.png'), until(() => player.readyState > 1)]);
    const image = part(player, 'slide').querySelector('img');
    expect([getComputedStyle(image).objectFit, image.offsetHeight]).to.deep.equal([
      'contain',
      part(player, 'slide').offsetHeight,
    ]);
    expect(player.offsetHeight).to.equal(before);
  });
});

describe('a talk of 5,000 items', () => {
  it('draws and requests only what is near the playhead or in view', async () => {
    stage.style.width = '500px';
    const items = Array.from({ length: 5000 }, (_, n) => [
      n / 10,
      { title: `Part ${n}`, image: `/media/${(n % 9) + 1}.png?${n}` },
    ]);
    const player = await mount({ videos: ['long.mp4'], items });
    const list = part(player, 'chapters');
    list.scrollIntoView();
    await seekTo(player, 400);
    await until(() => inside(player, '[aria-current] img'));
    const row = inside(player, '[aria-current]');
    expect(words(row)).to.equal('6:40 Part 4000');
    expect(row.offsetTop - list.scrollTop).to.be.within(0, list.clientHeight);
    expect(parts(player, 'chapter').length).to.be.below(100);
    expect(performance.getEntriesByType('resource').filter(({ name }) => /png\?/.test(name)).length).to.be.below(40);

    await until(
      () => (list.scrollTop = list.scrollHeight) && words(parts(player, 'chapter').at(-1)) === '8:19 Part 4999',
    );
  });
});
