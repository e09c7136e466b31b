import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { arcsIn, choicesIn, faultOf, reading } from './reading';

describe('DOT', () => {
  test.each([
    ['digraph { s -> 1.1 [capacity=5]; 1.10 -> 007 [capacity=6] }', '1.10>007 6, s>1.1 5'],
    ['digraph { <<b>a</b>> -> <c> [capacity=5] }', '<b>a</b>>c 5'],
    ['digraph { "a" + "b" -> "c\\\nd" [capacity=5] }', 'ab>cd 5'],
    [
      'digraph { a -> b [label=8]; c -> b [label=5, dir=back]; c -> d [label=2, dir=both] }',
      'a>b 8, b>c 5, c=d 2'
    ],
    ['graph { a -- b [label=8]; b -- c [label=5, dir=forward] }', 'a=b 8, b>c 5'],
    ['digraph { a -> b [label=1e+3]; b -> c [label="cap=5"] }', 'a>b 1000, b>c 5'],
    ['digraph { s -> a [label=9, weight=100]; s -> t [label=4] }', 's>a 9, s>t 4'],
    ['strict digraph { a -> b [capacity=9]; a -> b [capacity=2] }', 'a>b 2'],
    ['STRICT DiGraph { EDGE [capacity=7]; a -> b; b -> c [capacity=3] }', 'a>b 7, b>c 3'],
    [
      'digraph { subgraph s { edge [w=4]; a } subgraph s { b -> z } x -> subgraph s {} [w=2] }',
      'b>z 4, x>a 2, x>b 2, x>z 2'
    ],
    ['/* a { */ digraph /* b */ G // c\n{\n# 1 "f"\n a -> b /* } */ [w=1] // }\n}', 'a>b 1'],
    [
      'digraph { {a b} -> {c; "d e"} [w=3]; a:n -> b:p:s [w=1] }',
      'a>b 1, a>c 3, a>d e 3, b>c 3, b>d e 3'
    ],
    [`digraph ${'{'.repeat(40)} a -> b [w=1] ${'}'.repeat(40)}`, 'a>b 1'],
    ['digraph { layout=circo; charset=latin1; é -> ü [label=<<b>5</b> t>] }', 'é>ü 5'],
    ['digraph { n1 [label="Old\\nMill", name=x]; n1 -> b [w=1, tail=q, head=r] }', 'Old Mill>b 1'],
    ['digraph { a -> b [label=9, penwidth=3]; b -> c [label=6] }', 'a>b 9, b>c 6'],
    ['digraph { a -> b [label=9, weight=9]; b -> c [label=6, weight=6] }', 'a>b 9, b>c 6'],
    ['digraph { a -> b [capacity=9, weight=100]; a -> c [style=invis] }', 'a>b 9'],
    ['The graph:\ndigraph { a -> b [w=1] }\nThanks', 'a>b 1']
  ])('%j', async (input, arcs) => expect(await arcsIn(input)).toBe(arcs));

  test.each([
    [
      'digraph { s -> a [label=9, weight=100]; s -> t [label=4, weight=1] }',
      ['s>a 9, s>t 4', 's>a 100, s>t 1']
    ],
    ['digraph { a -> b [penwidth=3]; b -> c }', ['a>b 3']],
    ['digraph may { a -> b [w=1] } digraph june { a -> b [w=2] }', ['a>b 1', 'a>b 2']]
  ])('it asks about %j', async (input, readings) =>
    expect(await choicesIn(input)).toEqual(readings)
  );

  test('a weight alone is taken, with a note', async () =>
    expect((await reading('graph { a -- b [weight=5] }')).told).toMatch(/“weight”.*hint/));

  const group = (name) => `{${Array.from({ length: 1500 }, (_, i) => name + i).join(' ')}}`;
  test.each([
    ['digraph { a -> b [w=1]\n b -> }', /line 2: “}”/],
    ['digraph {\n a -> b [label=7.5t] }', /line 2: “7.5t” needs quotation marks/],
    ['digraph { a -> sw-1 [w=1] }', /“sw-1” needs quotation marks/],
    ['digraph { a -> b [w="1] }', /not closed/],
    ['digraph { a -> b [w=1] }\n b -> c [w=2] }', /line 2/],
    ['digraph { a -> b [label="3/10"] }', /“3\/10” is not a number/],
    [`digraph ${'{'.repeat(20_000)}`, /nested/],
    [`digraph { ${group('a')} -> ${group('b')} }`, /2,000,000 edges/],
    [`digraph { subgraph s ${group('a')} subgraph s {} -> subgraph s {} }`, /2,000,000 edges/]
  ])('a fault is named: %#', async (input, message) =>
    expect((await faultOf(input)).message).toMatch(message)
  );
});

describe('GraphML', () => {
  const KEY = '<key id="c" for="edge" attr.name="capacity"/>';
  const NODES = '<node id="a"/><node id="b"/><node id="c"/>';
  const edge = (ends, capacity, more = '', inner = '') =>
    `<edge source="${ends[0]}" target="${ends[1]}" ${more}>${capacity ? `<data key="c">${capacity}</data>` : ''}${inner}</edge>`;
  const graph = (body, way = 'directed', id = 'G') =>
    `<graph id="${id}" edgedefault="${way}">${NODES}${body}</graph>`;
  const file = (graphs, keys = KEY) => `<graphml xmlns:y="y">${keys}${graphs}</graphml>`;
  const yEd = (source, target, labels = '') =>
    `<data key="g"><y:PolyLineEdge><y:Arrows source="${source}" target="${target}"/>${labels}</y:PolyLineEdge></data>`;

  test.each(
    Object.entries({
      'directed as a digit': [
        file(graph(edge('ab', 5, 'directed="0"') + edge('bc', 7))),
        'a=b 5, b>c 7'
      ],
      'directed in an undirected graph': [
        file(graph(edge('ab', 5, 'directed="1"') + edge('bc', 7), 'undirected')),
        'a>b 5, b=c 7'
      ],
      arrowheads: [
        file(
          graph(
            edge('ab', 5, '', yEd('none', 'none')) +
              edge('bc', 7, '', yEd('delta', 'none')) +
              edge('ac', 2, '', yEd('none', 'standard'))
          )
        ),
        'a=b 5, a>c 2, c>b 7'
      ],
      'empty labels': [
        file(
          graph(
            edge(
              'ab',
              0,
              '',
              yEd(
                'none',
                'standard',
                '<y:EdgeLabel>5<y:LabelModel/></y:EdgeLabel><y:EdgeLabel hasText="false"/>'
              )
            )
          )
        ),
        'a>b 5'
      ],
      'a default for all': [
        file(
          graph(edge('ab', 5) + edge('bc')),
          '<key id="c" attr.name="capacity"><default>3</default></key>'
        ),
        'a>b 5, b>c 3'
      ],
      'defaults for others': [
        file(
          graph(edge('ab', 5) + edge('bc')),
          `${KEY}${['graph', 'node'].map((scope) => `<key id="${scope}" for="${scope}" attr.name="capacity"><default>99</default></key>`).join('')}`
        ),
        'a>b 5'
      ],
      'weights as attributes': [
        file(
          graph(
            edge('ab', 0, 'id="10" weight="5" model_width="4"') +
              edge('bc', 0, 'weight="7" isDirect="false"')
          )
        ),
        'a>b 5, b=c 7'
      ],
      'a nested graph': [
        file(
          graph(
            `<node id="g"><graph edgedefault="undirected"><node id="d"/>${edge('ad', 4)}</graph></node>${edge('ab', 5)}`
          )
        ),
        'a=d 4, a>b 5'
      ]
    })
  )('%s', async (_, [input, arcs]) => expect(await arcsIn(input)).toBe(arcs));

  test('a node keeps its name beside an empty label', async () => {
    const node =
      '<node id="n"><data key="g"><y:NodeLabel>Mill</y:NodeLabel><y:NodeLabel/></data></node>';
    expect(await arcsIn(file(graph(node + edge('an', 5))))).toBe('a>Mill 5');
  });

  test('several graphs are asked about', async () =>
    expect(
      await choicesIn(
        file(graph(edge('ab', 9), 'directed', 'mon') + graph(edge('bc', 9), 'directed', 'tue'))
      )
    ).toEqual(['a>b 9', 'b>c 9']));

  test('the declared encoding holds', async () => {
    const text = `<?xml version="1.0" encoding="ISO-8859-1"?>${file(graph(`<node id="Å"/><node id="Ö"/>${edge('ÅÖ', 5)}`))}`;
    for (const encoding of ['latin1', 'utf8'])
      expect(await arcsIn(Buffer.from(text, encoding))).toBe('Å>Ö 5');
  });
});

test.each(
  Object.entries({
    GML: [
      'graph [\n directed 1\n node [ id 0 label "K&#246;ln" ] node [ id 1 label "Old Ford" ]\n edge [ source 0 target 1 capacity 9 ] ]',
      'Köln>Old Ford 9'
    ],
    'GML, undirected unless it says otherwise': [
      'Creator "x"\ngraph\n[\n node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value 9 graphics [ width 2 ] ] ]',
      '1=2 9'
    ],
    'yEd’s GML': [
      'Creator "yFiles"\ngraph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 label "9" graphics [ fill "#000" ] ] edge [ source 2 target 3 label "6" graphics [ targetArrow "standard" ] ] ]',
      '1=2 9, 2>3 6'
    ],
    'DIMACS max': ['c a remark\np max 3 2\nn 1 s\nn 3 t\na 1 2 9\na 2 3 6', '1>2 9, 2>3 6'],
    'DIMACS min': ['p min 3 2\nn 1 4\nn 3 -4\na 1 2 0 9 1\na 2 3 1 6 2', '1>2 9, 2>3 6'],
    'DIMACS edge': ['p edge 3 2\ne 1 2 9\ne 2 3 6', '1=2 9, 2=3 6'],
    'Matrix Market': [
      '%%MatrixMarket matrix coordinate real general\n% a remark\n3 3 2\n1 2 9\n2 3 6.0e0',
      '1>2 9, 2>3 6'
    ],
    'Matrix Market, symmetric': [
      '%%MatrixMarket matrix coordinate integer symmetric\n3 3 2\n2 1 9\n3 2 6',
      '1=2 9, 2=3 6'
    ],
    'a Matrix Market array, by columns': [
      '%%MatrixMarket matrix array real general\n2 2\n0\n3\n9\n0',
      '1>2 9, 2>1 3'
    ],
    'a symmetric array': [
      '%%MatrixMarket matrix array real symmetric\n3 3\n0\n9\n0\n0\n6\n0',
      '1=2 9, 2=3 6'
    ],
    Pajek: [
      '*Vertices 3\n1 "Mill"\n2 "Old Ford"\n*Arcs\n1 2 9 c Blue w 2\n*Edges\n3 2 6',
      '3=Old Ford 6, Mill>Old Ford 9'
    ],
    'Pajek’s signs and escapes': [
      '*Vertices 3\n1 "the \\"Mill\\""\n2 "K&#246;ln"\n3 "c"\n*Arcs\n-1 2 9\n+2 -3 6',
      'Köln>c 6, the "Mill">Köln 9'
    ],
    'a Pajek matrix': [
      '*Network bridges\n*vertices 2\n1 a\n2 b\n*Matrix\n0 9\n3 0\n*Partition p\n*Vertices 2\n1\n2',
      'a>b 9, b>a 3'
    ]
  })
)('%s', async (_, [input, arcs]) => expect(await arcsIn(input)).toBe(arcs));

test.each([
  'graph [ node [ id 1 graphics [ x 0 y 4 ] ] node [ id 2 graphics [ x 8 y 0 ] ] edge [ source 1 target 2 w 5 ] ]',
  'graph [ node [ id 1 Longitude 0 Latitude -2 ] node [ id 2 Longitude 8 Latitude 2 ] edge [ source 1 target 2 w 5 ] ]',
  '*Vertices 2\n1 "a" 0.1 0.5 0.5\n2 "b" 0.9 0.1 0.5\n*Arcs\n1 2 5',
  'p sp 2 1\nv 1 0 0\nv 2 8 4\na 1 2 5',
  '{"nodes": [{"id": 1, "pos": [0, 0]}, {"id": 2, "pos": [8, 4]}], "links": [{"source": 1, "target": 2, "weight": 5}]}'
])('coordinates make a map: %j', async (input) =>
  expect((await reading(input)).network.positions).toEqual({
    points: [
      [0, 1000],
      [1000, 0]
    ],
    aspect: 2
  })
);

test.each([
  '<NUMBER OF LINKS> 3\n1 2 5 ;\n2 3 123.456 ;\n3 1 7 ;',
  '%%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 5t\n2 3 6t\n3 1 7t'
])('a second look at the numbers does not upset the count: %j', async (input) =>
  expect((await reading(input)).cautions).toEqual([])
);

test('DIMACS names the two ends, and a short count is noted', async () =>
  expect(await reading('p max 3 5\nn 3 s\nn 1 t\na 3 1 9')).toMatchObject({
    ends: ['3', '1'],
    told: expect.stringContaining('cut short')
  }));

test.each([
  ['graph [\n node [ id 1 ]\n edge [ source 1 target 2 w 5 ] ]', /“2”, which is not/],
  ['graph [\n node [ id ] ]', /line 2/],
  [`graph [ ${'a [ '.repeat(200)}`, /nested/],
  ['p max 2 1\na 1 3 5', /Line 2.*“3”/],
  ['p max 250001 1\na 1 3 5', /250,000 vertices/],
  ['p max 9000 2000001\na 1 3 5', /2,000,000 arcs/],
  ['<NUMBER OF NODES> 9000\n<NUMBER OF LINKS> 2000001\n1 3 5', /2,000,000 arcs/],
  ['%%MatrixMarket matrix array real general\n4001 4001\n1', /matrix has more than 4,000/],
  ['%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2', /no capacities/],
  ['%%MatrixMarket matrix coordinate real general\n2 3 1\n1 2 5', /square/],
  ['*Vertices 3\n*Edgeslist\n1 2 3', /no capacities/],
  ['*Vertices 99999999999\n*Arcs\n1 2 3', /250,000 vertices/],
  ['NAME: x\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n9 4\n6\nEOF', /TSPLIB/],
  ['<?xml version="1.0"?>\n<gexf></gexf>', /GEXF/],
  ['{"type": "FeatureCollection", "features": []}', /GeoJSON/],
  ['graph LR\n A -->|5| B', /Mermaid/],
  ['dl n=3 format=edgelist1\ndata:\n1 2 5', /UCINET/],
  ['nodedef>name\na\nb\nedgedef>node1,node2,weight\na,b,5', /GDF/],
  [zipSync({ 'content.xml': new Uint8Array(3) }), /OpenDocument/]
])('a refusal names its cause: %#', async (input, message) =>
  expect((await faultOf(input)).message).toMatch(message)
);
