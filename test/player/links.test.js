import { expect } from 'chai';
import { CHAPTERS } from '../support/full-lecture-facts.js';
import {
  control,
  createFullLectureSite,
  mount,
  mountFullLecture,
  once,
  openPage,
  painted,
  place,
  record,
  seekTo,
  stage,
  until,
  WEBINAR,
} from '../support/harness.js';
import { click, widen } from '../support/input.js';

before(widen);
afterEach(() => {
  history.replaceState(null, '', location.pathname + location.search);
  sessionStorage.clear();
});

describe('a page that is opened by a link to a moment', () => {
  const playerOn = (page) => page.document.querySelector('metacast-player');
  const readyPlayer = (page) => until(() => playerOn(page)?.readyState > 1 && playerOn(page));

  async function reload(page) {
    const before = page.document;
    page.location.reload();
    await until(() => page.document !== before);
    return readyPlayer(page);
  }

  async function visit(attributes = 'resume', link = '#t=38') {
    const html = `<script src="dist/metacast-player.js"></script><metacast-player src="lecture.xml" deep-link ${attributes}></metacast-player>`;
    const site = await createFullLectureSite({ files: { 'page.html': html } });
    localStorage[`metacast-player:${site.url('lecture.xml')}`] = '{"version":1,"position":900}';
    const open = () => openPage(site, { src: site.url(`page.html${link}`) });
    return { open, page: await open() };
  }

  it('is where the viewer was after a reload, and at the link when they come by it anew', async () => {
    const { page, open } = await visit();
    const player = await readyPlayer(page);
    expect(player.currentTime).to.equal(38);
    await seekTo(player, 3000);
    for (const time of ['first', 'second']) expect((await reload(page)).currentTime, time).to.equal(3000);
    expect(page.location.hash).to.equal('#t=38');
    stage.replaceChildren();
    expect((await readyPlayer(await open())).currentTime).to.equal(38);
  });

  it('is where the viewer was after `?t=` too, whatever other `#…` they have followed', async () => {
    const { page } = await visit('resume', '?t=38s');
    const player = await readyPlayer(page);
    expect(player.currentTime).to.equal(38);
    await seekTo(player, 3000);
    page.location.hash = 'notes';
    await once(page, 'hashchange');
    expect([player.currentTime, (await reload(page)).currentTime]).to.deep.equal([3000, 3000]);
  });

  it('takes a `?t=` that defeats a cache for no link', async () => {
    const { page } = await visit('resume', '?t=1700000000');
    expect((await readyPlayer(page)).currentTime).to.equal(900);
  });

  it('is still at the link after a reload, if the viewer has not watched on', async () => {
    const { page } = await visit();
    await readyPlayer(page);
    expect((await reload(page)).currentTime).to.equal(38);
  });

  it('stores nothing without `resume`', async () => {
    const { page } = await visit('');
    await seekTo(await readyPlayer(page), 60);
    expect(sessionStorage.length).to.equal(0);
  });

  it('keeps the place when its player is made anew', async () => {
    history.replaceState(null, '', '#t=3');
    const attributes = { 'deep-link': '', resume: '' };
    const player = await mount(WEBINAR, { attributes });
    await seekTo(player, 21);
    player.remove();
    await Promise.resolve();
    const again = place({ src: player.src, ...attributes });
    await once(again, 'canplay');
    expect(again.currentTime).to.equal(21);
  });
});

describe('a link to a moment on the same page', () => {
  function addLink(href) {
    const link = Object.assign(document.createElement('a'), { href, innerHTML: '<b>There</b>' });
    stage.prepend(link);
    return link;
  }

  it('seeks at every click', async () => {
    const player = await mount(WEBINAR, { attributes: { 'deep-link': '' } });
    const link = addLink('#t=12');
    for (const from of [3, 20, 5]) {
      await seekTo(player, from);
      await Promise.all([once(player, 'seeked'), click(link)]);
      expect(player.currentTime).to.equal(12);
    }
  });

  it('seeks also where the page’s own script takes the click', async () => {
    const player = await mount(WEBINAR, { attributes: { 'deep-link': '' } });
    const link = addLink('#t=12');
    link.onclick = (event) => {
      event.preventDefault();
      event.stopPropagation();
    };
    await click(link);
    expect(player.currentTime).to.equal(12);
  });

  it('moves no player without `deep-link`, and a link to another page moves none at all', async () => {
    const players = [await mount(WEBINAR), await mount(WEBINAR, { attributes: { 'deep-link': '' } })];
    const seeks = players.map((player) => record(player, 'seeking'));
    await click(Object.assign(addLink('other.html#t=7'), { onclick: () => false }));
    expect(seeks).to.deep.equal([[], []]);
    await click(addLink('#t=12'));
    expect(players.map(({ currentTime }) => currentTime)).to.deep.equal([0, 12]);
  });
});

describe('a copied link', () => {
  const { writeText } = navigator.clipboard;
  afterEach(() => (navigator.clipboard.writeText = writeText));

  async function copyFrom(player) {
    let copied;
    navigator.clipboard.writeText = async (text) => (copied = text);
    await click(control(player, 'More'));
    await click(control(player, 'Copy link to this moment'));
    return new URL(copied);
  }

  it('is not before a chapter that starts within a second', async () => {
    const items = [0, 7.1].map((time) => [time, {}]);
    const player = await mount({ items }, { attributes: { 'deep-link': '', start: 7.5 } });
    expect((await copyFrom(player)).hash).to.equal('#t=7.1');
  });

  it('drops a `?t=` that names another moment, and keeps the rest of the query as it is', async () => {
    const { search } = location;
    const player = await mount(WEBINAR, { attributes: { 'deep-link': '', start: 7 } });
    for (const [query, kept] of [
      ['?t=3', ''],
      ['?at=a%20b~&t=3s&c', '?at=a%20b~&c'],
      ['?t=5000', '?t=5000'],
    ]) {
      history.replaceState(null, '', query);
      const { href } = await copyFrom(player).finally(() => history.replaceState(null, '', search));
      expect(href).to.equal(`${location.origin}${location.pathname}${kept}#t=7`);
    }
  });

  it('leads to the same chapter and slide of the full-length lecture', async () => {
    const player = await mountFullLecture({ attributes: { 'deep-link': '' } });
    const starts = () => [player.currentChapter.start, player.currentSlide.start];
    for (const time of [player.chapters[16].start, CHAPTERS[30].edited + 0.01, player.slides[101].start]) {
      await seekTo(player, time);
      await painted();
      const [expected, { hash }] = [starts(), await copyFrom(player)];
      await seekTo(player, 0);
      location.hash = hash;
      await once(player, 'seeked');
      expect(starts(), hash).to.deep.equal(expected);
    }
  });
});
