import { expect } from 'chai';
import { withDevTools } from '../support/engines.js';
import { boxOf } from '../support/geometry.js';
import { control, mount, mountFullLecture, part, parts, stage, WEBINAR } from '../support/harness.js';
import { click, press, pressKey, type, widen } from '../support/input.js';

const focused = (player) => player.shadowRoot.activeElement;

before(widen);

describe('Page Up and Page Down on the seek bar', () => {
  it('go a minute, or 10 s in a short lecture, and leave the page where it is', async () => {
    stage.style.paddingBottom = '200vh';
    for (const [player, step] of [
      [await mountFullLecture(), 60],
      [await mount(WEBINAR), 10],
    ]) {
      part(player, 'seek').focus();
      const scrolled = scrollY;
      await press('PageUp', 'PageUp', 'PageDown');
      expect([player.currentTime, scrollY]).to.deep.equal([step, scrolled]);
    }
  });
});

describe('a digit', () => {
  it('goes to that tenth, on the seek bar and elsewhere in the player', async () => {
    const player = await mount(WEBINAR);
    for (const [name, key, time] of [
      ['seek', '4', 10],
      ['play', '9', 22.5],
      ['chapter', '0', 0],
    ]) {
      part(player, name).focus();
      await press(key);
      expect(player.currentTime).to.equal(time);
    }
  });

  it('is left to the search box and the menu', async () => {
    const player = await mount(WEBINAR);
    await click(part(player, 'search'));
    await type('42');
    await click(control(player, 'More'));
    part(player, 'menu').focus();
    await press('7');
    expect([part(player, 'search').value, player.currentTime]).to.deep.equal(['42', 0]);
  });

  withDevTools(() => {
    it('may be on the number pad, or on an AZERTY or a Persian keyboard', async () => {
      const player = await mount(WEBINAR);
      player.focus();
      for (const [key, time] of [
        [{ key: '8', code: 'Numpad8' }, 20],
        [{ key: 'é', code: 'Digit2' }, 5],
        [{ key: '-', code: 'Digit6' }, 15],
        [{ key: '4', code: 'Digit4', modifiers: ['Shift'] }, 10],
        [{ key: '۲', code: 'Digit2' }, 5],
        [{ key: '!', code: 'Digit1', modifiers: ['Shift'] }, 5],
        [{ key: '1', code: 'Digit1', modifiers: ['Control'] }, 5],
      ]) {
        await pressKey(key);
        expect(player.currentTime, key.key).to.equal(time);
      }
    });
  });
});

describe('the arrows in a list', () => {
  // A list runs in the direction of the document's words.
  const TITLES = { ltr: 'Moon', rtl: 'القمر' };

  async function inList(tab, name, width, dir) {
    stage.style.width = `${width}px`;
    const items = Array.from({ length: 14 }, (_, at) => [at * 3, { title: TITLES[dir], image: '1.png' }]);
    const player = await mount({ items });
    await click(control(player, tab));
    parts(player, name)[0].focus();
    return player;
  }

  /** Which way the focus goes on the screen: -1, 0 or 1 across and down. */
  async function moveBy(player, key) {
    const from = focused(player);
    await press(key);
    const [before, after] = [from, focused(player)].map(boxOf);
    return [after.x - before.x, after.y - before.y].map((pixels) => (Math.abs(pixels) < 1 ? 0 : Math.sign(pixels)));
  }

  for (const [tab, name, width, dir] of [
    ['Slides', 'thumbnail', 1280, 'ltr'],
    ['Slides', 'thumbnail', 600, 'rtl'],
    ['Chapters', 'chapter', 850, 'ltr'],
  ]) {
    it(`go the way that they point: ${tab} at ${width} px, ${dir}`, async () => {
      const player = await inList(tab, name, width, dir);
      const sideways = [
        ['ArrowRight', [1, 0]],
        ['ArrowLeft', [-1, 0]],
      ];
      const [onward, back] = dir === 'ltr' ? sideways : sideways.reverse();
      for (const [key, move] of [onward, ['ArrowUp', [0, 0]], ['ArrowDown', [0, 1]], back, ['ArrowUp', [0, -1]]]) {
        expect(await moveBy(player, key), key).to.deep.equal(move);
      }
      expect(player.currentTime).to.equal(0);
    });
  }

  it('go down into a last line that is not full, and no further', async () => {
    const player = await inList('Slides', 'thumbnail', 600, 'ltr');
    const slides = parts(player, 'thumbnail');
    for (const [from, to] of [
      [11, 13],
      [12, 12],
    ]) {
      slides[from].focus();
      await press('ArrowDown');
      expect(slides.indexOf(focused(player))).to.equal(to);
    }
  });

  it('seek by Left and Right where there is one column', async () => {
    const player = await inList('Chapters', 'chapter', 1280, 'ltr');
    expect([await moveBy(player, 'ArrowRight'), player.currentTime]).to.deep.equal([[0, 0], 5]);
  });
});
