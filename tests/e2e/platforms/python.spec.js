import { button, expect, isolatedTest as test, open, result } from '../fixtures.js';
import { listing, programLink } from '../programs.js';
import { hostUnder } from '../static-host.js';

test.use({ serviceWorkers: 'allow' });

test('Python loads only when it is wanted, under a sub-path, and then works offline', async ({
  page
}) => {
  const host = await hostUnder('/~teacher/graphs/');
  const asked = [];
  host.locate = (path) => (asked.push(path), path);
  const verdict = page.locator('[data-verdict]');
  await open(page, host.url + programLink('python', listing('method.py')));
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  expect(asked.filter((path) => /pyodide|python_stdlib/.test(path))).toEqual([]);

  host.trouble = (response) => response.writeHead(503).end('down');
  await button(page, 'Check').click();
  await expect(page.getByRole('alert')).toContainText('Python could not be loaded');
  host.trouble = undefined;
  await button(page, 'Check').click();
  await expect(page.getByRole('progressbar', { name: /Python/ })).toBeAttached();
  await expect(verdict).toHaveAttribute('data-verdict', 'pass', { timeout: 60_000 });

  host.stop();
  await page.reload();
  await button(page, 'Edit a copy').click();
  // One call of a library has no loop to count, so only the clock stops it.
  await page
    .getByRole('textbox', { name: 'Your code' })
    .fill('def widest(c, start, target):\n    return sum(range(10 ** 15))');
  await button(page, 'Check').click();
  await expect(verdict).toHaveAttribute('data-verdict', 'stopped', { timeout: 60_000 });
  await page
    .getByRole('textbox', { name: 'Your code' })
    .fill(
      'from pyodide_js import runPython\ndef widest(c, start, target):\n    return runPython.constructor("return origin + typeof document")()'
    );
  await button(page, 'Run').click();
  await expect(result(page)).toContainText("returns 'nullundefined'", { timeout: 60_000 });
});
