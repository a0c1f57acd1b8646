import { matchAnswer } from '../answers/match.js';
import type { Check } from './grader.js';

export const exactMatch = {
  needsAnswer: true,
  grade: ({ data, statement }, reply) => matchAnswer(reply, data.answer ?? [], statement),
} satisfies Check;
