import { listSome } from '../base/text.js';
import type { Replacement } from './edit-blocks.js';
import {
  BOM,
  isBlank,
  linesOf,
  reindenter,
  joinLines,
  usesCrlf,
  withoutBom,
  withoutReturn,
} from './lines.js';
import { EditError, quoted } from './workspace.js';

const MOST_PLACES = 20;

type Edit = Omit<Replacement, 'name'>;

/** Replaces the one place where the original lines are. Spacing is forgiven only if they are nowhere exactly. */
export function replaceLines(path: string, text: string | undefined, edit: Edit): string {
  if (edit.original.every(isBlank) && isBlank(text ?? '')) {
    if (edit.original.length === 0 || !text) return joinLines(edit.updated);
  } else if (text === undefined) {
    throw new EditError(`There is no file ${path}. To create it, leave the original lines empty.`);
  } else if (edit.original.length === 0) {
    throw new EditError(`${path} exists already. Quote the original lines that the new ones go beside.`);
  }
  const body = withoutBom(text ?? '');
  const real = linesOf(body);
  const plain = real.map(withoutReturn);
  const { at, count, lines } = locate(path, plain, edit);
  const crlf = usesCrlf(body);
  const added = lines.map((line) => (crlf ? `${line}\r` : line));
  const result = joinLines([...real.slice(0, at), ...added, ...real.slice(at + count)]);
  const ended = body.endsWith('\n') ? result : result.replace(/\r?\n$/, '');
  return (text?.startsWith(BOM) ? BOM : '') + ended;
}

function locate(path: string, lines: string[], given: Edit): { at: number; count: number; lines: string[] } {
  const only = <Place extends { at: number }>(places: Place[]): Place | undefined => {
    if (places.length <= 1) return places[0];
    const where = listSome(places.map(({ at }) => String(at + 1)));
    throw new EditError(
      `The original lines are in ${path} more than once (lines ${where}). Quote more lines.`,
    );
  };
  const whole = { original: given.original.map(withoutBom), updated: given.updated.map(withoutBom) };
  for (const { original, updated } of [whole, withoutMargins(whole)]) {
    for (const plain of [
      (line: string) => line,
      (line: string) => line.trimEnd(),
      (line: string) => line.trim(),
    ]) {
      const starts = original.length > 0 ? runsOf(lines.map(plain), original.map(plain)) : [];
      const { at } = only(starts.map((start) => ({ at: start }))) ?? {};
      if (at === undefined) continue;
      const reindent = reindenter(original.map((line, offset) => [line, lines[at + offset] ?? '']));
      if (reindent) return { at, count: original.length, lines: updated.map(reindent) };
      throw new EditError(
        `The original lines are indented differently at line ${at + 1} of ${path}. Copy them exactly.`,
      );
    }
  }
  const [piece = ''] = whole.original;
  if (whole.original.length === 1 && whole.updated.length === 1 && !isBlank(piece)) {
    const found = only(
      lines.flatMap((line, at) => wordStarts(line, piece).map((column) => ({ at, line, column }))),
    );
    if (found) {
      const { at, line, column } = found;
      return {
        at,
        count: 1,
        lines: [line.slice(0, column) + whole.updated.join('') + line.slice(column + piece.length)],
      };
    }
  }
  const present = new Set(lines.map((line) => line.trim()));
  const absent = whole.original.find((line) => !isBlank(line) && !present.has(line.trim()));
  const why =
    absent === undefined ? 'they are not together in this order' : `it has no line ${quoted(absent)}`;
  throw new EditError(
    `The original lines are not in ${path}: ${why}. Copy them exactly, blank lines included.`,
  );
}

/** Without the blank lines that models put around both halves. */
function withoutMargins({ original, updated }: Edit): Edit {
  const solid = (line: string): boolean => !isBlank(line);
  const margins = (lines: string[]): [number, number] =>
    lines.some(solid)
      ? [lines.findIndex(solid), lines.length - 1 - lines.findLastIndex(solid)]
      : [lines.length, 0];
  const [[top, bottom], [newTop, newBottom]] = [margins(original), margins(updated)];
  return {
    original: original.slice(top, original.length - bottom),
    updated: updated.slice(Math.min(top, newTop), updated.length - Math.min(bottom, newBottom)),
  };
}

/** The first places where `wanted` starts in `lines`, by Knuth-Morris-Pratt, so in linear time. */
function runsOf(lines: string[], wanted: string[]): number[] {
  const fallback = [0];
  const advance = (from: number, line: string | undefined): number => {
    let length = from;
    while (length > 0 && wanted[length] !== line) length = fallback[length - 1] ?? 0;
    return wanted[length] === line ? length + 1 : 0;
  };
  for (let at = 1; at < wanted.length; at++) fallback.push(advance(fallback[at - 1] ?? 0, wanted[at]));
  const starts: number[] = [];
  for (let at = 0, length = 0; at < lines.length && starts.length < MOST_PLACES; at++) {
    length = advance(length, lines[at]);
    if (length === wanted.length) starts.push(at + 1 - length);
  }
  return starts;
}

/** The first places where `piece` is in a line without cutting a word. */
function wordStarts(line: string, piece: string): number[] {
  const cuts = (at: number): boolean => at > 0 && /^\w\w/.test(line.slice(at - 1, at + 1));
  const starts: number[] = [];
  for (
    let at = line.indexOf(piece);
    at >= 0 && starts.length < 2;
    at = line.indexOf(piece, at + piece.length)
  )
    if (!cuts(at) && !cuts(at + piece.length)) starts.push(at);
  return starts;
}
