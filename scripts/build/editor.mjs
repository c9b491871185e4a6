import { nodeResolve } from '@rollup/plugin-node-resolve';

export const editorBundles = [
  {
    input: 'demo/playground/main.js',
    output: { file: 'dist/demo/playground.js' },
    plugins: [nodeResolve({ browser: true })],
  },
];
