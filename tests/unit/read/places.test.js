import { textOf } from '$lib/messages/message';
import { rolesOf } from '$lib/playground/Sources.svelte';
import { readPlaces } from '$lib/read/places/places';
import { expect, test } from 'vitest';

const LABELS = ['1', '2', '3'];
function placed(text, labels = LABELS) {
  const { positions, notes, cautions } = readPlaces(text, labels, 'places.csv');
  return { positions, notes: notes.map(textOf), cautions: cautions.map(textOf) };
}

/** 1 is in the south-west, 2 east of it, and 3 north of 2. */
const CORNERS = [
  [0, 1000],
  [1000, 1000],
  [1000, 0]
];

test.each([
  ['TNTP with no header', '1 10 10\n2 30 10\n3 30 20\n', 2],
  ['TNTP with one', 'node\tX\tY\t;\n1\t10\t10\t;\n2\t30\t10\t;\n3\t30\t20\t;\n', 2],
  ['DIMACS', 'c places\np aux sp co 3\nv 1 10 10\nv 2 30 10\nv 3 30 20\n', 2],
  [
    'y before x, and other columns',
    'name,y_coord,x_coord,node_id\nMill,20,30,3\nFord,10,10,1\nQuay,10,30,2',
    2
  ],
  ['decimal commas', 'id;x;y\n1;0,5;0\n2;2,5;0\n3;2,5;1', 2],
  ['latitude and longitude', 'id,Latitude,Longitude\n1,59.9,10\n2,59.9,10.4\n3,60.1,10.4', 1],
  ['Russian headings', 'id,Широта,Долгота\n1,59.9,10\n2,59.9,10.4\n3,60.1,10.4', 1],
  ['degrees called x and y', 'id,x,y\n1,10,59.9\n2,10.4,59.9\n3,10.4,60.1', 1],
  ['bare degrees, the latitude first', '1,59.9,-120.4\n2,59.9,-120\n3,60.1,-120', 1]
])('%s', (_, text, aspect) => {
  expect(placed(text).positions).toEqual({ points: CORNERS, aspect });
});

test('says what it left out', () => {
  const { positions, notes } = placed('id,x,y\n1,0,0\n2,,\n3,5,5\n3,9,9\n8,1,1');
  expect(positions.points[1]).toBeUndefined();
  expect(notes.join(' ')).toMatch(
    /1 vertex has none.*1 place that no arc joins: “8”.*first was taken: “3”/
  );
});

test('doubts a place far off the map, and a table that is mostly of other vertices', () => {
  const labels = Array.from({ length: 100 }, (_, i) => `${i}`);
  const rows = labels.map((name, i) => `${name},${500 + (i % 10)},${500 + Math.floor(i / 10)}`);
  const slipped = placed(rows.with(7, '7,507,5000').join('\n'), labels);
  expect([slipped.cautions, slipped.positions.aspect]).toEqual([
    [expect.stringContaining('“7” far off')],
    1
  ]);
  expect(placed(rows.join('\n'), labels).cautions).toEqual([]);
  expect(placed(rows.join('\n'), labels.slice(50)).cautions).toEqual([
    expect.stringContaining('100 places for 50 vertices')
  ]);
});

test.each([
  ['id,x,y\n1,0,0\n2,east,4', /Line 3, column 2: “east” is not a number/],
  ['id,lat,lon\n1,0,0\n2,140,4', /Line 3, column 2: “140” is not a latitude/],
  ['id,x,y\na,0,0\nb,1,1', /places none of the 3 vertices.*no “a”/],
  ['id,x,y\n1,4,4\n2,4,4\n3,4,4', /same place/]
])('refuses %j', (text, message) => expect(() => placed(text)).toThrow(message));

const ROADS = new File(['1 2 5\n2 3 7\n1 3 2\n'], 'roads.txt');
const CHAIN = new File(['1 2 5\n2 3 7\n3 4 2\n'], 'chain.txt');
const BARE = new File(['1 0 0\n2 5 0\n3 5 5\n'], 'more.txt');
const NODES = new File(['1 0 0\n2 5 0\n3 5 5\n'], 'town_node.tntp');
const HEADED = new File(['name,x,y\n1,0,0\n2,5,0\n'], 'b.csv');
const SLIPPED = new File(['node,x,yy\n1,0,0\n2,5,0\n'], 'mine.csv');
const MATRIX = new File([',x,y\nx,0,1\ny,2,0\n'], 'matrix.csv');
const DRAWN = new File(['from,to,capacity,x,y\n1,2,5,0,0\n'], 'nodes.csv');

test.each([
  [[ROADS, BARE], ROADS, BARE],
  [[HEADED, CHAIN], CHAIN, HEADED],
  [[CHAIN, NODES], CHAIN, NODES],
  [[NODES], undefined, NODES],
  [[SLIPPED], undefined, SLIPPED],
  [[CHAIN], CHAIN, undefined],
  [[MATRIX], MATRIX, undefined],
  [[DRAWN], DRAWN, undefined]
])('tells the network from its coordinates %#', async (files, network, places) => {
  const roles = await rolesOf(files);
  expect([roles.network?.name, roles.places?.name]).toEqual([network?.name, places?.name]);
});

test.each([
  [[CHAIN, BARE], /may both be networks/],
  [[HEADED, HEADED], /both tables of coordinates/],
  [[ROADS, NODES, HEADED], /too many/]
])('does not guess %#', (files, message) => expect(rolesOf(files)).rejects.toThrow(message));
