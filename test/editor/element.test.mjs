import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { serveDemo } from '../../scripts/lib/demo-server.mjs';
import { lecture } from '../cli/harness.mjs';
import { eventually, User } from './user.mjs';

async function visitDemo(test) {
  const { origin, close } = await serveDemo();
  test.after(close);
  return User.at(test, `${origin}/demo/playground.html`);
}

describe('<metacast-editor>', () => {
  it('opens the demo, and plays the `value` that it is given; `change` is for the user’s changes', async (test) => {
    const user = await visitDemo(test);
    await user.sees('.kept', 'Keeps 1:01 of 1:19');
    await user.sees('.problems', '');
    assert.deepEqual(await user.violations(), []);

    const text = lecture('talk.mp4', ['10 Moon start', '20 stop', '30 Sun start', '35 stop']);
    const readBack = await user.editor.evaluate((editor, text) => {
      window.changes = 0;
      editor.addEventListener('change', () => window.changes++);
      editor.value = text;
      return editor.value;
    }, text);
    assert.equal(readBack, text);
    await user.sees('.kept', 'Keeps 0:15 of 1:19');
    await user.goTo(31);
    await eventually(() => user.player.evaluate(({ currentChapter }) => currentChapter?.title), 'Sun');
    await user.click('Restore cut 2');
    await user.sees('.kept', 'Keeps 0:25 of 1:19');
    assert.equal(await user.page.evaluate(() => window.changes), 1);
  });

  it('gives a fault its line, which a click selects, and keeps the last whole document playing', async (test) => {
    const user = await visitDemo(test);
    await user.editor.evaluate((editor) => (editor.value = '<metacast version="2.0">\n<title>\n</metacast>'));
    await user.sees('.problems summary', 'This will not play');
    await user.click('Line 3');
    await eventually(() => user.editor.evaluate(({ shadowRoot }) => `${shadowRoot.getSelection()}`), '</metacast>');
    await eventually(() => user.player.evaluate(({ duration }) => duration), 61);
    await user.goTo(7);
    await user.click('Add a chapter');
    await user.isTold(/^Mend the XML first/);
  });

  it('tries attributes in the preview, and copies the embed code with them', async (test) => {
    const user = await visitDemo(test);
    await user.click('Embed');
    await (await user.find('[name=layout]')).select('inset');
    await (await user.find('[placeholder="1:30"]')).type('1"\n');
    await user.click('resume');
    assert.deepEqual(await user.player.evaluate(({ layout, resume }) => [layout, resume]), ['inset', false]);
    const { page } = user;
    await page.browserContext().overridePermissions(page.url(), ['clipboard-read', 'clipboard-sanitized-write']);
    await user.click('Copy');
    await user.isTold('Copied.');
    assert.equal(
      await page.evaluate(() => navigator.clipboard.readText()),
      '<script src="metacast-player.js" defer></script>\n' +
        '<link rel="preload" href="webinar.xml" as="fetch" crossorigin>\n' +
        '<metacast-player src="webinar.xml" layout="inset" start="1&quot;" resume></metacast-player>',
    );
  });

  it('says why a document cannot be opened, and begins from a `value` alone', async (test) => {
    const user = await User.editing(test, []);
    const replace = (properties) =>
      user.page.evaluateHandle((properties) => {
        const editor = Object.assign(document.createElement('metacast-editor'), properties);
        document.querySelector('metacast-editor').replaceWith(editor);
        return editor;
      }, properties);

    user.editor = await replace({ src: 'lost.xml' });
    await user.sees('[role=alert]', /^lost.xml cannot be opened: HTTP 404/);
    assert.deepEqual(await user.violations(), []);
    user.editor = await replace({ value: lecture('talk.mp4', ['15 Moon start']) });
    await user.sees('.kept', 'Keeps 0:45 of 1:00');
    await user.sees('.problems', '');

    const asksToStay = () => user.page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
    assert.equal(await asksToStay(), false);
    await user.click('Chapters');
    await (await user.named('Title of chapter 1')).type('New ');
    assert.equal(await asksToStay(), true, 'what is being typed counts');
    await user.editor.evaluate(({ value }) => {
      document.body.insertAdjacentHTML(
        'beforeend',
        '<form action="player.html"><textarea name="text"></textarea></form>',
      );
      document.forms[0].text.value = value;
    });
    await Promise.all([user.page.waitForNavigation(), user.page.evaluate(() => document.forms[0].requestSubmit())]);
    assert.equal(user.timesAskedToStay, 0, 'a form that sends the document has saved it');
  });
});
