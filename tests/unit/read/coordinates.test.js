import { readNetwork } from '$lib/index';
import { expect, test } from 'vitest';

function graphml(names, places) {
  const keys = names.map((name) => `<key id="${name}" for="node" attr.name="${name}"/>`);
  const nodes = places.map(
    (place, id) =>
      `<node id="n${id}">${place.map((value, i) => `<data key="${names[i]}">${value}</data>`).join('')}</node>`
  );
  return withNodes(keys, nodes);
}

const withNodes = (keys, nodes) =>
  `<graphml xmlns:y="http://www.yworks.com/xml/graphml">${keys.join('')}<key id="c" for="edge" attr.name="capacity"/><graph>${nodes.join('')}<edge source="n0" target="n1"><data key="c">5</data></edge></graph></graphml>`;

const yEd = (boxes) =>
  withNodes(
    ['<key id="g" for="node" yfiles.type="nodegraphics"/>'],
    boxes.map(
      ([x, y, side], id) =>
        `<node id="n${id}"><data key="g"><y:ShapeNode><y:Geometry x="${x}" y="${y}" width="${side}" height="${side}"/></y:ShapeNode></data></node>`
    )
  );

/** Each has its first vertex at the lower left, its second at the lower right and its third at the upper left. */
test.each(
  Object.entries({
    'latitude and longitude': graphml(
      ['Latitude', 'Longitude'],
      [
        [55, -10],
        [55, 30],
        [65, -10]
      ]
    ),
    'across the date line': graphml(
      ['lat', 'lon'],
      [
        [55, 160],
        [55, -160],
        [65, 160]
      ]
    ),
    'x and y': graphml(
      ['x', 'y'],
      [
        [0, 0],
        [8, 0],
        [0, 4]
      ]
    ),
    'yEd’s boxes': yEd([
      [-10, 30, 20],
      [60, 20, 40],
      [-5, -5, 10]
    ]),
    'DOT’s pos': 'digraph { a [pos="0,0!"]; b [pos="8,0"]; c [pos="0,4"]; a -> b [capacity=5] }'
  })
)('a map is read true to scale from %s', async (_, text) => {
  const { network } = await readNetwork(text);
  expect(network.positions).toEqual({
    points: [
      [0, 1000],
      [1000, 1000],
      [0, 0]
    ],
    aspect: 2
  });
});

test('a vertex with no coordinates is counted in a note', async () => {
  const { network, notes } = await readNetwork(graphml(['lat', 'lon'], [[50, 0], [], [52, 4]]));
  expect(network.positions.points[1]).toBeUndefined();
  expect(notes).toContain(
    'Drawn by latitude and longitude; 1 vertex has none, and stands among its neighbours.'
  );
});

test.each([
  [
    [
      [1, 1],
      [1, 1]
    ]
  ],
  [
    [
      ['east', 1],
      ['west', 2]
    ]
  ]
])('coordinates that make no map are not used: %j', async (places) =>
  expect((await readNetwork(graphml(['x', 'y'], places))).network.positions).toBeUndefined()
);
