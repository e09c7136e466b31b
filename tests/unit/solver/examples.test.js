import { optimalRoutes, trace } from '$lib/index';
import { onTable1, table1 } from '$lib/network/examples';
import { countRoutes } from '$lib/solver/relatives';
import { expect, test } from 'vitest';

const digits = (vertices) => vertices.map((vertex) => vertex + 1).join('');
const arcs = (list) => list.map(digits).join(' ');

function line(step) {
  const detail = {
    maximum: () => `${step.side} ${step.value}`,
    estimate: () => step.value,
    threshold: () => arcs(step.arcs),
    expand: () => digits(step.route),
    stop: () => `${digits(step.route)} ${step.reason}`,
    reached: () => digits(step.vertices),
    candidate: () => `${arcs(step.arcs)} ${step.value}`,
    found: () =>
      `${step.capacity}: ${step.routes.map((r) => `${digits(r.vertices)} at ${arcs(r.criticalArcs)}`).join(', ')}`
  };
  return `${step.stage}° ${step.kind} ${detail[step.kind]()}`;
}

const lines = (from, to, options) => [...trace(table1, from - 1, to - 1, options)].map(line);

test('Example 1, step by step', () => {
  expect(lines(6, 2)).toEqual([
    '1° maximum row 26',
    '1° maximum column 28',
    '1° estimate 26',
    '2° threshold 25 36 43 52 63',
    '3° expand 63',
    '3° stop 63 cycle',
    '4° reached 36',
    '5° candidate 35 24',
    '5° candidate 65 19',
    '6° estimate 24',
    '2° threshold 25 35 36 43 46 52 63',
    '3° expand 63',
    '3° expand 635',
    '3° expand 6352',
    '3° stop 6352 target',
    '4° reached 2356',
    '4° found 24: 6352 at 35'
  ]);
});

test('Example 2, step by step', () => {
  expect(lines(5, 3)).toEqual([
    '1° maximum row 28',
    '1° maximum column 30',
    '1° estimate 28',
    '2° threshold 36 43 52',
    '3° expand 52',
    '3° stop 52 dead-end',
    '4° reached 25',
    '5° candidate 24 23',
    '5° candidate 51 20',
    '6° estimate 23',
    '2° threshold 24 25 31 35 36 43 46 52 63',
    '3° expand 52',
    '3° expand 524',
    '3° expand 5243',
    '3° stop 5243 target',
    '3° expand 5246',
    '3° expand 52463',
    '3° stop 52463 target',
    '4° reached 23456',
    '4° found 23: 5243 at 24, 52463 at 24'
  ]);
});

test('the simple rule visits every value in Example 2', () => {
  const estimates = lines(5, 3, { rule: 'simple' }).filter((text) => text.includes('estimate'));
  expect(estimates.map((text) => text.slice(-2)).join()).toBe('28,27,26,25,24,23');
});

test('the values that the paper has wrong', () => {
  const { network, from, to } = onTable1(1, 6);
  expect([...optimalRoutes(network, from, to)].map(digits)).toEqual(['15236', '152436', '15246']);
  expect(countRoutes(10)).toBe(109601n);
});
