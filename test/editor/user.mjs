// Someone at the editor in Chromium, with a real mouse and keyboard.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileIn, listen, requestPath, sendFile } from '../../scripts/lib/http.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { cutsOf } from '../../dist/lib/format/edit/index.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { folderWith, lecture, media, start } from '../cli/harness.mjs';
import { openTab } from '../pages/harness.mjs';
import { readFrameNumber } from '../support/frame-code.js';

const pageWith = (script, body) => `<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="data:,">
<script src="/dist/${script}.js" defer></script><body style="margin:0"><main><h1 style="position:fixed;opacity:0">Test</h1>${body}</main>`;

/** A folder with the 60 s video, three images, a document, and a page each for the editor and the player. */
export const talk = async (items, { more = '', files = {} } = {}) =>
  folderWith({
    'talk.xml': lecture('talk.mp4', items, more),
    'talk.mp4': await media('talk.mp4'),
    '1.png': await media('1.png'),
    '2.png': await media('2.png'),
    '3.png': await media('3.png'),
    'editor.html': pageWith('metacast-editor', '<metacast-editor src="talk.xml"></metacast-editor>'),
    'player.html': pageWith('metacast-player', '<metacast-player src="talk.xml"></metacast-player>'),
    ...files,
  });

/** Serves a folder and the build until the test ends. */
export async function serveWithBuild(test, folder) {
  const { origin, close } = await listen((request, response) => {
    const path = requestPath(request);
    const file = fileIn(path.startsWith('/dist/') ? root : folder, path);
    if (file) sendFile(file, request, response);
    else response.writeHead(404).end();
  });
  test.after(close);
  return origin;
}

/** Runs `edit` until the test ends, and gives the address that it prints. */
export async function edit(test, folder, name = 'talk.xml') {
  const child = start(folder, ['edit', name]);
  const closed = once(child, 'close');
  test.after(() => (child.kill(), closed));
  for await (const line of createInterface(child.stdout)) {
    if (line.includes('http://')) return line.trim();
  }
  assert.fail('The command printed no address.');
}

/** Asks until the answer is the expected one, and fails with the last. */
export async function eventually(read, expected) {
  const deadline = Date.now() + 30_000;
  for (;;) {
    const actual = await read();
    try {
      return expected instanceof RegExp ? assert.match(actual ?? '', expected) : assert.deepEqual(actual, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

/** The number of the frame on the topmost layer of a player's picture. */
export async function frameIn(player) {
  const [width, height] = [160, 90];
  const data = await player.evaluate(
    ({ shadowRoot }, width, height) => {
      const layers = [...shadowRoot.querySelectorAll('[part~=video] :is(video, canvas)')];
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(
        layers.findLast((layer) => layer.offsetWidth),
        0,
        0,
        width,
        height,
      );
      return [...context.getImageData(0, 0, width, height).data];
    },
    width,
    height,
  );
  return readFrameNumber({ data, width, height });
}

export class User {
  /** Opens the editor at an address, and waits until it knows the recording's length. */
  static async at(test, url, { keepsDrafts = false } = {}) {
    const page = await openTab(test);
    // An earlier test may have had the same port, and left a draft.
    const devtools = await page.createCDPSession();
    if (!keepsDrafts)
      await devtools.send('Storage.clearDataForOrigin', { origin: new URL(url).origin, storageTypes: 'local_storage' });
    await page.goto(url);
    const editor = await page.waitForSelector('metacast-editor:defined');
    await page.waitForFunction(({ duration }) => duration > 0, {}, editor);
    // A notice goes after some seconds, which a busy machine may let pass between two looks.
    await editor.evaluate(({ shadowRoot }) => {
      const notice = shadowRoot.querySelector('.notice');
      const keep = () => (window.lastNotice = notice.textContent.trim() || window.lastNotice);
      new MutationObserver(keep).observe(notice, { subtree: true, childList: true, characterData: true });
    });
    const user = Object.assign(new User(), { page, editor, timesAskedToStay: 0 });
    page.on('dialog', (dialog) => (user.timesAskedToStay++, dialog.accept()));
    user.player = await user.find('metacast-player');
    return user;
  }

  static async editing(test, ...what) {
    return User.at(test, `${await serveWithBuild(test, await talk(...what))}/editor.html`);
  }

  /** Puppeteer's own wait for a selector does not notice changes inside a shadow root. */
  find(selector) {
    return this.page.waitForFunction(
      ({ shadowRoot }, selector) => shadowRoot.querySelector(selector),
      {},
      this.editor,
      selector,
    );
  }

  named(name) {
    return this.find(`[aria-label=${JSON.stringify(name)}]`);
  }

  /** Clicks the button or the label that has this name or these words. */
  async click(name, options) {
    const found = await this.page.waitForFunction(
      ({ shadowRoot }, name) =>
        [...shadowRoot.querySelectorAll('button, label')].find(
          (each) => (each.ariaLabel ?? each.textContent.trim()) === name,
        ),
      {},
      this.editor,
      name,
    );
    await found.click(options);
  }

  /** Presses each key, such as `i` or `Control+z`. */
  async press(...keys) {
    const { keyboard } = this.page;
    for (const combination of keys) {
      const [key, ...modifiers] = combination.split(/\+(?!$)/).reverse();
      for (const modifier of modifiers) await keyboard.down(modifier);
      await keyboard.press(key);
      for (const modifier of modifiers) await keyboard.up(modifier);
    }
  }

  /** Types over a field, and presses Enter. */
  async fill(name, text) {
    await (await this.named(name)).evaluate((field) => (field.focus(), field.select()));
    await this.page.keyboard.sendCharacter(text);
    await this.press('Enter');
  }

  async valueOf(name) {
    return (await this.named(name)).evaluate(({ value }) => value);
  }

  texts(selector) {
    return this.editor.evaluate(
      ({ shadowRoot }, selector) =>
        [...shadowRoot.querySelectorAll(selector)].map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim()),
      selector,
    );
  }

  sees(selector, expected) {
    return eventually(async () => (await this.texts(selector)).join('|'), expected);
  }

  isTold(expected) {
    return eventually(() => this.page.evaluate(() => window.lastNotice), expected);
  }

  /** Puts the playhead at a time, and the focus on the timeline. */
  async goTo(time) {
    await this.editor.evaluate((editor, time) => (editor.currentTime = time), time);
    await (await this.named('Timeline')).focus();
  }

  time() {
    return this.editor.evaluate(({ currentTime }) => currentTime);
  }

  /** The point of a lane at a time, while the whole recording is in view. */
  async pointAt(lane, time) {
    const { x, y, width, height } = await (await this.find(`.lane.${lane}`)).boundingBox();
    return [x + (width * time) / (await this.editor.evaluate(({ duration }) => duration)), y + height / 2];
  }

  async drag(lane, from, to, { letGo = true } = {}) {
    const { mouse } = this.page;
    await mouse.move(...(await this.pointAt(lane, from)));
    await mouse.down();
    await mouse.move(...(await this.pointAt(lane, to)), { steps: 3 });
    if (letGo) await mouse.up();
  }

  text() {
    return this.editor.evaluate(({ value }) => value);
  }

  async cast() {
    return parseMetaCast(await this.text());
  }

  async cuts() {
    return cutsOf(await this.cast()).map(({ from, to }) => [from, to]);
  }

  async violations() {
    if (!(await this.page.evaluate(() => 'axe' in window))) {
      // The page of `edit` allows no inline script.
      await this.page.evaluate(readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8'));
    }
    const { violations } = await this.page.evaluate(() =>
      window.axe.run({ preload: false, resultTypes: ['violations'] }),
    );
    return violations.map(({ id, nodes }) => `${id} ${nodes[0].html} ${nodes[0].failureSummary}`);
  }
}
