// `npm run check:package`: installs the package outside the checkout in both ways, and uses it as a user would.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { launchChromium } from '../lib/chromium.mjs';
import { brokenLinks } from '../lib/doc-links.mjs';
import { root } from '../lib/run.mjs';
import { buildFrameworkApps, RECIPES } from './frameworks.mjs';
import { copyCheckout, createProject, output, SOURCES } from './install.mjs';
import { serveFolder } from './site.mjs';
import { seeItPlay, visit } from './viewer.mjs';

/** What the package may hold. `player.zip` would only repeat the player's files, and add a video. */
const BELONGS = [
  /^(package\.json|README\.md|LICENSE)$/,
  /^dist(\/(?!player\.zip)\w|$)/,
  /^docs(\/|$)/,
  /^demo(\/cms|\/themes\.css$|$)/,
  /^node_modules/,
];

const scratch = mkdtempSync(join(tmpdir(), 'metacast-package-'));
const copy = join(scratch, 'source');
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
await copyCheckout(copy);

async function bundle(project) {
  const build = await rollup({
    input: join(project, 'app.js'),
    plugins: [nodeResolve({ browser: true })],
    // An import that the package does not declare is only a warning to Rollup.
    onwarn: ({ code, message }) => assert.notEqual(code, 'UNRESOLVED_IMPORT', message),
  });
  await build.write({ dir: join(project, 'bundle') });
}

const typeCheck = (project, config) =>
  output(project, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), '-p', config);

for (const [index, [name, sourceFrom]] of Object.entries(SOURCES).entries()) {
  describe(`installed from ${name}`, () => {
    const project = join(scratch, `project-${index}`);
    const installed = join(project, 'node_modules/metacast-player');
    let browser;
    let site;

    before(async () => {
      await createProject(project, await sourceFrom(copy));
      await bundle(project);
      site = await serveFolder(project);
      browser = await launchChromium();
    });
    after(() => Promise.all([browser?.close(), site?.close()]));

    it('holds the build, the docs and what they link to, and nothing else', () => {
      const { exports, bin, customElements } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
      const promised = [...Object.values(exports), bin, customElements].flatMap((target) =>
        typeof target === 'string' ? target : Object.values(target),
      );
      const missing = promised.filter((file) => !existsSync(join(installed, file)));
      const strays = readdirSync(installed, { recursive: true }).filter(
        (file) => !BELONGS.some((pattern) => pattern.test(file)),
      );
      assert.deepEqual({ missing, strays, broken: brokenLinks(installed) }, { missing: [], strays: [], broken: [] });
    });

    for (const way of ['script', 'bundler']) {
      it(`plays MP4, then HLS in French, by ${way}`, async (test) => {
        const visitor = await visit(test, browser, `${site.origin}/${way}.html`);
        const scripts = () => visitor.requests.filter((url) => url.endsWith('.js'));
        const player = await seeItPlay(visitor);
        assert.match(await player.evaluate(({ currentSrc }) => currentSrc), /\.mp4$/);
        assert.doesNotMatch(scripts().join(), /hls/);

        await player.evaluate((player) => Object.assign(player, { src: 'talk/hls.xml', lang: 'fr' }));
        await seeItPlay(visitor);
        assert.match(await player.evaluate(({ currentSrc }) => currentSrc), /\.m3u8$/);
        assert.match(scripts().join(), /hls[^/]*\.js/);
        const inFrench = ({ shadowRoot }) => shadowRoot.querySelector('[part~="search"][aria-label^="Recherche"]');
        assert.ok(await visitor.page.waitForFunction(inFrench, {}, player));
      });
    }

    it('imports in Node', async () => {
      assert.deepEqual(JSON.parse(await output(project, process.execPath, 'server.js')), {
        element: 'function',
        tagName: 'metacast-player',
        title: 'Why there are two tides a day',
      });
    });

    it('runs its command', async () => {
      const bin = join(project, 'node_modules/.bin/metacast-player');
      assert.match(await output(project, bin, 'check', 'talk/webinar.xml'), /talk\.mp4/);
    });

    for (const part of ['element', 'format']) {
      it(`type-checks a strict use of the ${part}`, async () => {
        assert.equal(await typeCheck(project, `tsconfig.${part}.json`), '');
      });
    }

    // These come last, so that the types above were checked without React's. One way of installing is enough for them.
    if (index > 0) return;
    describe('with the recipes of docs/cms.md', () => {
      before(() => buildFrameworkApps(project));

      it('type-checks the element in JSX', async () => assert.equal(await typeCheck(project, 'react'), ''));

      for (const framework of Object.keys(RECIPES)) {
        it(`plays in ${framework}, which hears of each chapter`, async (test) => {
          const visitor = await visit(test, browser, `${site.origin}/${framework}/dist/`);
          const player = await seeItPlay(visitor);
          assert.equal(await player.evaluate(({ resume }) => resume), true);
          const title = await player.evaluate((player) => {
            const chapter = player.chapters.at(-1);
            player.currentTime = chapter.start;
            return chapter.title;
          });
          await visitor.page.waitForFunction(
            (title) => document.querySelector('output').textContent === title,
            {},
            title,
          );
        });
      }
    });
  });
}
