import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import { join, relative, sep } from 'node:path';
import ts from 'typescript-eslint';

/** A folder of `src/lib` imports only from the rows above its own. */
const ROWS = [
  ['messages'],
  ['network', 'ui'],
  ['solver', 'read', 'links', 'layout', 'runtime'],
  ['timeline', 'doubts'],
  ['algorithms', 'views'],
  ['marking', 'write'],
  ['player', 'explorers'],
  ['course', 'playground', 'practice', 'coding'],
  ['site']
];
const rowOf = (folder) => ROWS.findIndex((row) => row.includes(folder));
const folderOf = (path) => relative(join(import.meta.dirname, 'src/lib'), path).split(sep)[0];

/** It resolves each path, so that relative and dynamic imports are held to the rows too. */
const importsFromAbove = {
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration'({
      source
    }) {
      const path = source?.value ?? '';
      if (!/^(\$lib\/|\.)/.test(path)) return;
      const own = folderOf(context.filename);
      const other =
        path[0] === '.' ? folderOf(join(context.filename, '..', path)) : path.split('/')[1];
      if (other === own || (rowOf(other) >= 0 && rowOf(other) < rowOf(own))) return;
      context.report({
        node: source,
        message: `${own} may import only from the rows above it, and ${other} is not there.`
      });
    }
  })
};

export default ts.config(
  { ignores: ['.svelte-kit', 'build', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // Links are built by `pageUrl`, which this rule cannot see through.
    rules: { 'svelte/no-navigation-without-resolve': 'off' }
  },
  {
    files: ['src/**/*.ts', 'src/**/*.svelte'],
    plugins: { '@typescript-eslint': ts.plugin },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }]
    }
  },
  {
    // A listing is only its functions. The page calls them, and joins each to those that it needs.
    files: ['content/programs/**'],
    rules: { '@typescript-eslint/no-unused-vars': 'off', 'no-undef': 'off' }
  },
  {
    files: ['src/lib/*/**'],
    plugins: { folders: { rules: { 'imports-from-above': importsFromAbove } } },
    rules: { 'folders/imports-from-above': 'error' }
  },
  {
    files: ['src/lib/{messages,network,solver,read,doubts}/**', 'src/lib/write/csv.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { group: ['$*', 'svelte*'], message: 'The command runs this without SvelteKit.' }
          ]
        }
      ]
    }
  },
  {
    files: ['src/lib/{player,write/pictures,write/animation}/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ['$lib/algorithms/*', '$lib/solver/*'],
              message: 'Take a timeline: this knows no algorithm.'
            }
          ]
        }
      ]
    }
  },
  {
    files: ['src/**'],
    ignores: ['src/lib/{network,solver}/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        {
          property: 'capacities',
          message: 'Ask `network` for arcs: how they are stored is its business.'
        }
      ]
    }
  }
);
