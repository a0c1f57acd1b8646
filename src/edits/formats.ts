import type { AssistantMessage, ToolDefinition } from '../models/types.js';
import { parseEditBlocks, type Replacement } from './edit-blocks.js';
import { REPLACE_LINES, replacedLines, WRITE_FILE, writtenFiles } from './edit-calls.js';
import { resolveName } from './file-names.js';
import { isLink, planPatch } from './patch/plan.js';
import { replaceLines } from './replace.js';
import { parseWholeFiles, type WholeFile, wholeText } from './whole-files.js';
import { type Changes, Draft, EditError, type FileReader } from './workspace.js';

export type { FileReader };

export interface EditFormat {
  /** For the system prompt. */
  instructions: string;
  tool?: ToolDefinition;
  /** All of the reply's edits or none. Writes nothing. `known` holds the paths that the model has been shown. */
  apply(
    reply: AssistantMessage,
    files: FileReader,
    known: string[],
  ): Promise<{ changes: Changes } | { malformed: string }>;
}

const PATHS = 'Paths start at the root of the workspace.';

export const EDIT_FORMATS: Record<'whole' | 'diff' | 'whole-func' | 'diff-func' | 'udiff', EditFormat> = {
  whole: {
    instructions: `To change or create a file, write its path alone on a line, then its whole new text in a fence:

src/example.py
\`\`\`
every line of the file
\`\`\`

What you send replaces the file, so leave nothing out. If the text holds a fence, use a longer one around it. ${PATHS}`,
    apply: checked(({ text }, files, known) => replaceWhole(parseWholeFiles(text, known), files, known)),
  },
  diff: {
    instructions: `To change a file, write its path alone on a line, then a block like this for each change:

src/example.py
<<<<<<< ORIGINAL
lines copied exactly from the file
=======
the lines that take their place
>>>>>>> UPDATED

Quote whole lines, and enough of them to fit one place only. Blocks apply in order. To create a file, leave the original part empty. If the text holds a line like these markers, make all three markers longer. ${PATHS}`,
    apply: checked(({ text }, files, known) => replaceAll(parseEditBlocks(text, known), files, known)),
  },
  'whole-func': {
    instructions: `To change or create files, call ${WRITE_FILE.name} with the whole new text of each. What you send replaces the file, so leave nothing out. ${PATHS}`,
    tool: WRITE_FILE,
    apply: checked((reply, files, known) => replaceWhole(writtenFiles(reply), files, known)),
  },
  'diff-func': {
    instructions: `To change files, call ${REPLACE_LINES.name}. Copy the original lines exactly, and enough of them to fit one place only. Edits apply in order. To create a file, give no original lines. ${PATHS}`,
    tool: REPLACE_LINES,
    apply: checked((reply, files, known) => replaceAll(replacedLines(reply), files, known)),
  },
  udiff: {
    instructions: `To change files, write a unified diff in a fence:

\`\`\`diff
--- a/src/example.py
+++ b/src/example.py
@@ -12,3 +12,3 @@
 a line that stays
-a line that goes
+a line that comes
 a line that stays
\`\`\`

Copy three unchanged lines on each side of a change, blank ones too, or more if they fit several places. Line numbers may be rough. Write /dev/null as the old name of a new file, or as the new name of a deleted one. ${PATHS}`,
    apply: checked(({ text }, files, known) => applyDiff(text, files, known)),
  },
};

function checked(
  edit: (reply: AssistantMessage, files: FileReader, known: ReadonlySet<string>) => Promise<Changes>,
): EditFormat['apply'] {
  return async (reply, files, known) => {
    try {
      return { changes: await edit(reply, files, new Set(known)) };
    } catch (error) {
      if (error instanceof EditError) return { malformed: error.message };
      throw error;
    }
  };
}

async function replaceWhole(
  written: WholeFile[],
  files: FileReader,
  known: ReadonlySet<string>,
): Promise<Changes> {
  const draft = new Draft(files);
  for (const { name, content } of written) {
    const path = await resolveName(name, known, (each) => draft.read(each));
    if (draft.changes.has(path)) throw new EditError(`${path} is given twice. Send each file once, whole.`);
    draft.changes.set(path, wholeText(path, content, await draft.original(path)));
  }
  return draft.finish();
}

async function replaceAll(
  edits: Replacement[],
  files: FileReader,
  known: ReadonlySet<string>,
): Promise<Changes> {
  const draft = new Draft(files);
  for (const edit of edits) {
    // An edit that creates a file means the path as it is written.
    const others = edit.original.length > 0 ? known : new Set<string>();
    const path = await resolveName(edit.name, others, (each) => draft.read(each));
    draft.changes.set(path, replaceLines(path, await draft.read(path), edit));
  }
  return draft.finish();
}

async function applyDiff(text: string, read: FileReader, known: ReadonlySet<string>): Promise<Changes> {
  const { files, changes } = await planPatch(text, { read, list: () => Promise.resolve([...known]) });
  const odd = files.find(
    ({ section }) => section.binary ?? (isLink(section) || (section.oldMode && section.newMode)),
  );
  if (odd)
    throw new EditError(
      `Only text can be edited, not the mode, link or binary data of ${odd.to ?? odd.from}.`,
    );
  return changes;
}
