import { executeServerCommand, sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectClean } from '../support/axe.js';
import { withDevTools } from '../support/engines.js';
import { boxOf, resize } from '../support/geometry.js';
import { control, inside, mount, painted, part, record, stage, until, WEBINAR } from '../support/harness.js';
import { click, pointIn, press, swipe, tap, touchScreen, widen } from '../support/input.js';
import { chooseSetting, chosenIn, focusedItem, menuItem, openMenu, openSetting } from '../support/menu.js';

const TRACKS = '<track src="/media/talk.vtt" srclang="en"><track src="/media/talk.vtt?fr" srclang="fr">';

const webinar = (attributes) => mount(WEBINAR, { attributes, children: TRACKS });
const focused = (player) => player.shadowRoot.activeElement;
const pageOf = (player) => part(player, 'menu')?.getAttribute('aria-label');

describe('the menu', () => {
  before(() => widen());

  it('is worked by the keys of a menu, none of which seeks, plays or changes the volume', async () => {
    const player = await webinar({ start: 12 });
    player.volume = 0.5;
    await openMenu(player);
    const events = record(player, 'seeking play volumechange');
    for (const [key, page, item] of [
      ['ArrowUp', 'More', 'Keyboard shortcuts'],
      ['ArrowRight', 'More', 'Keyboard shortcuts'],
      ['ArrowDown', 'More', 'Speed'],
      ['End', 'More', 'Keyboard shortcuts'],
      ['Home', 'More', 'Speed'],
      ['ArrowDown', 'More', 'Layout'],
      ['ArrowRight', 'Layout', 'Automatic'],
      ['ArrowLeft', 'More', 'Layout'],
      [' ', 'Layout', 'Automatic'],
      ['End', 'Layout', 'Video only'],
      [' ', 'More', 'Layout'],
      ['Enter', 'Layout', 'Video only'],
      ['ArrowUp', 'Layout', 'Slide only'],
      ['Escape', 'More', 'Layout'],
    ]) {
      await press(key);
      expect([pageOf(player), focusedItem(player)], key).to.deep.equal([page, item]);
    }
    expect([player.currentLayout, chosenIn(player, 'Layout'), events]).to.deep.equal(['video', 'Video only', []]);
  });

  it('gives the focus back to its opener, from where Tab goes on', async () => {
    const player = await webinar();
    for (const [key, name] of [
      ['Escape', 'More'],
      ['ArrowLeft', 'More'],
      ['Tab', 'Full screen'],
    ]) {
      control(player, 'More').focus();
      await press('Enter');
      expect(inside(player, '.icon.opener').getAttribute('aria-expanded')).to.equal('true');
      await press(key);
      expect([pageOf(player), focused(player).title], key).to.deep.equal([undefined, name]);
    }
    await openMenu(player);
    await sendKeys({ down: 'Shift' });
    await press('Tab');
    await sendKeys({ up: 'Shift' });
    expect([pageOf(player), focused(player).title]).to.deep.equal([undefined, 'Contents']);
  });

  it('mirrors its arrows and pictures in Arabic', async () => {
    const player = await webinar({ lang: 'ar' });
    await openMenu(player);
    await press('ArrowDown', 'ArrowLeft');
    expect(getComputedStyle(inside(player, '.diagram')).scale).to.equal('-1 1');
    await press('ArrowRight');
    expect(focused(player).name).to.equal('layout');
  });

  it('opens at the speeds from the bar, and closes with the choice', async () => {
    const player = await webinar();
    await click(control(player, 'Speed 1×'));
    expect([pageOf(player), focusedItem(player)]).to.deep.equal(['Speed', 'Normal']);
    await click(menuItem(player, '1.5×'));
    const button = await until(() => control(player, 'Speed 1.5×'));
    expect([player.playbackRate, pageOf(player), focused(player)]).to.deep.equal([1.5, undefined, button]);
    await press('Enter', 'Escape');
    expect([pageOf(player), focused(player)]).to.deep.equal([undefined, button]);
    await click(button);
    await click(control(player, 'More'));
    expect(chosenIn(player, 'Speed')).to.equal('1.5×');
  });

  it('starts at its first page again after a click elsewhere', async () => {
    const player = await webinar();
    await openSetting(player, 'Captions');
    await click(document.documentElement, 0.5, 0.999);
    expect(pageOf(player)).to.equal(undefined);
    await openMenu(player);
    expect([pageOf(player), focusedItem(player)]).to.deep.equal(['More', 'Speed']);
  });

  it('keeps the focus on a row while others come and go, and in the menu if that row goes', async () => {
    const player = await webinar();
    await chooseSetting(player, 'Caption size', '150%');
    player.type = 'video';
    await until(() => !menuItem(player, 'Layout'));
    expect(focusedItem(player)).to.equal('Caption size');
    player.type = 'webinar';
    await until(() => menuItem(player, 'Layout'));
    expect(focusedItem(player)).to.equal('Caption size');
    await press('Home', 'ArrowDown');
    player.type = 'video';
    await until(() => !menuItem(player, 'Layout'));
    await press('ArrowDown');
    expect(focusedItem(player)).to.equal('Speed');
  });

  it('takes the bar’s colours, the accent and the radius', async () => {
    stage.style.cssText = `--metacast-controls-background: #f0e6d0; --metacast-controls-text: #33261a;
      --metacast-accent: #9a3412; --metacast-radius: 3px`;
    const player = await webinar();
    await openMenu(player);
    await expectClean(player, 'a light bar');
    await openSetting(player, 'Layout');
    const { backgroundColor, color, borderTopLeftRadius } = getComputedStyle(part(player, 'menu'));
    expect([backgroundColor, color, borderTopLeftRadius]).to.deep.equal([
      'rgb(240, 230, 208)',
      'rgb(51, 38, 26)',
      '3px',
    ]);
    expect(getComputedStyle(inside(player, '[aria-checked=true] .tick')).color).to.equal('rgb(154, 52, 18)');
  });

  withDevTools(() => {
    afterEach(() => executeServerCommand('emulate', {}));

    it('ticks the chosen option alone, in the text’s colour where colours are forced', async () => {
      await executeServerCommand('emulate', { 'forced-colors': 'active' });
      const player = await webinar();
      await openSetting(player, 'Speed');
      const ticks = [...part(player, 'menu').querySelectorAll('.tick')];
      const [tick, ...others] = ticks.filter((each) => getComputedStyle(each).visibility === 'visible');
      expect([tick.parentNode, others]).to.deep.equal([menuItem(player, 'Normal'), []]);
      expect(getComputedStyle(tick).color).to.equal(getComputedStyle(tick.parentNode).color);
    });
  });
});

withDevTools(() =>
  describe('the menu on a phone', () => {
    async function onPhone(width, height, attributes) {
      await resize(width, height);
      await touchScreen(true);
      return webinar(attributes);
    }

    /** Taps the middle of an element, which has to be on top there. */
    async function tapOn(element) {
      element.scrollIntoView({ block: 'nearest' });
      await tap(pointIn(element));
      await painted();
    }

    async function openSheet(player) {
      await tapOn(control(player, 'More'));
      await until(() => part(player, 'menu')?.contains(focused(player)));
      const { top, bottom, left, right } = boxOf(part(player, 'menu'));
      expect(top).to.be.above(0);
      expect(bottom).to.be.closeTo(innerHeight, 1);
      expect(innerWidth - right).to.be.closeTo(innerWidth > 600 ? 8 : left, 1);
    }

    async function chooseVideoOnly(player) {
      await tapOn(menuItem(player, 'Layout'));
      await tapOn(await until(() => menuItem(player, 'Video only')));
      await until(() => player.currentLayout === 'video');
    }

    afterEach(() => touchScreen(false));

    for (const [width, height] of [
      [390, 720],
      [844, 390],
    ]) {
      it(`is a sheet without the keys at ${width}×${height}, though the page clips and transforms`, async () => {
        stage.style.cssText = 'overflow: hidden; transform: translateY(4px); margin: 0 8px';
        const player = await onPhone(width, height);
        await openSheet(player);
        expect(menuItem(player, 'Keyboard shortcuts')).to.equal(undefined);
        expect(menuItem(player, 'Speed').offsetHeight).to.be.at.least(44);
        await expectClean(player, 'the sheet');
        await chooseVideoOnly(player);

        // The picture is under the scrim here, and a tap on it would play.
        const events = record(player, 'play');
        await tap([width / 2, 16]);
        await until(() => !part(player, 'menu'));
        expect([events, focused(player)]).to.deep.equal([[], control(player, 'More')]);
      });
    }

    for (const kind of ['real', 'imitated']) {
      it(`lies over ${kind} full screen`, async () => {
        const player = await onPhone(390, 720);
        if (kind === 'imitated') player.requestFullscreen = undefined;
        await tapOn(control(player, 'Full screen'));
        await until(() => control(player, 'Exit full screen'));
        await openSheet(player);
        await chooseVideoOnly(player);
        if (kind === 'real') await document.exitFullscreen();
      });
    }

    it('scrolls under a finger in a small frame', async () => {
      stage.style.height = '200px';
      const player = await onPhone(320, 200, { fill: '' });
      await openSheet(player);
      await swipe([160, 180], [160, 60]);
      await until(() => part(player, 'menu').scrollTop > 0);
    });

    it('works in a browser without popovers', async () => {
      const player = await onPhone(390, 720);
      const descriptor = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'togglePopover');
      delete HTMLElement.prototype.togglePopover;
      try {
        await tapOn(control(player, 'More'));
        await until(() => menuItem(player, 'Layout'));
        await chooseVideoOnly(player);
      } finally {
        Object.defineProperty(HTMLElement.prototype, 'togglePopover', descriptor);
      }
    });

    it('leaves no field so small that an iPhone would zoom the page for it', async () => {
      const player = await onPhone(390, 720);
      await tapOn(control(player, 'Transcript'));
      await until(() => inside(player, 'select'));
      const fields = player.shadowRoot.querySelectorAll('select, input:not([type=range])');
      expect(fields).not.to.have.length(0);
      for (const field of fields)
        expect(parseFloat(getComputedStyle(field).fontSize), field.localName).to.be.at.least(16);
    });
  }),
);
