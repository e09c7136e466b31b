import { readLink } from '$lib/links/read-link';
import { writeLink } from '$lib/links/write-link';
import { readEmbedding } from '$lib/playground/embedding';
import { readHandIn } from '$lib/practice/hand-in';
import { readWorksheet } from '$lib/practice/problem-link';
import { expect, test } from 'vitest';
import { gridProblem, linked, opened } from '../helpers';

const PAIR = 'matrix=0,5;2,0';
const packed = await writeLink({ ...(await gridProblem(7, 6)), rule: 'paper', step: 0 });

test('links are written as they were released', async () => {
  const states = await Promise.all(
    [
      PAIR,
      `${PAIR}&rule=simple&step=3&detail=vertex&at=1,2;&aspect=1.5`,
      "matrix=0,5,2;5,0,4;0,4,0&labels=King's Lynn,Ржев,Quay&from=Ржев&closed=2-3,3-2,1&widened=1-3:9&need=42&unit=t(UK)&unrated=3-1&zones=1-2"
    ].map(linked)
  );
  const links = [...(await Promise.all(states.map(writeLink))), packed];
  await expect(`${links.join('\n')}\n`).toMatchFileSnapshot('snapshots/links.txt');
});

const DAMAGED = [
  ...[
    ...['from=1', 'matrix=0,5', 'matrix=0,5;2', 'matrix=0,5,1;2,0,1&to=2', 'matrix=0,x;-2,0'],
    ...['matrix=0,1,1;1,0;1,1,0', `matrix=${'0,'.repeat(200)}0;0`, 'z=AAAA'],
    ...[`z=${'A'.repeat(32_001)}`, packed.slice(0, -20)]
  ].map((hash) => [hash, readLink]),
  ...[
    ...['v=2', 'fro', 'form=2', 'step=-1&detail=all', 'labels=%E0%A4', 'labels=a,b,c', 'from=9'],
    ...['labels=a,a', 'labels=Mill,Harbour&to=Harbor', 'at=1,2;x&aspect=0', 'at=1,2;3,4;5,6'],
    ...[
      'compare=dijkstr,zzz',
      'compare=floyd,floyd',
      'closed=9&widened=1-2&need=-4',
      `zones=9&unrated=1&unit=${'t'.repeat(25)}`
    ]
  ].map((fields) => [`${PAIR}&${fields}`, readLink]),
  ...['to=1', 'first=3&last=2&views=matrx,zzz'].map((more) => [`${PAIR}&${more}`, readEmbedding]),
  ...[
    'seed=99999999999&level=4&print=all',
    'variant=1',
    `${PAIR}&variant=0`,
    `${PAIR}&to=1`,
    packed
  ].map((hash) => [hash, readWorksheet]),
  ...['moves=9-1', 'moves='].map((moves) => [`${moves}&${PAIR}`, readHandIn])
];

test('the faults of links keep their wording', async () => {
  const lines = [];
  for (const [hash, read] of DAMAGED)
    lines.push(`> ${hash.slice(0, 70)}`, ...(await opened(hash, read)).faults);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('snapshots/faults.txt');
});
