import { escapeRegExp } from '../../base/text.js';
import { amountsIn, isSameAmount, type Amount } from './amounts.js';
import { asDate, datesIn, type DateMention } from './dates.js';
import { foldText, standsAlone } from './words.js';

export interface Mention {
  start: number;
  end: number;
  kind: 'amount' | 'date' | 'truth' | 'words';
}

const LIST_NUMBER = /^ {0,9}\d\d?[.)] (?=\S)/gm;
/** All that `plainText` acts on starts with one of these. */
const MARKUP = /[^ -}]|[\\*`&{]/;
const LONGEST_PATTERN = 1000;

/** Folded, and without Markdown or typographer's marks. Lines stay, since they end a statement. */
export function plainText(text: string): string {
  if (!MARKUP.test(text)) return foldText(text);
  const isList = (text.match(LIST_NUMBER)?.length ?? 0) > 1;
  return (isList ? text.replace(LIST_NUMBER, '- ') : text)
    .replace(/[^\0-\x7f²³¹⁰-₟¼-¾]+/g, (run) => run.normalize('NFKC'))
    .replace(/[\u00ad\u200b\u2060\ufeff]|~~[^~\n]{1,200}~~|\\(?=[_*$%#.-])|\\(?:boxed|text)(?=\{)/g, '')
    .replace(/^ {0,9}[*•] /gm, '- ')
    .replace(/`|(?<![\d/])\*(?![./]\w)|(?<=\d)\*(?!\d)/g, '')
    .replace(/(?<=\p{L})–(?=\p{L}{4})|—/gu, ' — ')
    .replace(/[‐‑‒–]/g, '-')
    .replace(/[‘ʼ′]/g, "'")
    .replace(/[“”„]/g, '"')
    .replaceAll('&amp;', '&')
    .replaceAll('{,}', ',')
    .split('\n')
    .map(foldText)
    .filter(Boolean)
    .join('\n');
}

/** Where `text` holds the value of `answer`, however spelled. All three have been through `plainText`. */
export function mentionsOf(answer: string, text: string, question = ''): Mention[] {
  const wanted = answer.replace(/(?<=[\p{L}\d])\.$/u, '');
  const truth = TRUTHS.find((words) => words.includes(wanted));
  if (truth) return truthMentions(wanted, truth, text, question);
  const date = asDate(wanted);
  if (date) return dateMentions(date, text, question);
  // As versions, 3.1 and 3.10 differ.
  const isVersion = /^\d+\.\d+$/.test(wanted) && /\b(version|release)/.test(question);
  const amount =
    /\d/.test(wanted) || /^(?!no)[a-z-]+$/.test(wanted)
      ? amountsIn(wanted.replace(/^\+/, ' '))[0]
      : undefined;
  if (
    amount?.values.length &&
    amount.start <= Number(wanted[0] === '+') &&
    amount.end === wanted.length &&
    !isVersion
  )
    return amountMentions(amount, text, question);
  return [wanted, ...clockSpellings(wanted)].flatMap((spelling) => wordMentions(spelling, text));
}

const TRUTHS = [
  ['yes', 'true'],
  ['no', 'false'],
];

/** "No" is an answer where it stands by itself, and not in "no access". An opening "Yes" also answers for "True". */
function truthMentions(wanted: string, alike: string[], text: string, question: string): Mention[] {
  const opening = /^\W{0,9}(yes|no|true|false)(?= ?(?:[^\w -]|- |$))/.exec(text)?.[1];
  if (opening && !alike.includes(opening)) return [];
  // "Are there any errors?" "No errors."
  const askedAny = /\bany( \w+)/.exec(question)?.[1];
  return (opening ? alike : [wanted])
    .flatMap((word) => wordMentions(word, text))
    .filter(
      ({ start, end }) =>
        text.slice(start, end) !== 'no' ||
        (askedAny !== undefined && text.startsWith(askedAny, end)) ||
        /^(?!\. ?\d)( ?([^\w ]|$)| (it|there|s?he|they|the|that|this|we|you|because|since|as|and|but)\b)/.test(
          text.slice(end, end + 12),
        ),
    )
    .map((mention) => ({ ...mention, kind: 'truth' }));
}

function dateMentions({ days }: DateMention, text: string, question: string): Mention[] {
  const dates = datesIn(text);
  const inLongerDate = ({ end }: DateMention): boolean => /^,? \d{4}/.test(text.slice(end, end + 6));
  const isSame = (found: string, wanted: string): boolean => {
    const year = wanted.slice(0, wanted.indexOf('-'));
    if (found.startsWith('-') && year) return year + found === wanted && (question + text).includes(year);
    return found.endsWith(wanted);
  };
  return dates
    .filter((date) =>
      // Two that are both open were written in the same order.
      date.days.length > 1 && days.length > 1
        ? date.days[0] === days[0]
        : !inLongerDate(date) && date.days.some((found) => days.some((wanted) => isSame(found, wanted))),
    )
    .map(({ start, end }) => ({ start, end, kind: 'date' }));
}

function amountMentions(wanted: Amount, text: string, question: string): Mention[] {
  // "In millions" asks for the figure before the word.
  const scale = /\b(thousand|million|billion)s\b/.exec(question)?.[1];
  const amounts = amountsIn(scale ? text.replaceAll(scale, ' '.repeat(scale.length)) : text);
  return amounts
    .filter((found) => isSameAmount(found, wanted))
    .filter(({ start, end }) => {
      const from = Math.max(0, start - 24);
      const isYear = /^\d{4}$/.test(text.slice(start, end));
      const inDate = (date: DateMention): boolean => date.start + from <= start && start < date.end + from;
      return isYear || !datesIn(text.slice(from, end + 24)).some(inDate);
    })
    .map(({ start, end }) => ({ start, end, kind: 'amount' }));
}

/** Words may be parted by spaces, hyphens or underscores, and a list's items by commas, "and" or lines. */
function wordMentions(wanted: string, text: string): Mention[] {
  const found =
    wanted.length > LONGEST_PATTERN || !/[\p{L}\d]/u.test(wanted)
      ? [{ 0: wanted, index: text.indexOf(wanted) }].filter(({ index }) => wanted && index >= 0)
      : [...text.matchAll(patternFor(wanted))];
  return found
    .map(({ 0: whole, index }): Mention => ({ start: index, end: index + whole.length, kind: 'words' }))
    .filter(({ start, end }) => standsAlone(text, start, end) && !inLongerName(text, start, end));
}

function patternFor(wanted: string): RegExp {
  const items = wanted
    .replace(/^v(?=\d+\.\d)/, '')
    .split(/,? (?:and|&) |, |(?<=\p{L}),(?=\p{L})/u)
    .map((item) =>
      item
        .split(/(?<=[\p{L}\d])[ _-](?=\p{L})|(?<=\p{L})[ _-](?=\d)|\s/u)
        .map(escapeRegExp)
        .join(String.raw`[\s_-]`),
    );
  const prefix = /^v?\d+\.\d/.test(wanted) ? 'v?' : '';
  return new RegExp(prefix + items.join(String.raw`(?:,? (?:and|&) |[,;]\s?|\n(?:- )?)`), 'g');
}

/** `main` is not in `main-old`, nor `app.ts` in `app.ts.bak`. */
function inLongerName(text: string, start: number, end: number): boolean {
  return (
    (text.slice(start, end).includes('.') ? /[a-z\d][-.][a-z]$/ : /[a-z\d]-[a-z]$/).test(
      text.slice(Math.max(0, start - 2), start + 1),
    ) ||
    /^[a-z\d](\.[a-z\d]|-(?!([a-z]*ed|only|tier|level|plan|style)\b)[a-z\d])/.test(
      text.slice(end - 1, end + 12),
    )
  );
}

/** 14:30 is 2:30 pm, and the other way round. */
function clockSpellings(wanted: string): string[] {
  const [, hour, minute = '00', half] = /^(\d\d?)(?::(\d\d))?(?::00)? ?(?:([ap])\.?m)?$/.exec(wanted) ?? [];
  if (hour === undefined || !(half ?? wanted.includes(':'))) return [];
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const times = [`${hours % 12 || 12}:${minute}`, ...(minute === '00' ? [String(hours % 12 || 12)] : [])];
  const letter = hours < 12 ? 'a' : 'p';
  return [
    `${String(hours).padStart(2, '0')}:${minute}`,
    ...times.flatMap((time) => [`${time} ${letter}m`, `${time}${letter}m`, `${time} ${letter}.m`]),
  ];
}
