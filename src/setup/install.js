// Installs the dependencies when they are missing or the lockfile has changed.
// It runs before anything is installed, so it uses Node's own modules only.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { refusalOf } from './node-version.js';

const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
const refusal = refusalOf(process.versions.node, engines.node);
if (refusal) {
  console.error(refusal);
  process.exit(1);
}

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
const packagesIn = (path) =>
  existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};

const installed = packagesIn('node_modules/.package-lock.json');
const missing = Object.entries(packagesIn('package-lock.json')).some(
  ([path, { version, optional }]) => path && !optional && installed[path]?.version !== version
);

if (missing) {
  console.log('Installing dependencies…');
  // Scripts are skipped because `prepare` would build what the caller is about to build.
  execSync('npm ci --include=dev --ignore-scripts --loglevel=error', { stdio: 'inherit' });
}
