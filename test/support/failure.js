// What a player shows while it waits, and when it has given up.
import { expect } from 'chai';
import { inside, part, until, words } from './harness.js';

export const spinner = (player) => inside(player, '[role=progressbar]');

export async function expectFailure(player, code, cause) {
  await until(() => player.error && part(player, 'error'));
  expect(player.error.code).to.equal(code);
  expect(words(part(player, 'error')))
    .to.match(cause)
    .and.contain('Retry');
  expect(spinner(player)).to.equal(null);
}
