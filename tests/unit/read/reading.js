import { textOf } from '$lib/messages/message';
import { arcsOf, capacityOf } from '$lib/network/network';
import { contextFor } from '$lib/read/context';
import { read } from '$lib/read/read';
import { expect } from 'vitest';

/** Each arc once, as `a>b 5`, or as `a=b 5` if it is the same both ways. */
export function arcsText(network) {
  const isTwoWay = ([i, j]) => capacityOf(network, i, j) === capacityOf(network, j, i);
  const arcs = arcsOf(network).map((arc) => {
    const names = arc.map((vertex) => network.labels[vertex]);
    return `${isTwoWay(arc) ? names.sort().join('=') : names.join('>')} ${capacityOf(network, ...arc)}`;
  });
  return [...new Set(arcs)].sort().join(', ');
}

export async function reading(input, options = {}) {
  const context = contextFor(options);
  const network = await read(input, context);
  const { notes, cautions, doubts, ...found } = context.found;
  return {
    ...found,
    network,
    arcs: arcsText(network),
    notes: notes.map(textOf),
    told: textOf(notes),
    cautions: cautions.map(({ note }) => textOf(note)),
    doubts: doubts.map(({ other }) => other),
    alternatives: cautions.flatMap(({ note, alternatives }) =>
      alternatives.map(({ options }) => ({ note: textOf(note), options }))
    )
  };
}

export const arcsIn = async (input, options) => (await reading(input, options)).arcs;

export async function faultOf(input, options) {
  const outcome = await reading(input, options).catch((error) => error);
  expect(outcome.arcs ?? outcome.name).toBe('InputError');
  return outcome;
}

/** What each of a question's choices gives. */
export async function choicesIn(input, options) {
  const { choices } = await faultOf(input, options);
  return Promise.all(choices.map((choice) => arcsIn(input, { ...options, ...choice.options })));
}
