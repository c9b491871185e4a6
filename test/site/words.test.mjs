// The site's own words, in each of the player's languages.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join, parse } from 'node:path';
import { it } from 'node:test';
import { SITE_WORDS, wordingIn } from '../../dist/lib/cli/site/words/index.js';
import { root } from '../../scripts/lib/run.mjs';

const placeholdersOf = (text) => (text.match(/\{[^}]*\}/g) ?? []).sort();
const COUNTS = [0.5, ...Array(1000).keys()];

it("has the player's eleven languages", () => {
  const players = ['en', ...readdirSync(join(root, 'src/ui/locales')).map((file) => parse(file).name)];
  assert.equal(players.length, 11);
  assert.deepEqual(Object.keys(SITE_WORDS).sort(), players.sort());
});

for (const [language, words] of Object.entries(SITE_WORDS)) {
  it(`has the placeholders of English, and the plural forms of its own, in ${language}`, () => {
    const rules = new Intl.PluralRules(language);
    const countsOf = (category) => COUNTS.filter((count) => rules.select(count) === category);
    const categories = rules.resolvedOptions().pluralCategories.filter((category) => countsOf(category).length);
    assert.deepEqual(Object.keys(words).sort(), Object.keys(SITE_WORDS.en).sort());
    for (const [key, english] of Object.entries(SITE_WORDS.en)) {
      if (typeof english === 'string') {
        assert.deepEqual(placeholdersOf(words[key]), placeholdersOf(english), key);
        continue;
      }
      assert.deepEqual(Object.keys(words[key]).sort(), categories.toSorted(), key);
      for (const [category, text] of Object.entries(words[key])) {
        // A form that stands for one number may say it in a word, as the Arabic dual does.
        const isImplied = countsOf(category).length === 1 && !text.includes('{0}');
        const found = placeholdersOf(isImplied ? `{0}${text}` : text);
        assert.deepEqual(found, placeholdersOf(english.other), `${key}.${category}`);
      }
    }
    assert.notEqual(words.lectures, words.courses);
  });
}

it('counts in the form that the number takes', () => {
  const counted = (language, counts) => counts.map((count) => wordingIn(language).count('lectureCount', count));
  assert.deepEqual(counted('pl', [1, 2, 5, 12, 22]), [
    '1 wykład',
    '2 wykłady',
    '5 wykładów',
    '12 wykładów',
    '22 wykłady',
  ]);
  assert.deepEqual(counted('ar', [1, 2, 3, 11]), ['محاضرة واحدة', 'محاضرتان', '3 محاضرات', '11 محاضرة']);
  assert.deepEqual(counted('fr-CA', [0, 2, 1e6]), ['0 séance', '2 séances', '1000000 séances']);
  assert.deepEqual(counted('sv', [1, 2]), ['1 lecture', '2 lectures']);
});
