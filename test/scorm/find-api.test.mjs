import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findApi } from '../../dist/lib/embed/scorm/find-api.js';

const API = { LMSInitialize() {} };

/** As in a browser, a top window is its own parent. */
function host(fields) {
  const window = { opener: null, ...fields };
  window.parent ??= window;
  return window;
}

const foreign = (fields) => Object.defineProperty(host(fields), 'API', { get: () => assert.fail('SecurityError') });

const PLACES = {
  'the parent': host({ parent: host({ API }) }),
  'the nearer of two ancestors': host({ parent: host({ API, parent: host({ API: { ...API } }) }) }),
  'an ancestor beyond one of another origin': host({ parent: foreign({ parent: host({ API }) }) }),
  'an ancestor beyond something else called API': host({ parent: host({ API: {}, parent: host({ API }) }) }),
  'the opener': host({ opener: host({ API }) }),
  "the parent of the top window's opener": host({ parent: host({ opener: host({ parent: host({ API }) }) }) }),
  "the opener's opener": host({ opener: foreign({ opener: host({ API }) }) }),
};
for (const [place, start] of Object.entries(PLACES)) {
  test(`the API is found in ${place}`, () => assert.equal(findApi(start), API));
}

test('the search ends where there is none', () => {
  const circle = host();
  circle.opener = foreign({ opener: circle });
  const closed = { parent: null, opener: null };
  for (const start of [host(), host({ parent: foreign() }), host({ opener: closed }), circle]) {
    assert.equal(findApi(start), undefined);
  }
});
