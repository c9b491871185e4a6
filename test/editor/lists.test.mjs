import assert from 'node:assert/strict';
import { rename } from 'node:fs/promises';
import { describe, it } from 'node:test';
import { chaptersOf, slidesOf } from '../../dist/lib/format/edit/index.js';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { attachments } from '../cli/harness.mjs';
import { isFullRun } from '../support/tier.mjs';
import { eventually, serveWithBuild, talk, User } from './user.mjs';

const CAPTIONS = {
  more: attachments('subtitles/en.vtt'),
  files: {
    'subtitles/en.vtt': `WEBVTT

00:01.000 --> 00:04.000
Welcome.

00:05.000 --> 00:08.000
Is the microphone

00:08.000 --> 00:13.000
switched on?

00:12.000 --> 00:15.000
The Moon pulls the sea.
`,
  },
};

describe('the editor’s lists', () => {
  it('add, name, move and remove a chapter, place slides and set the facts by keyboard alone', async (test) => {
    const user = await User.editing(test, ['0 Moon 1.png', '50 2.png hidden']);
    const chapters = async () => chaptersOf(await user.cast()).map(({ title, time }) => [title, time]);
    const focused = () => user.editor.evaluate(({ shadowRoot }) => shadowRoot.activeElement?.ariaLabel);

    await user.press('l', 'l', 'c');
    await eventually(focused, 'Title of chapter 2');
    await user.page.keyboard.type('Sun is cool');
    await user.press('Tab', 'Shift+ArrowUp');
    assert.deepEqual(await chapters(), [
      ['Moon', 0],
      ['Sun is cool', 21],
    ]);
    await user.press('Tab', 's');
    assert.deepEqual(
      slidesOf(await user.cast()).map(({ image, time }) => [image, time]),
      [
        ['1.png', 0],
        ['2.png', 21],
        ['2.png', 50],
      ],
    );

    const thumbnailHeights = ({ shadowRoot }) =>
      [...shadowRoot.querySelectorAll('.row.slide img')].map(({ naturalHeight }) => naturalHeight);
    await eventually(() => user.editor.evaluate(thumbnailHeights), [88, 88, 88]);

    await (await user.find('#tab-slides')).focus();
    await user.press('ArrowLeft');
    await (await user.named('Remove chapter 1')).focus();
    await user.press('Space');
    assert.deepEqual(await chapters(), [['Sun is cool', 21]]);

    await (await user.find('#tab-chapters')).focus();
    // The title comes after the buttons of the poster and the video.
    await user.press('End', 'ArrowLeft', 'ArrowLeft', 'Tab', 'Tab', 'Tab', 'Tab', 'Control+a');
    await user.page.keyboard.type('<Tides> & more');
    await user.press('Enter');
    assert.equal((await user.cast()).title, '<Tides> & more');
    await user.press('Control+z');
    await user.sees('.name h2', 'Tides');
  });

  it('cut and restore lines of the transcript', async (test) => {
    const user = await User.editing(test, ['0 Moon'], CAPTIONS);
    await user.click('Transcript');
    await user.fill('Find in the transcript', 'MICROPHONE switched');
    await user.sees('[role=option][aria-selected=true] .grow', 'Is the microphone');
    await (await user.named('Transcript')).focus();
    await user.press('Shift+ArrowDown', 'Delete');
    assert.deepEqual(await user.cuts(), [[5, 12]], 'the next line keeps its first words');
    await user.sees('del', 'Is the microphone|switched on?');

    await (await user.find('#line-2')).click();
    await user.click('Restore 1 line');
    assert.deepEqual(await user.cuts(), [[5, 8]]);
  });

  it('offer the silences, and cut them', async (test) => {
    const folder = await talk(['0 Moon']);
    const quiet = "volume=0:enable='between(t,3,7)+between(t,10,15)'";
    await ffmpeg(['-i', `${folder}/talk.mp4`, '-t', '20', '-c:v', 'copy', '-af', quiet, `${folder}/quiet.mp4`]);
    await rename(`${folder}/quiet.mp4`, `${folder}/talk.mp4`);
    const user = await User.at(test, `${await serveWithBuild(test, folder)}/editor.html`);
    await user.click('Find silences');
    await user.click('Cut all 2');
    const [first, second] = await user.cuts();
    const isIn = ([from, to], [start, end]) => from >= start && to <= end && to - from > end - start - 1.5;
    assert.ok(isIn(first, [3, 7]) && isIn(second, [10, 15]), `${first} and ${second}`);
    await user.press('Control+z');
    assert.deepEqual(await user.cuts(), []);
  });

  it('have nothing that axe-core finds, in light and dark', async (test) => {
    const user = await User.editing(
      test,
      ['0 Check 3.png', '5 Moon 1.png start', '30 2.png hidden', '99 Late'],
      CAPTIONS,
    );
    await user.drag('sound', 7, 14);
    await (await user.find('summary')).click();
    for (const value of ['light', 'dark']) {
      await user.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      const tabs = await user.texts('[role=tab]');
      // Only the colours differ in the dark, so the default tier looks at one tab there.
      for (const tab of value === 'dark' && !isFullRun ? tabs.slice(0, 1) : tabs) {
        await user.click(tab);
        assert.deepEqual(await user.violations(), [], `${tab}, ${value}`);
      }
    }
    await user.click('Keys');
    await user.find('dialog[open]');
    assert.deepEqual(await user.violations(), []);
  });
});
