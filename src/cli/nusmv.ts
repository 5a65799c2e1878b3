// `fixpoint-nusmv`, which a script can call in NuSMV's place.
import { createInterface } from 'node:readline';
import { version } from '../../package.json';
import { begin, type Call, CommandError, isBatch, parseCall, Shell, type ShellHost, USAGE } from '../services/nusmv';
import { UsageError } from './exit';
import { Input } from './input';
import { writeOutput } from './output';
import { printable } from './print-report';
import { readSource } from './read-source';

/** NuSMV's exit statuses. A false property is no failure. */
const EXIT = { done: 0, failed: 1, help: 2, wrongFlag: 255 };

const BANNER = `*** This is Fixpoint Lab ${version}, with NuSMV's commands and output.
*** It is not NuSMV. Run it with -h for its flags.

`;

function forTheUser<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof UsageError ? new CommandError(error.message) : error;
  }
}

function terminalHost(): ShellHost {
  let input: Input | undefined;
  const error = (text: string): void => void process.stderr.write(printable(text));
  return {
    out: (text) => void process.stdout.write(printable(text)),
    error,
    readModel(file) {
      input = forTheUser(() => new Input(file, {}));
      return input;
    },
    readFile: (file) => forTheUser(() => readSource(file)),
    writeFile: (file, text) => forTheUser(() => writeOutput(file, text)),
    tellProblems(diagnostics) {
      const lines = input?.printDiagnostics(diagnostics.filter(({ severity }) => severity !== 'info')) ?? [];
      error(lines.map((line) => `${line}\n`).join(''));
    },
  };
}

/** From a terminal, with history and completion, or from a pipe. */
async function converse(shell: Shell): Promise<void> {
  const completer = (line: string): [string[], string] => [
    shell.commandNames.filter((name) => name.startsWith(line)),
    line,
  ];
  const lines = createInterface({
    input: process.stdin,
    output: process.stdout,
    terminal: process.stdin.isTTY === true,
    completer,
  });
  // The last line of a question is the prompt proper, which is drawn again while it is edited.
  const ask = (): void => {
    const start = shell.prompt.lastIndexOf('\n') + 1;
    process.stdout.write(shell.prompt.slice(0, start));
    lines.setPrompt(shell.prompt.slice(start));
    lines.prompt();
  };
  ask();
  for await (const line of lines) {
    // Ctrl+C must end a long check, and is no signal in raw mode.
    process.stdin.setRawMode?.(false);
    shell.enter(line);
    if (shell.exitStatus !== undefined) break;
    process.stdin.setRawMode?.(true);
    ask();
  }
  lines.close();
  process.stdin.destroy();
}

async function run(call: Call): Promise<number> {
  const { file, flags } = call;
  if (flags.has('h') || flags.has('help')) {
    process.stderr.write(USAGE);
    return EXIT.help;
  }
  const shell = new Shell(terminalHost());
  if (!flags.has('quiet')) process.stdout.write(BANNER);
  if (isBatch(call)) return begin(shell, { flags, file: file ?? '-' }) ? EXIT.done : EXIT.failed;
  begin(shell, call);
  if (shell.exitStatus === undefined) await converse(shell);
  return shell.exitStatus ?? EXIT.done;
}

export async function actAsNusmv(words: readonly string[]): Promise<void> {
  try {
    process.exitCode = await run(parseCall(words));
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    console.error(printable(error.message));
    process.exitCode = EXIT.wrongFlag;
  }
}
