import { rowOf, verticesOf, type Problem } from '$lib/network/network';

/** A link to a step on a lesson's numbered matrix. The general writer would take a lesson past its size limit. */
export const lessonLink = ({ network, from, to }: Problem, step: number): string =>
  `from=${from + 1}&to=${to + 1}&step=${step}&matrix=${verticesOf(network.size)
    .map((row) => rowOf(network, row))
    .join(';')}`;
