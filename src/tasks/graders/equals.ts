import { equalAnswer } from '../answers/match.js';
import { shownAnswers } from '../quoting.js';
import type { Grader } from './grader.js';

export const equals = {
  needsAnswer: true,
  grade: ({ data, statement }, reply) => equalAnswer(reply, data.answer ?? [], statement),
  explain: ({ answer }) => ({ expected: `only ${shownAnswers(answer)}` }),
} satisfies Grader;
