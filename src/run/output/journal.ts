import { closeSync, existsSync, ftruncateSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { InputError } from '../../base/errors.js';
import { shownPath } from '../../base/files.js';
import { type JsonObject, isObject, tryJson } from '../../base/json.js';
import type { Log } from '../../base/log.js';
import { plural } from '../../base/text.js';
import { SCORED_STATUSES, UNSCORED_STATUSES, type Experiment, type Trial } from '../../results/types.js';

const JOURNAL_VERSION = 1;

/** Fingerprints of what a run is made of, by the words that name each part to the user. */
export type RunIdentity = Record<string, string>;

export interface JournalHeader {
  journal_version: number;
  run_id: string;
  identity: RunIdentity;
}

export interface JournalEntry {
  instance_id: string;
  arm: string;
  trial: number;
  result: Trial;
}

/** A confirmation or an experiment. Each adds to those before it. */
export interface RerunEntry {
  instance_id: string;
  arm: string;
  rerun: Trial | Experiment;
}

export interface JournalContents {
  header: JournalHeader | undefined;
  entries: JournalEntry[];
  reruns: RerunEntry[];
  damaged: number;
  /** Where the last whole line ends. */
  wholeBytes: number;
}

/** A header line, then a line for each finished attempt, written the moment that it ends. */
export class Journal {
  private closed = false;

  private constructor(
    private readonly descriptor: number,
    readonly runId: string,
    /** What an earlier run finished. A later entry for an attempt replaces an earlier one. */
    readonly earlier: readonly JournalEntry[] = [],
    readonly earlierReruns: readonly RerunEntry[] = [],
  ) {}

  static create(path: string, runId: string, identity: RunIdentity): Journal {
    const journal = new Journal(openSync(path, 'w'), runId);
    journal.write({ journal_version: JOURNAL_VERSION, run_id: runId, identity });
    return journal;
  }

  /** Undefined where there is nothing to go on from. Refuses the journal of a different run. */
  static resume(path: string, identity: RunIdentity, log: Log): Journal | undefined {
    if (!existsSync(path)) return undefined;
    const { header, entries, reruns, damaged, wholeBytes } = parseJournal(readFileSync(path));
    const refuse = (problem: string): never => {
      throw new InputError(`Cannot resume from ${shownPath(path)}: ${problem}`);
    };
    if (!header)
      return wholeBytes === 0 ? undefined : refuse('its first line is damaged. Run without --resume.');
    if (header.journal_version > JOURNAL_VERSION) refuse('a newer mcpbr wrote it. Upgrade.');
    const changed = Object.keys(header.identity).filter((part) => header.identity[part] !== identity[part]);
    if (changed.length > 0)
      refuse(
        `it is from a different config (changed: ${changed.join('; ')}). Undo the change, or run without --resume.`,
      );
    if (damaged > 0)
      log.warn(`${shownPath(path)} has ${plural(damaged, 'damaged line')}; those attempts run again.`);
    const descriptor = openSync(path, 'a');
    // A line that a kill tore would otherwise swallow the next one.
    ftruncateSync(descriptor, wholeBytes);
    return new Journal(descriptor, header.run_id, entries, reruns);
  }

  /** An attempt that unwinds after the run has ended is left for a resumed one. */
  append(entry: JournalEntry | RerunEntry): void {
    if (!this.closed) this.write(entry);
  }

  close(): void {
    this.closed = true;
    closeSync(this.descriptor);
  }

  private write(line: JournalHeader | JournalEntry | RerunEntry): void {
    writeFileSync(this.descriptor, `${JSON.stringify(line)}\n`);
  }
}

export function parseJournal(bytes: Buffer): JournalContents {
  const contents: JournalContents = { header: undefined, entries: [], reruns: [], damaged: 0, wholeBytes: 0 };
  for (let end = bytes.indexOf('\n'); end >= 0; end = bytes.indexOf('\n', end + 1)) {
    const text = bytes.toString('utf8', contents.wholeBytes, end);
    const line = tryJson(text);
    if (contents.wholeBytes === 0 && isHeader(line)) contents.header = line;
    else if (isEntry(line)) contents.entries.push(line);
    else if (isRerun(line)) contents.reruns.push(line);
    else if (text.trim() !== '') contents.damaged++;
    contents.wholeBytes = end + 1;
  }
  return contents;
}

function isHeader(line: unknown): line is JournalHeader {
  return (
    isObject(line) &&
    typeof line.journal_version === 'number' &&
    typeof line.run_id === 'string' &&
    isObject(line.identity)
  );
}

const STATUSES: readonly unknown[] = [...SCORED_STATUSES, ...UNSCORED_STATUSES];

function isEntry(line: unknown): line is JournalEntry {
  return namesAttempt(line) && Number.isInteger(line.trial) && isTrial(line.result);
}

function isRerun(line: unknown): line is RerunEntry {
  return namesAttempt(line) && isTrial(line.rerun) && Array.isArray(line.rerun.restored ?? []);
}

function namesAttempt(line: unknown): line is JsonObject {
  return isObject(line) && typeof line.instance_id === 'string' && typeof line.arm === 'string';
}

function isTrial(trial: unknown): trial is JsonObject {
  return (
    isObject(trial) && STATUSES.includes(trial.status) && trial.resolved === (trial.status === 'resolved')
  );
}
