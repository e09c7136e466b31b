// Prints the table of docs/performance.md. An argument runs only the parts whose names contain it.
import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { launchOptions } from '../browser.js';
import { benchLists, benchSparse } from './cities.js';
import { benchAllPairs, benchReading, benchSolve } from './library.js';
import {
  benchCity,
  benchCode,
  benchLayout,
  benchLessons,
  benchLoading,
  benchSteps,
  benchWorksheet
} from './pages.js';

const wanted = (parts) =>
  Object.entries(parts)
    .filter(([name]) => name.toLowerCase().includes(process.argv[2] ?? ''))
    .map(([, part]) => part);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
console.log('| Work | Measured | Target |\n| --- | --- | --- |');
for (const part of wanted({ benchSolve, benchSparse, benchAllPairs, benchReading, benchLists }))
  await part();

const server = spawn('node', ['dist/cli/main.js', '--port', '0']);
const [site] = `${await once(server.stdout, 'data')}`.match(/http:\S+/);
const browser = await chromium.launch(launchOptions());
try {
  for (const part of wanted({
    benchSteps,
    benchLayout,
    benchLoading,
    benchCity,
    benchWorksheet,
    benchCode,
    benchLessons
  }))
    await part(browser, site);
  console.log(`\nChromium ${browser.version()}`);
} finally {
  await browser.close();
  server.kill();
}
