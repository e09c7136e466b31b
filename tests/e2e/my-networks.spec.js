import {
  button,
  choosePreset,
  downloaded,
  expect,
  expectAnswer,
  expectFragment,
  expectStored,
  isolatedTest,
  myNetworks,
  open,
  openBlank,
  pasteBox,
  ready,
  test,
  upload
} from './fixtures.js';

const listOf = (start, limit) => `from,to,limit\n${start},Quay,${limit}\nQuay,Ford,50`;

async function enter(page, start, limit) {
  await pasteBox(page).fill(listOf(start, limit));
  await expectAnswer(page, limit, `from ${start} to Ford`);
  await expectStored(page).toEqual({ text: listOf(start, limit), firstArc: limit });
}

async function append(page, line) {
  await pasteBox(page).press('Control+End');
  await page.keyboard.insertText(line);
}

async function reopen(page, name) {
  await (await myNetworks(page)).filter({ hasText: name }).getByRole('button').first().click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

test('work outlasts a link and a reload, and is reopened from the list', async ({ page }) => {
  await open(page, '/playground');
  await enter(page, 'Alder', 41);
  await choosePreset(page, 'Many ties');
  await enter(page, 'Birch', 43);
  await open(page, '/playground#matrix=0,5;0,0');
  await expectAnswer(page, 5);
  await page.reload();
  await ready(page);
  await expectAnswer(page, 5);
  await expect(await myNetworks(page)).toHaveText([/^Birch/, /^Alder/]);
  await button(page, 'Close').click();
  await reopen(page, 'Alder');
  await expectAnswer(page, 41, 'from Alder to Ford');
  await expect(pasteBox(page)).toHaveValue(listOf('Alder', 41));
});

test('the list renames, duplicates and deletes with undo, and goes to a file and back', async ({
  page,
  forgetAll
}) => {
  await open(page, '/playground');
  await enter(page, 'Alder', 41);
  const lines = await myNetworks(page);
  await expect(lines).toHaveText([
    /^Alder, Quay and Ford\s+3 vertices, 2 arcs\s+·\s+\d+ \w+ 20\d\d/
  ]);
  await button(page, 'Rename').click();
  await page.getByLabel('New name').fill('<b>Ours</b>');
  await page.keyboard.press('Enter');
  await expect(lines).toHaveText([/^<b>Ours<\/b>/]);
  await button(page, 'Duplicate').click();
  await expect(lines).toHaveCount(2);
  await button(lines.first(), 'Delete').dblclick();
  await expect(lines).toHaveText([/\(copy\)/]);
  await button(page, 'Undo the deletion').click();
  await expect(lines).toHaveCount(2);

  const file = await downloaded(page, 'Save all to a file');
  await forgetAll();
  await open(page, '/playground');
  for (const said of ['Restored 2 networks', '2 were here already']) {
    await upload(page, 'my-networks.json', file);
    await expect(page.getByRole('dialog')).toContainText(said);
  }
  await button(page, /\(copy\)/).click();
  await expect(pasteBox(page)).toHaveValue(listOf('Alder', 41));
});

test('two tabs that edit one network end with both versions', async ({ page, context }) => {
  await open(page, '/playground');
  await enter(page, 'Alder', 41);
  const other = await context.newPage();
  await open(other, '/playground');
  await append(page, '\nAlder,Ford,44');
  await expectAnswer(page, 44);
  await expectStored(page).toMatchObject({ text: expect.stringContaining('44') });
  await append(other, '\nAlder,Ford,48');
  await expect(other.getByRole('alert')).toContainText('Both versions are in My networks');
  await expectFragment(other).toContain('0,41,48');
  await expect(await myNetworks(other)).toHaveCount(2);
  for (const [tab, answer] of [
    [page, 44],
    [other, 48]
  ]) {
    await tab.reload();
    await expectAnswer(tab, answer);
  }
});

test('a tab that is returned to shows what another has done', async ({ page, context }) => {
  await open(page, '/playground');
  await enter(page, 'Alder', 41);
  const other = await context.newPage();
  await open(other, '/playground');
  await button(page, /without it/)
    .first()
    .click();
  await expectStored(page).toMatchObject({ whatIfs: 1 });
  await append(other, '\nAlder,Ford,12');
  await expectAnswer(other, 12, 'closed');
  await expectStored(other).toMatchObject({ text: expect.stringContaining('12') });
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await expectAnswer(page, 12, 'closed');
  await expect(page.getByText('a change from another tab')).toBeVisible();
});

for (const isGranted of [true, false]) {
  test(`persistent storage is asked for, and ${isGranted ? 'granted' : 'its refusal is told'}`, async ({
    page
  }) => {
    await open(page, '/playground');
    await page.evaluate((isGranted) => {
      navigator.storage.persist = async () => (window.persists = isGranted);
      navigator.storage.persisted = async () => !!window.persists;
    }, isGranted);
    await enter(page, 'Alder', 41);
    await expect.poll(() => page.evaluate(() => window.persists)).toBe(isGranted);
    await expect(await myNetworks(page)).toHaveCount(1);
    await expect(page.getByText('may delete them')).toHaveCount(Number(!isGranted));
  });
}

test('work that was stored at version 1 arrives whole', async ({ page }) => {
  await openBlank(page);
  await page.evaluate(async () => {
    const work = (start, positions) => ({
      network: { size: 2, labels: [start, 'b'], capacities: Float64Array.of(0, 5, 7, 0) },
      ...{ from: 1, to: 0, rule: 'simple', text: `${start} b 5\nb ${start} 7`, positions },
      ...{ options: {}, notes: [], symmetric: false }
    });
    const opening = indexedDB.open('widest-route');
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore('playground');
      store.put({ version: 1, works: [work('a', [[170, 143]])] }, 'current');
      store.put({ version: 1, works: [work('old'), work('older')] }, 'earlier');
    };
    await new Promise((resolve) => (opening.onsuccess = resolve));
  });
  await open(page, '/playground');
  await expectAnswer(page, 7, 'from b to a');
  await expect(pasteBox(page)).toHaveValue('a b 5\nb a 7');
  // In version 1, the dragged vertex was in the middle of the drawing, and the other at its right edge.
  await expectFragment(page).toMatch(/rule=simple.*at=500,500;1000,500/);
  await page.reload();
  await ready(page);
  await expect(await myNetworks(page)).toHaveText([/^a and b/, /^old and/, /^older and/]);
  await button(page, /^older/).click();
  await expect(pasteBox(page)).toHaveValue('older b 5\nb older 7');
});

const block = () => {
  for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      }
    });
  }
};
const fill = () => {
  IDBObjectStore.prototype.put = () => {
    throw new DOMException('Full', 'QuotaExceededError');
  };
};

for (const [message, refuse] of [
  ['blocks storage', block],
  ['storage is full', fill]
]) {
  isolatedTest(`“${message}” is said at once, with a download`, async ({ page }) => {
    await page.addInitScript(refuse);
    await open(page, '/playground');
    await pasteBox(page).fill(listOf('Alder', 41));
    await expectAnswer(page, 41);
    await expect(page.getByRole('alert')).toContainText(message);
    await choosePreset(page, 'Table 1');
    const { networks } = JSON.parse(await downloaded(page, 'Download my networks'));
    expect(networks).toMatchObject([{ text: listOf('Alder', 41) }]);
  });
}
