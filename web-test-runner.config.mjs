import { join } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { listen } from './scripts/lib/http.mjs';
import { root } from './scripts/lib/run.mjs';
import { launchers } from './test/support/browsers.mjs';
import { commandsPlugin } from './test/support/commands.mjs';
import { browserCounts } from './test/support/counts.mjs';
import { startTestServer } from './test/support/server.mjs';
import { isFullRun } from './test/support/tier.mjs';

const { BROWSERS, TEST_COUNTS_FILE } = process.env;
const browsers = await launchers(BROWSERS || 'chromium');
const server = await startTestServer();

// The runner's own search starts at 8000, so two runs that start together would pick the same port.
const { port, close } = await listen();
await close();

// Puppeteer answers this signal by closing its browser, for which the runner would then wait for ever.
process.once('SIGTERM', () => process.exit(143));

/** The esbuild plugin maps `.js` to `.ts` only in imports from TypeScript, and the tests are JavaScript. */
const sourceImports = {
  name: 'source-imports',
  resolveImport: ({ source, context }) =>
    context.path.startsWith('/node_modules/') || !/^(\.\.\/|\/)+src\/.*\.js$/.test(source)
      ? undefined
      : source.replace(/\.js$/, '.ts'),
};

export default {
  files: 'test/**/*.test.js',
  browsers,
  // Given 127.0.0.1 the runner listens on every interface; this spelling of it listens on loopback alone.
  hostname: '127.1',
  port,
  // Playback needs a visible tab.
  concurrency: 1,
  concurrentBrowsers: 1,
  browserStartTimeout: 90_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
  nodeResolve: { exportConditions: ['browser', 'production'] },
  reporters: [defaultReporter(), ...(TEST_COUNTS_FILE ? [browserCounts(TEST_COUNTS_FILE)] : [])],
  middleware: [server.middleware],
  plugins: [
    sourceImports,
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: join(root, 'tsconfig.base.json') }),
    commandsPlugin(server),
    { name: 'tier', serve: ({ path }) => (path === '/is-full-run.json' ? String(isFullRun) : undefined) },
    { name: 'test-server', serverStop: server.close },
  ],
};
