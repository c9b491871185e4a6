import terser from '@rollup/plugin-terser';

/** What the pages of a published site run. It is a classic script, since a page from disk may load no module. */
export const siteBundles = [
  {
    input: 'dist/lib/site/main.js',
    output: { file: 'dist/metacast-site.js', format: 'iife' },
    plugins: [terser({ ecma: 2022 })],
  },
];
