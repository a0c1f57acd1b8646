import { range } from '../../base/collections.js';
import { matchesIn } from './words.js';

export interface DateMention {
  start: number;
  end: number;
  /** As `2026-3-4`, with no year where it names none. Two, month first, where the order is open. */
  days: string[];
}

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl'];
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|er)?`;
const NAME = String.raw`(?<name>\p{L}{3,10})`;
const YEAR = String.raw`(?:\.?,? (?:de |of )?(?<year>\d{4})|-(?<short>\d{4}|\d\d))?`;
const FORMS = [
  String.raw`(?<year>\d{4})(?:[-/.]|[年년] ?)(?<month>\d\d?)(?:[-/.]|[月월] ?)(?<day>\d\d?)[日일]?`,
  String.raw`(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})`,
  String.raw`(?<either>\d\d?)[-/](?<day>\d\d?)[-/](?<short>\d{4}|\d\d)`,
  String.raw`${DAY}(?:\.? (?:of |de )?|-)${NAME}${YEAR}`,
  String.raw`(?<!\p{L})${NAME}\.?[ -](?:the )?${DAY}${YEAR}`,
].map((form) => new RegExp(String.raw`(?<!\d[-/.]?)${form}(?!\d)`, 'gu'));

/** The dates in a folded text. */
export function datesIn(text: string): DateMention[] {
  return FORMS.flatMap((form) => matchesIn(text, form)).flatMap(({ 0: whole, index, groups = {} }) => {
    const { name, either, short } = groups;
    const year = groups.year ?? short?.padStart(4, '20') ?? '';
    const [month, day] = [name ? monthNamed(name) : Number(groups.month ?? either), Number(groups.day)];
    const isDay = (inMonth: number, ofMonth: number): string[] =>
      inMonth >= 1 && inMonth <= 12 && ofMonth >= 1 && ofMonth <= 31 ? [`${year}-${inMonth}-${ofMonth}`] : [];
    const days = [...isDay(month, day), ...(either && month !== day ? isDay(day, month) : [])];
    return days.length > 0 ? [{ start: index, end: index + whole.length, days }] : [];
  });
}

/** The date that is all of a folded text. A spreadsheet may have added midnight. */
export function asDate(text: string): DateMention | undefined {
  const bare = text.replace(/[ t]0?0:00(:00(\.0+)?)?z?$/, '').replace(/^\p{L}{3,6}day,? /u, '');
  return datesIn(bare).find(({ start, end }) => start === 0 && end === bare.length);
}

let months: Map<string, number> | undefined;

function monthNamed(name: string): number {
  months ??= new Map([
    ['sept', 9],
    ...LANGUAGES.flatMap((language) => {
      const names = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
      return range(12).flatMap((index) => {
        const long = names.format(Date.UTC(2000, index)).toLowerCase();
        return [long, language === 'en' ? long.slice(0, 3) : long].map((each) => [each, index + 1] as const);
      });
    }),
  ]);
  return months.get(name) ?? 0;
}
