// A course's feed, read by Chromium's XML parser, against RSS 2.0, Apple's guide and the Podcast Standards Project.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { podcastFeed } from '../../dist/lib/cli/site/podcast.js';
import { openTab } from '../pages/harness.mjs';

const SITE = { title: 'Harbour School', baseUrl: 'https://example.org/talks', language: 'de' };
const COURSE = { name: 'Oceans', pageUrl: `${SITE.baseUrl}/oceans.html`, feedUrl: `${SITE.baseUrl}/oceans.rss` };
const RFC_2822 = /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/;

const listing = (path, facts = {}, revision = 'r1') => ({
  path,
  title: path,
  duration: 3725.4,
  extras: { sound: { path: 'a talk.m4a', revision, bytes: 12345 }, cover: { path: 'cover.jpg', revision, bytes: 9 } },
  ...facts,
});

const feedOf = (listings, course, site) => podcastFeed({ ...COURSE, ...course, listings }, { ...SITE, ...site });

/** Runs in the page. A field is named by the usual prefix of its namespace, and is its attributes or its text. */
function readFeed(xml) {
  const prefixes = {
    null: '',
    'http://www.itunes.com/dtds/podcast-1.0.dtd': 'itunes:',
    'http://www.w3.org/2005/Atom': 'atom:',
    'https://podcastindex.org/namespace/1.0': 'podcast:',
    'http://purl.org/rss/1.0/modules/content/': 'content:',
  };
  const feed = new DOMParser().parseFromString(xml, 'application/xml');
  const fault = feed.querySelector('parsererror');
  if (fault) throw new Error(fault.textContent);
  const fieldsOf = ({ children }) =>
    Object.fromEntries(
      [...children]
        .filter(({ localName }) => localName !== 'item')
        .map((field) => [prefixes[field.namespaceURI] + field.localName, valueOf(field)]),
    );
  function valueOf(field) {
    if (!field.attributes.length) return field.textContent;
    const attributes = Object.fromEntries([...field.attributes].map(({ name, value }) => [name, value]));
    return { ...attributes, ...fieldsOf(field), ...(field.textContent.trim() && { value: field.textContent }) };
  }
  const channel = fieldsOf(feed.querySelector('rss[version="2.0"] > channel'));
  return { channel, items: [...feed.querySelectorAll('channel > item')].map(fieldsOf).reverse() };
}

async function reader(test) {
  const page = await openTab(test);
  return { page, read: async (...feed) => page.evaluate(readFeed, await feedOf(...feed)) };
}

it('has all that is required of a serial show and its episodes', async (test) => {
  const { read } = await reader(test);
  const facts = { speaker: 'Speaker A', language: 'en-GB', creation: '2020-03-10T09:15:00', description: 'Why?' };
  // The Podcast Standards Project gives the GUID of this address as its example.
  const feedUrl = 'https://podnews.net/rss';
  const { channel, items } = await read([listing('silent', { extras: {} }), listing('2020/marée', facts)], { feedUrl });
  const folder = 'https://example.org/talks/2020/mar%C3%A9e/';
  assert.deepEqual(channel, {
    title: 'Oceans',
    link: COURSE.pageUrl,
    description: '<p>Oceans · Speaker A · Harbour School</p>',
    language: 'en-gb',
    pubDate: 'Tue, 10 Mar 2020 09:15:00 GMT',
    'atom:link': { href: feedUrl, rel: 'self', type: 'application/rss+xml' },
    'podcast:guid': '9b024349-ccf0-5f69-a609-6b82873eab3c',
    'itunes:type': 'serial',
    'itunes:author': 'Speaker A',
    'itunes:image': { href: `${folder}cover.jpg?rev=r1` },
    'itunes:category': { text: 'Education', 'itunes:category': { text: 'Courses' } },
    'itunes:explicit': 'false',
  });
  const [{ guid, ...item }, ...others] = items;
  assert.deepEqual([guid.isPermaLink, others], ['false', []]);
  assert.deepEqual(item, {
    title: '2020/marée',
    link: folder,
    description: '<p>Why?</p>',
    'content:encoded': '<p>Why?</p>',
    pubDate: 'Tue, 10 Mar 2020 09:15:00 GMT',
    enclosure: { url: `${folder}a%20talk.m4a?rev=r1`, length: '12345', type: 'audio/x-m4a' },
    'itunes:episode': '2',
    'itunes:episodeType': 'full',
    'itunes:duration': '3725',
    'itunes:author': 'Speaker A',
    'itunes:image': { href: `${folder}cover.jpg?rev=r1` },
    'itunes:explicit': 'false',
  });
});

it('dates the episodes in the order of the course, whatever dates the lectures have', async (test) => {
  const { read } = await reader(test);
  const [day, morning, later] = ['2020-03-10T00:00:00', '2020-03-10T09:00:00', '2020-03-17T09:00:00'];
  const none = undefined;
  for (const creations of [
    [none, none, none],
    [none, none, day, day, morning, later, none, none],
  ]) {
    const { items } = await read(creations.map((creation, index) => listing(`l${index}`, { creation })));
    for (const [index, { title, pubDate, 'itunes:episode': episode }] of items.entries()) {
      assert.deepEqual([title, episode], [`l${index}`, `${index + 1}`]);
      assert.match(pubDate, RFC_2822);
      if (index) assert.ok(new Date(pubDate) > new Date(items[index - 1].pubDate), pubDate);
      if (creations[index]) assert.equal(new Date(pubDate).toISOString().slice(0, 10), creations[index].slice(0, 10));
    }
    assert.equal(items.length, creations.length);
  }
});

it("keeps an episode's GUID through a new edit, title, place in the course and scheme", async (test) => {
  const { read } = await reader(test);
  const [before] = (await read([listing('tides')], {}, { baseUrl: 'http://example.org/talks/' })).items;
  const [other, after] = (await read([listing('waves'), listing('tides', { title: 'New' }, 'r2')])).items;
  assert.equal(after.guid.value, before.guid.value);
  assert.notEqual(other.guid.value, before.guid.value);
  assert.match(after.enclosure.url, /\?rev=r2$/);
});

it("keeps a document's text as text, within the limits", async (test) => {
  const { page, read } = await reader(test);
  const text = `a]]>b]]> <img src=x> &amp; "c" & 'd'`;
  const long = '潮&'.repeat(3000);
  const { channel, items } = await read(
    [
      listing("r&d's", { title: text, speaker: text, description: `${text}\n\vend` }),
      listing('long', { title: long, description: long }),
    ],
    { name: text },
  );
  assert.deepEqual([channel.title, items[0].title, items[0]['itunes:author']], [text, text, text]);
  assert.equal(items[0].enclosure.url, "https://example.org/talks/r%26d's/a%20talk.m4a?rev=r1");
  const shown = (html) => page.evaluate((html) => ((document.body.innerHTML = html), document.body.innerText), html);
  assert.equal(await shown(items[0].description), `${text}\n\nend`);
  assert.match(await shown(items[1].description), /^(潮&)+潮?…$/);
  const bytes = Buffer.byteLength(items[1].description);
  assert.ok(bytes > 3990 && bytes <= 4000, `${bytes}`);
  assert.equal(items[1].title.length, 255);
});

it("names the language that is heard, or else the site's", async (test) => {
  const { read } = await reader(test);
  const languageOf = async (...tags) =>
    (await read(tags.map((language, index) => listing(`l${index}`, { language })))).channel.language;
  assert.equal(await languageOf('en', 'zh-Hant-TW', undefined, 'zh-Hant-TW'), 'zh-tw');
  assert.equal(await languageOf('es-419'), 'es');
  assert.equal(await languageOf(undefined), 'de');
});

it('is the same on any day, and is not there without sound', async (test) => {
  const first = await feedOf([listing('tides')]);
  test.mock.timers.enable({ apis: ['Date'], now: Date.UTC(2040, 5, 5) });
  assert.equal(await feedOf([listing('tides')]), first);
  assert.equal(await feedOf([listing('tides', { extras: undefined })]), undefined);
});
