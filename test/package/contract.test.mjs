import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { MetaCastPlayer } from '../../dist/lib/index.js';
import { PUBLIC_EVENTS } from '../../dist/lib/playback/events.js';
import { readContract } from '../../scripts/reference/contract.mjs';
import { REFERENCE, renderReference } from '../../scripts/reference/markdown.mjs';
import { listSurface, readSnapshot } from '../../scripts/reference/surface.mjs';
import { sourcesIn } from './sources.mjs';

const contract = readContract();
const { element } = contract;
const names = (list) => list.map(({ name }) => name);
const without = (list, others) => list.filter((entry) => !others.includes(entry));

describe('the public surface', () => {
  const surface = listSurface(contract);

  it('has lost no name of the snapshot', () => assert.deepEqual(without(readSnapshot(), surface), []));

  it('has no name that the snapshot lacks (npm run reference adds it)', () =>
    assert.deepEqual(without(surface, readSnapshot()), []));

  it('is what docs/reference.md describes (npm run reference rewrites it)', () =>
    assert.equal(readFileSync(REFERENCE, 'utf8'), renderReference(contract)));
});

describe('custom-elements.json', () => {
  it('has the attributes that the element observes, each with its property', () => {
    const paired = element.attributes.filter(({ fieldName }) => fieldName);
    assert.deepEqual(names(paired).sort(), MetaCastPlayer.observedAttributes.toSorted());
  });

  it('has only members that the element has, each with a description', () => {
    const wrong = element.members.filter(
      ({ name, description }) => !description || !(name in MetaCastPlayer.prototype),
    );
    assert.deepEqual(names(wrong), []);
  });

  it('has the events that the element sends', () =>
    assert.deepEqual(names(element.events).sort(), PUBLIC_EVENTS.toSorted()));

  it('has the CSS properties that the styles read', () => {
    const read = new Set(sourcesIn('src/ui').match(/(?<=var\()--metacast-[\w-]+/g));
    assert.deepEqual(names(element.cssProperties).sort(), [...read].sort());
  });
});
