import { ChromeLauncher, chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { chromiumLaunchOptions } from '../../scripts/lib/chromium.mjs';
import { which } from '../../scripts/lib/run.mjs';
import { WebKitLauncher } from './webkit.mjs';

const FIREFOX_PREFERENCES = {
  'media.autoplay.default': 0,
  'media.autoplay.block-webaudio': false,
  'media.volume_scale': '0.0',
  // A pretend sound card: without one, Firefox refuses a file that has only sound.
  'media.cubeb.force_mock_context': true,
  // Puppeteer's profile switches off most background services; these are the rest.
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
};

/**
 * The runner would give the next file the same tab. But once two fingers have touched a tab, Chromium sends the pages
 * that follow in it no touch or pointer events, and a file would pass or fail by which one came before it.
 */
class TabPerFileLauncher extends ChromeLauncher {
  constructor(launchOptions) {
    const createContext = ({ browser }) => browser.defaultBrowserContext();
    super(launchOptions, createContext, ({ context }) => context.newPage(), puppeteerCore);
  }

  async stopSession(id) {
    const result = await super.stopSession(id);
    await this.inactivePages.pop().puppeteerPage.close();
    return result;
  }
}

const LAUNCHERS = {
  chromium: async () => new TabPerFileLauncher(await chromiumLaunchOptions()),

  firefox() {
    const executablePath = process.env.FIREFOX_PATH ?? which('firefox-esr', 'firefox');
    if (!executablePath) throw new Error('Firefox is missing: install it, or set FIREFOX_PATH.');
    return chromeLauncher({
      puppeteer: puppeteerCore,
      launchOptions: { browser: 'firefox', executablePath, extraPrefsFirefox: FIREFOX_PREFERENCES },
    });
  },

  webkit: () => new WebKitLauncher(),
};

/** The test runner's launchers for a list such as `chromium,firefox,webkit`. */
export function launchers(list) {
  return Promise.all(
    list.split(',').map((name) => {
      const launcher = LAUNCHERS[name.trim()];
      if (!launcher) throw new Error(`BROWSERS has "${name}"; choose from ${Object.keys(LAUNCHERS).join(', ')}.`);
      return launcher();
    }),
  );
}
