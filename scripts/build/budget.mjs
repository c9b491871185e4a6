import { gzipSync } from 'node:zlib';

/** Reports the drop-in's gzipped size, and fails the build when it is over `limit` bytes. */
export function sizeBudget(limit) {
  return {
    name: 'size-budget',
    writeBundle(_, bundle) {
      for (const { fileName, code } of Object.values(bundle).filter(({ isEntry }) => isEntry)) {
        const size = gzipSync(code, { level: 9 }).length;
        const report = `${fileName}: ${size} bytes gzipped, of a budget of ${limit}`;
        if (size > limit) this.error(report);
        console.log(report);
      }
    },
  };
}
