import { expect } from 'chai';
import {
  control,
  createSite,
  firstFrameFrom,
  frameAt,
  frameOnScreen,
  inside,
  lecture,
  mount,
  once,
  openPage,
  OTHER_ORIGIN,
  painted,
  part,
  parts,
  place,
  playUntil,
  slideOnScreen,
  stage,
  until,
  WEBINAR,
  words,
} from '../support/harness.js';

const SCRIPT = '<script src="dist/metacast-player.js"></script>';
const PLAYER = '<metacast-player src="lecture.xml"></metacast-player>';
const WATCH = `window.faults = [];
  for (const type of ['error', 'unhandledrejection', 'securitypolicyviolation'])
    addEventListener(type, (event) => faults.push(event.message ?? event.violatedDirective ?? String(event.reason)));`;

/** Opens a page in a frame and waits until its player has a frame up. */
async function visit(html, { files, rules, frame } = {}) {
  const site = await createSite(
    {
      'watch.js': WATCH,
      'lecture.xml': lecture(WEBINAR),
      'hls.xml': lecture({ ...WEBINAR, videos: ['talk.m3u8'] }),
      ...files,
    },
    rules,
  );
  await site.update({
    files: {
      'page.html': `<!doctype html><script src="watch.js"></script>${html.replaceAll('OTHER/', site.url('', OTHER_ORIGIN))}`,
    },
  });
  const page = await openPage(site, frame);
  const player = await until(() => page.document.querySelector('metacast-player'));
  await until(() => player.readyState > 1 && frameOnScreen(player) !== null);
  return { page, player, site };
}

describe('the script', () => {
  const inline = `<metacast-player><script type="application/metacast+xml">${lecture(WEBINAR)}</script></metacast-player>`;
  const pages = {
    twice: SCRIPT + PLAYER + SCRIPT,
    'in the head, before an inline document is parsed': SCRIPT + inline,
    'in the footer': PLAYER + SCRIPT,
    deferred: SCRIPT.replace('>', ' defer>') + PLAYER,
    'as a module': SCRIPT.replace('>', ' type="module">') + PLAYER,
    late: `${PLAYER}<script>onload = () => document.body.append(Object.assign(document.createElement('script'), { src: 'dist/metacast-player.js' }))</script>`,
    'beside an AMD loader': `<script>define = Object.assign(() => faults.push('define'), { amd: {} }); exports = {}; module = { exports }</script>${SCRIPT}${PLAYER}`,
  };
  for (const [name, html] of Object.entries(pages)) {
    it(`works ${name}`, async () => {
      const { page, player } = await visit(html);
      expect([frameOnScreen(player), player.duration, [...page.faults]]).to.deep.equal([firstFrameFrom(5), 25, []]);
    });
  }

  it('works inside the page, where a CMS may put it', async () => {
    const code = await (await fetch('/dist/metacast-player.js')).text();
    const { page, player } = await visit(`<script>${code}</script>${PLAYER}`);
    expect([player.duration, [...page.faults]]).to.deep.equal([25, []]);
  });

  it('keeps its own signs on a Latin-1 page', async () => {
    const { page, player } = await visit(SCRIPT + PLAYER, {
      files: { 'lecture.xml': lecture({ head: '<speaker>A</speaker><category>B</category>' }) },
      rules: [{ match: 'page.html', headers: { 'content-type': 'text/html; charset=windows-1252' } }],
    });
    const dot = page.getComputedStyle(inside(player, '.facts span'), '::after').content;
    expect([page.document.characterSet, words(inside(player, '.rate')), dot]).to.deep.equal([
      'windows-1252',
      '1×',
      '"·"',
    ]);
  });

  for (const type of ['', 'type="module"']) {
    it(`finds its chunks from another origin ${type}`, async () => {
      const html = `<script ${type} src="OTHER/dist/metacast-player.js"></script><metacast-player lang="fr" src="hls.xml"></metacast-player>`;
      const { player } = await visit(html, { rules: [{ match: 'dist/', cors: true }] });
      await until(() => control(player, 'Lire'));
      expect(frameOnScreen(player)).to.equal(firstFrameFrom(5));
    });
  }

  it('takes properties that were set before it ran', async () => {
    const early = `Object.assign(document.querySelector('metacast-player'), { currentTime: 12, src: 'lecture.xml', muted: true, playbackRate: 2, layout: 'inset', strings: { play: 'Go' } })`;
    const { player } = await visit(`<metacast-player></metacast-player><script>${early}</script>${SCRIPT}`);
    expect([frameOnScreen(player), inside(player, 'video').muted, inside(player, 'video').playbackRate]).to.deep.equal([
      frameAt(32),
      true,
      2,
    ]);
    expect([player.getAttribute('layout'), control(player, 'Go')]).to.deep.equal(['inset', part(player, 'play')]);
  });

  it('plays MP4 under a strict content security policy, with no violation', async () => {
    const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
    const html = `${SCRIPT}<metacast-player src="lecture.xml" lang="de" start="9.5"><track src="talk.vtt" default></metacast-player>`;
    const { page, player } = await visit(html, { rules: [{ match: 'page.html', headers }] });
    await playUntil(player, 10.2);
    await until(() => slideOnScreen(player) === '3.png' && control(player, 'Pause') && words(part(player, 'captions')));
    expect(part(player, 'slide').offsetWidth / inside(player, '.stage').offsetWidth).to.be.closeTo(16 / 21, 0.01);
    expect([...page.faults]).to.deep.equal([]);
  });
});

describe('a link', () => {
  it('becomes a player, also when it is added later, and sets only our own attributes', async () => {
    const link = `<a class="x metacast" href="lecture.xml" data-start="12" data-loop data-autoplay="false" data-publishid-x="{id}"
      data-onclick="faults.push(1)" data-style="position:fixed" data-src="other.xml" title="A">The talk</a>`;
    const { page, player, site } = await visit(SCRIPT + link);
    expect([...player.getAttributeNames()]).to.have.members(['src', 'start', 'loop', 'publishid-x']);
    expect([player.src, player.currentTime]).to.deep.equal([site.url('lecture.xml'), 12]);
    page.document.body.insertAdjacentHTML('beforeend', `<p>${link}</p><div contenteditable>${link}</div>`);
    await until(() => page.document.querySelector('p metacast-player')?.duration === 25);
    expect(page.document.querySelectorAll('[contenteditable] a')).to.have.length(1);
  });
});

describe('a page', () => {
  it('may move the player, which plays on; or take it out and put it back, where it was', async () => {
    const player = await mount(WEBINAR, { attributes: { start: 12 } });
    await player.play();
    stage.appendChild(document.createElement('div')).append(player);
    await until(() => player.currentTime > 12.3);
    player.remove();
    await once(player, 'pause');
    const { currentTime } = player;
    stage.append(player);
    await once(player, 'canplay');
    expect([player.currentTime, player.paused]).to.deep.equal([currentTime, true]);
    expect(frameOnScreen(player)).to.be.closeTo(frameAt(currentTime + 20), 1);
  });

  it('may lay the player out in a hidden tab first', async () => {
    stage.hidden = true;
    const player = await mount(
      { keep: [[5]], items: Array.from({ length: 50 }, (_, n) => [n + 5, { image: '1.png' }]) },
      { attributes: { start: 40 } },
    );
    stage.hidden = false;
    await until(() => part(player, 'chapters').scrollTop && frameOnScreen(player) === frameAt(45));
    expect(inside(player, '.frame').offsetWidth).to.equal(stage.offsetWidth);
    expect(inside(player, '.stage').offsetWidth).to.be.above(stage.offsetWidth / 2);
  });

  it('may change src in mid-load', async () => {
    const site = await createSite({ 'slow.xml': lecture(), 'next.xml': lecture(WEBINAR) }, [
      { match: 'slow', hang: true },
    ]);
    const player = place({ src: site.url('slow.xml') });
    await until(async () => (await site.log()).length);
    player.src = site.url('next.xml');
    await site.update({ rules: [] });
    await once(player, 'canplay');
    await playUntil(player, 0.2);
    expect(player.duration).to.equal(25);
  });

  it('may have several players, also in a shadow root and a flex row', async () => {
    stage.style.display = 'flex';
    const first = await mount(WEBINAR);
    const host = Object.assign(stage.appendChild(document.createElement('div')), { lang: 'it' });
    const second = place({ src: first.src, start: 12 }, '', host.attachShadow({ mode: 'open' }));
    await playUntil(second, 12.2);
    await until(() => control(second, 'Pausa'));
    expect([first.currentTime, first.paused, first.offsetWidth > 200, second.offsetWidth > 200]).to.deep.equal([
      0,
      true,
      true,
      true,
    ]);
  });

  it('changes nothing by its theme’s rules, inherited text styles or a 10 px root, but for the font family', async () => {
    const theme = `<style>html { font-size: 10px } button, input, div, p { padding: 30px !important; color: red }
      body { font: italic bold 30px/3 serif; color: red; text-align: right; letter-spacing: 4px; text-transform: uppercase; white-space: pre; text-indent: 3em }</style>`;
    const looks = [];
    for (const html of [theme, '<style>body { font-family: serif }</style>']) {
      const { page, player } = await visit(html + SCRIPT + PLAYER);
      looks.push(
        [part(player, 'play'), part(player, 'chapter'), part(player, 'info')].map((each) => {
          const { font, color, textAlign, letterSpacing, textTransform } = page.getComputedStyle(each);
          return [each.offsetHeight, font, color, textAlign, letterSpacing, textTransform].join();
        }),
      );
      stage.replaceChildren();
    }
    expect(looks[0]).to.deep.equal(looks[1]);
    expect(looks[0][2]).to.contain('serif');
  });

  it('that may not autoplay shows the play button, with no spinner and no unhandled rejection', async () => {
    // The test browsers allow autoplay, so this page refuses as a viewer's browser does.
    const refuse = `<script>HTMLMediaElement.prototype.play = () => Promise.reject(new DOMException('No', 'NotAllowedError'))</script>`;
    const { page, player } = await visit(refuse + SCRIPT + PLAYER.replace('>', ' autoplay>'));
    await painted();
    expect([player.paused, inside(player, '[role=progressbar]'), [...page.faults]]).to.deep.equal([true, null, []]);
    expect(control(player, 'Play')).to.equal(part(player, 'play'));
  });
});

describe('a document', () => {
  it('never becomes markup or a script URL', async () => {
    const text = '&lt;img src=x onerror=alert(1)&gt;';
    const player = await mount(
      {
        head: `<title>${text}</title><description>${text}</description><license url=" JaVaScRiPt:alert(1)">${text}</license>
          <attachments><attachment><filename>javascript://%0aalert(1)</filename></attachment></attachments>`,
        videos: ['<video><url>javascript:alert(1)//.mp4</url></video>', 'talk.mp4'],
        items: [
          [0, { title: text, description: text, image: 'javascript:alert(1)' }],
          [5, { image: 'data:text/html,x' }],
        ],
      },
      { attributes: { poster: 'javascript:alert(1)' } },
    );
    await painted();
    expect(words(parts(player, 'chapter')[0])).to.contain('<img src=x onerror=alert(1)>');
    const addresses = [...player.shadowRoot.querySelectorAll('[src], [href]')].map((each) => each.src ?? each.href);
    expect([addresses, player.slides.map(({ url }) => url)]).to.deep.equal([[player.site.url('talk.mp4')], ['', '']]);
  });
});
