// Reporters that hand each runner's totals to scripts/test/, as JSON: { passed, failed, skipped, failures }.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** A line for each thing that went wrong in a session. */
function failuresOf({ browser, testFile, testResults, errors }) {
  const failedTests = testsOf(testResults).filter((test) => !test.passed && !test.skipped);
  return [
    ...errors.map(({ message }) => message),
    ...failedTests.map(({ name, error }) => `${name}: ${error?.message ?? 'did not run'}`),
  ].map((text) => `${browser.name}, ${basename(testFile)}: ${text.replace(/\s+/g, ' ').slice(0, 400)}`);
}

/** For @web/test-runner, where a session is one test file in one browser. */
export const browserCounts = (file) => ({
  stop({ sessions }) {
    const counts = { passed: 0, failed: 0, skipped: 0 };
    for (const session of sessions) {
      const tests = testsOf(session.testResults);
      const passed = tests.filter((test) => test.passed).length;
      const skipped = tests.filter((test) => test.skipped && !test.passed).length;
      counts.passed += passed;
      counts.skipped += skipped;
      // A file that did not load, or a hook that threw, fails without a failed test.
      counts.failed += Math.max(tests.length - passed - skipped, session.passed ? 0 : 1);
    }
    writeFileSync(file, JSON.stringify({ ...counts, failures: sessions.flatMap(failuresOf) }));
  },
});

/** For `node --test`, which reports a file that did not load as a failed test. */
export default async function* nodeCounts(events) {
  const counts = { passed: 0, failed: 0, skipped: 0, failures: [] };
  for await (const { type, data } of events) {
    if (!['test:pass', 'test:fail'].includes(type) || data.details.type === 'suite') continue;
    if (data.skip || data.todo) counts.skipped++;
    else counts[type === 'test:pass' ? 'passed' : 'failed']++;
    if (type === 'test:fail') counts.failures.push(`Node, ${basename(data.file)}: ${data.name}`);
  }
  yield JSON.stringify(counts);
}
