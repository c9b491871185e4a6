import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { withDevTools } from '../support/engines.js';
import {
  begin,
  control,
  frameAt,
  frameOnScreen,
  inside,
  mount,
  once,
  painted,
  part,
  parts,
  playUntil,
  record,
  seekTo,
  slideOnScreen,
  stage,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';
import { click, drag, hover, pointIn, press, widen } from '../support/input.js';
import { chooseSetting, menuItem } from '../support/menu.js';

const box = (player, name) => part(player, name).getBoundingClientRect();
const focused = (player) => player.shadowRoot.activeElement;

before(() => widen());

describe('the pointer', () => {
  it('plays and pauses, by the button or the picture', async () => {
    const player = await mount(WEBINAR);
    await click(part(player, 'play'));
    expect([player.paused, part(player, 'play').getAttribute('aria-label')]).to.deep.equal([false, 'Pause']);
    await click(part(player, 'video'));
    expect(player.paused).to.equal(true);
  });

  it('seeks over the edited length, by a click or a drag, and never past it', async () => {
    const player = await mount(WEBINAR);
    const seek = part(player, 'seek');
    await click(seek, 0.5);
    await until(() => !player.seeking);
    expect(player.currentTime).to.be.closeTo(12.5, 0.1);
    expect(frameOnScreen(player)).to.be.closeTo(frameAt(32.5), 3);
    await drag(pointIn(seek, 0.2), pointIn(seek, 1.05));
    await until(() => player.ended);
    expect([frameOnScreen(player), words(inside(player, '.time'))]).to.deep.equal([frameAt(45) - 1, '0:25/ 0:25']);
  });

  it('previews the slide and the chapter over the seek bar', async () => {
    const player = await mount(WEBINAR);
    await hover(part(player, 'seek'), 0.42);
    await until(() => inside(player, '.preview img')?.src.endsWith('3.png'));
    expect(words(inside(player, '.preview'))).to.match(/^Sun\s*0:10$/);
    await hover(part(player, 'info'));
    expect([inside(player, '.preview'), player.currentTime]).to.deep.equal([null, 0]);
  });

  it('sets the sound and the speed, and steps through chapters', async () => {
    const player = await mount(WEBINAR);
    await click(control(player, 'Mute'));
    expect(player.muted).to.equal(true);
    await click(control(player, 'Volume'), 0.5);
    expect([player.muted, player.volume]).to.deep.equal([false, 0.5]);
    control(player, 'Speed 1×').focus();
    await press('Enter', 'ArrowDown', 'Enter');
    expect(player.playbackRate).to.equal(1.25);
    player.playbackRate = 3;
    await once(player, 'ratechange');
    await click(control(player, 'Speed 3×'));
    expect(menuItem(player, '3×').getAttribute('aria-checked')).to.equal('true');
    for (const [name, time] of [
      ['Next', 10],
      ['Next', 20],
      ['Next', 20],
      ['Previous', 10],
    ]) {
      await click(control(player, `${name} chapter`));
      expect(player.currentTime).to.equal(time);
    }
  });

  it('jumps by the slide overview', async () => {
    const player = await mount(WEBINAR);
    await click(control(player, 'Slides'));
    expect(parts(player, 'thumbnail')).to.have.length(4);
    await click(parts(player, 'thumbnail')[1]);
    await until(() => slideOnScreen(player) === '2.png');
    expect(player.currentTime).to.equal(5);
  });

  it('finds the panel’s switch in the bar or, where that is narrow, in the menu', async () => {
    const player = await mount(WEBINAR);
    for (const [width, inMenu] of [
      ['', false],
      ['360px', true],
    ]) {
      stage.style.width = width;
      await click(control(player, 'More'));
      expect(!!menuItem(player, 'Contents')).to.equal(inMenu);
      const open = !!part(player, 'panel');
      await click(control(player, 'Contents'));
      expect(!!part(player, 'panel')).to.equal(!open);
    }
  });

  it('finds no control that has nothing to act on', async () => {
    const player = await mount();
    await click(control(player, 'More'));
    for (const name of ['Next chapter', 'Captions', 'Contents', 'Layout', 'Search', 'Copy link to this moment'])
      expect(control(player, name) ?? menuItem(player, name), name).to.equal(undefined);
    await click(document.documentElement, 0.5, 0.999);
  });
});

describe('layouts', () => {
  it('switch from the menu without a break in playback', async () => {
    const player = await mount(WEBINAR, { attributes: { layout: 'side-by-side' } });
    await playUntil(player, 0.1);
    const events = record(inside(player, 'video'), 'pause seeking emptied');
    const share = (name) =>
      Math.round((10 * (part(player, name)?.offsetWidth ?? 0)) / inside(player, '.stage').offsetWidth);
    const shares = [[share('slide'), share('video')]];
    for (const layout of ['Large slide', 'Large video', 'Slide only', 'Video only']) {
      await chooseSetting(player, 'Layout', layout);
      shares.push([share('slide'), share('video')]);
    }
    expect(shares).to.deep.equal([
      [8, 2],
      [10, 2],
      [2, 10],
      [10, 0],
      [0, 10],
    ]);
    expect([events, player.paused]).to.deep.equal([[], false]);
  });

  it('have a divider for the pointer and the keys, in either direction', async () => {
    for (const dir of ['ltr', 'rtl']) {
      const player = await mount(WEBINAR, { attributes: { dir } });
      const divider = control(player, 'Slide width');
      await drag(pointIn(divider), pointIn(inside(player, '.stage'), dir === 'ltr' ? 0.4 : 0.6));
      expect(box(player, 'slide').width / inside(player, '.stage').offsetWidth).to.be.closeTo(0.4, 0.01);
      divider.focus();
      await press('ArrowLeft');
      expect([divider.getAttribute('aria-valuenow'), player.currentTime]).to.deep.equal([
        dir === 'ltr' ? '36' : '44',
        0,
      ]);
      player.remove();
    }
  });

  it('swap the pictures when the inset is clicked', async () => {
    const player = await mount(WEBINAR, { attributes: { layout: 'inset' } });
    await click(part(player, 'video'));
    expect(box(player, 'video').width).to.be.above(box(player, 'slide').width);
    expect(player.paused).to.equal(true);
  });

  it('enlarge the slide, until Escape', async () => {
    const player = await mount(WEBINAR);
    const image = await until(() => part(player, 'slide').querySelector('img'));
    const width = image.offsetWidth;
    await click(control(player, 'Enlarge slide'));
    expect(image.offsetWidth).to.equal(
      inside(player, '.stage').offsetWidth - inside(player, '.slide-tools').offsetWidth,
    );
    await click(image);
    expect(image.getBoundingClientRect().width).to.be.above(width * 2);
    await press('Escape');
    expect(image.getBoundingClientRect().width).to.be.closeTo(width, 1);
  });

  it('follow the player’s own width, down to 320 px with nothing cut off', async () => {
    const player = await mount(WEBINAR, { children: '<track src="SITE/talk.vtt">' });
    expect(box(player, 'panel').left).to.be.at.least(box(player, 'video').right - 1);
    stage.style.width = '320px';
    await painted();
    expect(box(player, 'video').top).to.be.closeTo(box(player, 'slide').bottom, 1);
    const controls = [...part(player, 'controls').querySelectorAll('button')].filter((each) => each.offsetWidth);
    expect(new Set(controls.map(({ offsetTop }) => offsetTop)).size).to.equal(1);
    for (const each of controls) expect(Math.min(each.offsetWidth, each.offsetHeight)).to.be.at.least(44);
    expect(inside(player, '.frame').scrollWidth).to.equal(320);
  });

  it('fill the viewport, slides and all, where there is no element full screen', async () => {
    stage.style.cssText = 'width: 500px; transform: scale(1); overflow: hidden';
    const player = Object.assign(await mount(WEBINAR), { requestFullscreen: undefined });
    await click(control(player, 'Full screen'));
    expect([inside(player, '.stage').offsetWidth, Math.round(box(player, 'controls').bottom)]).to.deep.equal([
      innerWidth,
      innerHeight,
    ]);
    expect(box(player, 'slide').width).to.be.above(innerWidth / 2);
    await press('Escape');
    expect(inside(player, '.stage').offsetWidth).to.equal(500);
  });

  it('go full screen as a whole', async () => {
    const player = await mount(WEBINAR);
    await Promise.all([once(player, 'fullscreenchange'), click(control(player, 'Full screen'))]);
    expect([document.fullscreenElement, inside(player, '.stage').offsetWidth]).to.deep.equal([player, innerWidth]);
    await Promise.all([once(player, 'fullscreenchange'), press('f')]);
    expect(document.fullscreenElement).to.equal(null);
  });
});

describe('the keyboard', () => {
  it('does what the list of shortcuts says', async () => {
    const player = await mount(WEBINAR, { children: '<track src="SITE/talk.vtt">' });
    part(player, 'seek').focus();
    for (const [key, property, value] of [
      ['l', 'currentTime', 10],
      ['ArrowRight', 'currentTime', 15],
      ['j', 'currentTime', 5],
      ['ArrowLeft', 'currentTime', 0],
      ['n', 'currentTime', 10],
      ['End', 'currentTime', 25],
      ['p', 'currentTime', 20],
      ['Home', 'currentTime', 0],
      ['>', 'playbackRate', 1.25],
      ['<', 'playbackRate', 1],
      ['<', 'playbackRate', 0.75],
      ['m', 'muted', true],
      ['M', 'muted', false],
      [' ', 'paused', false],
      ['k', 'paused', true],
    ]) {
      await press(key);
      expect(player[property], key).to.equal(value);
    }
    player.focus();
    await press('ArrowDown', 'c', '?');
    expect([player.volume, control(player, 'Captions').getAttribute('aria-pressed')]).to.deep.equal([0.9, 'true']);
    expect([focused(player), part(player, 'menu').querySelectorAll('dt').length]).to.deep.equal([
      part(player, 'menu'),
      12,
    ]);
    await press('Escape');
    expect([part(player, 'menu'), focused(player)]).to.deep.equal([null, part(player, 'play')]);
  });

  it('acts only on the player that has the focus', async () => {
    const [first, second] = [await mount(), await mount()];
    await press('m');
    second.focus();
    await press('l');
    expect([first.muted, second.muted, first.currentTime, second.currentTime]).to.deep.equal([false, false, 0, 10]);
  });

  it('takes a list as one Tab stop, with arrows inside it', async () => {
    const player = await mount(WEBINAR);
    const after = stage.appendChild(document.createElement('input'));
    control(player, 'Slides').focus();
    await press('Tab', 'End', 'ArrowUp', 'Enter');
    expect([focused(player), player.currentTime]).to.deep.equal([parts(player, 'chapter')[1], 10]);
    await press('Tab');
    expect(document.activeElement).to.equal(after);
  });

  it('leaves the error screen by Tab, and keeps the focus through Retry', async () => {
    const player = await begin(WEBINAR, { rules: [{ match: 'xml', status: 404, times: 1 }] });
    const after = stage.appendChild(document.createElement('input'));
    await once(player, 'error');
    player.focus();
    await press('Tab');
    expect(player.shadowRoot.activeElement.textContent).to.equal('Details');
    await press('Tab');
    expect(document.activeElement === after).to.equal(true);
    player.focus();
    await Promise.all([once(player, 'canplay'), press('Enter')]);
    expect(document.activeElement).to.equal(player);
  });
});

describe('the chapter list', () => {
  const items = Array.from({ length: 60 }, (_, second) => [second, {}]);

  it('follows playback without scrolling the page', async () => {
    stage.style.marginTop = '700px';
    const player = await mount({ items });
    await seekTo(player, 40);
    const list = part(player, 'chapters');
    await until(() => list.scrollTop);
    expect(inside(player, '[aria-current]').offsetTop - list.scrollTop).to.be.within(0, list.clientHeight);
    expect(scrollY).to.equal(0);
  });

  it('stays where the viewer has scrolled it', async () => {
    const player = await mount({ items });
    const list = part(player, 'chapters');
    list.scrollTop = 900;
    await once(list, 'scroll');
    await seekTo(player, 2);
    await painted();
    expect(list.scrollTop).to.equal(900);
  });
});

withDevTools(() => {
  it('a tap on the seek bar seeks, and leaves no preview behind', async () => {
    const player = await mount(WEBINAR);
    const [x, y] = pointIn(part(player, 'seek'), 0.8);
    await executeServerCommand('touch-tap', { x, y });
    await until(() => player.currentTime && !inside(player, '.preview'));
    expect(player.currentTime).to.be.closeTo(20, 0.1);
  });

  it('picture-in-picture keeps the edit', async () => {
    const player = await mount(WEBINAR, { attributes: { start: 9 } });
    const video = inside(player, 'video');
    await click(control(player, 'More'));
    await Promise.all([once(video, 'enterpictureinpicture'), click(control(player, 'Picture in picture'))]);
    // The window's own button plays the video directly.
    await video.play();
    await until(() => player.currentTime > 10.2);
    expect([player.paused, player.shadowRoot.pictureInPictureElement]).to.deep.equal([false, video]);
    expect(video.played.end(0)).to.be.below(16);
    await document.exitPictureInPicture();
  });

  it('picture-in-picture that the browser refuses is a warning', async () => {
    const player = await mount(WEBINAR);
    inside(player, 'video').requestPictureInPicture = () =>
      Promise.reject(new DOMException('No.', 'NotSupportedError'));
    await click(control(player, 'More'));
    await click(control(player, 'Picture in picture'));
    await until(() => player.warnings.length);
    expect(player.warnings).to.deep.equal([{ code: 'picture-in-picture-failed', message: 'No.' }]);
  });
});
