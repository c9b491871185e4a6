import { expect } from 'chai';
import { withDevTools } from '../support/engines.js';
import { boxOf, overlap, resize } from '../support/geometry.js';
import { inside, mount, mountFullLecture, painted, part, seekTo, stage, WEBINAR } from '../support/harness.js';
import { click, hover, pointIn, press, tap, touchScreen, widen } from '../support/input.js';

const names = (player) => [...player.shadowRoot.querySelectorAll('.chapter-name')].filter((name) => name.offsetWidth);
const marksWidth = (player) => parseFloat(getComputedStyle(inside(player, '.marks')).strokeWidth);

/** The times between which the bar is set off, if it is. */
function setOff(player) {
  const { display, clipPath } = getComputedStyle(inside(player, '.chapter-span'));
  if (display === 'none') return undefined;
  const [right, left = right] = clipPath.match(/[\d.]+(?=%)/g);
  return [left / 100, 1 - right / 100].map((share) => Math.round(share * player.duration));
}

beforeEach(widen);

describe('the chapter’s name', () => {
  const LONG = `<b>${'Why the tide is late '.repeat(20)}`;
  const items = [
    [10, { title: 'Moon' }],
    [30, { title: LONG.replace('<', '&lt;') }],
  ];

  async function assertNamedInPlace(player, choose) {
    const controls = [part(player, 'controls'), ...part(player, 'controls').querySelectorAll('.seek, .time, button')];
    const places = () => controls.map((element) => boxOf(element).toJSON());
    const before = places();
    expect(names(player).map((name) => name.textContent)).to.deep.equal(['']);
    for (const [time, title] of [
      [20, 'Moon'],
      [40, LONG.trim()],
    ]) {
      await choose(part(player, 'seek'), time / player.duration);
      expect(names(player).map((name) => name.textContent)).to.deep.equal([title]);
      expect(places()).to.deep.equal(before);
    }
    const [name] = names(player);
    expect(name.clientWidth).to.be.within(150, name.scrollWidth - 1);
    const others = part(player, 'controls').querySelectorAll('.track, button');
    expect([...others].filter((other) => overlap(boxOf(other), boxOf(name)))).to.deep.equal([]);
  }

  for (const width of [1280, 920, 780, 500]) {
    it(`is plain text, is cut short, and moves nothing, at ${width} px`, async () => {
      stage.style.width = `${width}px`;
      await assertNamedInPlace(await mount({ items }), click);
    });
  }

  withDevTools(() => {
    afterEach(() => touchScreen(false));

    for (const [width, height, barHeight] of [
      [390, 720, 92],
      [844, 390, 44],
    ]) {
      it(`takes no height on a phone of ${width} × ${height}`, async () => {
        await resize(width, height);
        await touchScreen(true);
        const player = await mount({ items });
        await assertNamedInPlace(player, (seek, share) => tap(pointIn(seek, share, 0.3)));
        expect(part(player, 'controls').offsetHeight).to.be.at.most(barHeight);
      });
    }
  });

  it('runs in the document’s direction, and is left alone within a chapter', async () => {
    const player = await mountFullLecture({ arabic: true, attributes: { start: 2000 } });
    const [name] = names(player);
    expect([name.dir, name.textContent]).to.deep.equal(['rtl', player.currentChapter.title]);
    const changes = [];
    const observer = new MutationObserver((records) => changes.push(...records));
    observer.observe(name, { subtree: true, attributes: true, childList: true, characterData: true });
    await seekTo(player, player.currentChapter.start + 1);
    await painted();
    expect(changes).to.deep.equal([]);
  });
});

describe('the chapters on the seek bar', () => {
  it('are always marked if they are few', async () => {
    stage.style.width = '390px';
    expect(marksWidth(await mount(WEBINAR))).to.equal(2);
  });

  it('are marked only under the pointer if they are forty, and not at all on a narrow bar', async () => {
    const player = await mountFullLecture();
    for (const [width, pointed] of [
      ['', 2],
      ['390px', 0],
    ]) {
      stage.style.width = width;
      await hover(part(player, 'play'));
      expect(marksWidth(player)).to.equal(0);
      await hover(part(player, 'seek'));
      expect(marksWidth(player)).to.equal(pointed);
    }
  });

  it('have the one under the pointer set off, or for the keys the present one', async () => {
    const player = await mount(WEBINAR);
    await hover(part(player, 'seek'), 0.5);
    expect(setOff(player)).to.deep.equal([10, 20]);
    await hover(part(player, 'play'));
    expect(setOff(player)).to.equal(undefined);
    part(player, 'play').focus();
    await press('Tab');
    part(player, 'seek').focus();
    await press('9');
    expect(setOff(player)).to.deep.equal([20, 25]);
  });
});
