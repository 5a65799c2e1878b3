import { BddManager, MemoryLimitError } from '../../../bdd';
import type { Expression } from '../../../model/expression';
import { checkpoint } from '../../../model/limits';
import { walk } from '../../../model/recursion';
import type { Variable } from '../../../model/variable';
import { Compiler } from '../compiler';
import { type Bit, Encoding } from '../encoding';
import { TUNING } from '../tuning';

const ENOUGH = new Error('enough');

/** The nodes that the constraints take under an order, from a sample. A trial that is cut short is scaled up by what was left. */
export function costOfOrder(variables: readonly Variable[], all: readonly Expression[], order: readonly Bit[]): number {
  const stride = Math.ceil(all.length / TUNING.trialConstraints);
  const constraints = all.filter((_, i) => i % stride === 0);
  const bdd = new BddManager({ maxBytes: TUNING.trialBytes });
  const compiler = new Compiler(new Encoding(bdd, variables, order));
  bdd.onPoll = () => {
    checkpoint();
    if (bdd.effort > TUNING.trialEffort) throw ENOUGH;
  };
  let nodes = 0;
  try {
    for (const constraint of constraints)
      for (const conjunct of compiler.condition(constraint).conjuncts) nodes += bdd.size(conjunct);
    return nodes * stride;
  } catch (error) {
    if (error !== ENOUGH && !(error instanceof MemoryLimitError)) throw error;
    return (TUNING.trialEffort * walk(constraints).size * stride) / (compiler.translatedCount + 1);
  }
}
