import { matchAnswer } from '../answers/match.js';
import type { Grader } from './grader.js';

export const exactMatch = {
  needsAnswer: true,
  grade: ({ data, statement }, reply) => matchAnswer(reply, data.answer ?? [], statement),
} satisfies Grader;
