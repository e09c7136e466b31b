import { glossary } from '$lib/course/glossary';
import { generateProblem } from '$lib/marking/problems';
import { textOf } from '$lib/messages/message';
import { onTable1 } from '$lib/network/examples';
import { expect, test } from 'vitest';
import { saidOf } from '../narration';
import { lessons, proseOf, sectionsOf } from './lesson-files';

const STORY = /\b(towns?|islands?|bridges?|limits?|loads?|trucks?|tonnes?|weakest)\b/gi;
/** Other names for things that have one. */
const OTHERS = /\b(arrows?|admit\w*|candidates?|ladders?|trapped|ceilings?)\b/gi;
const strangersIn = (text) => [...(text.match(STORY) ?? []), ...(text.match(OTHERS) ?? [])];

const MAP =
  /<(Drive|Unfold|ThreeQuestions|RouteRanking|FirstEstimate|WayOut|Squeeze|ArcRemover)>|<Rival algorithm="\w+">|<(OneWay|TwoRules) from="|<CycleCutter|<Grow estimate|<Threshold least|on="map"/;
/** Where the story's words are handed over, and where a lesson speaks of the map above it or tells a story of its own. */
const EXCEPTED = [
  'the-problem#the-weakest-bridge-decides',
  'the-problem#the-usual-words',
  'thresholds#two-sets',
  'uses#three-questions-about-one-matrix',
  'notes#'
];

test('the story’s words stay beside the island map', () => {
  const sections = lessons.flatMap(([slug, source]) =>
    Object.entries(sectionsOf(source)).map(([anchor, text]) => [`${slug}#${anchor}`, text])
  );
  const faults = sections.flatMap(([address, text]) => {
    const isStory = MAP.test(text) || EXCEPTED.includes(address);
    const prose = proseOf(text);
    return ((isStory ? prose.match(OTHERS) : strangersIn(prose)) ?? []).map(
      (word) => `${address}: ${word}`
    );
  });
  expect(faults).toEqual([]);
});

test('the replay and practice use only the paper’s words', () => {
  const said = [onTable1(6, 2), onTable1(5, 3), generateProblem(1, 3)].flatMap(saidOf);
  expect(said.length).toBeGreaterThan(500);
  expect(strangersIn(textOf(said.flat()))).toEqual([]);
});

test('the short path teaches at most sixteen terms, all in the glossary', () => {
  const path = lessons.filter(([, source]) => source.includes('\npart: path\n'));
  const terms = new Set(path.flatMap(([, source]) => source.match(/(?<=\(term:)\w+/g)));
  expect([...terms].filter((id) => !glossary[id])).toEqual([]);
  expect(terms.size).toBeLessThanOrEqual(16);
});

test('the contents speak of nothing that a newcomer has not met', () => {
  for (const [, source] of lessons)
    expect(source.split('---')[1]).not.toMatch(/the paper|Table \d/i);
});
