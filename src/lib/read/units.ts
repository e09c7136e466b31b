/** Units of one `kind` convert by their sizes. */
export interface Unit {
  symbol: string;
  kind: string;
  size: number;
}

/** For each kind: a symbol, its size, and its other spellings in lower case. */
const KINDS: Record<string, [symbol: string, size: number, spellings?: string][]> = {
  mass: [
    ['g', 0.001, 'gram grams'],
    ['kg', 1, 'kgs kilo kilos kilogram kilograms кг'],
    ['t', 1000, 'tonne tonnes tonnen т тонн 吨'],
    ['tons', 1000, 'ton'],
    ['kt', 1e6, 'кт'],
    ['lb', 0.45359237, 'lbs pound pounds']
  ],
  length: [
    ['mm', 0.001, 'мм'],
    ['cm', 0.01, 'см'],
    ['m', 1, 'metre metres meter meters м'],
    ['km', 1000, 'kms kilometres kilometers км'],
    ['in', 0.0254, 'inch inches'],
    ['ft', 0.3048, 'foot feet'],
    ['mi', 1609.344, 'mile miles']
  ],
  time: [
    ['ms', 0.001],
    ['s', 1, 'sec second seconds с'],
    ['min', 60, 'mins minute minutes мин'],
    ['h', 3600, 'hr hrs hour hours ч'],
    ['d', 86_400, 'day days сут']
  ],
  volume: [
    ['l', 1, 'litre litres liter liters л'],
    ['m³', 1000, 'm3 m^3 м³ м3']
  ],
  vehicles: [['veh', 1, 'vehicle vehicles авт авт.']],
  multiple: [
    ['k', 1e3],
    ['M', 1e6],
    ['G', 1e9]
  ]
};
/** Things that are counted. Each is a kind of its own. */
const COUNTED =
  'cars trucks lanes pax passengers people persons seats units containers TEU pcu bbl %';
const ABBREVIATED: Record<string, string> = { vph: 'veh/h', kph: 'km/h', mph: 'mi/h', kmh: 'km/h' };
const PREFIXES: Record<string, number> = { '': 1, k: 1e3, M: 1e6, G: 1e9, T: 1e12 };

const known = new Map<string, Unit>();
for (const [kind, units] of Object.entries(KINDS)) {
  for (const [symbol, size, spellings] of units)
    for (const name of [symbol, ...(spellings?.split(' ') ?? [])])
      known.set(name, { symbol, kind, size });
}
for (const symbol of COUNTED.split(' ')) {
  for (const name of [symbol, symbol.replace(/s$/, '')])
    known.set(name.toLowerCase(), { symbol, kind: symbol, size: 1 });
}

const prefixIn = (letter: string): string => (/k/i.test(letter) ? 'k' : letter.toUpperCase());

const fromCyrillic = (prefix: string): string =>
  'kMGT'['кмгт'.indexOf(prefix.toLowerCase() || '-')] ?? '';

/** Bits and bytes differ by the case of one letter. Nobody means millibits. */
function dataUnit(written: string): Unit | undefined {
  const text = written
    .replace(/^Gb?E$/, 'Gbps')
    .replace(/^([кмгт]?)бит(\/с)?$/i, (_, prefix) => `${fromCyrillic(prefix)}bps`);
  const [, letter, binary, word, rate] =
    text.match(/^([kmgt]?)(i?)(bits?|bytes?|b)(ps|\/s|\/sec)?$/i) ?? [];
  if (!word) return undefined;
  const isBytes = /^byte/i.test(word) || (word === 'B' && rate !== 'PS');
  const prefix = prefixIn(letter);
  const multiple = binary ? 1024 ** (Math.log10(PREFIXES[prefix]) / 3) : PREFIXES[prefix];
  const name = isBytes ? (rate ? 'B/s' : 'B') : rate ? 'bps' : 'bit';
  // “100 Mbit” is said of a line's speed.
  const kind = rate || !isBytes ? 'data/time' : 'data';
  return { symbol: prefix + binary + name, kind, size: multiple * (isBytes ? 8 : 1) };
}

function electricUnit(written: string): Unit | undefined {
  const text = written.replace(/^([кМГТ]?)Вт$/, (_, prefix) => `${fromCyrillic(prefix)}W`);
  const [, letter, base] = text.match(/^([kmgt]?)(W|Wh|VA|V|A|Hz)$/i) ?? [];
  if (!base || (!letter && base === base.toLowerCase())) return undefined;
  const name = base.toUpperCase().replace('WH', 'Wh').replace('HZ', 'Hz');
  if (letter === 'm' && base === name) return { symbol: `m${name}`, kind: name, size: 1e-3 };
  return { symbol: prefixIn(letter) + name, kind: name, size: PREFIXES[prefixIn(letter)] };
}

const simpleUnit = (text: string): Unit | undefined =>
  known.get(text) ?? dataUnit(text) ?? electricUnit(text) ?? known.get(text.toLowerCase());

export function knownUnit(written: string): Unit | undefined {
  if (written.length > 24) return undefined;
  const text = written.replace(/\.$/, '');
  const simple = simpleUnit(text);
  if (simple) return simple;
  const isAbbreviated = Object.hasOwn(ABBREVIATED, text.toLowerCase());
  const parts = (isAbbreviated ? ABBREVIATED[text.toLowerCase()] : text).split(/ ?\/ ?| per /);
  const [amount, time] = parts.map(simpleUnit);
  if (parts.length !== 2 || !amount || time?.kind !== 'time') return undefined;
  return {
    symbol: `${amount.symbol}/${time.symbol}`,
    kind: `${amount.kind}/time`,
    size: amount.size / time.size
  };
}

/** A word that is not in the tables is a kind of its own. */
export const unitCalled = (text: string): Unit =>
  knownUnit(text) ?? { symbol: text, kind: `“${text.toLowerCase().replace(/s$/, '')}”`, size: 1 };

/** Two spellings mean one thing or another by the units that they stand among. */
export function unitAmong(text: string, company: readonly Unit[]): Unit {
  const unit = unitCalled(text);
  if (text === 'T' && company.some(({ kind }) => kind === 'multiple'))
    return { symbol: 'T', kind: 'multiple', size: 1e12 };
  const isAmerican = unit.symbol === 'tons' && company.some(({ symbol }) => symbol === 'lb');
  return isAmerican ? { ...unit, size: 907.18474 } : unit;
}

/** Single letters that are more often part of a name, as in “Gate 4B”, or a class of road. */
export const isAmbiguousUnit = (text: string): boolean =>
  text !== 'G' && /^([abdghlsvw]|in)$/i.test(text);

/** Whether a word that stands alone is a unit beyond doubt. */
export const isClearUnit = (text: string): boolean => !isAmbiguousUnit(text) && !!knownUnit(text);

/** Whether a unit measures how far, how long or how fast, and so no capacity. */
export const measuresTravel = ({ symbol, kind }: Unit): boolean =>
  kind === 'time' || kind === 'length/time' || symbol === 'km' || symbol === 'mi';

/** The unit that a heading ends in: “Limit (t)”, “bandwidth_mbps”, “Capacities in tonnes”, “km”. */
export function unitInHeading(heading: string): string | undefined {
  const end = heading.slice(-60).replace(/[:.]$/, '');
  const bracketed = end.match(/[([](?:in )?([^()[\]]+)[)\]]$/)?.[1].trim();
  const last = end.replace(/[\s_]per[\s_]/i, '/').match(/[^\s_,]+$/)?.[0] ?? '';
  const isInitial = last.length === 1 && (last === end || !/^[tmт]$/.test(last));
  const text = bracketed ?? (isInitial || isAmbiguousUnit(last) ? '' : last);
  const unit = knownUnit(text);
  // “Lanes”, “min” and “peak hour” name what is in the column, more than its unit.
  const isName =
    !bracketed && (unit?.kind === unit?.symbol || /^(min|day|hour|second)$/i.test(text));
  return unit && !isName ? text : undefined;
}
