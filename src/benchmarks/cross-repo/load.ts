import { stat } from 'node:fs/promises';
import { dirname, join, posix, resolve } from 'node:path';
import * as z from 'zod';
import { InputError } from '../../base/errors.js';
import { shownPath } from '../../base/files.js';
import { flag, number, object, text, validate } from '../../base/schema.js';
import { listSome, plural } from '../../base/text.js';
import { parseRow, placeOf, tasksFromRows } from '../../datasets/rows.js';
import { foldersIn } from '../../tasks/files.js';
import type { LoadContext, Task } from '../../tasks/types.js';
import { isFile, nameReader, type Repositories } from './mentions.js';
import { expectedFiles, questionRows } from './questions.js';

export interface Question {
  /** `file` is `repository/path`. */
  expected: { file: string; reason: string }[];
  expectedAnswer: string;
  repositories: Omit<Repositories, 'root'>;
  judge: boolean;
  /** The model that condenses the answer; empty for the judge's own. */
  condenser?: string | undefined;
  passScore: number;
}

const optionsSchema = object({
  repos: text(z.string().min(1)).optional(),
  aliases: z.record(z.string(), text()).default({}),
  show_repos: flag().default(false),
  judge: flag().default(true),
  condense: z.union([flag(), text()]).default(false),
  pass_score: number(z.number().min(0).max(1)).default(0.6),
});

const required = text(z.string().min(1));
const rowSchema = z.object({
  id: required,
  question: required,
  expected_answer: text().default(''),
  expected_files: z.array(expectedFiles).min(1),
  repo: text().optional(),
});

const PROMPT = `{problem_statement}

Search the repositories to find every affected file. In your answer, list each as repository/path, with the reason \
that it is affected. Name only files that you have seen.`;
const MOUNT = '/repos';

export async function loadQuestions(context: LoadContext): Promise<Task<Question>[]> {
  const options = validate(optionsSchema, context.options, 'benchmark_options');
  const { dataset } = context;
  if (dataset === undefined) {
    throw new InputError(
      'This benchmark needs questions. Give --dataset a folder of question_*/question.json or a file of questions, such as results/KubeCluster40 or cross_repo_whole.json of https://github.com/ByteBell/public_evaluations.',
    );
  }
  const isFolder = (await stat(dataset).catch(() => undefined))?.isDirectory();
  const rows = await questionRows(dataset, context, Object.keys(rowSchema.shape));

  const root = options.repos
    ? resolve(context.directory, options.repos)
    : join(isFolder ? dataset : dirname(dataset), 'repos');
  const names = await foldersIn(root);
  if (names.length === 0) {
    throw new InputError(
      `${shownPath(root)} holds no checkouts, and paths cannot be checked without them. Set benchmark_options.repos to a folder with one checkout per repository.`,
    );
  }
  for (const [alias, name] of Object.entries(options.aliases)) {
    if (!names.includes(name))
      throw new InputError(`benchmark_options: aliases.${alias}: ${noCheckout(name, root)}`);
  }
  const repositories = { names, aliases: options.aliases };
  const repositoryNamed = nameReader({ ...repositories, root });
  const checkoutOf = (repo: string): string | undefined =>
    repositoryNamed(repo) ?? repositoryNamed(posix.basename(repo));
  const absent = new Map<string, string>();
  const { judge, condense, show_repos } = options;
  const condenser = condense === false || !judge ? undefined : condense === true ? '' : condense;

  const tasks = tasksFromRows(rows, (row): Task<Question> => {
    const given = parseRow(rowSchema, row);
    const expected = given.expected_files.flatMap(({ repo, files, path, reason, why }) => {
      const name = checkoutOf(repo);
      if (!name && !absent.has(repo)) absent.set(repo, placeOf(row));
      return [...files, ...(path ? [path] : [])].map((file) => ({
        file: posix.join(name ?? repo, file),
        reason: reason ?? why ?? '',
      }));
    });
    const category = given.id.split('_', 1)[0] ?? '';
    return {
      id: given.id,
      statement: given.question,
      promptTemplate: show_repos ? `${PROMPT} The repositories are in ${MOUNT}.` : PROMPT,
      data: {
        expected: [...new Map(expected.map((entry) => [entry.file, entry])).values()],
        expectedAnswer: given.expected_answer,
        repositories,
        judge,
        condenser,
        passScore: options.pass_score,
      },
      ...(show_repos && { workspace: { readOnlyMounts: { [MOUNT]: root } } }),
      judges: judge ? [...new Set(['', condenser ?? ''])] : [],
      category,
      fields: { category, ...(given.repo && { repo: given.repo }) },
      origin: { repos: root },
    };
  });

  const [first, ...others] = absent;
  if (first) {
    const more =
      others.length > 0
        ? ` Also missing: ${listSome(
            others.map(([repo]) => repo),
            30,
          )}.`
        : '';
    throw new InputError(`${first[1]}: expected_files: ${noCheckout(first[0], root)}${more}`);
  }
  const files = new Set(tasks.flatMap((task) => task.data.expected.map(({ file }) => file)));
  const gone = [...files].filter((file) => !isFile(join(root, file)));
  if (gone.length > 0) {
    context.log.warn(
      `The checkouts lack ${plural(gone.length, 'expected file')} (${listSome(gone, 3)}). Check out the commits that the questions were written for.`,
    );
  }
  return tasks;
}

function noCheckout(name: string, root: string): string {
  return `${shownPath(root)} has no checkout of "${name}". Clone it there, or add it to benchmark_options.aliases.`;
}
