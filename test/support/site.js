// The browser's side of the scripted sites that server.mjs describes.

export * from './lecture.js';

export const { other: OTHER_ORIGIN } = await (await fetch('/origins.json')).json();

export async function createSite(files = {}, rules = []) {
  const path = `/site/${crypto.randomUUID()}`;
  const update = (changes) => fetch(path, { method: 'POST', body: JSON.stringify(changes) });
  await update({ files, rules });
  const log = async (pattern = /./) =>
    (await (await fetch(`${path}/.log`)).json()).filter((entry) => pattern.test(entry.path));
  return {
    update,
    log,
    url: (name = '', origin = location.origin) => `${origin}${path}/${name}`,
    /** The distinct names that were asked for, in order. */
    requested: async (pattern) => [...new Set((await log(pattern)).map((entry) => entry.path.slice(path.length + 1)))],
  };
}

/** A site with the files of the full-length lecture: full-lecture.mjs lists them. */
export async function createFullLectureSite({ files, rules, indexLast } = {}) {
  const site = await createSite(files, rules);
  await site.update({ fullLecture: { indexLast } });
  return site;
}
