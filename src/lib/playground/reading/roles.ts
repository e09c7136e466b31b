import type { ColumnRole, PreviewColumn, ReadOptions } from '$lib/read/context';

export const CHOSEN_ROLES = ['source', 'target', 'capacity'] as const;
export type ChosenRole = (typeof CHOSEN_ROLES)[number];

export const ROLE_NAMES: Record<ColumnRole, string> = {
  source: 'from',
  target: 'to',
  capacity: 'capacity',
  unit: 'unit',
  direction: 'direction',
  ignored: 'ignored'
};

/** The options that give `column` a role. The column that had it takes the other's in exchange. */
export function withRole(
  columns: PreviewColumn[],
  column: PreviewColumn,
  role: ChosenRole
): ReadOptions {
  const holderOf = (wanted: ColumnRole): string | undefined =>
    columns.find((other) => other.role === wanted)?.key;
  const keyFor = (each: ChosenRole): string | undefined =>
    each === role ? column.key : holderOf(each === column.role ? role : each);
  const roles = columns.every(({ key }) => key !== undefined) ? CHOSEN_ROLES : [role];
  return Object.fromEntries(roles.map((each) => [each, keyFor(each)]));
}
