// What NuSMV does with a file before it is given any command.

import { writeSmv } from '../../languages/smv/write';
import { checkByOneStep, checkLtlWithin } from './commands/bounded';
import { orderText, readModel } from './commands/models';
import { checkProperties, type Kind, kindOf, listProperties, numbered } from './commands/properties';
import { checkFsm, printReachable } from './commands/states';
import type { Context } from './context';
import type { Call } from './flags';
import type { Shell } from './shell';

/** In the order of checking, with the flag that skips each. */
const SKIPPED_BY: Record<Kind, string> = { ctl: 'is', compute: 'ic', ltl: 'ils', psl: 'ips', invar: 'ii' };

function runBatch(context: Context, { flags }: Call): void {
  const { loaded, host } = context;
  if (flags.has('lp')) {
    listProperties(context, loaded.properties);
    return;
  }
  if (flags.has('ofm')) host.writeFile(flags.get('ofm') as string, writeSmv(loaded.model).text);
  if (flags.has('ctt')) checkFsm(context);
  const wanted = flags.has('n') ? [numbered(context, flags.get('n') as string)] : loaded.properties;
  for (const [kind, flag] of Object.entries(SKIPPED_BY)) {
    const some = flags.has(flag) && !flags.has('n') ? [] : wanted.filter((each) => kindOf(each) === kind);
    if (!flags.has('bmc')) checkProperties(context, some);
    else if (kind === 'ltl')
      for (const each of some) checkLtlWithin(context, each, 0, context.numberIn('bmc_length'), '*');
    else if (kind === 'invar') for (const each of some) checkByOneStep(context, each);
    else if (some.length > 0) context.warn('Warning: -bmc checks only LTL and invariants.');
  }
  if (flags.has('r')) printReachable(context);
  if (flags.has('o')) host.writeFile(flags.get('o') as string, `${orderText(loaded).join('\n')}\n`);
}

export function isBatch({ flags }: Call): boolean {
  return !flags.has('int') && !flags.has('source');
}

/** Sets the shell up as the flags say, and runs the batch or the script. Returns whether all went well. */
export function begin(shell: Shell, call: Call): boolean {
  const { file, flags } = call;
  const settings = {
    input_file: file,
    input_order_file: flags.get('i'),
    output_order_file: flags.get('o'),
    bmc_length: flags.get('bmc_length'),
    counter_examples: flags.has('dcx') ? '0' : undefined,
  };
  for (const [name, value] of Object.entries(settings))
    if (value !== undefined) shell.context.variables.set(name, value);
  if (!isBatch(call)) return !flags.has('source') || shell.enter(`source "${flags.get('source')}"`);
  // The second attempt runs under the limits of the model that the first has read.
  return shell.attempt(() => readModel(shell.context)) && shell.attempt(() => runBatch(shell.context, call));
}
