import { recordListings } from '$lib/course/listings.server';
import { LISTED_PROBLEM, listingTimeline } from '$lib/course/models/listing';
import { textOf } from '$lib/messages/message';
import { LANGUAGES } from '$lib/runtime/call';
import { shownRoute } from '$lib/solver/reach';
import { solve } from '$lib/solver/solve';
import { describe, expect, test } from 'vitest';
import { framesOf } from '../helpers';

const listings = await recordListings();
const { network, from, to } = LISTED_PROBLEM;
const { capacity, estimates } = solve(network, from, to);

describe.each(LANGUAGES)('the lesson’s listings in %s', (language) => {
  const framesIn = (name) => framesOf(listingTimeline(listings[name][language]));
  const valuesOf = (frames, name) => [
    ...new Set(
      frames.flatMap(
        ({ program }) => program.variables.find((each) => each.name === name)?.text ?? []
      )
    )
  ];

  test('go through the solver’s estimates, and end on its route', () => {
    expect(valuesOf(framesIn('squared'), 'p').map(Number)).toEqual(estimates);
    const method = listingTimeline(listings.method[language]);
    expect(method.marks.map((mark) => Number(valuesOf([method.frameAt(mark)], 'p')))).toEqual(
      estimates
    );
    expect(valuesOf(framesIn('route'), 'route').at(-1)).toBe(
      `[${shownRoute(LISTED_PROBLEM, capacity).join(', ')}]`
    );
  });

  test('show what the lesson tells the reader to watch', () => {
    const drawn = ['method', 'squared', 'route'].map(
      (name) => framesIn(name)[1].program.drawable[0]
    );
    expect(drawn).toEqual([['reached'], ['reached', 'best'], ['parent', 'route']]);
    for (const name in listings)
      for (const { program } of framesIn(name))
        expect(program.line ?? 1).toBeLessThanOrEqual(program.listing.length);
  });

  test('tell each line', () =>
    expect(
      framesIn('squared')
        .map(({ narration }) => textOf(narration))
        .join('\n')
    ).toMatchFileSnapshot(`snapshots/squared-${language}.txt`));
});
