import * as z from 'zod';
import { compilePattern, withinPatternTime } from '../../base/pattern.js';
import { text } from '../../base/schema.js';
import { clip } from '../../base/text.js';
import { finalAnswer, withoutReasoning, type Reply } from '../answers/final-answer.js';
import { foldText } from '../answers/words.js';
import { excerpt, quoted, shownAnswers, shownKey } from '../quoting.js';
import type { Grade } from '../types.js';
import { verdict, type Grader, type DataOf } from './grader.js';

const keys = { regex_pattern: text(z.string().min(1)).optional() };

/** With an `answer`, the first group (or else the whole match) must equal it; with none, a match is enough. */
export const regex = {
  keys,
  synonyms: { pattern: 'regex_pattern', regex: 'regex_pattern' },
  impliedBy: { keys: ['regex_pattern'], rank: 4 },
  warnIfUnused: ['regex_pattern'],
  patterns: ['regex_pattern'],
  shownAs: 'regex_pattern',
  missing: (data) => !data.regex_pattern && 'regex_pattern',
  grade({ data: { answer, regex_pattern = '' } }, reply): Grade {
    const pattern = compilePattern(regex_pattern, 'i', 'regex_pattern');
    const match = withinPatternTime(pattern, () => matchIn(reply, pattern));
    if (!match) return verdict(false, `nothing matches /${clip(regex_pattern, 80)}/`);
    const found = captured(match);
    const forms = [foldText(found), foldText(found).replace(/\.$/, '')];
    const resolved = answer?.some((each) => forms.includes(foldText(each))) ?? true;
    return {
      ...verdict(resolved, `expected ${quoted(answer?.[0])}, found ${quoted(found)}`),
      details: { extracted: clip(found, 200) },
    };
  },
  explain: ({ answer, regex_pattern }, _, reply) => ({
    expected: `${shownAnswers(answer) || 'a match'} for /${shownKey(regex_pattern)}/`,
    seen: excerpt(reply.answer),
  }),
} satisfies Grader<DataOf<typeof keys>>;

/** In the final answer. A pattern with words of its own, as in `total: (\d+)`, marks the answer itself, wherever that is. */
function matchIn(reply: Reply, pattern: RegExp): RegExpExecArray | null {
  const { text, marked } = finalAnswer(reply);
  const said = withoutReasoning(reply);
  const anywhere = pattern.exec(said) ?? pattern.exec(said.trim());
  if (!marked) return anywhere;
  const isBare = anywhere?.length === 2 && captured(anywhere) === anywhere[0];
  return pattern.exec(text) ?? (isBare ? null : anywhere);
}

function captured(match: RegExpExecArray): string {
  return match.slice(1).find((group) => group !== undefined) ?? match[0];
}
