import { questionFrom } from '$lib/course/models/questions';
import { messagesOf } from '$lib/marking/mistakes';
import { transcriptOf } from '$lib/marking/transcript';
import { textOf } from '$lib/messages/message';
import { arcsOf, capacityOf } from '$lib/network/network';
import { describe, expect, test } from 'vitest';
import { bruteForce } from '../helpers';
import { lessons } from './lesson-files';

const choices = lessons.flatMap(([, source]) =>
  source
    .split('[!question]')
    .slice(1)
    .map((question) => question.match(/(?<=^> - \[)[ x]/gm))
    .filter(Boolean)
);

test('a choice is among three or more, and no place is right in half of the questions', () => {
  expect(Math.min(...choices.map(({ length }) => length))).toBe(3);
  for (const place of [0, 1, -1])
    expect(choices.filter((marks) => marks.at(place) === 'x').length).toBeLessThan(
      choices.length / 2
    );
});

const tasks = lessons
  .filter(([, source]) => source.includes('\npart: path\n'))
  .map(([slug, source]) => [slug, source.match(/<MarkedTask ask="(.+)" seed=\{(\d+)\}/)]);

test('each lesson of the short path asks about an unseen network', () =>
  expect(tasks.filter(([, task]) => !task)).toEqual([]));

/** The number that each question asks for, from the matrix alone. */
const rightNumber = {
  capacity({ network }, task) {
    const route = textOf(task.prompt)
      .match(/\d/g)
      .map((name) => name - 1);
    return Math.min(...route.slice(1).map((head, at) => capacityOf(network, route[at], head)));
  },
  'highest-threshold': (problem) => bruteForce(problem).capacity,
  'first-estimate': ({ network, from, to }) =>
    Math.min(
      widest(network, (i) => i === from),
      widest(network, (_, j) => j === to)
    ),
  'next-estimate'({ network }, task) {
    const inside = textOf(task.prompt)
      .match(/\{(.+)\}/)[1]
      .split(', ')
      .map((name) => name - 1);
    return widest(network, (i, j) => inside.includes(i) && !inside.includes(j));
  }
};
const widest = (network, wanted) =>
  Math.max(
    ...arcsOf(network)
      .filter((arc) => wanted(...arc))
      .map((arc) => capacityOf(network, ...arc))
  );

describe.each(tasks.map(([, [, ask, seed]]) => [ask, Number(seed)]))('%s', (ask, first) => {
  const questions = [questionFrom(ask, first)];
  while (questions.length < 6) questions.push(questionFrom(ask, questions.at(-1).seed + 1));

  test('opens on the network that its lesson names, with no search', () =>
    expect(questions[0].seed).toBe(first));

  test('accepts the right answer and no other, on this network and the next five', () => {
    for (const {
      run: { problem },
      task
    } of questions) {
      const turnAfter = (...moves) =>
        transcriptOf([task].values(), moves, problem.network).turns[0];
      if (ask === 'all-routes') {
        const arrivals = turnAfter('show').found.filter((path) => path.at(-1) === problem.to);
        expect(arrivals.toSorted()).toEqual(bruteForce(problem).routes.toSorted());
        expect([arrivals.length > 1, turnAfter('done').outcome]).toEqual([true, undefined]);
        continue;
      }
      const right = rightNumber[ask](problem, task);
      const accepted = arcsOf(problem.network).filter((arc) => turnAfter(arc).outcome);
      expect(new Set(accepted.map((arc) => capacityOf(problem.network, ...arc)))).toEqual(
        new Set([right])
      );
      for (const number of task.markNumber ? [right - 1, right - 0.5, right, right + 1] : [])
        expect(!!turnAfter({ number }).outcome).toBe(number === right);
    }
  });
});

test('a threshold that is too high is answered with its own reached set', () => {
  const fault = questionFrom('highest-threshold', 2001).task.markNumber(45);
  expect(textOf(messagesOf(fault))).toBe(
    'At threshold 45 the reached set is {1, 5}, and the target is not in it.'
  );
  expect(fault.place.picture).toMatchObject({ threshold: 45, reached: new Set([0, 4]) });
});
