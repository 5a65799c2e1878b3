import { isMainThread } from 'node:worker_threads';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { addCheck } from './check';
import { EXIT, failureReport, UsageError } from './exit';
import { addExplain } from './explain';
import { addExport } from './export';
import { addInvariant } from './invariant';
import { addLint } from './lint';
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

const program = new Command('fixpoint').description('A symbolic model checker').version(version).exitOverride();
addCheck(program);
addWhy(program);
addLint(program);
addInvariant(program);
addExplain(program);
addExport(program);
addSweep(program);
addServe(program);
if (isMainThread) void program.parseAsync().catch(fail);
else workForTheFirst();
