// The library. Every export is a promise to keep it working, so there are few.

export {
  DockerEnvironmentManager,
  evaluate,
  loadConfig,
  type Config,
  type EvaluateOptions,
  type LoadConfigOptions,
} from './library.js';
export { InputError } from './base/errors.js';
export { readResults } from './results/file.js';
export type {
  ArmResult,
  ArmSummary,
  Results,
  ResultsFile,
  Status,
  TaskResult,
  Trial,
} from './results/types.js';
export { RegressionDetector, type RegressionDetectorOptions } from './gate/regression-detector.js';
export type { TaskChange, Verdict } from './gate/verdict.js';
export {
  gradeSweBenchLog,
  type SweBenchGrade,
  type SweBenchInstance,
} from './benchmarks/swe-bench/grade-log.js';
export * from './analytics/library.js';
export { Leaderboard } from './report/export/leaderboard.js';
export { exportResults, type ExportFormat } from './report/export/index.js';
export type { Benchmark, BenchmarkEntry, Grade, GradeContext, LoadContext, Task } from './tasks/types.js';
export type { Model, ModelReply, ModelRequest, Provider } from './models/types.js';
export type { Reference, Submission } from './results/submission.js';
export type { Progress } from './run/progress.js';
export type { Plugin } from './run/plan/plugins.js';
export type { BenchmarkProtocol, BenchmarkTask, TaskEnvironment } from './benchmarks/python-protocol.js';
export type { ChatResponse, ModelProvider } from './models/python-protocol.js';
export type { Sandbox, SandboxSpec } from './sandbox/types.js';
export { repairPatch } from './edits/patch/repair-directory.js';
