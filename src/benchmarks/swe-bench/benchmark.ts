import * as z from 'zod';
import { object, text, validate } from '../../base/schema.js';
import { tasksFromRows } from '../../datasets/rows.js';
import { loadDataset } from '../../datasets/source.js';
import { patchSince, stripLaterHistory, takeSnapshot } from '../../sandbox/git.js';
import type { Benchmark } from '../../tasks/types.js';
import { brokenOwnTests, UntouchedRuns } from '../own-tests.js';
import { gradeRun, outcomeOf, type Outcome } from './grade.js';
import { COLUMNS, OFFICIAL_IMAGE, taskFromRow, type Instance } from './instance.js';
import { runOwnTests, runTests } from './test-run.js';

const optionsSchema = object({ image: text(z.string().min(1)).default(OFFICIAL_IMAGE) });

const SOURCES = {
  lite: { dataset: 'SWE-bench/SWE-bench_Lite', revision: '69611d31007e1c6731db8bd5b5c3f2d33f5bab6e' },
  verified: { dataset: 'SWE-bench/SWE-bench_Verified', revision: '91aa3ed51b709be6457e12d00300a6a596d4c6a3' },
  full: { dataset: 'SWE-bench/SWE-bench', revision: '7074ef12ea2a6f70a228943c1336553333c22786' },
};

export function sweBench(variant: keyof typeof SOURCES): Benchmark<Instance> {
  const referenceOutcomes = new Map<string, Outcome>();
  const untouched = new UntouchedRuns();
  return {
    async load(context) {
      const { image } = validate(optionsSchema, context.options, 'benchmark_options');
      const rows = await loadDataset(context, { ...SOURCES[variant], split: 'test' }, { columns: COLUMNS });
      return tasksFromRows(rows, (row) => taskFromRow(row, image));
    },

    prepare: (_task, sandbox, signal) => stripLaterHistory(sandbox, signal),

    reference: ({ data }) => (data.patch ? { patch: data.patch } : undefined),

    brokenTests: ({ id, data, workspace = {} }, context) =>
      brokenOwnTests(
        {
          taskId: id,
          fresh: () => context.startSandbox(workspace),
          suites: [{ name: 'its test command', run: (sandbox) => runOwnTests(data, sandbox, context) }],
        },
        untouched,
        context,
      ),

    async grade({ id, data, workspace = {} }, submission, context) {
      const empty = { resolved: false, emptyPatch: true, reason: 'no file was changed' };
      if (submission.patch?.trim() === '') return empty;
      // The untouched container is also the starting tree, in a place that the agent never saw.
      const fresh = await context.startSandbox(workspace);
      const patch =
        submission.patch ??
        (await patchSince(
          await context.workspace(),
          await takeSnapshot(fresh, context.signal),
          context.signal,
        ));
      if (patch === '') return empty;

      const run = await runTests(data, patch, fresh, context);
      await fresh.close();
      const reference = async (): Promise<Outcome | undefined> => {
        if (!data.patch || referenceOutcomes.has(id)) return referenceOutcomes.get(id);
        const own = patch === data.patch;
        const outcome = outcomeOf(
          data,
          own ? run : await runTests(data, data.patch, await context.startSandbox(workspace), context),
        );
        // A failure may be a passing fault of the machine, so the next attempt looks again.
        if (outcome.resolved) referenceOutcomes.set(id, outcome);
        return outcome;
      };
      return { ...(await gradeRun(id, data, run, reference)), patch };
    },
  };
}
