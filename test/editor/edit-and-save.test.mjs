import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'node:test';
import { untilPlayer } from '../pages/harness.mjs';
import { itInFullRun } from '../support/tier.mjs';
import { edit, eventually, frameIn, serveWithBuild, talk, User } from './user.mjs';

describe('a lecturer at the editor', () => {
  // The default tier has each of these steps by itself.
  itInFullRun(
    'trims, cuts inside a chapter, renames, places a slide, undoes and saves, and the file plays so',
    async (test) => {
      const folder = await talk(['0 Moon 1.png', '<!-- Ask about the sound here. -->', '40 Sun 3.png']);
      const user = await User.at(test, await edit(test, folder));

      await user.goTo(4);
      await user.press('o', 'Delete');
      await user.goTo(56);
      await user.press('i', 'Delete');
      await user.goTo(10);
      await user.press('i', 'l', 'l', 'o', 'Delete');
      await user.sees('.kept', 'Keeps 0:32 of 1:00');

      await user.click('Chapters');
      await user.fill('Title of chapter 2', 'Sun & sea');
      await user.goTo(35);
      await user.press('s');
      await user.click('Remove slide 1');
      await user.press('Control+z');

      await user.editor.evaluate((editor) => editor.addEventListener('save', () => (window.saved = true)));
      await user.press('Control+s');
      await user.page.waitForFunction(() => window.saved);
      await user.sees('.unsaved', '');
      const saved = readFileSync(join(folder, 'talk.xml'), 'utf8');
      assert.equal(saved, await user.text());
      assert.match(saved, /<!-- Ask about the sound here. -->/);

      const { page } = user;
      await page.goto(`${await serveWithBuild(test, folder)}/player.html`);
      await untilPlayer(page, ({ readyState }) => readyState > 1);
      const player = await page.$('metacast-player');
      assert.deepEqual(
        await player.evaluate(({ duration, chapters, slides, warnings }) => ({
          duration,
          chapters: chapters.map(({ title, start }) => [title, start]),
          slides: slides.map(({ url, start }) => [url.split('/').pop(), start]),
          warnings,
        })),
        {
          duration: 32,
          chapters: [
            ['Moon', 0],
            ['Sun & sea', 16],
          ],
          slides: [
            ['1.png', 0],
            ['2.png', 11],
            ['3.png', 16],
          ],
          warnings: [],
        },
      );
      for (const [time, frame] of [
        [0, 4 * 25],
        [5.98, 10 * 25 - 1],
        [6, 30 * 25],
        [31.98, 56 * 25 - 1],
      ]) {
        await player.evaluate((player, time) => (player.currentTime = time), time);
        await eventually(() => frameIn(player), frame);
      }
      await player.evaluate((player) => Object.assign(player, { currentTime: 5.5 }).play());
      await untilPlayer(page, ({ currentTime }) => currentTime > 6.2);
      await player.evaluate((player) => player.pause());
      await eventually(async () => (await frameIn(player)) >= 30 * 25, true);
    },
  );
});
