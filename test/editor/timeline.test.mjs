import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, frameIn, User } from './user.mjs';

const ITEMS = ['0 Moon 1.png', '20 stop', '30 Sun 2.png start', '45 Coast'];

/** A pointer is at a whole pixel, which is about 0.05 s here. */
const rounded = (value) => (Array.isArray(value) ? value.map(rounded) : value === Infinity ? value : Math.round(value));

describe('the editor’s timeline', () => {
  it('marks by a drag, and takes the drag of an edge, a chapter or a slide as one step', async (test) => {
    const user = await User.editing(test, ITEMS);
    const original = await user.text();
    const starts = async () => rounded((await user.cast()).items.filter(({ title }) => title).map(({ time }) => time));

    await user.drag('sound', 10, 5);
    await user.click('Cut');
    await user.drag('sound', 30, 34);
    assert.deepEqual(rounded(await user.cuts()), [
      [5, 10],
      [20, 34],
    ]);
    await user.drag('chapters', 50, 53);
    assert.deepEqual(await starts(), [0, 30, 48]);
    await user.drag('slides', 40, 58.1);
    const coast = (await user.cast()).items.find(({ title }) => title === 'Coast');
    assert.equal(coast.image, '2.png', 'the slide snaps to the chapter');

    await user.press('Control+z', 'Control+z', 'Control+z', 'Control+z');
    assert.equal(await user.text(), original);

    await user.drag('sound', 20, 12, { letGo: false });
    await user.sees('.overlay.removed b', /^Cut 1[78]/);
    await user.press('Escape');
    await user.page.mouse.up();
    await user.sees('.overlay.removed b', 'Cut 10 s');
    assert.equal(await user.text(), original);
  });

  it('shows and takes times on either clock, and refuses what is no time', async (test) => {
    const user = await User.editing(test, ITEMS);
    await user.click('Chapters');
    assert.equal(await user.valueOf('Start of chapter 3'), '0:45.000');
    await user.click('Edited');
    await eventually(() => user.valueOf('Start of chapter 3'), '0:35.000');
    await user.sees('.tick', '0:00|0:05|0:10|0:15|0:20|0:25|0:30|0:35|0:40|0:45');

    await user.fill('Start of chapter 3', '0:25.5');
    assert.equal((await user.cast()).items.at(-1).time, 35.5);
    await (await user.named('Start of chapter 3')).focus();
    await user.press('ArrowUp');
    assert.equal((await user.cast()).items.at(-1).time, 35.52);

    await user.fill('Playhead', '22');
    assert.equal(await user.time(), 32);
    for (const wrong of ['soon', '0:51']) {
      await user.fill('Playhead', wrong);
      await user.isTold(`"${wrong}" is not a time from 0:00 to 0:50.000.`);
      assert.deepEqual([await user.valueOf('Playhead'), await user.time()], ['0:22.000', 32]);
    }
  });

  it('refuses edges and marks that cross, and has the keys again after Enter in a field', async (test) => {
    const user = await User.editing(test, ITEMS);
    await user.fill('End of cut 1', '19');
    await user.isTold(/^A cut must end after its start, at 0:20\.000/);
    await user.fill('Start of cut 1', '30');
    await user.isTold(/^A cut must start before its end, at 0:30\.000/);
    assert.deepEqual(await user.cuts(), [[20, 30]]);

    await user.fill('In mark', '40');
    await user.fill('Out mark', '35');
    await user.isTold(/^Out must come after In, at 0:40\.000/);
    await user.fill('Out mark', '42');
    await user.fill('In mark', '43');
    await user.isTold(/^In must come before Out, at 0:42\.000/);
    await user.press('Delete');
    assert.deepEqual((await user.cuts())[1], [40, 42]);

    await user.click('Restore cut 1', { count: 2, delay: 60 });
    assert.deepEqual(await user.cuts(), [[40, 42]], 'a double click takes one row');
    await user.click('Chapters');
    await user.fill('Title of chapter 1', 'New moon');
    await user.fill('Start of chapter 2', '50');
    await user.sees('.row.selected .go', '3');
    await user.press('Home');
    assert.equal(await user.time(), 0);
    await user.click('Remove chapter 2', { count: 2, delay: 60 });
    assert.equal((await user.texts('.row.chapter')).length, 2);
    await user.click('Undo', { count: 2 });
    const chapters = (await user.cast()).items.filter(({ hidden }) => !hidden);
    assert.deepEqual(
      chapters.map(({ title }) => title),
      ['New moon', 'Sun', 'Coast'],
      'and Undo takes both clicks',
    );
  });

  it('zooms to single frames, and shows each frame, also inside a cut', async (test) => {
    const user = await User.editing(test, ITEMS);
    await user.goTo(19.96);
    await user.press(...'++++++');
    await user.sees('.tick', /0:19\.9\|0:20\.0\|0:20\.1/);
    await eventually(() => frameIn(user.player), 499);
    await user.press('.', '.');
    assert.equal(await user.time(), 20.04);
    await eventually(() => frameIn(user.player), 501);
    await user.sees('.cut-sign', 'This part is cut');
    await user.press('n');
    await user.sees('.tick', /0:30\.0/);
    await eventually(() => frameIn(user.player), 750);
    await user.sees('.cut-sign', '');
  });

  it('plays with or without the cuts, and across one, on the video that it has loaded', async (test) => {
    const user = await User.editing(test, ITEMS);
    await eventually(() => user.player.evaluate(({ duration, readyState }) => [duration, readyState > 1]), [50, true]);
    await user.player.evaluate((player) => {
      window.loads = 0;
      player.shadowRoot.addEventListener('loadstart', () => window.loads++, true);
    });
    await user.goTo(25);
    await user.press('x');
    const stopped = async () => (await user.time()) >= 32 && (await user.player.evaluate(({ paused }) => paused));
    await eventually(stopped, true);
    assert.equal(await user.player.evaluate(({ duration }) => duration), 50);

    await user.click('Skip the cuts');
    await eventually(() => user.player.evaluate(({ duration }) => duration), 60);
    await user.click('Skip the cuts');
    await user.click('Restore cut 1');
    await user.sees('.kept', 'Keeps 1:00 of 1:00');
    assert.equal(await user.page.evaluate(() => window.loads), 0);
  });
});
