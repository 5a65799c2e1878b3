// Bounded checking with NuSMV's meaning: a finite path may refute an LTL formula, even if it ends in a deadlock.
import { finish } from '../../../engines/engine';
import { SolverPool } from '../../../engines/sat/solver-pool';
import { Unrolled } from '../../../engines/sat/unrolled';
import type { Formula } from '../../../model/formula';
import type { State } from '../../../model/interpreter';
import { Allowance } from '../../../model/limits';
import { pathViolation } from '../../../model/replay';
import { confirmCounterexample } from '../../../portfolio/confirm';
import type { Context, ShellCommand } from '../context';
import { CommandError } from '../host';
import type { ListedProperty } from '../loaded';
import { showCounterexample, unchecked } from './properties';

/** `use` is given a means to unroll the model for the property. */
function withUnrollings(
  { loaded }: Context,
  { property }: ListedProperty,
  use: (unroll: (isFromTheStart: boolean) => Unrolled) => void,
): void {
  if (loaded.model.temporalJustice?.length)
    throw new CommandError('Bounded checking takes no fairness constraint in CTL.');
  const memory = new Allowance(loaded.checking.loader.limits, 1);
  const pool = new SolverPool(memory);
  try {
    use((isFromTheStart) => new Unrolled(loaded.model, property.formula as Formula, pool, isFromTheStart));
  } finally {
    memory.release();
  }
}

function refute(context: Context, listed: ListedProperty, states: State[], loopStart: number | null): void {
  const { model } = context.loaded;
  const { property } = listed;
  const path = { states: loopStart === null ? states : states.slice(0, -1), loopStart, claims: [] };
  if (loopStart !== null || property.kind === 'invar') confirmCounterexample(model, property, path);
  else if (pathViolation(model, path)) throw new Error('A counterexample does not replay.');
  listed.status = 'False';
  context.print(
    property.kind === 'invar' ? `-- invariant ${listed.text}  is false` : `-- specification ${listed.text}   is false`,
  );
  showCounterexample(context, listed, 'BMC Counterexample', states, loopStart);
}

/** Undefined if a path of k steps cannot have that loop. */
function loopsFor(loopback: string, k: number): (number | null)[] | undefined {
  if (loopback === '*') return [null, ...Array(k).keys()];
  if (loopback === 'X') return [null];
  if (!/^[-+]?\d{1,9}$/.test(loopback))
    throw new CommandError('A loopback is a step, a negative number of steps, X for none, or * for all.');
  const start = Number(loopback) < 0 ? k + Number(loopback) : Number(loopback);
  return start >= 0 && start < k ? [start] : undefined;
}

export function checkLtlWithin(
  context: Context,
  listed: ListedProperty,
  from: number,
  to: number,
  loopback: string,
): void {
  withUnrollings(context, listed, (unroll) => {
    const paths = unroll(true);
    const where = loopback === '*' ? '' : loopback === 'X' ? ' and no loop' : ` and loop at ${loopback}`;
    for (let k = from; k <= to; k++) {
      const loops = loopsFor(loopback, k);
      const found = loops && finish(paths.counterexample(k, loops));
      if (found) return refute(context, listed, found.states, found.loopStart);
      if (loops) context.print(`-- no counterexample found with bound ${k}${where}`);
      else context.warn(`Warning: a path of ${k} steps has no loopback ${loopback}, so that bound is skipped.`);
    }
  });
}

/** An engine whose proofs are checked must agree before the verdict is given. */
function confirmProof(context: Context, listed: ListedProperty): void {
  context.loaded.decide([listed.property], false, (_, { verdict }) => {
    if (verdict === 'false') throw new Error('A proof by induction does not check.');
  });
  listed.status = 'True';
  context.print(`-- invariant ${listed.text}  is true`);
}

export function checkByOneStep(context: Context, listed: ListedProperty): void {
  withUnrollings(context, listed, (unroll) => {
    const states = finish(unroll(true).firstViolation(0, false)) ?? finish(unroll(false).firstViolation(1, false));
    if (!states) return confirmProof(context, listed);
    context.print(`-- cannot prove the invariant ${listed.text} is true or false : the induction fails`);
    if (!context.isSet('counter_examples')) return;
    context.print('-- as demonstrated by the following induction step sequence');
    context.printTrace({ description: 'BMC Failed Induction', type: 'Induction Sequence', states, loopStart: null });
  });
}

function checkByInduction(context: Context, listed: ListedProperty, bound: number, mayProve: boolean): void {
  withUnrollings(context, listed, (unroll) => {
    const [base, step] = [unroll(true), unroll(false)];
    for (let k = 0; k <= bound; k++) {
      const states = finish(base.firstViolation(k, false));
      if (states) return refute(context, listed, states, null);
      if (mayProve && !finish(step.firstViolation(k, true))) return confirmProof(context, listed);
      context.print(`-- no proof or counterexample found with bound ${k}`);
    }
    context.print(`-- cannot prove the invariant ${listed.text} is true or false.`);
  });
}

const ltl = (isOneProblem: boolean, letters = ''): ShellCommand => ({
  letters: `n:p:P:k:l:${letters}`,
  usage: '[-n NUMBER | -P NAME | -p "FORMULA"] [-k BOUND] [-l LOOPBACK]',
  purpose: `Seeks a counterexample to LTL of ${isOneProblem ? 'exactly' : 'at most'} so many steps.`,
  run(context, options) {
    const bound = context.numberIn('bmc_length', options.get('k'));
    const loopback = options.get('l') ?? context.variables.get('bmc_loopback') ?? '*';
    for (const listed of unchecked(context, options, 'ltl'))
      checkLtlWithin(context, listed, isOneProblem ? bound : 0, bound, loopback);
  },
});

const ALGORITHMS = ['classic', 'een-sorensson', 'dual', 'zigzag', 'falsification'];

const invariants = (usual?: string): ShellCommand => ({
  letters: 'n:p:P:k:a:s:e',
  usage: '[-n NUMBER | -P NAME | -p "FORMULA"] [-a ALGORITHM] [-k BOUND]',
  purpose:
    'Checks an invariant by induction: over one step (classic), over up to so many (een-sorensson), or not at all (falsification).',
  run(context, options) {
    const algorithm = options.get('a') ?? usual ?? context.variables.get('bmc_invar_alg') ?? 'classic';
    if (!ALGORITHMS.includes(algorithm)) throw new CommandError(`The algorithms are ${ALGORITHMS.join(', ')}.`);
    const bound = context.numberIn('bmc_length', options.get('k'));
    for (const listed of unchecked(context, options, 'invar'))
      if (algorithm === 'classic') checkByOneStep(context, listed);
      else checkByInduction(context, listed, bound, algorithm !== 'falsification');
  },
});

export const BOUNDED_COMMANDS: Record<string, ShellCommand> = {
  check_ltlspec_bmc: ltl(false),
  check_ltlspec_bmc_inc: ltl(false),
  check_ltlspec_bmc_onepb: ltl(true),
  check_ltlspec_sbmc: ltl(false),
  check_ltlspec_sbmc_inc: ltl(false, 'cN'),
  check_invar_bmc: invariants(),
  check_invar_bmc_inc: invariants('dual'),
};
