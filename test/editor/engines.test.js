// The editor's other tests drive Chromium. This one runs in every engine.
import { expect } from 'chai';
import { frameAt, frameOnScreen } from '../support/screen.js';
import { until } from '../support/waiting.js';
import '../../dist/metacast-editor.js';

describe('the editor', () => {
  const editor = document.createElement('metacast-editor');
  const find = (selector) => editor.shadowRoot.querySelector(selector);
  const pressAt = (time, key) => {
    editor.currentTime = time;
    editor.dispatchEvent(new KeyboardEvent('keydown', { key }));
  };

  after(() => {
    editor.remove();
    localStorage.clear();
  });

  it('cuts a range, shows the frames on either side of its edge, and has it in the XML', async () => {
    const video = `<video><url>${location.origin}/media/talk.mp4</url></video>`;
    editor.value = `<metacast version="2.0"><videos>${video}</videos></metacast>`;
    document.body.append(editor);
    await until(() => editor.duration > 0);
    const player = find('metacast-player');

    pressAt(10, 'i');
    pressAt(30, 'o');
    pressAt(30, 'Delete');
    await until(() => Math.round(player.duration) === 40);
    for (const time of [9.5, 10.5, 30.5]) {
      editor.currentTime = time;
      await until(() => frameOnScreen(player) === frameAt(time));
    }

    find('#tab-xml').click();
    await until(() => find('.cm-content'));
    expect(find('.cm-content').textContent).to.contain('00:00:30');
  });
});
