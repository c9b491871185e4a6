import { expect } from 'chai';
import { once, painted } from './waiting.js';

const script = Object.assign(document.createElement('script'), { src: '/node_modules/axe-core/axe.min.js' });
await once(document.head.appendChild(script), 'load');

/** axe-core finds nothing in the player. `state` says what it shows. */
export async function expectClean(player, state) {
  await painted();
  const { violations } = await window.axe.run(player, { rules: { 'target-size': { enabled: true } } });
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.failureSummary} ${node.html}`)),
    state,
  ).to.deep.equal([]);
}
