// Commands for `executeServerCommand(name, payload)`, in Chromium. Rectangles and points are relative to the viewport.
//
//   screenshot { x, y, width, height }    a PNG in base64
//   record-start
//   record-stop { x, y, width, height }   [{ time, frame }] for each composited frame; `frame` is null if illegible
//   record-stop { …, slide: rectangle }   each also has the `slide` that is in that rectangle (slide-colours.js)
//   record-frames [rectangle]             as record-stop: for each composited frame, the frame in each rectangle
//   offline true | false                  also breaks the test server's open connections
//   hide-tab, show-tab
//   emulate { "forced-colors": "active" } any media features; {} resets them
//   double-click { x, y }
//   touch-tap { x, y }
//   touch [{ type, points, at }]          touchStart, touchMove, touchEnd or touchCancel, with the [x, y] of each finger
//                                         that is down after it; `at` is in milliseconds from the first
//   touch-screen true | false             a touch screen and no mouse: `pointer: coarse` and `hover: none`
//   wheel { x, y, deltaX, deltaY, modifiers }
//   key { key, code, keyCode, modifiers, repeat }   down and up; `modifiers` lists Alt, Control, Meta and Shift
//
// In every engine:
//
//   resize { width, height }              the viewport
import { setTimeout as sleep } from 'node:timers/promises';
import { readFrameNumber } from './frame-code.js';
import { startScreencast } from './screencast.mjs';
import { slideIn } from './slide-in.js';

const MODIFIER_BITS = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };
const modifierBits = (names = []) => names.reduce((bits, name) => bits | MODIFIER_BITS[name], 0);

const untilHidden = (page, hidden) =>
  page.evaluate(
    (hidden) =>
      document.hidden === hidden ||
      new Promise((resolve) => document.addEventListener('visibilitychange', () => resolve(), { once: true })),
    hidden,
  );

function stopRecording(tab, rectangles) {
  const stop = tab.stopRecording;
  if (!stop) throw new Error('There was no record-start.');
  tab.stopRecording = undefined;
  return stop(...rectangles);
}

/** Each command gets its payload and the tab: `{ page, devtools, server }` and what earlier commands left there. */
const COMMANDS = {
  async screenshot({ x, y, width, height }, { page }) {
    const [left, top] = await page.evaluate(() => [scrollX, scrollY]);
    const clip = { x: x + left, y: y + top, width, height };
    return page.screenshot({ clip, encoding: 'base64', captureBeyondViewport: false });
  },

  async 'record-start'(_, tab) {
    await tab.stopRecording?.();
    // A recording opens with whatever was last composited, which may be older than the page. This waits for a new one.
    await tab.devtools.send('Page.captureScreenshot', { format: 'jpeg' });
    tab.stopRecording = await startScreencast(tab.page);
  },

  async 'record-stop'({ slide, ...video }, tab) {
    const shots = await stopRecording(tab, slide ? [video, slide] : [video]);
    return shots.map(({ time, images }) => ({
      time,
      frame: readFrameNumber(images[0]),
      slide: slide && slideIn(images[1]),
    }));
  },

  async 'record-frames'(rectangles, tab) {
    return (await stopRecording(tab, rectangles)).map(({ images }) => images.map(readFrameNumber));
  },

  async offline(offline, { devtools, server }) {
    const conditions = { latency: 0, downloadThroughput: -1, uploadThroughput: -1 };
    await devtools.send('Network.enable');
    // Only HTTP goes down: the command to come back online arrives over a WebSocket.
    await devtools.send('Network.emulateNetworkConditionsByRule', {
      offline: Boolean(offline),
      matchedNetworkConditions: offline ? [{ urlPattern: 'http://*:*/*', ...conditions }] : [],
    });
    await devtools.send('Network.overrideNetworkState', { offline: Boolean(offline), ...conditions });
    if (offline) server.dropConnections();
  },

  async 'hide-tab'(_, tab) {
    tab.cover ??= await tab.page.browserContext().newPage();
    await tab.cover.bringToFront();
    await untilHidden(tab.page, true);
  },

  async 'show-tab'(_, tab) {
    await tab.cover?.close();
    tab.cover = undefined;
    await tab.page.bringToFront();
    await untilHidden(tab.page, false);
  },

  async emulate(features, { devtools }) {
    await devtools.send('Emulation.setEmulatedMedia', {
      features: Object.entries(features ?? {}).map(([name, value]) => ({ name, value })),
    });
  },

  'double-click': ({ x, y }, { page }) => page.mouse.click(x, y, { count: 2 }),

  'touch-tap': ({ x, y }, { page }) => page.touchscreen.tap(x, y),

  async touch(steps, { devtools }) {
    const began = Date.now();
    const sent = [];
    for (const { type, points = [], at = 0 } of steps) {
      await sleep(Math.max(0, began + at - Date.now()));
      const touchPoints = points.map(([x, y], id) => ({ x, y, id }));
      // Each event has its planned time and waits for no answer, so a busy machine turns no tap into a long press.
      sent.push(devtools.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (began + at) / 1000 }));
      // If two fingers move before a busy page has answered their coming down, Chromium may ignore `touch-action`.
      if (type === 'touchStart' && points.length > 1) await Promise.all(sent);
    }
    await Promise.all(sent);
  },

  async 'touch-screen'(enabled, { devtools }) {
    await devtools.send('Emulation.setTouchEmulationEnabled', { enabled: Boolean(enabled), maxTouchPoints: 5 });
  },

  async wheel({ x, y, deltaX = 0, deltaY = 0, modifiers }, { devtools }) {
    const event = { type: 'mouseWheel', x, y, deltaX, deltaY, modifiers: modifierBits(modifiers) };
    await devtools.send('Input.dispatchMouseEvent', event);
  },

  async key({ key, code, keyCode, modifiers = [], repeat = false }, { devtools }) {
    const event = { key, code, windowsVirtualKeyCode: keyCode, modifiers: modifierBits(modifiers) };
    const types = [...key].length === 1 && modifiers.every((name) => name === 'Shift');
    const down = types ? { type: 'keyDown', text: key } : { type: 'rawKeyDown' };
    await devtools.send('Input.dispatchKeyEvent', { ...event, ...down, autoRepeat: repeat });
    await devtools.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' });
  },
};

export function commandsPlugin(server) {
  const tabs = new WeakMap();
  return {
    name: 'browser-commands',
    async executeCommand({ command, payload, session }) {
      if (command === 'resize') {
        const { browser, id } = session;
        await (browser.resize ? browser.resize(payload) : browser.getPage(id).setViewport(payload));
        return true;
      }
      if (!Object.hasOwn(COMMANDS, command)) return undefined;
      if (session.browser.name !== 'Chromium') throw new Error(`The command ${command} needs Chromium.`);
      const page = session.browser.getPage(session.id);
      if (!tabs.has(page)) tabs.set(page, { page, server, devtools: await page.createCDPSession() });
      // The test runner takes an empty result for an unknown command.
      return (await COMMANDS[command](payload, tabs.get(page))) ?? true;
    },
  };
}
