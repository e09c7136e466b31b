import { writeLink } from '$lib/links/write-link';
import { ratingsOf } from '$lib/network/edits';
import { verticesOf } from '$lib/network/network';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, gridProblem, opened, problems, rowsOf } from '../helpers';

test.each([
  ['matrix=0,5;2', /cut short in row 2 of 2/],
  ['matrix=0,x;2,0', /Row 1, column 2 is “x”/],
  ['matrix=0,5;2,0&from=9', /start, “9”, is no vertex/],
  ['matrix=0,5;2,0&step=-1', /step is “-1”/],
  ['matrix=0,5;2,0&labels=%E0%A4', /cut short/],
  ['matrix=0,5;2,0&detail=all', /detail is “all”/],
  ['matrix=0,5;2,0&at=1,2;x', /vertex 2 is “x”/],
  ['matrix=0,5;2,0&at=1,2;3,4;5,6', /3 places for 2 vertices/],
  ['matrix=0,5;2,0&at=1,2&aspect=0', /aspect is “0”/],
  ['matrix=0,5;0,0&closed=2-1', /closure is “2-1”/],
  ['matrix=0,5;0,0&widened=1-2', /widening is “1-2”/],
  ['matrix=0,5;0,0&need=-4', /need is “-4”/],
  ['matrix=0,5;2,0&form=2', /“form”, which was read as “from”/],
  ['matrix=0,5;2,0&fro', /stops at “fro”/]
])('a damaged link says why, and keeps its network: %s', async (link, message) => {
  const { state, faults } = await opened(link);
  expect([state.network.size, faults.join(' ')]).toEqual([2, expect.stringMatching(message)]);
});

test.each([
  ['matrix=0,5;2,0&v=2', /newer version/],
  ['matrix=0,5', /first row/],
  ['z=AAAA', /damaged/]
])('a link of which nothing can be used says why: %s', async (link, message) =>
  expect(await opened(link)).toEqual({ faults: [expect.stringMatching(message)] })
);

test('a misspelt end gets the nearest name, and the rest stays', async () => {
  const { state, faults } = await opened(
    'matrix=0,5,2;0,0,4;0,0,0&labels=Mill,Harbour,Quay&to=Harbor&rule=simple'
  );
  expect(state).toMatchObject({ from: 0, to: 1, rule: 'simple' });
  expect(rowsOf(state.network)[0]).toEqual([0, 5, 2]);
  expect(faults).toEqual([expect.stringMatching(/“Harbor”.*Did you mean “Harbour”/)]);
});

/** Each entry is the true one, or is owned up to as missing. Gives whether a network came of it. */
async function expectNoWrongEntry(network, link) {
  const { state, faults } = await opened(link);
  if (!state) return !expect(faults).toHaveLength(1);
  const [truth, rating] = [rowsOf(network), ratingsOf(state.network)];
  const kept = verticesOf(state.network.size);
  const wrong = kept.flatMap((i) =>
    kept.filter((j) => i !== j && ![truth[i][j], undefined].includes(rating([i, j])))
  );
  expect([link, wrong]).toEqual([link, []]);
  if (state.network.unrated || kept.length < network.size) expect(faults).not.toEqual([]);
  return true;
}

test('a link that is cut anywhere gives no wrong capacity', () =>
  check(
    fc.asyncProperty(problems(5), async (problem) => {
      const link = await writeLink({ ...problem, rule: 'paper', step: 0 });
      for (let end = 8; end < link.length; end++)
        await expectNoWrongEntry(problem.network, link.slice(0, end));
    }),
    40
  ));

test('a link that is cut anywhere asks its own question, or says that it was cut', async () => {
  const { state: asked } = await opened(
    "matrix=0,5,2;5,0,4;2,4,0&labels=King's Lynn,Mill,Quay&from=Mill&to=Quay&closed=2-3,3-2&unit=t(UK)&need=42"
  );
  const link = await writeLink(asked);
  expect(link).not.toMatch(/['()]/);
  for (let end = 5; end < link.length; end++) {
    const { state, faults } = await opened(link.slice(0, end));
    if (state) expect(state).toMatchObject({ from: 1, to: 2, need: 42 });
    if (!faults.length) expect(state).toEqual(asked);
  }
});

test('a packed link that is cut keeps what came before the cut', async () => {
  const problem = await gridProblem(7, 6);
  const link = await writeLink({ ...problem, rule: 'paper', step: 0 });
  expect(link).toMatch(/&z=/);
  const usable = [];
  for (let end = 3; end < link.length; end += 7)
    usable.push(await expectNoWrongEntry(problem.network, link.slice(0, end)));
  expect(usable.filter(Boolean).length).toBeGreaterThan(usable.length / 3);
});

test('any link gives a state or a clear fault', () => {
  const fields = ['from', 'labels', 'step', 'at', 'closed', 'widened', 'need', 'unrated'];
  const unit = fc.constantFrom(
    ...['matrix=', 'z=', 'matrix=0,1;1,0', ...fields.map((name) => `&${name}=`)],
    ...'0123,;:%&=-eAz_'
  );
  return check(
    fc.asyncProperty(fc.string({ unit }), async (link) => {
      const { state, faults } = await opened(link);
      expect(state ? state.network.labels[state.to] : faults[0]).toBeTypeOf('string');
    }),
    2000
  );
});
