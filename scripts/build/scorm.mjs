import terser from '@rollup/plugin-terser';

/** What the launch page of a SCORM package runs. */
export const scormBundle = {
  input: 'dist/lib/embed/scorm/main.js',
  output: { file: 'dist/metacast-scorm.js', format: 'iife' },
  plugins: [terser({ ecma: 2022 })],
};
