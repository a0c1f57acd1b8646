import { Command, CommanderError } from 'commander';
import { VERSION } from '../base/version.js';
import { COMMANDS } from './commands/index.js';
import { EXIT, type Act } from './context.js';
import { withReplacement } from './other-tools.js';

/** Runs one command line and ends the process with its exit code. */
export async function main(argv: readonly string[]): Promise<never> {
  // `mcpbr ... | head` closes the pipe early, which is no fault.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const code = await runCommandLine(argv);
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
  );
  process.exit(code);
}

/** Parses and runs one command line, and gives its exit code. */
async function runCommandLine(argv: readonly string[]): Promise<number> {
  let code: number = EXIT.pass;
  const program = declareProgram((load, name) => async (...args) => {
    const { withContext } = await import('./process-context.js');
    const command = args.at(-1) as Command;
    code = await withContext(Boolean(command.opts().verbose), async (context) => {
      (await import('./own-files.js')).checkOwnFiles(command);
      return (await load())[name](context, ...(args as never[]));
    });
  });
  try {
    await program.parseAsync(impliesRun(argv) ? ['run', ...argv] : argv, { from: 'user' });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.pass : EXIT.unmeasured;
    throw error;
  }
}

export function declareProgram(act: Act): Command {
  const program = new Command('mcpbr')
    .description('Did this change make my MCP server worse for an agent?')
    .version(VERSION)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see the commands and flags.')
    .configureHelp({ subcommandTerm: (command) => [command.name(), ...command.aliases()].join('|') })
    .addHelpText('after', '\nBegin with "mcpbr init -- node dist/server.js", naming your own server.')
    .exitOverride();
  for (const [heading, commands] of Object.entries(COMMANDS)) {
    program.commandsGroup(heading);
    for (const declare of commands) declare(program, act);
  }
  explainErrors(program);
  return program.helpCommand('help [command]', "Show a command's flags.");
}

function explainErrors(command: Command): void {
  command.configureOutput({
    outputError: (text, write) => write(withReplacement(text, command.name()).replace(/^error:/, 'Error:')),
  });
  command.commands.forEach(explainErrors);
}

/** As in the Python tool, `mcpbr` and `mcpbr -c file` mean `mcpbr run`. */
function impliesRun([first]: readonly string[]): boolean {
  return (
    first === undefined || (first.startsWith('-') && !['-h', '--help', '-V', '--version'].includes(first))
  );
}
