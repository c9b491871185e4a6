import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { brokenLinks } from '../../scripts/lib/doc-links.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { folderWith } from '../cli/harness.mjs';

describe('the links of the README and the docs', () => {
  it('each lead to a file, and to a heading in it', () => assert.deepEqual(brokenLinks(root), []));

  it('are reported when they do not', () => {
    const folder = folderWith({
      'README.md': '[a](docs/a.md#the-src-attribute) [b](docs/b.md) [c](docs/a.md#comment) [d](https://example.org/)',
      'docs/a.md': '## The `src` attribute\n\n```sh\n# comment\n```\n\n[up](#top)',
    });
    assert.deepEqual(brokenLinks(folder), ['README.md: docs/b.md', 'README.md: docs/a.md#comment', 'docs/a.md: #top']);
  });
});
