import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { aptInstall, canUseApt } from './install.mjs';
import { isRoot, root, which } from './run.mjs';

const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const installedChromium = () =>
  which('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ?? APPLICATIONS.find(existsSync);

async function downloadChromium() {
  const { detectBrowserPlatform, getInstalledBrowsers, install, resolveBuildId } = await import('@puppeteer/browsers');
  const cacheDir = join(root, '.cache/browsers');
  const [earlier] = await getInstalledBrowsers({ cacheDir });
  if (earlier) return earlier.executablePath;
  console.log('No Chromium found: downloading Chrome for Testing into .cache/browsers');
  try {
    const buildId = await resolveBuildId('chrome', detectBrowserPlatform(), 'stable');
    return (await install({ browser: 'chrome', buildId, cacheDir })).executablePath;
  } catch (cause) {
    throw new Error('Chromium could not be downloaded. Install it, or set CHROME_PATH to one.', { cause });
  }
}

/** The path of a Chromium: CHROME_PATH, then the usual places, else one that is installed now. */
export async function findChromium() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH) {
    if (!existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not exist.`);
    return CHROME_PATH;
  }
  if (!installedChromium() && canUseApt()) aptInstall('chromium');
  return installedChromium() ?? downloadChromium();
}

const chromiumFlags = [
  ...(isRoot ? ['--no-sandbox'] : []),
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium would prepare these pages of its own at each launch, which takes a second.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup',
  // Some services ignore the flags above; nothing that we run needs a name beyond this machine.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  '--autoplay-policy=no-user-gesture-required',
  // A pretend sound card: it needs no hardware and stays quiet, yet the tab counts as audible.
  '--disable-audio-output',
];

/** Options for Puppeteer's `launch`. */
export const chromiumLaunchOptions = async () => ({
  executablePath: await findChromium(),
  args: [...chromiumFlags],
  // Puppeteer would spare hidden tabs the throttling that a viewer's browser applies.
  ignoreDefaultArgs: [
    '--disable-background-timer-throttling',
    '--disable-backgrounding-occluded-windows',
    '--disable-renderer-backgrounding',
    '--mute-audio',
  ],
});

export async function launchChromium() {
  const { puppeteerCore } = await import('@web/test-runner-chrome');
  return puppeteerCore.launch(await chromiumLaunchOptions());
}
