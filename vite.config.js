import { sveltekit } from '@sveltejs/kit/vite';
import { createReadStream, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'vite';
import { defineConfig } from 'vitest/config';
import { language, languages } from './src/translation/languages.js';
import { translate } from './src/translation/plugin.js';

/** KaTeX lists each font in three formats; the two older ones would only fill the offline cache. */
const woff2Only = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (css, id) =>
    id.includes('katex.min.css')
      ? css.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '')
      : undefined
};

/** D3 makes each distribution by a call, so a bundler would keep them all. */
const pureDistributions = {
  name: 'pure-distributions',
  transform: (code, id) =>
    id.includes('d3-random')
      ? code.replaceAll('(function sourceRandom', '/* @__PURE__ */ $&')
      : undefined
};

/** The sandbox can fetch nothing, so its worker is handed to it as one text, in development too. */
const bundled = {
  name: 'bundled',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith('?bundled')) return undefined;
    const { output } = await build({
      configFile: false,
      logLevel: 'warn',
      publicDir: false,
      plugins: [translate(language)],
      build: {
        write: false,
        modulePreload: false,
        rolldownOptions: { input: id.split('?')[0] }
      }
    });
    for (const file of output[0].moduleIds)
      if (file[0] !== '\0') this.addWatchFile(file.split('?')[0]);
    return `export default ${JSON.stringify(output[0].code)};`;
  }
};

const PYTHON_FILES = [
  'pyodide.asm.wasm',
  'python_stdlib.zip',
  'pyodide.asm.mjs',
  'pyodide.mjs',
  'pyodide-lock.json'
];
const pythonPath = (file) => `node_modules/pyodide/${file}`;

/** The page fetches Python's files as bytes, so the development server must not rewrite them. */
const python = {
  name: 'python',
  config: () => ({
    define: {
      PYTHON_BYTES: PYTHON_FILES.reduce((sum, file) => sum + statSync(pythonPath(file)).size, 0)
    }
  }),
  configureServer: ({ middlewares }) =>
    void middlewares.use(({ url }, response, next) => {
      const file = PYTHON_FILES.find((each) => url === `/${pythonPath(each)}`);
      return file ? createReadStream(pythonPath(file)).pipe(response) : next();
    })
};

const groups = [
  // One style sheet, or a lazily loaded lesson would show unstyled until its script arrived.
  { name: 'styles', test: /\.css$/ },
  // What nearly every page needs goes in few files, since dozens of small ones compress poorly.
  { name: 'svelte', test: /node_modules[\\/]svelte[\\/]src[\\/](?!motion)/ },
  // Each group also takes whatever its files import, unless an earlier group has that.
  ...Object.entries({
    page: 'messages/terms|Sentence|Figure|Term|Choice|step-memory|PageHead|SiteHeader',
    graph: 'GraphView|Readout|Legend|examples|solve|reach|routes|first-of|build',
    views: 'ViewGrid',
    map: 'MapView',
    player: 'Replay',
    kotov: 'kotov/run|write-link'
  }).map(([name, files]) => ({
    name,
    test: new RegExp(`/(${files})\\.(svelte|ts)$`.replaceAll('/', '[\\\\/]'))
  }))
];

export default defineConfig({
  plugins: [translate(language), woff2Only, pureDistributions, bundled, python, sveltekit()],
  resolve: { alias: { $lessons: resolve('content', language) } },
  define: { SITE_LANGUAGE: JSON.stringify(language), SITE_LANGUAGES: JSON.stringify(languages) },
  build: {
    // The content security policy allows no inlined fonts.
    assetsInlineLimit: 0,
    rolldownOptions: {
      checks: { pluginTimings: false },
      output: { codeSplitting: { groups } }
    }
  },
  worker: { format: 'es', plugins: () => [translate(language)] },
  server: { fs: { allow: ['content'] } },
  test: {
    projects: [
      // Files that share a process load and compile the library once.
      {
        extends: true,
        test: {
          name: 'pure',
          include: ['tests/unit/**/*.test.js'],
          exclude: ['tests/unit/{playground,practice,russian}/**/*.test.js'],
          isolate: false
        }
      },
      // These stand in for the browser's storage, so each has a process to itself.
      {
        extends: true,
        test: { name: 'storing', include: ['tests/unit/{playground,practice}/**/*.test.js'] }
      },
      {
        extends: true,
        plugins: [translate('ru')],
        define: { SITE_LANGUAGE: '"ru"' },
        test: { name: 'russian', include: ['tests/unit/russian/*.test.js'], isolate: false }
      }
    ],
    // The default leaves one core idle, which on two cores is half of them.
    maxWorkers: '100%',
    testTimeout: 60_000,
    chaiConfig: { truncateThreshold: 0 }
  }
});
