export const BOM = '\uFEFF';

/** The lines of a text without their `\n`. A `\r` stays on its line. */
export function linesOf(text: string): string[] {
  const lines = text.split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

export function joinLines(lines: readonly string[]): string {
  return lines.length > 0 ? `${lines.join('\n')}\n` : '';
}

export function isBlank(line: string): boolean {
  return line.trim() === '';
}

export function withoutReturn(line: string): string {
  return line.endsWith('\r') ? line.slice(0, -1) : line;
}

export function withoutBom(text: string): string {
  return text.startsWith(BOM) ? text.slice(1) : text;
}

/** Whether most lines end in CRLF. */
export function usesCrlf(text: string): boolean {
  return (text.split('\r\n').length - 1) * 2 > text.split('\n').length - 1;
}

export function indentOf(line: string): string {
  return line.slice(0, line.length - line.trimStart().length);
}

/**
 * Given lines as a model quoted them and as the file has them, the one change of indentation that explains
 * every pair: a prefix added or dropped, or spaces for tabs. Undefined where there is none.
 */
export function reindenter(
  pairs: readonly (readonly [string, string])[],
): ((line: string) => string) | undefined {
  const indents = pairs
    .filter(([quoted]) => !isBlank(quoted))
    .map(([quoted, real]) => [indentOf(withoutBom(quoted)), indentOf(withoutBom(real))] as const);
  const [from = '', to = ''] = indents[0] ?? [];
  const [extra, missing] = [from, to].map((own) =>
    own.slice(0, own.length - Math.min(from.length, to.length)),
  );
  const shifts = [
    (indent: string): string => (missing ?? '') + indent.slice(Math.min(indent.length, extra?.length ?? 0)),
    ...[4, 2, 8].map((width) => (indent: string) => indent.replaceAll(' '.repeat(width), '\t')),
    ...[4, 2, 8].map((width) => (indent: string) => indent.replaceAll('\t', ' '.repeat(width))),
  ];
  const shift = shifts.find((each) => indents.every(([quoted, real]) => each(quoted) === real));
  return shift && ((line) => (isBlank(line) ? line : shift(indentOf(line)) + line.trimStart()));
}
