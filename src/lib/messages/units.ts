// A network keeps its unit as an international symbol, so that it means the same in every language.
import { msg } from './message.js';

const SYMBOLS = new Map(
  Object.entries({
    kg: msg`kg`,
    t: msg`t`,
    tons: msg`tons`,
    kt: msg`kt`,
    mm: msg`mm`,
    cm: msg`cm`,
    m: msg`m`,
    km: msg`km`,
    s: msg`s`,
    min: msg`min`,
    h: msg`h`,
    d: msg`d`,
    l: msg`l`,
    'm³': msg`m³`,
    veh: msg`veh`
  })
);
const PREFIXES: Record<string, string> = { '': '', k: msg`k`, M: msg`M`, G: msg`G`, T: msg`T` };
const PREFIXED: Record<string, string> = { bps: msg`bps`, bit: msg`bit`, W: msg`W` };

function symbolText(symbol: string): string | undefined {
  const [, prefix, base] = /^([kMGT]?)(bps|bit|W)$/.exec(symbol) ?? [];
  return base ? PREFIXES[prefix] + PREFIXED[base] : SYMBOLS.get(symbol);
}

/** A unit as the language writes it. One that is not known here stays as its user wrote it. */
export function unitText(unit = ''): string {
  const parts = unit.split('/').map(symbolText);
  return parts.includes(undefined) ? unit : parts.join('/');
}
