import type { CallDigests, CallOddity, Recheck, Violation } from './server-evidence.js';
export declare const SCHEMA_VERSION = 1;
/** The arm under test. Further arms are `mcp:<label>`; comparison mode has `mcp_server_a` and `mcp_server_b`. */
export declare const MAIN_ARM = "mcp";
/** The arm with no server. Those of further models are `baseline:<label>`. */
export declare const CONTROL_ARM = "baseline";
/** How much of a reply `Trial.answer` keeps. */
export declare const ANSWER_CHARS = 2000;
export declare const SCORED_STATUSES: readonly ["resolved", "unresolved", "empty_patch", "timeout", "server_error"];
export declare const UNSCORED_STATUSES: readonly ["error", "skipped"];
export type Status = (typeof SCORED_STATUSES)[number] | (typeof UNSCORED_STATUSES)[number];
export interface Tokens {
    /** Cached tokens included, except in the Python tool's files. */
    input: number;
    output: number;
    cache_read?: number;
    cache_write?: number;
}
/** One trial of the same task and arm in an earlier run. */
export interface TrialRef {
    run_id: string;
    /** Its index in `trials`. */
    trial: number;
}
/** The first difference between a request and the recorded one. */
export interface Divergence {
    /** `length`: the recording ended, or the conversation took another shape. */
    kind: 'tool_output' | 'tools' | 'system' | 'prompt' | 'model' | 'length';
    /** The index of the model request, from 0. */
    step: number;
    /** The label of the tool whose output or definition changed. */
    tool?: string;
    /** JSON text. */
    arguments?: string;
    /** Excerpts around the difference, after `replay.ignore`. */
    before: string;
    after: string;
    /** A pattern that would have masked the whole difference, where it looks like a time or an id. */
    suggested_ignore?: string;
}
/** A value that differed from the recorded one, and was shown to do so with no change to the server. */
export interface MaskedValue {
    kind: 'time' | 'date' | 'zone' | 'duration' | 'id';
    /** The label of the tool whose output held it. */
    tool?: string;
    before: string;
    after: string;
}
export interface ReplayRecord {
    /** The attempt whose transcript was followed. */
    twin: TrialRef;
    /** Model replies taken from it. */
    replayed_calls: number;
    /** Absent when the attempt never diverged. */
    divergence?: Divergence;
    /**
     * For a divergence in a tool's output: the baseline trials, twin included, that met the same old output.
     * Only they are a fair comparison. Absent where all are.
     */
    peers?: TrialRef[];
    /** The first twenty values that were masked automatically. */
    masked?: MaskedValue[];
}
export interface ToolStats {
    seconds: number;
    result_chars: number;
}
/** One of a task's checks. */
export interface CheckResult {
    /** Its key in the task file: `called`, `state`, `answer`. */
    check: string;
    /** Null for a rubric that was not judged, because another check had failed. */
    passed: boolean | null;
    /** The name or glob of the one tool that it is about. */
    tool?: string;
    expected?: string;
    /** Only where it failed. */
    seen?: string;
}
export interface Trial {
    status: Status;
    resolved: boolean;
    tokens?: Tokens;
    /** USD that the attempt would have cost with no replay. Null or absent where the price is unknown. */
    cost?: number | null;
    /** USD really paid in this run. */
    spent?: number | null;
    /** The agent's time, with replayed replies counted at their recorded time; no set-up or grading. */
    runtime_seconds?: number;
    /** Time on the clock, from set-up to grade. */
    wall_seconds?: number;
    /** The agent's model requests, replayed ones included. */
    iterations?: number;
    /** Requests really sent, a judge's included. */
    live_calls?: number;
    tool_calls?: number;
    /** These four are keyed by tool label, and left out when empty. */
    tool_usage?: Record<string, number>;
    tool_failures?: Record<string, number>;
    tool_errors?: Record<string, string[]>;
    tool_stats?: Record<string, ToolStats>;
    /** By tool label: a breach of the protocol that was put up with. */
    tool_oddities?: Record<string, CallOddity>;
    /** By tool label: which arguments worked and which failed. */
    call_digests?: Record<string, CallDigests>;
    /** Absent where replay showed that every call of the twin answers as it did. */
    recheck?: Recheck;
    /** Why the attempt is not resolved. */
    error?: string;
    /** The start of the final reply. */
    answer?: string;
    patch?: string;
    /** From 0 to 1, where the benchmark gives part marks. */
    score?: number;
    /** For a task with `expect` or several graders, and for a refused set-up call. */
    checks?: CheckResult[];
    /** The grader's own fields. */
    details?: Record<string, unknown>;
    /** What the agent's strategy reports: which try and model, malformed replies, each candidate's grade. */
    strategy?: Record<string, unknown>;
    /** Relative to the folder of results.json. */
    transcript?: string;
    /** The grader's files by name, each relative to the folder of results.json. */
    attachments?: Record<string, string>;
    /** Absent when the attempt had no recording to follow. */
    replay?: ReplayRecord;
    /**
     * Set on a failure that the model's noise cannot explain (the gold agent, or never diverged and lost its
     * grade), which is run a second time: true if it failed again, false if it then passed.
     */
    confirmed?: boolean;
    /** Only in memory, on a baseline's trial that was graded again: the status that its file and transcript have. */
    recorded_status?: Status;
}
/** One way in which the model is told something else about its tools than it was in the baseline. */
export interface WordingChange {
    /** The tool's label. Null for the server's instructions. */
    tool: string | null;
    /** `definition`: its schema changed, and perhaps its description too. */
    change: 'description' | 'definition' | 'added' | 'removed' | 'instructions';
    before: string;
    after: string;
}
/** An attempt at a lost task in which the model was shown some of the baseline's wording. */
export interface Experiment extends Trial {
    /** Tools by the names that the model saw, and `(instructions)`. */
    restored: string[];
}
/** Why a task was lost. `wording`: undoing those changes brings it back. `drift`: the model itself changed. */
export type Cause = {
    kind: 'wording';
    changes: WordingChange[];
} | {
    kind: 'drift';
};
/** A baseline's trial whose recorded reply got another grade from a later run's graders. */
export interface Regrade extends TrialRef {
    arm: string;
    resolved: boolean;
    error?: string | undefined;
}
/** The first trial's fields, and every trial. */
export interface ArmResult extends Trial {
    trials: Trial[];
    /** Fresh attempts that the gate asked for. They were chosen by how a trial went, so they count towards no rate. */
    confirmations?: Trial[];
    experiments?: Experiment[];
    cause?: Cause;
}
/** Arms are further keys; read them with `armOf`. */
export interface TaskResult {
    instance_id: string;
    /** Changes when the task's statement, files or grading do. */
    fingerprint?: string;
    /** Where the task is written; the path is relative to the directory that the run started in. */
    source?: {
        file: string;
        line: number;
    };
    category?: string;
    /** The task's own `metadata`, from a plugin. */
    metadata?: Record<string, unknown> | undefined;
    /** The gate compares these grades, in place of those in the baselines' files. */
    regraded?: Regrade[] | undefined;
    mcp?: ArmResult;
    baseline?: ArmResult;
    [arm: string]: unknown;
}
export interface ToolSurface {
    name: string;
    description: string;
    inputSchema: Record<string, unknown>;
}
export interface ServerSurface {
    server: string;
    /** The revision of MCP that was spoken. */
    protocol_version?: string | undefined;
    tools: ToolSurface[];
    violations?: Violation[];
    /** Other faults that were worked around; each completes "The server ...". */
    oddities?: string[];
}
export interface ArmInfo {
    key: string;
    label: string;
    control: boolean;
    /** Null for an agent that uses no model. */
    model: string | null;
    provider: string | null;
    agent: string;
    /** What else makes runs comparable, by config key: limits, prompt, sampling, strategy. */
    settings?: Record<string, unknown>;
    /** Further settings that can make tasks easier. Only the keys that both runs have are compared. */
    conditions?: Record<string, unknown>;
    /** The transcripts of a baseline with no `conditions` lack this run's `system_prompt_append`. */
    hint_added?: boolean;
    servers?: ServerSurface[];
    /** Why its server could not be started at all, with the server's stderr. */
    server_failure?: string;
}
export interface GateSettings {
    method: 'paired' | 'chi2' | 'flips';
    threshold: number;
    alpha: number;
    /** The share of attempts that may go unscored before the verdict is "could not measure". */
    max_unscored: number;
    /** Whether losses are run again before they are judged. Off where absent. */
    confirm?: boolean;
    /** False where the baseline's calls may not be played again. */
    recheck_calls?: boolean;
}
export interface ShardInfo {
    /** From 1. */
    index: number;
    count: number;
    /** Equal for the shards of one run: a fingerprint of its tasks, arms and trials. */
    plan: string;
    /** The size of the whole plan, and the place in it of each task in this file. */
    planned_tasks: number;
    positions: number[];
}
/** One earlier run of the default branch, kept with the baseline so that a trend needs no service. */
export interface HistoryPoint {
    timestamp: string;
    commit?: string;
    rate: number;
    total: number;
    cost: number | null;
    [field: string]: unknown;
}
export interface Metadata {
    timestamp?: string;
    run_id?: string;
    mcpbr_version?: string;
    /** Which wording of our prompts the run used, and so the runs against it will. Absent is the first. */
    wording?: number;
    commit?: string;
    branch?: string;
    config: {
        model?: string | null;
        provider?: string | null;
        agent_harness?: string;
        benchmark?: string;
        trials?: number;
        budget?: number | null;
        [key: string]: unknown;
    };
    /** The first stands for the run. The gate judges all but the controls. */
    arms: ArmInfo[];
    gate?: GateSettings;
    /** Set where the run was ready to confirm losses: against which baselines, by `run_id`, and whether in shards. */
    confirmation?: {
        baselines: string[];
        sharded: boolean;
    };
    replay?: {
        mode: 'auto' | 'off' | 'only';
        ignore: string[];
        auto_mask?: boolean;
    };
    shard?: ShardInfo;
    /** Why the run ended before its last attempt. */
    stopped?: {
        reason: 'interrupted' | 'budget' | 'deadline' | 'provider' | 'faults';
        message: string;
    };
    /** What it was run against, from the directory that it started in. */
    baseline_files?: string[];
    /** Oldest first; this run is not in it. */
    history?: HistoryPoint[];
    [key: string]: unknown;
}
export interface ArmSummary {
    /** Tasks whose first scored trial is resolved. */
    resolved: number;
    /** Tasks with a scored trial. */
    total: number;
    /** The mean, over those tasks, of the share of scored trials resolved: `resolved / total` for one trial. */
    rate: number;
    /** Tasks planned, and of those with no scored trial, how many met a fault and how many were not run. */
    expected: number;
    errors: number;
    skipped: number;
    /** The most trials that any task has. */
    trials: number;
    /** By k, from "1": the chance that at least one, or that all, of k trials resolve. */
    pass_at_k: Record<string, number>;
    pass_hat_k: Record<string, number>;
    /** Over all trials, as if nothing had been replayed. */
    total_cost: number | null;
    /** These four are per attempt, so that runs with different numbers of trials compare. */
    cost_per_task: number | null;
    cost_per_resolved: number | null;
    avg_tokens: number | null;
    avg_runtime: number | null;
    /** These two include confirmations and experiments. */
    spent: number | null;
    live_calls: number;
    replayed_calls: number;
    /** The mean of `score`, where the benchmark gives one. */
    mean_score?: number;
    /** The file lists only some of its tasks, or none, so these figures are the ones that it states. */
    abridged?: boolean;
}
/** Arms are further keys, beside the Python tool's blocks; read them with `summaryOf`. */
export interface Summary {
    mcp?: ArmSummary;
    baseline?: ArmSummary;
    [key: string]: unknown;
}
export interface Results {
    schema_version: number;
    metadata: Metadata;
    summary: Summary;
    tasks: TaskResult[];
}
/** Results with the file that they came from, beside which their transcripts lie. */
export interface ResultsFile {
    path: string;
    results: Results;
}
