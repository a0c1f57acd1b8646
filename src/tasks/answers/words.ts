/** Text with case, composition, width, curly apostrophes and runs of space made uniform. */
export function foldText(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase().replace(/\s+/g, ' ').trim();
  return text
    .replace(/[\uff01-\uff9f]+/g, (wide) => wide.normalize('NFKC'))
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .replaceAll('i\u0307', 'i')
    .normalize('NFC')
    .replaceAll('\u2019', "'")
    .replaceAll('\u2212', '-')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Whether `answer` stands in `reply` as whole words and whole numbers, ignoring case. */
export function containsWords(reply: string, answer: string): boolean {
  const text = foldText(reply);
  const wanted = foldText(answer);
  if (wanted === '') return text === '';
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
    if (standsAlone(text, at, at + wanted.length)) return true;
  }
  return false;
}

/** Whether that part of a folded text begins and ends at the edge of a word. */
export function standsAlone(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - NEAR), start);
  const head = text.slice(start, Math.min(end, start + NEAR));
  const tail = text.slice(Math.max(start, end - NEAR), end);
  return !continuesBefore(before, head) && !continuesAfter(tail, text.slice(end, end + NEAR));
}

const NEAR = 6;
// Scripts that put no space between words. Any place in them may be a word's edge.
const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}`;
const LETTER = String.raw`(?![${UNSPACED}\p{sc=Hangul}])[\p{L}\p{N}\p{M}]`;
const HAN_DIGIT = '[〇零一二三四五六七八九十百千万萬亿億]';
const KATAKANA = String.raw`[\p{sc=Katakana}ー]`;

// Each is tried on the text around an edge, which \0 marks.
const JOINED = [
  String.raw`${LETTER}_*\0_*${LETTER}`,
  String.raw`\0\p{M}`,
  String.raw`\d[.,]\0\d`,
  String.raw`\d\0[.,]\d`,
  String.raw`${HAN_DIGIT}\0${HAN_DIGIT}`,
  String.raw`\d\0[万萬亿億]`,
  String.raw`${KATAKANA}\0${KATAKANA}`,
];
// A sign or a point makes another number; a Korean word takes endings but no prefix.
const JOINED_BEFORE = new RegExp(
  [
    ...JOINED,
    String.raw`(?<!${LETTER}|[-.)])[-.]\0\d`,
    String.raw`(?<!${LETTER}|-)-\p{Sc}\0\d`,
    String.raw`\d\0-\d`,
    String.raw`\p{sc=Hangul}\0\p{sc=Hangul}`,
    String.raw`${LETTER}${LETTER}'\0${LETTER}(?!${LETTER})`,
  ].join('|'),
  'u',
);
// C is not C++ or C#.
const JOINED_AFTER = new RegExp(
  [...JOINED, String.raw`n\0't`, String.raw`[a-z]\0(?:\+\+|#(?![\w/]))`].join('|'),
  'u',
);

function continuesBefore(before: string, head: string): boolean {
  return JOINED_BEFORE.test(around(before, head));
}

function continuesAfter(tail: string, after: string): boolean {
  return JOINED_AFTER.test(around(tail, after));
}

function around(left: string, right: string): string {
  return `${left.replaceAll('\0', ' ')}\0${right.replaceAll('\0', ' ')}`;
}

/** All matches of a global pattern that is never empty. `matchAll` would copy the pattern at each call. */
export function matchesIn(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) matches.push(match);
  return matches;
}
