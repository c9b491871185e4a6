// Follows the relative links of the README and the docs, in the checkout or in an installed package.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const withoutCodeBlocks = (file) => readFileSync(file, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');

/** A heading's anchor, as GitHub makes it. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const anchorsIn = (file) => (withoutCodeBlocks(file).match(/(?<=^#+ ).+/gm) ?? []).map(anchorOf);

function relativeLinksIn(file) {
  const prose = withoutCodeBlocks(file).replace(/`[^`\n]*`/g, '');
  return (prose.match(/(?<=\]\()[^)\s]+/g) ?? []).filter((link) => !URL.canParse(link));
}

function resolves(link, file) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(file), path) : file;
  return existsSync(target) && (!anchor || anchorsIn(target).includes(anchor));
}

/** Each link that leads to no file or no heading, with the page that has it. */
export function brokenLinks(folder) {
  const docs = readdirSync(join(folder, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...docs.map((name) => `docs/${name}`)].flatMap((page) => {
    const file = join(folder, page);
    return relativeLinksIn(file)
      .filter((link) => !resolves(link, file))
      .map((link) => `${page}: ${link}`);
  });
}
