import { LIMITS, type Value } from '../call';

const DEEPEST = 3;

function textOf(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || !value) return String(value);
  if (value instanceof Promise) return 'Promise';
  const [open, close] = isList(value) ? '[]' : '{}';
  const size = value instanceof Set || value instanceof Map ? value.size : (value as []).length;
  if (depth > DEEPEST || size > LIMITS.items) return `${open}…${close}`;
  const inner = (item: unknown): string => textOf(item, depth + 1);
  const parts =
    isList(value) || value instanceof Set
      ? Array.from(value as Iterable<unknown>, inner)
      : entriesOf(value).map(([key, item]) => `${key}: ${inner(item)}`);
  return `${open}${parts.join(', ')}${close}`;
}

const isList = (value: object): boolean => Array.isArray(value) || ArrayBuffer.isView(value);

const entriesOf = (value: object): [unknown, unknown][] =>
  value instanceof Map ? [...value] : Object.entries(value).slice(0, LIMITS.items);

function membersOf(value: object): Pick<Value, 'shape'> & { items: unknown[] } {
  if (value instanceof Set) return { shape: 'set', items: [...value] };
  if (isList(value))
    return { shape: 'list', items: Array.from(value as [], (item) => item ?? false) };
  const keys = entriesOf(value).flatMap(([key, item]) => (item === false ? [] : Number(key)));
  return { shape: 'map', items: keys };
}

export function describe(value: unknown): Value {
  const whole = textOf(value, 0);
  const text = whole.length > LIMITS.text ? `${whole.slice(0, LIMITS.text - 1)}…` : whole;
  if (typeof value === 'number') return { text, number: value };
  const hasMembers = typeof value === 'object' && value && !/^.….$/.test(text);
  return hasMembers ? ({ text, ...membersOf(value) } as Value) : { text };
}

/** As `console.log` would write it. */
export const printable = (value: unknown): string =>
  typeof value === 'string' ? value : textOf(value, 0);
