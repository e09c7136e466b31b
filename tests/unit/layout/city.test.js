import { analyse } from '$lib/algorithms/kotov/analysis';
import { fromArcs, solve } from '$lib/index';
import { CityScene } from '$lib/layout/city/city-scene';
import { cityFenceOf } from '$lib/layout/city/plots';
import { streetPixelsOf } from '$lib/layout/city/street-pixels';
import { distanceToSegment } from '$lib/layout/geometry';
import { writeLink } from '$lib/links/write-link';
import { isSameNetwork } from '$lib/network/likeness';
import { arcsOf, capacityOf } from '$lib/network/network';
import { mapOf } from '$lib/network/placement';
import { deserialize, serialize } from '$lib/network/serialize';
import { withZones } from '$lib/network/zones';
import { documentOf } from '$lib/playground/document/document';
import { backupOf, readBackup } from '$lib/playground/keeping/backup';
import { savedNetworkOf } from '$lib/playground/keeping/saved-network';
import { coreOf, surroundingsOf } from '$lib/views/graph/surroundings';
import { expect, test } from 'vitest';
import { city } from '../../towns';
import { cursorsOf, linked, runsFor } from '../helpers';

const { size, arcs, places } = city(5000);
const network = { ...fromArcs(size, arcs), positions: mapOf(places) };
const problem = { network, from: 400, to: 4600 };
const runs = runsFor(problem);
const sceneAt = (k) =>
  new CityScene(network, network.positions, [800, 480], { k, x: 400 * (1 - k), y: 240 * (1 - k) });

test('each step of a city rings the true widest way out, and shows only ways out', () => {
  for (const cursor of cursorsOf(runs.iteration).slice(1, -2)) {
    const { reached, focus, arcs: roles } = runs.iteration.frameAt(cursor).picture;
    expect(capacityOf(network, ...focus)).toBe(runs.iteration.estimates[cursor]);
    for (const [cell, role] of roles)
      if (role !== 'blocked')
        expect([reached.has(Math.floor(cell / size)), reached.has(cell % size)]).toEqual([
          true,
          false
        ]);
  }
});

test('close up, every street in view is a line, and the fence holds just the reached vertices', () => {
  const scene = sceneAt(10);
  const inView = arcsOf(network).filter((arc) => arc.some((end) => scene.visible.includes(end)));
  expect([scene.isAerial, inView.length > 100]).toEqual([false, true]);
  for (const arc of inView) expect(scene.lines).toContain(scene.lineOf(arc));
  const inside = new Set(scene.visible.filter((vertex) => vertex % 3));
  const { covers } = cityFenceOf(scene, inside);
  expect(scene.visible.filter((vertex) => covers(scene.spots[vertex]))).toEqual([...inside]);
});

test('from high up, each inked pixel lies on the street that it names', () => {
  const scene = sceneAt(2);
  const [{ width, pixels }, { tails, heads }] = [streetPixelsOf(scene, 1), scene.streets];
  const gaps = [...pixels].flatMap((held, pixel) => {
    const [a, b] = [tails, heads].map((ends) => scene.spots[ends[held >> 8]]);
    return held
      ? distanceToSegment([(pixel % width) + 0.5, Math.floor(pixel / width) + 0.5], a, b)
      : [];
  });
  expect([scene.isAerial, gaps.length > 20_000, gaps.filter((gap) => gap > 2.5)]).toEqual([
    true,
    true,
    []
  ]);
});

test('arcs that cross the map by the thousand are thinned, and the scene says so', () => {
  const web = fromArcs(
    size,
    Array.from({ length: 60_000 }, (_, i) => [
      i % size,
      (i * 7919 + Math.floor(i / size) * 613) % size,
      1 + i
    ])
  );
  const scene = new CityScene(web, network.positions, [800, 480]);
  expect([
    scene.isThinned,
    scene.stretches.count < scene.streets.count,
    sceneAt(1).isThinned
  ]).toEqual([true, true, false]);
});

test('the part that is drawn without coordinates holds the route', () => {
  const drawn = surroundingsOf(network, coreOf(problem));
  expect(drawn).toEqual(expect.arrayContaining(analyse(problem, 'paper').route));
  expect(drawn.length).toBeLessThanOrEqual(1600);
});

test('a city with zones comes back whole from storage and from a backup', async () => {
  const doc = {
    ...documentOf({ ...problem, network: withZones(network, [0, 1, 2, 9]) }),
    isOwn: true
  };
  expect(await deserialize(structuredClone(await serialize(doc)))).toEqual(doc);
  const [{ doc: restored }] = (await readBackup(await backupOf([savedNetworkOf(doc)]))).networks;
  expect(isSameNetwork(restored.network, doc.network)).toBe(true);
  expect(restored.network.positions).toEqual(network.positions);
});

test('a link keeps the zones', async () => {
  const small = withZones(
    fromArcs(5, [
      [0, 1, 9],
      [1, 4, 9],
      [0, 4, 2]
    ]),
    [0, 1, 3]
  );
  const link = await writeLink({ network: small, from: 0, to: 4, rule: 'paper', step: 0 });
  expect(link).toContain('&zones=1-2,4&');
  expect(solve((await linked(link)).network, 0, 4).capacity).toBe(2);
});
