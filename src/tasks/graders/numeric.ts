import * as z from 'zod';
import { number } from '../../base/schema.js';
import { clip } from '../../base/text.js';
import type { Row } from '../../datasets/rows.js';
import { finalAnswer } from '../answers/final-answer.js';
import { doubtsAbout } from '../answers/match.js';
import { expectedNumber, gradeNumber } from '../answers/numbers.js';
import type { Grade } from '../types.js';
import { refuse, type Grader, type DataOf } from './grader.js';

const tolerance = number(z.number().min(0)).optional();
const keys = { numeric_atol: tolerance, numeric_rtol: tolerance };

export const numeric = {
  keys,
  synonyms: { tolerance: 'numeric_atol' },
  impliedBy: { keys: ['numeric_atol', 'numeric_rtol'], rank: 1 },
  needsAnswer: true,
  validate: ({ answer }, row) => answer?.forEach((each) => checkNumber(each, row)),
  grade({ data, statement }, reply): Grade {
    const { text, marked } = finalAnswer(reply);
    const tolerance = { absolute: data.numeric_atol, relative: data.numeric_rtol };
    const grade = gradeNumber(marked ? `Answer: ${text}` : text, data.answer ?? [], tolerance);
    if (!grade.resolved || reply.verbatim) return grade;
    const found = String(grade.details?.extracted);
    const doubts = doubtsAbout(text, [found], statement);
    if (doubts.length === 0 || doubts.includes(undefined)) return grade;
    return {
      ...grade,
      resolved: false,
      reason: `found ${found}, but the reply ${doubts[0]}`,
      details: { ...grade.details, doubt: doubts[0] },
    };
  },
} satisfies Grader<DataOf<typeof keys>>;

function checkNumber(answer: string, row: Row): void {
  const shown = JSON.stringify(clip(answer, 60));
  if (row.delimiter === ';' && /^-?[1-9]\d{0,2},\d{3}$/.test(answer.trim())) {
    refuse(
      row,
      'answer',
      `${shown} is ambiguous: in a file with semicolons its comma may be a decimal one. Write it with a point, or with no comma.`,
    );
  }
  if (expectedNumber(answer) === undefined) {
    refuse(row, 'answer', `expected a number, found ${shown}. Write it like 1234.5, with a decimal point.`);
  }
}
