import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';

const { scripts } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

/** Whether `prepare` builds when this npm command runs it. */
function builds(command) {
  const script = scripts.prepare.replace('npm run build', 'echo building');
  return execSync(script, { env: { ...process.env, npm_command: command }, encoding: 'utf8' }).includes('building');
}

describe('the package’s prepare script', () => {
  it('builds when the package is installed or packed', () => {
    assert.deepEqual(['install', 'pack'].map(builds), [true, true]);
  });

  it('does not build at each use of npx in a clone, which npm runs it for', () => {
    assert.equal(builds('exec'), false);
  });
});
