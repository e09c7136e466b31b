import { describe, expect, test } from 'vitest';
import { arcsIn, faultOf, reading } from './reading';

const TWO_WAY = { undirected: true };
const graphml = (...edges) =>
  `<graphml><graph edgedefault="directed"><node id="a"/><node id="b"/><node id="c"/>${edges
    .map(([ends, data]) => {
      const fields = Object.entries(data).map(
        ([key, value]) => `<data key="${key}">${value}</data>`
      );
      return `<edge source="${ends[0]}" target="${ends[1]}">${fields.join('')}</edge>`;
    })
    .join('')}</graph></graphml>`;

test.each(
  Object.entries({
    'a bare list': ['a b 5\nb c 7', TWO_WAY, 'a=b 5, b=c 7'],
    'contest input': ['3 2\n1 2 5\n3 2 7', TWO_WAY, '1=2 5, 2=3 7'],
    calls: ['net.addLink(a, b, bw=5)\nnet.addLink(c, b, bw=7)', TWO_WAY, 'a=b 5, b=c 7'],
    'an arc with no arrowhead': [
      'digraph { a -> b [w=5, arrowhead=none]; b -> c [w=7] }',
      { unmarked: 'two-way' },
      'a=b 5, b>c 7'
    ],
    'a blank direction': [
      'from,to,cap,oneway\na,b,5,\nb,c,7,yes',
      { unmarked: 'two-way' },
      'a=b 5, b>c 7'
    ],
    'a two-way road in a directed graph': [
      graphml(['ab', { cap: 5, oneway: 'False' }]),
      { directed: true },
      'a>b 5'
    ],
    'a turned corner': ['To\\From,a,b\na,0,1\nb,5,0', { reversed: true }, 'a>b 5, b>a 1'],
    'a weight beside another measure': [
      'a -> b weight=1 speed=40\nb -> c weight=2 speed=10',
      { capacity: 'speed' },
      'a>b 40, b>c 10'
    ],
    'a count of lanes': [
      'a -> b capacity=900 lanes=3\nb -> c capacity=800',
      { lanes: 'lanes' },
      'a>b 2700, b>c 800'
    ],
    'a stand-in': ['a -> b 9999\nb -> c 7', { absent: '9999' }, 'b>c 7']
  })
)(
  'the other reading of %s is recorded, until the user chooses',
  async (_, [input, other, arcs]) => {
    expect((await reading(input)).doubts).toEqual([other]);
    expect(await reading(input, other)).toMatchObject({ arcs, doubts: [] });
  }
);

test.each([
  'a -> b 5\nb -> c 7',
  'a b 5\nb a 3\nb c 7\nc b 7\na c 1',
  '0 5 1\n2 0 7\n0 0 0',
  "G = nx.DiGraph()\nG.add_edge('a', 'b', capacity=5)",
  '{"directed": true, "links": [{"source": "a", "target": "b", "weight": 5}]}',
  '<NUMBER OF NODES> 2\n1 2 5 ;',
  'p max 2 1\na 1 2 5',
  'a -> b weight=1 year=1990 book=1\nb -> c weight=2 year=2001 book=1',
  'a -> b maxweight=30 lanes=2 osmid=4\nb -> c maxweight=18 lanes=1 osmid=5',
  'a -> b capacity=5 flow=2\nb -> c capacity=7 flow=3'
])('%j leaves no doubt', async (input) => expect((await reading(input)).doubts).toEqual([]));

describe('the capacity', () => {
  test.each([
    ['from,to,weight,bw\na,b,1,40', 'a>b 40'],
    ['from,to,weight,Link BW (Mbps)\na,b,1,40', 'a>b 40'],
    ['from,to,SUID,flow\na,b,71,40', 'a>b 40'],
    [
      graphml(['ab', { maxweight: "['26', '7.5']" }], ['bc', { maxweight: "[nan, '12']" }]),
      'a>b 7.5, b>c 12'
    ],
    ['from,to,limit\na,b,3 t;900 kg\nb,c,2 t\nc,d,1 t', 'a>b 900, b>c 2000, c>d 1000'],
    ['from,to,limit\na,b,"[16,40]"\nb,c,9', 'a>b 16, b>c 9'],
    [
      'graph [ directed 1 node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 limit 12 limit 26 ] ]',
      '0>1 12'
    ],
    ['u,v,destination,limit\na,b,Town,5', 'a>b 5'],
    ['[{"from": "a", "to": "b", "limit": [26, 12]}]', 'a>b 12']
  ])('of %j', async (input, arcs) => expect(await arcsIn(input)).toBe(arcs));

  test('is never an id', async () =>
    expect((await faultOf(graphml(['ab', { SUID: 71 }]))).message).toMatch('no capacities'));
});

describe('the direction', () => {
  test.each([
    graphml(
      ['ab', { cap: 9, oneway: 'False' }],
      ['ba', { cap: 4, oneway: 'False' }],
      ['bc', { cap: 2, oneway: 'True' }]
    ),
    'u,v,oneway,cap\na,b,False,9\nb,a,False,4\nb,c,True,2'
  ])('of a road whose two ways are listed apart adds no arc: %#', async (input) =>
    expect(await reading(input)).toMatchObject({ arcs: 'a>b 9, b>a 4, b>c 2', doubts: [] })
  );

  test.each(['2-way', 'Both ways', 'bi', '<->', 'двустороннее'])('may be %j', async (word) =>
    expect(await arcsIn(`from,to,cap,direction\na,b,5,${word}\nb,c,7,1-way`)).toBe('a=b 5, b>c 7')
  );

  test.each([
    '"a","b","5","2-way"\n"b","c","7","one-way"',
    'direction,cap,to,from\n2-way,5,b,a\none-way,7,c,b',
    '"from","to","cap","direction"\n"a","b","5","2-way"\n"b","c","7","one-way"'
  ])('is no arc from “one” to “way”: %j', async (input) =>
    expect(await arcsIn(input)).toBe('a=b 5, b>c 7')
  );

  test('is named if it is not known', async () =>
    expect(await reading('from,to,cap,direction\na,b,5,either\nb,c,7,one-way')).toMatchObject({
      cautions: [expect.stringContaining('“either” in “direction”')],
      doubts: [{ unmarked: 'two-way' }]
    }));

  test('is named if no word of its column is known', async () =>
    expect((await reading('from,to,cap,direction\na,b,5,FT\nb,c,7,TF')).cautions).toEqual([
      expect.stringContaining('“FT” in “direction”')
    ]));

  test('may stand under any heading, if its words leave no doubt', async () =>
    expect(await arcsIn('from,to,cap,traffic\na,b,5,two-way\nb,c,7,one-way')).toBe('a=b 5, b>c 7'));
});

test.each([
  '[[8, 3, 6, 1], [4, 9, 2, 7], [5, 5, 8, 3], [6, 1, 4, 9]]',
  '0 3\n2 7',
  '4 4 9 1 2\n6 3 8 8 5',
  '8 2 5\n6 6 1\n9 4 7\n3 1 2\n5 5 8',
  '3 -1 6\n8 2 0\n5 7 4',
  '2 5\n4 4 9 1 2\n6 3 8 8 5',
  ',0,1,2\n0,8,3,6\n1,4,9,2\n2,5,5,7'
])('%j may be a grid', async (input) => {
  const outcome = await reading(input).catch((error) => error);
  expect(outcome.message ?? outcome.cautions.join()).toMatch('grid of heights');
});

test.each([
  '-1 4 2\n3 -1 8\n6 5 -1',
  '99 4 2\n3 99 8\n6.5 5 99',
  '1 2 5\n2 3 7\n1 3 4\n3 4 2',
  '0 4 2 9\n3 0 8 1\n6 5 0 2'
])('%j is no grid', async (input) => {
  const outcome = await reading(input).catch((error) => error);
  expect(outcome.message ?? outcome.told).not.toMatch('grid');
});
