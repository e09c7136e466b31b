import { table1 } from '$lib/network/examples';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { city, cityFiles } from '../../towns';
import { rowsOf } from '../helpers';

const COMMAND = 'dist/cli/main.js';
const TABLE = rowsOf(table1).join('\n');
const run = (args, input = TABLE) =>
  spawnSync('node', [COMMAND, ...args.split(' ')], { input, encoding: 'utf8', maxBuffer: 1e7 });

test('solve --json', () => {
  expect(JSON.parse(run('solve - --from 5 --to 3 --json').stdout)).toEqual({
    capacity: 23,
    estimates: [28, 23],
    routes: [
      ['5', '2', '4', '3'],
      ['5', '2', '4', '6', '3']
    ],
    moreRoutes: false,
    cut: ['2', '5'],
    notes: ['6 × 6 matrix, unlabelled, directed.']
  });
});

test('solve prints the iterations and routes for a person', () => {
  const { stdout } = run('solve - --from 6 --to 2');
  expect(stdout).toContain('Iteration 1: the estimate 26 reaches only {3, 6}.');
  expect(stdout).toContain('6 → 3 → 5 → 2   (critical: 3 → 5)');
});

describe('another reading', () => {
  const ROADS = 'from,to,capacity,lanes\na,b,900,2\nc,b,1200,2\nc,d,,1';
  const notesOf = (args, input = ROADS) =>
    JSON.parse(run(`solve - --json ${args}`, input).stdout).notes;

  test('is told after the answer with its flag, if it would change the answer', () => {
    const told =
      'Read as one-way. If these arcs run both ways, the answer is 900. Make them two-way: add --undirected';
    expect(notesOf('--from a --to c').filter((note) => note.includes(' If '))).toEqual([told]);
    expect(run('solve - --from a --to c', ROADS).stdout).toMatch(
      new RegExp(`no route[^]*\n${told}\n$`)
    );
    expect(notesOf('--from a --to c --directed').join()).not.toMatch('both ways');
  });

  test('may need the input to be read again', () =>
    expect(notesOf('--from a --to b').at(-1)).toMatch(
      /one lane.*the answer is 1800\..*add --lanes lanes$/
    ));

  test('is found for a long file too, whose bytes are not kept', () => {
    const folder = mkdtempSync(join(tmpdir(), 'widest-route-'));
    const file = join(folder, 'roads.csv');
    writeFileSync(file, `${ROADS}\n${`# ${'-'.repeat(1000)}\n`.repeat(5000)}`);
    const { stdout } = spawnSync('node', [COMMAND, 'solve', file, '--from', 'a', '--to', 'b']);
    rmSync(folder, { recursive: true });
    expect(`${stdout}`).toMatch('the answer is 1800.');
  });

  test('gives no made-up number for a route with no limit', () =>
    expect(notesOf('--from c --to d').at(-1)).toMatch(
      /a route has no limit either\..*add --missing 10000$/
    ));

  test('is counted for a table', () =>
    expect(run('table -', 'a b 5\nb c 7').stderr).toMatch('run both ways, 3 answers change.'));
});

test('a flag’s value may be negative', () =>
  expect(run('table - --absent -1', '-1 5\n-1 -1').stdout).toBe(run('table -', '0 5\n0 0').stdout));

test('a city is solved round its zones, with its shortest route first, and has no table', () => {
  const [roads] = Object.values(cityFiles(city(5000), 300));
  const { routes, moreRoutes, notes } = JSON.parse(
    run('solve - --from 1 --to 5000 --json', roads).stdout
  );
  expect(notes.join()).toContain('zones');
  const through = JSON.parse(run('solve - --from 400 --to 4600 --json', roads).stdout);
  expect([routes, moreRoutes]).toEqual([[], false]);
  expect(through.routes.flat().filter((name) => name <= 300)).toEqual([]);
  expect(through.routes[0].length).toBe(Math.min(...through.routes.map(({ length }) => length)));
  expect(run('solve - --from 400 --to 4600', roads).stdout).toMatch(
    /reaches only \d+ vertices[^]*passing through no zone[^]*The first 20 optimal/
  );
  expect(run('table -', roads)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('up to 4,000')
  });
});

test('a misspelt end gets the nearest name', () => {
  expect(run('solve - --from Harbor --to Mill', 'Mill Harbour 5\nHarbour Quay 7').stderr).toContain(
    '--from: no vertex is called “Harbor”. Did you mean “Harbour”?'
  );
});

test('no route is an answer', () => {
  expect(run('solve - --from 2 --to 1', '0 5\n0 0')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('no route')
  });
});

test('table prints CSV and keeps its notes apart', () => {
  const { stdout, stderr } = run('table -', 'a b 5\nb c 7');
  expect(stdout).toBe('from\\to,a,b,c\na,0,5,5\nb,0,0,7\nc,0,0,0\n');
  expect(stderr).toMatch(/^Edge list of 3 vertices/);
});

test('the answer has its unit, and says what it leaves out', () => {
  const input = 'a -> b 7.5 t\nb -> c\nb -> d 9 t';
  expect(run('solve - --from a --to d', input).stdout).toContain(
    'is 7.5 t, leaving out 1 arc with no capacity.'
  );
  expect(run('solve - --from a --to c', input).stdout).toContain(
    'no route from a to c, leaving out 1 arc'
  );
  expect(JSON.parse(run('solve - --from a --to c --json', input).stdout)).toMatchObject({
    unit: 't',
    leftOut: [['b', 'c']]
  });
  expect(run('solve - --from a --to c --missing 3', input).stdout).toContain('is 3 t.');
});

test('a query gives the ends, unless the flags do', () => {
  const input = '3 2\n1 2 5\n2 3 7\n2 3';
  expect(run('solve -', input).stdout).toContain('from 2 to 3 is 7');
  expect(run('solve - --from 1', input).stdout).toContain('from 1 to 3 is 5');
});

test.each(['0 9 999\n9 0 6\n999 6 0', '0 9 -1\n9 0 6\n-1 6 0', '0 0 0\n9 0 0\n0 6 0'])(
  'the flag that is offered works: %j',
  (input) => {
    const [, flag] = run('table -', input).stderr.match(/: add (.*)/);
    expect(run(`solve - --from 1 --to 3 ${flag}`, input).stdout).toContain('is 6.');
  }
);

test('--help and --version', () => {
  expect(run('--help').stdout).toContain('widest-route solve FILE');
  expect(run('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  ['table missing.csv', /no such file/],
  ['table - --format pdf', /format “pdf” is not known/],
  ['table - --fast', /--fast/],
  ['solve - --from 1', /both ends/],
  ['solve - --from 1 --to 9', /--to: no vertex is called “9”/],
  ['solve - --from 1 --to 1', /same vertex/],
  ['slove', /no command/],
  ['--port x', /--port/],
  ['table -', /add --format edges/, '1 2 5\n2 3 7\n1 3 4']
])('%s exits 2 with a message', (args, message, input) => {
  const { status, stderr } = run(args, input);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe('serve', () => {
  let server, port;
  const request = async (path) =>
    (await once(get({ host: '127.0.0.1', port, path }), 'response'))[0].resume();

  beforeAll(async () => {
    server = spawn('node', [COMMAND, '--port', '0']);
    port = `${await once(server.stdout, 'data')}`.match(/127\.0\.0\.1:(\d+)/)[1];
  });
  afterAll(() => server.kill());

  test('adds the final slash to a page', async () => {
    expect((await request('/lessons/notes')).headers.location).toBe('/lessons/notes/');
    expect((await request('/lessons/notes/')).statusCode).toBe(200);
  });

  test.each(['/../package.json', '/%2e%2e/package.json', '/..%2fpackage.json', '/%', '/%00'])(
    'serves nothing outside the site: %s',
    async (path) => {
      expect((await request(path)).statusCode).toBe(404);
    }
  );

  test('says what to do when the port is taken', () => {
    expect(run(`--port ${port}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/taken.*--port/)
    });
  });
});
