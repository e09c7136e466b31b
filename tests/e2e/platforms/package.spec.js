import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { button, expect, expectAnswer, isolatedTest as test, open } from '../fixtures.js';
import { listing, programLink } from '../programs.js';

const PROGRAM = `
import { readNetwork, solve, type Solution } from 'widest-route';
const { network } = await readNetwork('a b 5\\nb c 7');
const solution: Solution = solve(network, 0, 2);
// @ts-expect-error The types are real, not \`any\`.
solution.width;
console.log(String(solution.capacity));
`;

/** npm 10 runs `prepare` despite --ignore-scripts, which would rebuild the site under other tests. */
function copyWithoutPrepare(copy) {
  const skipped = ['node_modules', '.git', '.svelte-kit', 'test-results'];
  cpSync('.', copy, { recursive: true, filter: (path) => !skipped.includes(path) });
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  delete manifest.scripts.prepare;
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
}

test('the tarball installs elsewhere, and its command, library and site work', async ({ page }) => {
  test.slow();
  const folder = mkdtempSync(join(tmpdir(), 'widest-route-'));
  const run = (command, cwd = folder) => execSync(command, { cwd, encoding: 'utf8' });
  const copy = join(folder, 'checkout');
  copyWithoutPrepare(copy);
  const [{ filename, files }] = JSON.parse(run('npm pack --json --pack-destination ..', copy));
  expect(new Set(files.map(({ path }) => path.split('/')[0]))).toEqual(
    new Set(['LICENSE', 'README.md', 'build', 'dist', 'package.json'])
  );

  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'roads.txt'), 'a b 5\nb c 7');
  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  run(`npm install --prefer-offline --no-audit --no-fund ./${filename}`);
  expect(run('npx --no widest-route solve roads.txt --from a --to c')).toContain(
    'from a to c is 5'
  );
  run(
    `node "${resolve('node_modules/typescript/bin/tsc')}" --strict --module nodenext --target es2022 program.ts`
  );
  expect(run('node program.js').trim()).toBe('5');

  const server = spawn('node', ['node_modules/widest-route/dist/cli/main.js', '--port', '0'], {
    cwd: folder
  });
  try {
    const [address] = `${await once(server.stdout, 'data')}`.match(/http:\S+/);
    await open(page, `${address}playground`);
    await expectAnswer(page, 23);
    await open(page, address + programLink('python', listing('squared.py')));
    await button(page, 'Check').click();
    await expect(page.locator('[data-verdict=pass]')).toBeVisible({ timeout: 60_000 });
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
});
