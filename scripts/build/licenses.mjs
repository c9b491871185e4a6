import { readdirSync, readFileSync } from 'node:fs';

export const LICENSES_FILE = 'metacast-player-licenses.txt';

/** The packages of the chunks, which are built apart from the drop-in. */
const IN_CHUNKS = ['hls.js'];

const packageOf = (moduleId) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(moduleId.replaceAll('\\', '/'))?.[1];

function readLicense(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file) return readFileSync(`${folder}/${file}`, 'utf8');
  return `${JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).license}\n`;
}

/** Writes the licences of the player and of the packages that are bundled into it, which minifying strips. */
export function licenses() {
  return {
    name: 'licenses',
    generateBundle(_, bundle) {
      const bundled = Object.values(bundle).flatMap(({ moduleIds = [] }) =>
        moduleIds.flatMap((id) => packageOf(id) ?? []),
      );
      const packages = [...new Set([...bundled, ...IN_CHUNKS])].sort();
      const texts = [['metacast-player', '.'], ...packages.map((name) => [name, `node_modules/${name}`])];
      const source = texts.map(([name, folder]) => `# ${name}\n\n${readLicense(folder)}`).join('\n\n');
      this.emitFile({ type: 'asset', fileName: LICENSES_FILE, source });
    },
  };
}
