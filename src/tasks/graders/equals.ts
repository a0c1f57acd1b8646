import { equalAnswer } from '../answers/match.js';
import type { Check } from './grader.js';

export const equals = {
  needsAnswer: true,
  grade: ({ data, statement }, reply) => equalAnswer(reply, data.answer ?? [], statement),
} satisfies Check;
