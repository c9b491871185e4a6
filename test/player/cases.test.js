import { expect } from 'chai';
import { fileName, once, part, parts, place } from '../support/harness.js';

const names = await (await fetch('/cases.json')).json();
const cases = await Promise.all(
  names.map(async (name) => ({ name, ...(await (await fetch(`/test/cases/${name}.json`)).json()) })),
);

function expectShape(actual, wanted) {
  // JSON has no way to say that a field is absent.
  if (wanted === null) return expect(actual).to.equal(undefined);
  if (typeof wanted !== 'object') return expect(actual).to.equal(wanted);
  if (Array.isArray(wanted)) expect(actual).to.have.length(wanted.length);
  for (const key of Object.keys(wanted)) expectShape(actual[key], wanted[key]);
}

describe('the format’s cases, in the built drop-in', () => {
  for (const { name, plays, playError, error, model, warns } of cases) {
    it(name, async () => {
      const player = place({ src: `/test/cases/${name}.xml` });
      if (playError ?? error) {
        await once(player, 'error');
        expect(player.error.code).to.equal(playError ?? error);
        expect(part(player, 'error').textContent).to.contain(player.error.message);
        return;
      }
      await once(player, 'loadedmetadata');
      if (model) expectShape(player.metacast, model);
      if (warns !== undefined) expect((plays ? player : player.metacast).warnings.length > 0).to.equal(warns);
      if (!plays) return;
      expect(player.duration).to.be.closeTo(plays.duration, 0.05);
      expect(player.chapters.map(({ title, start }) => [title, start])).to.deep.equal(plays.chapters);
      expect(player.slides.map(({ url, start }) => [fileName(url), start])).to.deep.equal(plays.slides);
      expect(parts(player, 'chapter')).to.have.length(plays.chapters.length);
      expect(!!part(player, 'slide')).to.equal(plays.slides.length > 0);
    });
  }
});
