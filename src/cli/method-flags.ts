import { type Command, InvalidArgumentError, Option } from 'commander';
import type { CheckOptions } from '../services/check';
import { parseOrder } from '../services/files';
import { positiveNumber } from './options';
import { readSource } from './read-source';

const NAMED_ORDERS = ['auto', 'declared', 'stated'];

function join(text: string): CheckOptions['join'] {
  if (text === 'auto' || text === 'stated') return text;
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be auto, stated or a number of nodes.');
  return Number(text);
}

function bound(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a number of steps.');
  return Number(text);
}

function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export type MethodFlags = Pick<
  CheckOptions,
  'engine' | 'bound' | 'method' | 'relation' | 'join' | 'schedule' | 'search' | 'sifting' | 'gates'
> & {
  readonly order?: string;
  readonly cell?: string[];
  readonly part?: string[];
  readonly timeout?: number;
  readonly maxMemory?: number;
};

/** The flags that say how the work is done, and within which limits. */
export function addMethodFlags(command: Command): Command {
  return command
    .addOption(
      choice('--engine <name>', 'what decides invariants, AG and LTL', [
        'auto',
        'bdd',
        'explicit',
        'bmc',
        'induction',
        'ic3',
      ]),
    )
    .option('--bound <steps>', 'how far bmc and induction look (default: 20)', bound)
    .addOption(
      choice('--method <name>', 'how invariants are checked', ['auto', 'forward', 'backward', 'quotient', 'localized']),
    )
    .addOption(
      choice('--relation <form>', 'the form of the transition relation', [
        'auto',
        'monolithic',
        'conjunctive',
        'disjunctive',
      ]),
    )
    .option('--join <size>', 'join parts up to this many nodes, or "stated" or "auto"', join)
    .addOption(
      choice('--schedule <name>', 'the order of the parts in an image', [
        'auto',
        'stated',
        'casar',
        'greedy',
        'touati',
      ]),
    )
    .option('--cell <name...>', 'for --method quotient: these cells first, in this order')
    .option('--part <name...>', 'these parts first, in this order')
    .addOption(
      choice('--search <name>', 'how reachable states are found', [
        'auto',
        'frontier',
        'plain',
        'local',
        'saturation',
        'squaring',
      ]),
    )
    .addOption(choice('--gates <model>', 'how gates take their turns', ['interleaved', 'concurrent']))
    .option('--order <name or file>', 'the variable order: auto, declared, stated, or a .ord file')
    .option('--no-sifting', 'keep the variable order as it starts')
    .option('--timeout <seconds>', 'give up after this long', positiveNumber)
    .option('--max-memory <MB>', 'the budget for BDDs (default: 1024)', positiveNumber);
}

export function methodOptions(flags: MethodFlags): CheckOptions {
  const { engine, bound, method, relation, join, schedule, search, sifting, gates, order = 'auto' } = flags;
  return {
    ...{ engine, bound, method, relation, join, schedule, search, sifting, gates },
    order: NAMED_ORDERS.includes(order) ? (order as CheckOptions['order']) : parseOrder(readSource(order)),
    cellOrder: flags.cell,
    partOrder: flags.part,
    timeoutSeconds: flags.timeout,
    maxMemoryMegabytes: flags.maxMemory,
  };
}
