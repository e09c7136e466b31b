// Whatever the names, the size of a view and its camera, laying it out neither throws nor gives NaN.

import { fenceOf } from '$lib/layout/fence';
import { ringOf } from '$lib/layout/ring';
import { Scene, zoomOn } from '$lib/layout/scene';
import { sizesFor, sizesForDrawing } from '$lib/layout/sizing';
import { fill, wrap } from '$lib/layout/text';
import { textOf } from '$lib/messages/message';
import { cleanLabel } from '$lib/network/names';
import { arcsOf } from '$lib/network/network';
import { paint, roleNames } from '$lib/timeline/picture';
import { fixedLabelsOf, labelsOf } from '$lib/views/graph/labels';
import { groundPathsOf, marksOf, omissionOf, strokesOf } from '$lib/views/graph/strokes';
import { leastWidthOf, lettersFor } from '$lib/views/matrix/measures';
import { layOutScale } from '$lib/views/scale/scale-layout';
import { fittedTree, wholeTree } from '$lib/views/tree/tree-layout';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, problems, runsFor } from '../helpers';

const name = fc
  .oneof(
    fc.string({ unit: fc.constantFrom(...'abcdeW -_1'), maxLength: 90, size: 'max' }),
    fc.string({ unit: 'grapheme', maxLength: 40, size: 'max' })
  )
  .map(cleanLabel)
  .filter(Boolean);
const side = fc.oneof(fc.integer({ min: 0, max: 40 }), fc.integer({ min: 100, max: 1400 }));
const shift = fc.integer({ min: -6000, max: 3000 });
const camera = fc.oneof(
  fc.constant({ k: 1, x: 0, y: 0 }),
  fc.record({ k: fc.constantFrom(0.5, 1, 2, 5.5, 16, 64), x: shift, y: shift })
);
const place = fc.tuple(...[0, 1].map(() => fc.constantFrom(-3000, 0, 1, 500, 501, 1000)));

const steps = problems(14).chain(({ network, from, to }) => {
  const length = { minLength: network.size, maxLength: network.size };
  return fc
    .tuple(fc.uniqueArray(name, length), fc.option(fc.array(place, length)), fc.nat())
    .map(([labels, points, step]) => {
      const named = { ...network, labels };
      const runs = runsFor({ network: named, from, to });
      const run = (step % 2 && runs.branch) || runs.vertex;
      const frame = run.frameAt(step % (run.length + 1));
      return { network: named, placement: points ? { points } : ringOf(named), run, frame };
    });
});

const expectFinite = (layout) =>
  JSON.stringify(layout, (key, value) => {
    if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
    if (
      ['path', 'heads', 'head', 'rail'].includes(key) ||
      (key === 'lines' && typeof value === 'string')
    )
      expect(`${value}`).not.toMatch(/NaN|Infinity/);
    return key === 'branch' ? undefined : value;
  });

test('the graph', () =>
  check(
    fc.property(
      steps,
      fc.tuple(side, side),
      camera,
      fc.constantFrom(sizesFor, sizesForDrawing),
      fc.option(fc.constantFrom(...Object.keys(roleNames))),
      ({ network, placement, frame }, size, zoom, sizing, role) => {
        // Practice and the lessons give arcs roles that no step of a run does.
        const arcs = role
          ? paint(network, [role, arcsOf(network).slice(0, 9)])
          : frame.picture.arcs;
        const picture = { ...frame.picture, arcs };
        const scene = new Scene(network, placement, size, zoom, undefined, sizing);
        const fixed = fixedLabelsOf(scene, picture);
        const fence =
          picture.reached && fenceOf(scene, picture.reached, picture.innerArcs, fixed.names);
        const marks = marksOf(scene, picture);
        expectFinite([
          fence,
          groundPathsOf(scene),
          strokesOf(scene, picture, marks),
          labelsOf(scene, fixed, picture, marks, fence),
          textOf(omissionOf(scene, picture)),
          zoomOn(scene, zoom, [picture.from, picture.to])
        ]);
      }
    ),
    400
  ));

test('the tree, the ladder and the matrix', () =>
  check(
    fc.property(
      steps,
      fc.tuple(side, side),
      ({ network, frame }, size) =>
        void expectFinite([
          frame.tree && fittedTree(network, frame.tree, 12, size),
          frame.tree && wholeTree(network, frame.tree, 15),
          layOutScale(network, frame.scale, size),
          leastWidthOf(network),
          lettersFor(network, size[0])
        ])
    ),
    200
  ));

test('breaking a text into lines loses no letter', () =>
  check(
    fc.property(name, fc.double({ min: 1, max: 40, noNaN: true }), (text, letters) => {
      expect(wrap(text, letters).join('')).toBe(text);
      expect(fill(text, 12, 10 * letters).join('')).toBe(text);
    })
  ));
