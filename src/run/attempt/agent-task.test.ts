import { expect, test } from 'vitest';
import { agentView } from './agent-task.js';

const promptOf = (template: string) =>
  agentView({ id: 'a', statement: 'Say {{this}}.', data: {} }, template, (text) => text).prompt;

// As Python's str.format fills them.
test.each([
  ['{problem_statement} {{"a": {{"b": 1}}}}', 'Say {{this}}. {"a": {"b": 1}}'],
  ['{{problem_statement}} {{{problem_statement}}}', '{problem_statement} {Say {{this}}.}'],
  ['}} and {{', '} and {'],
])('a doubled brace is one: %s', (template, prompt) => expect(promptOf(template)).toBe(prompt));

test('JSON with single braces stays whole', () => {
  expect(promptOf('{"a": {"b": {"c": "{problem_statement}"}}} {{x}}')).toBe(
    '{"a": {"b": {"c": "Say {{this}}."}}} {x}',
  );
});
