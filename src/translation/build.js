// Builds the site in every language at once: the English into `build`, and each translation into a folder of that.
import { execFile } from 'node:child_process';
import { readdirSync, renameSync, rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { SOURCE_LANGUAGE, translations } from './languages.js';

/**
 * @param {string[]} command a script and its arguments
 * @param {Record<string, string>} [env]
 */
async function run(command, env) {
  try {
    await promisify(execFile)(process.execPath, command, { env: { ...process.env, ...env } });
  } catch (error) {
    const { stdout, stderr } = /** @type {{ stdout: string, stderr: string }} */ (error);
    console.error(stdout, stderr);
    process.exit(1);
  }
}

/** @param {string} language */
const workFolderOf = (language) => `.svelte-kit/languages/${language}`;

// Every build reads the TypeScript settings that this writes.
await run(['node_modules/@sveltejs/kit/svelte-kit.js', 'sync']);
await Promise.all(
  [SOURCE_LANGUAGE, ...translations].map((language) =>
    // Vite's lock keeps two builds from writing to one folder, and these have a folder each.
    run(['node_modules/vite/bin/vite.js', 'build', '--bypass-lock'], {
      SITE_LANGUAGE: language,
      SITE_WORK_FOLDER: workFolderOf(language)
    })
  )
);

rmSync('build', { recursive: true, force: true });
renameSync(`${workFolderOf(SOURCE_LANGUAGE)}/site`, 'build');
for (const language of translations) {
  renameSync(`${workFolderOf(language)}/site`, `build/${language}`);
  // Python is most of the site's size, so every language loads the English site's copy.
  const assets = `build/${language}/_app/immutable/assets`;
  for (const file of readdirSync(assets))
    if (/^(pyodide|python_stdlib)/.test(file)) rmSync(`${assets}/${file}`);
}
