// Finds a Chromium, a Firefox and a WebKit for the tests. Run as a script, it obtains them if need be.
import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SETTING = 'WIDEST_ROUTE_BROWSER';
/** The shell comes first: it opens no window for each test, and so runs them much sooner. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe'
];

const FIREFOX_SETTING = 'WIDEST_ROUTE_FIREFOX';
const FIREFOX_NAMES = ['firefox-esr', 'firefox', 'firefox.exe'];
/** Older ones speak too little WebDriver BiDi for Puppeteer. */
const OLDEST_FIREFOX = 129;

const onPath = (names) =>
  names.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))
  );

function candidates(setting, names) {
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen))
    throw new Error(`${setting} is ${chosen}, which does not exist.`);
  return chosen ? [chosen] : onPath(names);
}

const findBrowser = () =>
  [...candidates(SETTING, NAMES), chromium.executablePath()].find(existsSync);

const versionOf = (path) => Number(`${spawnSync(path, ['--version']).stdout}`.match(/\d+/));

export const findFirefox = () =>
  candidates(FIREFOX_SETTING, FIREFOX_NAMES).find(
    (path) => existsSync(path) && versionOf(path) >= OLDEST_FIREFOX
  );

const WEBKIT_SETTING = 'WIDEST_ROUTE_WEBKIT';

/** WebKitGTK's driver, the small browser that it drives, and a virtual screen. They exist only on Linux. */
export function findWebKit() {
  if (process.platform !== 'linux') return undefined;
  const within = (folder, pattern) =>
    (existsSync(folder) ? readdirSync(folder) : [])
      .filter((name) => pattern.test(name))
      .map((name) => join(folder, name));
  const homes = ['/usr/libexec', ...within('/usr/lib', /-linux-gnu$/)].flatMap((folder) =>
    within(folder, /^webkit2?gtk-/)
  );
  const [driver, screen] = ['WebKitWebDriver', 'Xvfb'].map((name) =>
    onPath([name]).find(existsSync)
  );
  const browser =
    process.env[WEBKIT_SETTING] ?? homes.map((home) => join(home, 'MiniBrowser')).find(existsSync);
  return driver && screen && browser ? { driver, screen, browser } : undefined;
}

export const launchOptions = () => ({
  executablePath: findBrowser(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic'
  ]
});

const run = (command, timeout) => spawnSync(command, { shell: true, stdio: 'inherit', timeout });
const isDebianRoot = process.getuid?.() === 0 && existsSync('/etc/debian_version');

function installPackage(name) {
  run('apt-get update -qq');
  run(`DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${name}`);
}

function obtainBrowser() {
  run('npx playwright install --no-shell chromium', 180_000);
  if (isDebianRoot && findBrowser()) run('npx playwright install-deps chromium');
  else if (isDebianRoot)
    for (const name of NAMES.slice(0, 2)) if (!findBrowser()) installPackage(name);
  if (findBrowser()) return;
  console.error(`No browser was found. Install Chromium or Chrome, or set ${SETTING} to one.`);
  process.exit(1);
}

function obtainFirefox() {
  if (isDebianRoot) installPackage('firefox-esr');
  if (findFirefox()) return;
  console.log(
    `The Firefox tests will be skipped: no Firefox ${OLDEST_FIREFOX} or later was found. Install one, or set ${FIREFOX_SETTING} to its path.`
  );
}

function obtainWebKit() {
  if (isDebianRoot) installPackage('webkit2gtk-driver xvfb xauth');
  if (findWebKit()) return;
  console.log(
    `The WebKit tests will be skipped. They need WebKitWebDriver and Xvfb on PATH, and WebKitGTK's MiniBrowser, whose path ${WEBKIT_SETTING} can give.`
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (!findBrowser()) obtainBrowser();
  if (process.argv.includes('--all') && !findFirefox()) obtainFirefox();
  if (process.argv.includes('--all') && !findWebKit()) obtainWebKit();
}
