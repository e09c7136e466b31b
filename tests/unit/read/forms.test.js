import { fromMatrix } from '$lib/index';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, rowsOf } from '../helpers';
import { expectedArcs, FORMS, networksFor } from './forms';
import { arcsIn, reading } from './reading';

test.each(Object.entries(FORMS))('a random network reads back the same as %s', (name, form) =>
  check(
    fc.asyncProperty(networksFor(form), async (network) => {
      const input = form.write(network);
      expect(await arcsIn(input), `${input}`).toBe(expectedArcs(network, form.twoWay));
    }),
    name === 'DOT' ? 25 : 100
  )
);

const SCRAPS = [
  ...'0179 \t\n\n,;:=-.<>"\'[]{}()*#%?\\/&é',
  '->',
  '--',
  ' t',
  '1e999',
  '99999999999',
  '__proto__',
  'constructor',
  '\n\n'
];

const damage = fc.record({
  at: fc.nat(),
  length: fc.oneof(fc.nat(2), fc.nat(40)),
  put: fc.oneof(fc.constant(''), fc.constantFrom(...SCRAPS), fc.nat()),
  isCut: fc.nat(19).map((n) => n === 19)
});

/** Takes a piece out, and puts in a scrap or a copy of another piece. */
function damaged(bytes, { at, length, put, isCut }) {
  const start = at % (bytes.length + 1);
  const piece =
    typeof put === 'string'
      ? Buffer.from(put)
      : bytes.subarray(put % (bytes.length + 1)).subarray(0, 30);
  return Buffer.concat([
    bytes.subarray(0, start),
    piece,
    bytes.subarray(isCut ? bytes.length : start + length)
  ]);
}

test.each(Object.entries(FORMS))('damaged %s gives a network or a clear error', (name, form) =>
  check(
    fc.asyncProperty(
      networksFor(form),
      fc.array(damage, { minLength: 1, maxLength: 4 }),
      async (network, harms) => {
        const input = harms.reduce(damaged, Buffer.from(form.write(network)));
        const outcome = await reading(input).catch((error) => error);
        if (!outcome.network) {
          // Reading a stack maps it to the source, which is slow, so only a surprise shows its own.
          const where = outcome.name === 'InputError' ? '' : outcome.stack;
          expect(`${outcome}`, `${input}\n${where}`).toMatch(/^InputError: (?!.*(undefined|NaN))/);
          return;
        }
        const { capacities, labels } = outcome.network;
        expect(fromMatrix(rowsOf(outcome.network), labels).capacities).toEqual(capacities);
        expect(labels).not.toContain('');
        expect(outcome.told, `${input}`).not.toMatch(/undefined|NaN/);
      }
    ),
    name === 'DOT' ? 80 : 300
  )
);
