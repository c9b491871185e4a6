// Whole pages in Chromium, for what a test inside the runner's own page cannot reach: files from disk, and https.
import assert from 'node:assert/strict';
import { after } from 'node:test';
import { launchChromium } from '../../scripts/lib/chromium.mjs';

let launching;
after(async () => (await launching)?.close());

/** A tab that lasts as long as the test, which fails if anything goes uncaught there. */
export async function openTab(test) {
  const browser = await (launching ??= launchChromium());
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  test.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.setViewport({ width: 1280, height: 900 });
  return page;
}

/** Waits until the condition holds for the page's player. */
export const untilPlayer = async (page, condition, ...values) =>
  page.waitForFunction(condition, {}, await page.waitForSelector('metacast-player:defined'), ...values);
