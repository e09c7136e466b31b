import { describe, expect, test } from 'vitest';
import { arcsIn, choicesIn, faultOf, reading } from './reading';

describe('columns that are not capacities', () => {
  test.each(
    Object.entries({
      km: ['from,to,km,weight limit\na,b,12,5 t\nb,c,30,7 t', '“km”'],
      'a length beside tonnes': ['from,to,length,tonnes\na,b,12,5\nb,c,30,7', '“length”'],
      'a speed limit': ['from,to,speed limit,max load\na,b,50,5\nb,c,30,7', '“speed limit”'],
      'lengths by their unit': ['a,b,12 km,5 t\nb,c,30 km,7 t', 'column 3'],
      'lengths by their unit, between spaces': ['a b 12 km 5 t\nb c 30 km 7 t', 'column 3'],
      ids: ['id,from,to,ntc\n17,a,b,5\n42,b,c,7', '“id”'],
      'ids before unknown headings': ['No.,left,right,max\n17,a,b,5\n42,b,c,7', '“No.”'],
      'row numbers with no header': ['1 a b 5\n2 b c 7', 'column 1'],
      'names of roads': ['Bridge,Bank,Other bank,Load\nIron,a,b,5\nStone,b,c,7', '“Bridge”'],
      'roads that repeat': ['Road,Town A,Town B,Limit\nA1,a,b,5\nA1,b,c,7', '“Road”'],
      ports: [
        'Device A,Port A,Device B,Port B,Speed\na,Gi0/1,b,Gi0/2,5G\nb,Gi0/2,c,Gi0/1,7G',
        '“Port A”'
      ],
      'ports beside devices': [
        'Source Device,Source Port,Destination Device,Destination Port,bw\na,1,b,2,5\nb,3,c,1,7',
        '“Source Port”'
      ],
      'both ends in one column': ['Link,Length,Capacity\na->b,10,5\n"(b, c)",20,7', '“Length”'],
      'a tibble': [
        '# A tibble: 2 × 3\n  from  to      cap\n  <chr> <chr> <dbl>\n1 a     b         5\n2 b     c         7',
        'column 1'
      ],
      'a pandas index': [',source,target,flow\n0,a,b,5\n1,b,c,7', 'column 1'],
      'a frame with no names': [',0,1,2\n0,a,b,5\n1,b,c,7', 'column 1'],
      'a pandas index read back': [
        'Unnamed: 0,source,target,flow\n0,a,b,5\n1,b,c,7',
        '“Unnamed: 0”'
      ],
      'a printed data frame': [
        '  source target  flow\n0      a      b     5\n1      b      c     7',
        'column 1'
      ],
      'times called start and end': [
        'start,end,from,to,capacity\n6,9,a,b,5\n7,8,b,c,7',
        '“start” and “end”'
      ]
    })
  )('%s', async (_, [input, named]) => {
    const { arcs, notes } = await reading(input);
    expect(arcs).toBe('a>b 5, b>c 7');
    expect(notes.find((note) => note.startsWith('Ignored the col'))).toContain(named);
  });

  test('row numbers before numbered ends', async () => {
    const rows = '1,1,2,9\n2,2,3,6\n3,1,3,4\n4,3,4,8\n5,2,4,1\n6,4,1,2';
    const arcs = '1>2 9, 1>3 4, 2>3 6, 2>4 1, 3>4 8, 4>1 2';
    expect(await arcsIn(`LINK,A,B,capacity\n${rows}`)).toBe(arcs);
    const { choices } = await faultOf(rows);
    expect(await arcsIn(rows, choices[0].options)).toBe(arcs);
  });

  test('numbered columns above named ends are a header', async () =>
    expect(await arcsIn('0,1,2\na,b,5\nb,c,7')).toBe('a>b 5, b>c 7'));

  test('captions beside a matrix are not its columns', async () =>
    expect(await arcsIn(',,To,,\n,,A,B,C\nFrom,A,0,5,2\nFrom,B,0,0,3\nFrom,C,1,0,0')).toBe(
      'A>B 5, A>C 2, B>C 3, C>A 1'
    ));

  test('the capacity may come first', async () => {
    expect(await arcsIn('5,a,b\n7,b,c\n2,a,c')).toBe('a>b 5, a>c 2, b>c 7');
    expect(await arcsIn('capacity,x,y\n5,a,b\n7,b,c')).toBe('a>b 5, b>c 7');
  });

  test('a matrix whose vertices are called like columns is a matrix', async () =>
    expect(await arcsIn(',u,v,w\nu,0,5,0\nv,0,0,7\nw,0,0,0')).toBe('u>v 5, v>w 7'));

  test.each([
    ['from,to,km,lanes\na,b,12,2', ['a>b 12', 'a>b 2']],
    ['a,b,12,18 t\nb,c,3,4 t', ['a>b 12, b>c 3', 'a>b 18, b>c 4']],
    ['from,to,weight limit,height limit\na,b,12,4', ['a>b 12', 'a>b 4']],
    ['Source,Target,Type,Id\nA,B,Directed,1\nB,C,Directed,2', ['A>B 1, B>C 2']]
  ])('it asks about %j', async (input, readings) =>
    expect(await choicesIn(input)).toEqual(readings)
  );

  test.each([
    ['Source,Target,Type,Id\nA,B,Directed,1\nB,C,Directed,2', /no capacities.*“Id”/],
    ['1,2\n2,3\n3,4\n1,4', /no capacities/],
    ['LINK,A,B\n1,1,2\n2,2,3\n3,1,3\n4,3,4', /no capacities/],
    ['LINK,A,B,capacity\n1,1,2,9\n2,2,3,6x\n3,1,3,4', /Line 3, column “capacity”/],
    ['left,right,size\na,b,5x\nc,d,6x\nb,c,7', /Line 2.*“5x”/],
    ['from,to,limit\na,b,5\nb,c,no limit', /Line 3.*larger than every other/],
    ['a b\nb c', /no capacities/],
    [',source,target\n0,a,b\n1,b,c', /no capacities/],
    ['from,to,km,capacity\na,b,12,\nb,c,30,', /no capacities: column “capacity”/],
    ['from,to,km,limit\na,b,12,high\nb,c,30,low', /Line 2, column “limit”: “high”/],
    ['from,to,km,limit\na,b,12,max. 7\nb,c,30,max. 9', /Line 2, column “limit”: “max. 7”/],
    ['Oslo Bergen 4\nOslo Mo i Rana 9\nMo i Rana Bergen 6', /Line 2.*quotes/],
    ['New York Boston 4\nLos Angeles Denver 9', /Line 1.*quotes/]
  ])('it refuses %j', async (input, message) =>
    expect((await faultOf(input)).message).toMatch(message)
  );

  test('lengths alone are taken, with a note', async () =>
    expect((await reading('from,to,km\na,b,12')).told).toMatch(/taken from “km”/));

  test('a column can say which way each arc runs', async () =>
    expect(await arcsIn('from,to,cap,oneway\na,b,5,yes\nb,c,7,no\nc,d,2,-1')).toBe(
      'a>b 5, b=c 7, d>c 2'
    ));

  test.each([
    ['from,to,limit,status\na,b,5,open\nb,c,7,closed', /b → c, marked “closed”/],
    ['a -> b 5\nb -> c 7 closed', /b → c, marked “closed”/],
    ['from,to,limit,note\na,b,5,\nb,c,7,CLOSED until March', /marked “CLOSED until March”/],
    ['Mill - Shop: 26\nDepot - Mill: open\nDepot - Shop: 7', /Not read as an arc.*Mill: open/],
    ['Depot-Mill no sign\nMill-Shop 26\nDepot-Shop 7', /Not read as an arc.*Mill no sign/],
    ['Depot Mill no limit\nMill Shop 26\nDepot Shop 7', /Not read as an arc.*Mill no limit/],
    ['Old Mill - Shop: 26\nDepot - Shop: 7\nDepot - Old Mill: open', /Not read as an arc/],
    ['5 4 1\n1 2 5\n2 3 3\n3 4 2\n4 5 7', /may count the vertices/],
    ['4 3\n1 2 5\n2 3 3\n1 3 2\n3 1 80', /may be a query/],
    ['1 2 12 40\n2 3 5 18\n1 3 30 7\n3 4 4 9', /list of arcs/]
  ])('what may bear on the answer is put forward: %j', async (input, note) =>
    expect((await reading(input)).cautions).toContainEqual(expect.stringMatching(note))
  );

  test.each([
    'Mill - Shop',
    'Roads round Mill and Shop',
    '# Depot - Mill: gone',
    'Mill Lane roads'
  ])('a title or a comment is taken for no lost arc: %j', async (line) =>
    expect((await reading(`${line}\nMill - Shop: 26\nDepot - Mill: 7`)).cautions).toEqual([])
  );

  test.each([
    ['Weight restriction (0 = none)', /Left out 1 arc with no capacity: a → b/],
    ['Limit (0 = closed)', /Read 1 entry as no arc/]
  ])('a 0 is what its heading says: %s', async (heading, note) =>
    expect((await reading(`From,To,${heading}\na,b,0\nb,c,26\na,c,7.5`)).told).toMatch(note)
  );

  test('a 0 that means no limit may have a unit beside it', async () =>
    expect(
      (await reading('From,To,Limit (0 = none),Unit\na,b,0,t\nb,c,26,t\na,c,7.5,t')).told
    ).toMatch(/Left out 1 arc with no capacity: a → b/));

  test('Chinese commas and Arabic digits', async () => {
    expect(await arcsIn('起点，终点，限重\n北京，天津，40')).toBe('北京>天津 40');
    expect(await arcsIn('a,b,٤٠')).toBe('a>b 40');
  });

  test('comments are named', async () =>
    expect((await reading('a b 5\n# a c 99\nb c 7')).told).toContain('“# a c 99”'));
});

describe('units', () => {
  test.each([
    ['from,to,limit\na,b,18 t\nb,c,7.5t', 'a>b 18, b>c 7.5', 't'],
    ['a b 18 t\nb c 7,5 tonnes', 'a>b 18, b>c 7.5', 't'],
    ['from,to,bandwidth\na,b,1.1 Gbps\nb,c,100 Mbit/s', 'a>b 1100, b>c 100', 'Mbps'],
    ['from,to,bandwidth\na,b,10 MB/s\nb,c,10 Mb/s', 'a>b 80, b>c 10', 'Mbps'],
    ['from,to,capacity,unit\na,b,10,Gbps\nb,c,100,Mbps', 'a>b 10000, b>c 100', 'Mbps'],
    ['from,to,unit,capacity\na,b,GW,2\nb,c,MW,700', 'a>b 2000, b>c 700', 'MW'],
    ['a,b,10,Gbps\nb,c,100,Mbps', 'a>b 10000, b>c 100', 'Mbps'],
    ['from,to,length,unit,capacity\na,b,3,km,5\nb,c,4,m,7', 'a>b 5, b>c 7', undefined],
    ['from,to,Capacity (t)\na,b,5\nb,c,700 kg', 'a>b 5000, b>c 700', 'kg'],
    ['from,to,capacity_mw\na,b,5\nb,c,7', 'a>b 5, b>c 7', 'MW'],
    ['from,to,capacity,length\n,,t/h,km\na,b,5,30\nb,c,7,20', 'a>b 5, b>c 7', 't/h'],
    ['from,to,cap,measure\na,b,1,Гбит/с\nb,c,100,Мбит/с', 'a>b 1000, b>c 100', 'Mbps'],
    ['from;to;clearance\na;b;13′6″\nb;c;12 ft', 'a>b 162, b>c 144', 'in'],
    ['from,to,km,trucks per day\na,b,3,5', 'a>b 5', 'trucks/d'],
    ['from,to,peak hour\na,b,5', 'a>b 5', undefined],
    ['from,to,capacity,unit\na,b,5,North\nb,c,7,U2', 'a>b 5, b>c 7', undefined],
    ['from,to,capacity,unit\na,b,5,crate\nb,c,7,crate', 'a>b 5, b>c 7', 'crate'],
    ['a,b,10G\nb,c,155M', 'a>b 10000, b>c 155', 'M'],
    ['a,b,1.5k\nb,c,800', 'a>b 1500, b>c 800', undefined],
    ['a,b,5 crates\nb,c,7 crates', 'a>b 5, b>c 7', 'crates'],
    ['a,b,2 m³/s\nb,c,700 l/s', 'a>b 2000, b>c 700', 'l/s'],
    ['a,b,2 tons\nb,c,700 lbs', 'a>b 4000, b>c 700', 'lb'],
    [',a,b,c\na,0,18 t,0\nb,0,0,7.5 t\nc,0,0,0', 'a>b 18, b>c 7.5', 't'],
    ['Limits (t)\n,a,b\na,0,18\nb,0,0', 'a>b 18', 't'],
    ['digraph { a -> b [label="1 Gbps"]; b -> c [label="10 Mbps"] }', 'a>b 1000, b>c 10', 'Mbps'],
    [',1A,1B\n1A,0,5\n1B,0,0', '1A>1B 5', undefined],
    ['from,to,capacity,class\na,b,5,A\nb,c,7,B', 'a>b 5, b>c 7', undefined]
  ])('%j', async (input, arcs, unit) => {
    const read = await reading(input);
    expect([read.arcs, read.network.unit]).toEqual([arcs, unit]);
  });

  test('a conversion is noted', async () =>
    expect((await reading('a,b,1 Gbps\nb,c,5 Mbps')).told).toContain('1 Gbps = 1000 Mbps'));

  test('unlike kinds are refused', async () =>
    expect((await faultOf('a,b,5 t\nb,c,7 Gbps')).message).toMatch(
      /Line 2.*“7 Gbps”.* t\. .*unlike/
    ));

  test('a bare number among units is asked about', async () =>
    expect(await choicesIn('a,b,5 t\nb,c,7\nc,d,900 kg')).toEqual([
      'a>b 5, b>c 7, c>d 0.9',
      'a>b 5000, b>c 7, c>d 900'
    ]));

  test('the user can name, change or drop the unit', async () => {
    const unitOf = async (input, unit) => (await reading(input, { unit })).network.unit;
    expect(await unitOf('a b 5', 'barges')).toBe('barges');
    expect(await arcsIn('a b 5 t', { unit: 'kg' })).toBe('a>b 5000');
    expect(await arcsIn('from,to,limit (t)\na,b,5', { unit: 'kg' })).toBe('a>b 5000');
    expect(await unitOf('a b 5 t', 'none')).toBeUndefined();
  });
});

describe('arcs with no capacity', () => {
  test.each([
    'from,to,capacity\na,b,5\nb,c,\nc,d,7',
    'from,to,capacity\na,b,5\nb,c,NaN\nc,d,7',
    'a b 5\nb c\nc d 7',
    'a -> b 5\nb -> c\nc -> d 7',
    'digraph { a -> b [capacity=5]; b -> c; c -> d [capacity=7] }',
    ',a,b,c,d\na,0,5,0,0\nb,0,0,?,0\nc,0,0,0,7\nd,0,0,0,0'
  ])('are named, and take a default: %j', async (input) => {
    const { arcs, notes, network } = await reading(input);
    expect([arcs, notes[1], network.unrated]).toEqual([
      'a>b 5, c>d 7',
      'Left out 1 arc with no capacity: b → c.',
      [[1, 2]]
    ]);
    const given = await reading(input, { missing: '6' });
    expect([given.arcs, given.network.unrated]).toEqual(['a>b 5, b>c 6, c>d 7', undefined]);
  });

  test('the first line may be one', async () =>
    expect((await reading('a b\nb c 5\nc d 7')).notes[1]).toContain('a → b'));

  test('a two-way one counts once, and a 0 is no arc at all', async () => {
    const { notes } = await reading('a -- b 5\nb -- c\nc -- d 0');
    expect(notes.slice(1)).toEqual([
      'Left out 1 arc with no capacity: b ↔ c.',
      'Read 1 entry as no arc: c ↔ d.'
    ]);
  });

  test('a default is converted, and may stand for every arc', async () => {
    expect(await arcsIn('a,b,5 t\nb,c,', { missing: '500 kg' })).toBe('a>b 5, b>c 0.5');
    expect(await arcsIn('from,to\na,b\nb,c', { missing: '1' })).toBe('a>b 1, b>c 1');
  });
});

describe('a number that may mean no arc', () => {
  test.each([999, 9999, 1000000000, 2147483647])('%d is read, with a doubt', async (big) => {
    const input = `0 9 ${big} 0\n9 0 6 0\n${big} 6 0 0\n0 0 0 0`;
    const { arcs, doubts } = await reading(input);
    expect(arcs).toContain(`1=3 ${big}`);
    expect(await arcsIn(input, doubts[0])).toBe('1=2 9, 2=3 6');
  });

  test('among its like it is only a number', async () =>
    expect((await reading('0 999\n850 0')).doubts).toEqual([]));

  test('−1 is asked about', async () => expect(await choicesIn('0 5\n-1 0')).toEqual(['1>2 5']));
});

test('the preview gives the first rows and each column’s role', async () => {
  const { preview } = await reading('id,from,to,limit,unit\n1,a,b,5,t');
  expect(preview).toMatchObject({ rows: [['1', 'a', 'b', '5', 't']], direction: 'one-way' });
  expect(preview.columns.map(({ role }) => role).join()).toBe(
    'ignored,source,target,capacity,unit'
  );
});
