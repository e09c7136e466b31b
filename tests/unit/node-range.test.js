import { readFileSync } from 'node:fs';
import { satisfies } from 'semver';
import { expect, test } from 'vitest';
import { refusalOf } from '../../src/setup/node-version.js';

const json = (path) => JSON.parse(readFileSync(path, 'utf8'));
const range = json('package.json').engines.node;
const versions = [18, 19, 20, 21, 22, 23, 24, 25, 26].flatMap((major) =>
  Array.from({ length: 25 }, (_, minor) => `${major}.${minor}.0`)
);

test('the promised versions of Node are those that every dependency accepts', () => {
  const demands = Object.entries(json('package-lock.json').packages).flatMap(
    ([path, { engines, optional }]) => (path && !optional && engines?.node) || []
  );
  expect(versions.filter((version) => satisfies(version, range))).toEqual(
    versions.filter((version) => demands.every((demand) => satisfies(version, demand)))
  );
});

test('set-up refuses every other version, in one line', () => {
  expect(versions.filter((version) => !refusalOf(version, range))).toEqual(
    versions.filter((version) => satisfies(version, range))
  );
  expect(refusalOf('22.12.0', range)).toBe(
    'Widest Route needs Node 20 (from 20.19), 22 (from 22.13), or 24 and later, but this is Node 22.12.0.'
  );
});
