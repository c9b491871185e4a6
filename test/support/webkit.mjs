// Runs the tests in WebKitGTK, through its WebDriver on a virtual screen. It has no DevTools commands.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../../scripts/lib/http.mjs';
import { which } from '../../scripts/lib/run.mjs';

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};
/**
 * A virtual screen has no GPU, and WebKit would emulate one. Copying a frame to a canvas then takes some 200 ms, beyond
 * which the copy is empty. Compositing must stay on: without it, a seek can deadlock with the frame being drawn.
 */
const WITHOUT_GPU = { WEBKIT_GST_DISABLE_GL_SINK: '1', WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' };
const TOOLBAR = 40;
const BUTTONS = { left: 0, middle: 1, right: 2 };

/** Starts a program in a process group of its own. `end` ends the group, however stuck it is. */
function startGroup(program, args, options) {
  if (!which(program)) throw new Error(`${program} is missing: install Debian's webkit2gtk-driver and xvfb.`);
  const child = spawn(program, args, { stdio: 'ignore', detached: true, ...options });
  const end = () => {
    process.off('exit', end);
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGTERM');
  };
  process.once('exit', end);
  return { child, end };
}

async function startScreen() {
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', '1400x1100x24'];
  const { child, end } = startGroup('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(child.stdout, 'data');
  return { display: `:${parseInt(number)}`, end };
}

/** Each test file gets a browser of its own, so that one that hangs fails only that file. */
export class WebKitLauncher {
  name = 'WebKit';
  // With this type the test runner's key and mouse commands call the `send…` methods below.
  type = 'webdriver';
  #screen;
  #driver;
  #endpoint;
  #activeId;

  async #call(method, path, body) {
    const response = await fetch(this.#endpoint + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
    return value;
  }

  async #startBrowser() {
    const { display } = await (this.#screen ??= startScreen());
    const { port, origin, close } = await listen();
    await close();
    const env = { ...process.env, ...WITHOUT_GPU, DISPLAY: display, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1' };
    this.#driver = startGroup('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { env });
    const { child } = this.#driver;
    this.#endpoint = origin;
    // The driver gives no sign that it is listening.
    while (!(await this.#call('GET', '/status').catch(() => false))) {
      if (child.exitCode !== null || child.signalCode !== null) throw new Error('WebKitWebDriver did not start.');
      await sleep(50);
    }
    const options = { args: ['--automation', '--autoplay-policy=allow'] };
    const { sessionId } = await this.#call('POST', '/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
    });
    this.#endpoint += `/session/${sessionId}`;
  }

  async startSession(id, url) {
    this.#activeId = id;
    await this.#startBrowser();
    // Without a GPU, the frame rate falls as the window grows.
    await this.resize({ width: 800, height: 600 });
    await this.#call('POST', '/url', { url });
  }

  resize({ width, height }) {
    return this.#call('POST', '/window/rect', { x: 0, y: 0, width, height: height + TOOLBAR });
  }

  isActive(id) {
    return id === this.#activeId;
  }

  /** The runner asks this of a page that has gone silent, and would end the whole run if a crash made it fail. */
  getBrowserUrl() {
    return this.#call('GET', '/url').catch(({ message }) => `nowhere (${message})`);
  }

  async stopSession() {
    this.#activeId = undefined;
    this.#driver?.end();
    return {};
  }

  async stop() {
    this.#driver?.end();
    (await this.#screen)?.end();
  }

  #act(type, actions) {
    return this.#call('POST', '/actions', { actions: [{ type, id: type, actions }] });
  }

  sendKeys(_id, keys) {
    const press = (key) => ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key }));
    return this.#act('key', keys.flatMap(press));
  }

  sendMouseMove(_id, x, y) {
    return this.#act('pointer', [{ type: 'pointerMove', x, y }]);
  }

  sendMouseDown(_id, button = 'left') {
    return this.#act('pointer', [{ type: 'pointerDown', button: BUTTONS[button] }]);
  }

  sendMouseUp(_id, button = 'left') {
    return this.#act('pointer', [{ type: 'pointerUp', button: BUTTONS[button] }]);
  }

  async sendMouseClick(id, x, y, button) {
    await this.sendMouseMove(id, x, y);
    await this.sendMouseDown(id, button);
    await this.sendMouseUp(id, button);
  }

  async resetMouse(id) {
    await this.#call('DELETE', '/actions');
    await this.sendMouseMove(id, 0, 0);
  }
}
