import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import litA11y from 'eslint-plugin-lit-a11y';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCycle } from './scripts/lint/no-import-cycle.mjs';

/** Imports run one way: editor → player → ui → playback → format, embed → player, and cli → format. */
const layer = (name, forbidden) => ({
  files: [`src/${name}/**/*.ts`],
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ regex: forbidden, message: `src/${name} must not use this.` }] }],
  },
});

/** The layers above playback use one module of it. */
const PLAYBACK_INSIDES = '/playback/(?!session\\.js$)';

export default defineConfig(
  { ignores: ['dist', '.cache', 'demo/talk', '**/node_modules'] },
  js.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['test/**/*.test.js'],
    ignores: ['test/{exact,smoke}/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '/support/',
              importNames: ['framesDuring', 'picturesDuring', 'soundDuring', 'itPlaysThroughItsCuts'],
              message: 'A test that records frames or sound needs the CPU to itself. Put it in test/exact.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [
      ts.configs.recommendedTypeChecked,
      lit.configs['flat/recommended'],
      wc.configs['flat/recommended'],
      litA11y.configs.recommended,
    ],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'local/no-import-cycle': 'error',
    },
  },
  {
    // The oldest browsers that the player supports lack these.
    files: ['src/{format,common,playback,ui,player,editor,site,embed}/**/*.ts'],
    rules: { 'no-restricted-properties': ['error', { object: 'URL', property: 'canParse' }] },
  },
  {
    files: ['src/{ui,player}/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'TemplateElement[value.raw=/:has\\(/]', message: 'Firefox has :has() only from version 121.' },
      ],
    },
  },
  layer('format', '^node:|^lit|^hls|/(common|playback|ui|player|editor|site|embed|cli)/'),
  layer('common', '^node:|^lit|^hls|/(format|playback|ui|player|editor|site|embed|cli)/'),
  layer('playback', '^node:|^lit|/(ui|player|editor|site|embed|cli)/'),
  layer('ui', `^node:|${PLAYBACK_INSIDES}|/(player|editor|site|embed|cli)/`),
  layer('player', `^node:|${PLAYBACK_INSIDES}|/(editor|site|embed|cli)/`),
  layer('editor', '^node:|/player/(?!(editor-seam|attributes)\\.js$)|/(playback|site|embed|cli)/'),
  layer('site', '^node:|^lit|/(playback|ui|player|editor|embed|cli)/'),
  layer('embed', '^node:|^lit|/player/(?!attributes\\.js$)|/(playback|ui|editor|site|cli)/'),
  layer('cli', '^lit|^hls|/(common|playback|ui|player|editor|embed)/'),
);
