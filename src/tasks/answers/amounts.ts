import { matchesIn } from './words.js';

export interface Amount {
  start: number;
  end: number;
  /** Exact decimals, as digits and a power of ten. Several where the spelling can be read in several ways. */
  values: string[];
  unit?: Unit | undefined;
}

interface Unit {
  kind: string;
  size: number;
}

const UNITS = new Map<string, Unit>(
  Object.entries<Record<string, number>>({
    dollar: { '$ us$ usd dollar': 1, cent: 0.01 },
    euro: { '€ eur euro': 1 },
    pound: { '£ gbp lb pound': 1 },
    yen: { '¥ jpy yen 円': 1 },
    share: { '% percent pct': 1 },
    time: {
      'ms millisecond': 0.001,
      's sec second': 1,
      'min minute': 60,
      'h hr hour': 3600,
      'd day': 86_400,
    },
    length: {
      'mm millimeter millimetre': 0.001,
      cm: 0.01,
      'm meter metre': 1,
      'km kilometer kilometre': 1000,
    },
    mass: { mg: 0.001, 'g gram': 1, 'kg kilo kilogram': 1000 },
    data: { byte: 1, 'kb kilobyte': 1e3, 'mb megabyte': 1e6, 'gb gigabyte': 1e9, 'tb terabyte': 1e12 },
    celsius: { '°c celsius': 1 },
    fahrenheit: { '°f fahrenheit': 1 },
  }).flatMap(([kind, sizes]) =>
    Object.entries(sizes).flatMap(([names, size]) =>
      names.split(' ').map((name) => [name, { kind, size }] as const),
    ),
  ),
);
/** Other letters that may touch a number. Any more make it part of a name, such as a commit's. */
const SUFFIX =
  /^(st|nd|rd|th|x|k|b|bn|[kmgt]ib?|[kmg]?(hz|bps|wh?)|px|pt|ml|l|v|mah|ns|μs|mph|ft|mi|oz|pcs|rps)$/;
const POWERS = new Map(
  Object.entries({ hundred: 2, k: 3, thousand: 3, 万: 4, m: 6, million: 6, bn: 9, billion: 9 }),
);
const SMALL =
  `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
seventeen eighteen nineteen`.split(/\s/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');

const DIGITS = new RegExp(
  String.raw`(?<![a-z\d_]|\d[.,/']|\d:(?!\d{3}))(?<sign>(?<![a-z\d)%-])-|minus |negative )?` +
    String.raw`(?<currency>(?:us)?\p{Sc} ?|(?:usd|eur|gbp|jpy) ?)?(?<inner>(?<=\p{Sc})-)?` +
    String.raw`(?<digits>\d{1,3}(?: \d{3}(?!\d)){1,9}(?:[.,]\d+)?|\d+(?:[.,']\d+){0,40}|(?<![.)])\.\d+)` +
    String.raw`(?:e(?<power>[-+]?\d{1,3}))?`,
  'gu',
);
const WORDS = new RegExp(
  String.raw`\b(?:(${TENS.join('|')})(?:[- ](${SMALL.slice(1, 10).join('|')}))?|(${SMALL.join('|')}))\b(?! hundred (?:and |[a-z]+(?:ty|teen)))`,
  'g',
);
const PRONOUN_ONE = /\b(the|this|that|which|no|each|any) (\w+ )?$/;
const NOTHING =
  /(?<=\b(?:are|is|has|have|had|were|was|found) )no\b(?! (?:access|way|idea|data|information|longer|errors?)\b)|\bnone\b|^no(?= \w+( \w+)? (?:are|were|remain))/gm;
const NEXT_WORD = /^([ -]?)(per cent|degrees [cf]\w*|[a-zμ]+|° ?[cf]|[%\p{Sc}円万])/u;
/** Words of the languages that write 4183 as 4.183. */
const POINT_GROUPS =
  /(?:^| )(?:der|das|und|ist|hat|sind|gibt|les|est|sont|el|los|hay|tiene|sono|het|zijn|tem|são) /;

/** The numbers in a folded text, in digits or English words, with their units. */
export function amountsIn(text: string): Amount[] {
  const pointGroups = POINT_GROUPS.test(text);
  const inDigits = matchesIn(text, DIGITS).flatMap(({ 0: whole, index, groups = {} }) => {
    const { sign, inner, currency = '', digits = '', power = 0 } = groups;
    const values = readings(digits, pointGroups).map((each) => `${(sign ?? inner) ? '-' : ''}${each}`);
    return withUnit(
      text,
      { start: index, end: index + whole.length, values },
      Number(power),
      currency.trim(),
    );
  });
  const inWords = matchesIn(text, WORDS).flatMap(({ 0: whole, 1: tens, 2: ones, 3: small, index }) => {
    if (small === 'one' && /^one (moment|of)/.test(text.slice(index, index + 10))) return [];
    if (small === 'one' && PRONOUN_ONE.test(text.slice(Math.max(0, index - 30), index))) return [];
    const value = (tens ? 20 + 10 * TENS.indexOf(tens) : 0) + SMALL.indexOf(ones ?? small ?? 'zero');
    return withUnit(text, { start: index, end: index + whole.length, values: [String(value)] });
  });
  const zeros = matchesIn(text, NOTHING).map(({ 0: whole, index }) => ({
    start: index,
    end: index + whole.length,
    values: [exact('0', 0)],
  }));
  return [...inDigits, ...inWords, ...zeros];
}

/** A number with no unit is taken to be in the other's. */
export function isSameAmount(found: Amount, wanted: Amount): boolean {
  const isEqual = found.values.some((value) => wanted.values.includes(value));
  const inUnitsOf = (size: number): boolean =>
    Math.abs((Number(found.values[0]) * size) / Number(wanted.values[0]) - 1) < 1e-12;
  if (!wanted.unit)
    return isEqual || (found.unit?.kind === 'share' && Number(wanted.values[0]) < 1 && inUnitsOf(0.01));
  if (!found.unit)
    return isEqual || (wanted.unit.kind === 'share' && Number(found.values[0]) < 1 && inUnitsOf(100));
  if (found.unit.kind !== wanted.unit.kind) return false;
  return found.unit.size === wanted.unit.size ? isEqual : inUnitsOf(found.unit.size / wanted.unit.size);
}

/** None for a version, an address or a code with leading zeros. */
function readings(digits: string, pointGroups: boolean): string[] {
  if (/^0\d/.test(digits)) return [];
  const withPoint = /^(\d*|[1-9]\d{0,2}(([ ']\d{3})+|(,\d\d)*(,\d{3})+))(\.\d+)?$/.test(digits);
  const withComma = /^(\d+|[1-9]\d{0,2}([ .]\d{3})+)(,\d+)?$/.test(digits) && (pointGroups || !withPoint);
  return [
    ...(withPoint ? [digits.replace(/[ ,']/g, '')] : []),
    ...(withComma ? [digits.replace(/[ .]/g, '').replace(',', '.')] : []),
  ];
}

function withUnit(text: string, number: Amount, power = 0, currency = ''): Amount[] {
  const after = text.slice(number.end, number.end + 24);
  const [whole = '', gap, word = ''] = NEXT_WORD.exec(after) ?? [];
  const name = word.replace(/^(?:° ?|degrees )([cf]).*/, '°$1').replace('per cent', '%');
  const unit = UNITS.get(name) ?? (name.length > 2 ? UNITS.get(name.replace(/s$/, '')) : undefined);
  const scale = gap === '' || name.length > 1 ? POWERS.get(name) : undefined;
  const touches = gap === '' && /^[a-z]/.test(name);
  if (/^(:\d\d|_\w|\/7\b|[千亿億])/.test(after)) return [];
  if (touches && (!(unit ?? scale ?? SUFFIX.test(name)) || /^\d/.test(after.slice(whole.length)))) return [];
  // "5m" may be five metres or five million.
  const powers = scale === undefined ? [0] : unit && !currency ? [0, scale] : [scale];
  return [
    {
      start: number.start,
      end: number.end + ((unit ?? scale) || touches ? whole.length : 0),
      values: powers.flatMap((each) => number.values.map((value) => exact(value, power + each))),
      unit: UNITS.get(currency) ?? unit,
    },
  ];
}

/** No float is involved, so every digit of a long number counts. */
function exact(decimal: string, power: number): string {
  const [whole = '', fraction = ''] = decimal.replace('-', '').split('.');
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  if (end === 0) return '0';
  return `${decimal.startsWith('-') ? '-' : ''}${digits.slice(0, end)}e${power - fraction.length + digits.length - end}`;
}
