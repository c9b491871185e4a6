import { openTab } from '../pages/harness.mjs';
import { User } from './user.mjs';

/** A user on the page of `edit`, which may have no lecture yet. */
class Visitor extends User {
  async reload() {
    await this.page.reload();
    this.editor = await this.page.waitForSelector('metacast-editor:defined');
  }

  untilPlayable() {
    return this.page.waitForFunction(({ duration }) => duration > 0, {}, this.editor);
  }

  /** Presses a button of the open dialog, whose words the page behind it may have too. */
  async answer(label) {
    await this.find('dialog[open]');
    const index = (await this.texts('dialog .choices button')).indexOf(label);
    await (await this.find(`dialog .choices button:nth-of-type(${index + 1})`)).click();
  }
}

export async function visiting(test, url) {
  const page = await openTab(test);
  // Beside the browser tests, this one gets only the processor time that they leave.
  page.setDefaultTimeout(120_000);
  page.on('dialog', (dialog) => dialog.accept());
  await page.goto(url.href);
  return Object.assign(new Visitor(), { page, editor: await page.waitForSelector('metacast-editor:defined') });
}
