import { isMainThread, workerData } from 'node:worker_threads';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { addCheck } from './check';
import { addEquiv } from './equiv';
import { EXIT, failureReport, UsageError } from './exit';
import { addExplain } from './explain';
import { addExport } from './export';
import { addHomework } from './homework';
import { addInvariant } from './invariant';
import { addLint } from './lint';
import { actAsNusmv } from './nusmv';
import { printable } from './print-report';
import { workForTheFirst } from './second-worker';
import { addServe } from './serve';
import { addSweep } from './sweep';
import { addWhy } from './why';

function fail(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) {
    process.exitCode = EXIT.holds;
    return;
  }
  const isUsage = error instanceof CommanderError || error instanceof UsageError;
  const status = isUsage ? 'error' : 'internal';
  const message = (error instanceof Error ? error.message : String(error)).replace(/^error: /, '');
  if (process.argv.includes('--json'))
    console.log(JSON.stringify(failureReport(status, isUsage ? 'usage' : status, message)));
  else if (!(error instanceof CommanderError))
    console.error(printable(`${isUsage ? 'error' : 'internal error'}: ${message}`));
  process.exitCode = EXIT[status];
}

/** A file in place of a command is checked. NuSMV's flags belong to the other command. */
async function actAsFixpoint(words: readonly string[]): Promise<void> {
  const program = new Command('fixpoint').description('A symbolic model checker').version(version).exitOverride();
  addCheck(program);
  addWhy(program);
  addLint(program);
  addInvariant(program);
  addExplain(program);
  addEquiv(program);
  addHomework(program);
  addExport(program);
  addSweep(program);
  addServe(program);
  const [first = ''] = words;
  if (/^-(int|source|load|bmc|dcx|r|ctt|dynamic|coi)$/.test(first))
    throw new UsageError(`${first} is a flag of NuSMV. Run: fixpoint-nusmv ${words.join(' ')}`);
  const isFile = !program.commands.some((command) => command.name() === first) && /^[^-].*\.\w+$/.test(first);
  await program.parseAsync(isFile ? ['check', ...words] : words, { from: 'user' });
}

if (workerData?.rubric) void import('./grade').then(({ workAsGrader }) => workAsGrader());
else if (!isMainThread) workForTheFirst();
else if (__filename.endsWith('fixpoint-nusmv.js')) void actAsNusmv(process.argv.slice(2)).catch(fail);
else void actAsFixpoint(process.argv.slice(2)).catch(fail);
