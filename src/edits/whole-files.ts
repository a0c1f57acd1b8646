import { fileNamedBy, speaksOfAnother } from './file-names.js';
import { BOM, indentOf, isBlank, linesOf, joinLines, usesCrlf, withoutBom, withoutReturn } from './lines.js';
import { EditError, quoted } from './workspace.js';

const FENCE = /^([ \t]*)(`{3,}|~{3,})(.*)$/s;
const ELISION = /^\s*(#|\/\/|\/\*|<!--) ?\.\.\. ?\(?(the )?(rest|existing|remaining|unchanged|other|same)\b/i;
const NOT_SOURCE = /^(bash|sh|shell|console|text|txt|output|diff)$/i;

export interface WholeFile {
  name: string;
  content: string;
}

interface Block {
  /** The last line of text above the fence. */
  heading: string;
  info: string;
  lines: string[];
}

/** The files in a reply: fenced blocks that are named above the fence, on it, or on their first line. */
export function parseWholeFiles(reply: string, known: ReadonlySet<string>): WholeFile[] {
  const blocks = fencedBlocks(linesOf(reply).map(withoutReturn));
  const named = blocks.map((block) => namedFile(block, known));
  const cut = named.find(
    (file, at) => file && /\.(md|mdx|markdown)$/i.test(file.name) && blocks[at + 1] && !named[at + 1],
  );
  if (cut)
    throw new EditError(`It is unclear where ${cut.name} ends. Use a fence longer than any inside it.`);
  const files = named.filter((file) => file !== undefined);
  if (files.length > 0) return files;
  const [block, ...others] = blocks.filter(({ info }) => !NOT_SOURCE.test(info));
  const [name] = known;
  if (
    block &&
    others.length === 0 &&
    name !== undefined &&
    known.size === 1 &&
    !speaksOfAnother(block.heading, name)
  )
    return [{ name, content: joinLines(block.lines) }];
  throw new EditError(
    "No file was found. Put each file's path on a line of its own, then its text in a fence.",
  );
}

/** The text to save in place of `old`, with the byte-order mark and line endings that a model cannot see. */
export function wholeText(path: string, content: string, old = ''): string {
  const elided = linesOf(content).filter((line) => ELISION.test(line));
  const kept = new Set(elided.length > 0 ? linesOf(old).map((line) => line.trim()) : []);
  const gap = old === '' ? undefined : elided.find((line) => !kept.has(line.trim()));
  if (gap) throw new EditError(`${path} leaves out a part, at ${quoted(gap.trim())}. Send every line of it.`);
  const text = usesCrlf(old) && !content.includes('\r') ? content.replaceAll('\n', '\r\n') : content;
  return old.startsWith(BOM) ? BOM + withoutBom(text) : text;
}

function namedFile({ heading, info, lines }: Block, known: ReadonlySet<string>): WholeFile | undefined {
  const [first = ''] = lines;
  const onFence = fileNamedBy(info, known) ?? fileNamedBy(info.replace(/^[\w+#-]+[ :]/, ''), known);
  const name = fileNamedBy(heading, known) ?? fileNamedBy(info.replace(/^[\w+#-]+:/, ''), known) ?? onFence;
  if (name !== undefined) return { name, content: joinLines(lines) };
  const inside = first.replace(/^(#|\/\/) /, '').trim();
  return known.has(inside) ? { name: inside, content: joinLines(lines.slice(1)) } : undefined;
}

function fencedBlocks(lines: string[]): Block[] {
  const blocks: Block[] = [];
  let heading = '';
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const [, indent = '', fence, info = ''] = FENCE.exec(line) ?? [];
    if (!fence || info.includes('`')) {
      if (!isBlank(line)) heading = line;
      continue;
    }
    const { end, tail } = closing(lines, at, fence, indent);
    const body = [...lines.slice(at + 1, end), ...tail];
    const shared = body.every((each) => isBlank(each) || each.startsWith(indent)) ? indent.length : 0;
    blocks.push({ heading, info: info.trim(), lines: body.map((each) => each.slice(shared)) });
    [at, heading] = [end, ''];
  }
  return blocks;
}

/** Where the block ends. A fence that names a language opens an inner block, as in a README. */
function closing(
  lines: string[],
  open: number,
  fence: string,
  indent: string,
): { end: number; tail: string[] } {
  const sloppy: number[] = [];
  let depth = 0;
  for (let at = open + 1; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const [, , mark = '', info = ''] = FENCE.exec(line) ?? [];
    if (mark.startsWith(fence) && indentOf(line).length < indent.length + 4) {
      if (!isBlank(info)) depth++;
      else if (depth-- === 0) return { end: at, tail: [] };
    } else if (mark || line.trimEnd().endsWith(fence)) sloppy.push(at);
  }
  // One fence of the wrong length, or stuck to the last line, can only be the end.
  const [end] = sloppy;
  const line = lines[end ?? -1]?.trimEnd() ?? '';
  if (end === undefined || sloppy.length > 1 || !/(```|~~~)$/.test(line))
    throw new EditError(
      'A fence is never closed, so the file may be cut short. Send it whole, and close the fence.',
    );
  return { end, tail: FENCE.test(line) ? [] : [line.slice(0, -fence.length)] };
}
