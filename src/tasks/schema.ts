import * as z from 'zod';
import type { JsonObject } from '../base/json.js';
import { object, text } from '../base/schema.js';
import { textList } from '../datasets/cells.js';
import { GRADER_KEYS, GRADERS, type GraderName } from './graders/registry.js';
import {
  name,
  names,
  prose,
  referenceKeys,
  serverKeys,
  workspaceKeys,
  type CommonData,
} from './common-keys.js';
import { expectKey } from './expect/registry.js';

/** What a definition, or the top of a task file, may state for all of its tasks. */
export const sharedKeys = {
  evaluation_type: z
    .preprocess(
      (value) => (typeof value === 'string' ? value.trim().toLowerCase().replace(/[ -]/g, '_') : value),
      z.enum(Object.keys(GRADERS) as GraderName[]),
    )
    .optional(),
  prompt_template: prose.optional(),
  ...GRADER_KEYS,
  expect: expectKey,
  ...workspaceKeys,
  ...serverKeys,
};

export const taskSchema = z.object({
  id: name.optional(),
  question: prose,
  follow_ups: textList(prose).optional(),
  ...referenceKeys,
  difficulty: name.optional(),
  category: name.optional(),
  tags: names.optional(),
  ...sharedKeys,
});

export const TASK_KEYS = Object.keys(taskSchema.shape);

export const definitionSchema = object({
  name,
  dataset: name,
  description: text().optional(),
  subset: name.optional(),
  split: name.optional(),
  revision: name.optional(),
  task_id_field: name.optional(),
  problem_statement_field: name.optional(),
  answer_field: name.optional(),
  ...sharedKeys,
});

/** With the graders' own keys. Labels are left out, so that changing one keeps the task's baseline. */
export type CustomData = CommonData & {
  evaluation_type: GraderName;
  /** Further graders that the task's keys ask for. */
  also?: GraderName[];
  forbidden_tools?: string[];
  expect?: JsonObject[] | undefined;
};
