import { listed, quoted } from '../messages/format.js';
import { InputError } from '../network/input-error.js';
import type { Context } from './reading.js';

/** Which of a file's graphs to read, given their names. Asks if there are several. */
export function chosenGraph(names: (string | undefined)[], { options, found }: Context): number {
  if (names.length < 2) return 0;
  const isNamed = names.every(Boolean) && new Set(names).size === names.length;
  const keys = names.map((name, i) => (isNamed ? name! : `${i + 1}`));
  const titles = keys.map((key) => (isNamed ? quoted(key) : key));
  const wanted = `${options.graph}`;
  const index = keys.includes(wanted) ? keys.indexOf(wanted) : Number(wanted) - 1;
  if (keys[index] === undefined) {
    throw new InputError(
      `The input holds ${names.length} graphs: ${listed(titles, 8)}. Choose one.`,
      keys
        .slice(0, 12)
        .map((graph, i) => ({ label: `Read graph ${titles[i]}`, options: { graph } }))
    );
  }
  found.notes.push(`Read graph ${titles[index]}, and not ${listed(titles.toSpliced(index, 1))}.`);
  return index;
}
