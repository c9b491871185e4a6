import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { parseTime } from '../../src/format/timecode.js';
import { withDevTools } from '../support/engines.js';
import { slideAtSource, toSource } from '../support/full-lecture-facts.js';
import { boxOf, placeOnSlide, slideBox } from '../support/geometry.js';
import {
  control,
  inside,
  mount,
  mountFullLecture,
  once,
  painted,
  part,
  parts,
  seekTo,
  slideNumberOnScreen,
  stage,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';
import { click, drag, hover, pointIn, press, pressKey, wheel, widen } from '../support/input.js';

const focused = (player) => player.shadowRoot.activeElement;

before(() => widen());

describe('the seek bar of a long lecture', () => {
  it('lands exactly where its preview said, and keeps its size', async () => {
    const player = await mountFullLecture();
    const seek = part(player, 'seek');
    const { left, width } = boxOf(seek);
    for (const across of [0.8, 0.03, 0.4]) {
      await hover(seek, across);
      const said = parseTime(words(inside(player, '.preview b')));
      await sendMouse({ type: 'down' });
      await painted();
      await sendMouse({ type: 'up' });
      await until(() => !player.seeking && slideNumberOnScreen(player) === slideAtSource(toSource(said)).number);
      expect(player.currentTime).to.be.closeTo(said, 0.001);
      expect(boxOf(seek)).to.include({ left, width });
    }
  });
});

describe('Space', () => {
  it('plays and pauses after a click on any button, and does not press that again', async () => {
    const player = Object.assign(await mount(WEBINAR), { requestFullscreen: undefined });
    const buttons = [
      () => parts(player, 'chapter')[1],
      ...['Slides', 'Mute', 'Back 10 s', 'Enlarge slide', 'Full screen'].map((name) => () => control(player, name)),
    ];
    for (const find of buttons) {
      const button = await until(find);
      let clicks = 0;
      button.addEventListener('click', () => clicks++);
      await click(button);
      await press(' ');
      expect(player.paused, button.outerHTML).to.equal(false);
      await press(' ');
      expect([player.paused, clicks], button.outerHTML).to.deep.equal([true, 1]);
    }
  });

  it('presses a button that Tab or an arrow has reached, also after a click', async () => {
    const player = await mount(WEBINAR);
    await click(control(player, 'Next chapter'));
    await press('Tab', ' ');
    expect([player.muted, player.paused]).to.deep.equal([true, true]);
    await click(parts(player, 'chapter')[0]);
    await press('End', ' ');
    expect([player.currentTime, player.paused]).to.deep.equal([20, true]);
  });
});

describe('the enlarged slide', () => {
  async function enlarged() {
    const player = await mountFullLecture();
    await click(await until(() => control(player, 'Enlarge slide')));
    return player;
  }

  function expectSamePlace(player, point, before) {
    placeOnSlide(player, point).forEach((share, axis) => expect(share).to.be.closeTo(before[axis], 0.005));
  }

  it('opens whole, zooms about a click, and follows a drag and the arrows as far as its edges', async () => {
    const player = await enlarged();
    const area = part(player, 'slide');
    const whole = slideBox(player);
    expect(whole.height).to.be.closeTo(inside(player, '.stage').offsetHeight, 1);
    expect(whole.width).to.be.at.most(boxOf(area).width);

    const point = pointIn(area, 0.65, 0.3);
    const place = placeOnSlide(player, point);
    await click(area, 0.65, 0.3);
    expect(slideBox(player).width).to.be.above(whole.width * 2);
    expectSamePlace(player, point, place);

    const moved = [point[0] + 60, point[1] + 40];
    await drag(point, moved);
    expectSamePlace(player, moved, place);

    await press(...Array(10).fill('ArrowDown'), ...Array(10).fill('ArrowLeft'));
    expect(slideBox(player).bottom).to.be.closeTo(whole.bottom, 1.5);
    expect(slideBox(player).left).to.be.closeTo(whole.left, 1.5);
    expect(player).to.include({ volume: 1, currentTime: 0, paused: true });
  });

  it('zooms by buttons and keys, is whole again for the next slide, and hands the focus back', async () => {
    const player = await enlarged();
    const { width } = slideBox(player);
    const scale = () => slideBox(player).width / width;
    await click(control(player, 'Zoom in'));
    await press('+');
    expect(scale()).to.be.closeTo(2.25, 0.01);
    await click(control(player, 'Zoom out'));
    expect(scale()).to.be.closeTo(1.5, 0.01);
    await seekTo(player, player.slides[1].start);
    await until(() => slideNumberOnScreen(player) === 2);
    expect(scale()).to.be.closeTo(1, 0.01);
    await press('Escape');
    expect([control(player, 'Zoom in'), focused(player)]).to.deep.equal([undefined, control(player, 'Enlarge slide')]);
  });

  withDevTools(() => {
    it('zooms about the wheel, which scrolls the page only when the slide is not enlarged', async () => {
      stage.style.paddingBottom = '2000px';
      const player = await enlarged();
      const { width } = slideBox(player);
      const point = pointIn(part(player, 'slide'), 0.3, 0.7);
      const place = placeOnSlide(player, point);
      await wheel(point, { deltaY: -300 });
      await until(() => slideBox(player).width > width * 1.9);
      expectSamePlace(player, point, place);
      await wheel(point, { deltaY: 600 });
      await until(() => slideBox(player).width < width + 1);
      expect(scrollY).to.equal(0);
      await press('Escape');
      await wheel(point, { deltaY: 100 });
      await until(() => scrollY === 100);
    });
  });
});

describe('keys', () => {
  it('go no further once the player has used them, and the others reach the page', async () => {
    const player = await mount(WEBINAR);
    const heard = [];
    stage.appendChild(document.createElement('div')).append(player);
    player.parentElement.addEventListener('keydown', ({ key }) => heard.push(key));
    player.focus();
    await press('ArrowRight', 'n', '?', 'Escape', ' ', 'k');
    for (const each of [control(player, 'Slide width'), control(player, 'Volume'), parts(player, 'chapter')[0]]) {
      each.focus();
      await press('Home');
    }
    await press('Enter');
    expect(heard).to.deep.equal([]);
    await press('Escape', 'x');
    expect(heard).to.deep.equal(['Escape', 'x']);
  });

  it('leave the focus where it was before their list, or before the menu that led to it', async () => {
    const player = await mount(WEBINAR);
    part(player, 'seek').focus();
    for (const close of [() => press('Escape'), () => press('?'), () => click(control(player, 'Close'))]) {
      await press('?');
      expect(focused(player)).to.equal(part(player, 'menu'));
      await close();
      expect(focused(player)).to.equal(part(player, 'seek'));
    }
    control(player, 'More').focus();
    await press('Enter');
    await click(control(player, 'Keyboard shortcuts'));
    await press('Escape');
    expect(focused(player)).to.equal(control(player, 'More'));
  });

  withDevTools(() => {
    const shift = ['Shift'];
    const KEYBOARDS = {
      Russian: { l: 'д', j: 'о', slower: 'Б', faster: 'Ю', list: { key: '?', code: 'Digit7' } },
      Thai: { l: 'ส', j: '่', slower: 'ฒ', faster: 'ฬ', list: { key: 'ฦ', code: 'Slash' } },
      Arabic: { l: 'م', j: 'ت', slower: ',', faster: '.', list: { key: '؟', code: 'Slash' } },
    };
    for (const [name, { l, j, slower, faster, list }] of Object.entries(KEYBOARDS)) {
      it(`work on a ${name} keyboard`, async () => {
        const player = await mount(WEBINAR);
        player.focus();
        for (const [key, property, value] of [
          [{ key: l, code: 'KeyL' }, 'currentTime', 10],
          [{ key: j, code: 'KeyJ' }, 'currentTime', 0],
          [{ key: faster, code: 'Period', modifiers: shift }, 'playbackRate', 1.25],
          [{ key: slower, code: 'Comma', modifiers: shift }, 'playbackRate', 1],
        ]) {
          await pressKey(key);
          expect(player[property], key.code).to.equal(value);
        }
        await pressKey({ ...list, modifiers: shift });
        expect(part(player, 'menu').getAttribute('aria-label')).to.equal('Keyboard shortcuts');
      });
    }

    it('go by their letter on a Dvorak keyboard', async () => {
      const player = await mount(WEBINAR);
      player.focus();
      await Promise.all([once(player, 'seeked'), pressKey({ key: 'l', code: 'KeyP' })]);
      await pressKey({ key: 'V', code: 'Period', modifiers: shift });
      expect(player).to.include({ currentTime: 10, playbackRate: 1 });
    });
  });
});
