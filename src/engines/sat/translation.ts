// A model's questions as systems, and their runs as paths of the model.
import { type Literal, not } from '../../bits/algebra';
import { type SequentialCircuit, sequentialCircuitOf } from '../../bits/circuit';
import { sizeOf, valueOfCode } from '../../bits/codes';
import * as build from '../../model/build';
import { type Expression, isAboutSteps } from '../../model/expression';
import type { Formula } from '../../model/formula';
import type { State } from '../../model/interpreter';
import { limitTrace } from '../../model/limits';
import type { Model } from '../../model/model';
import type { Path } from '../../model/replay';
import { BOOLEAN, type Value } from '../../model/types';
import type { Variable } from '../../model/variable';
import { productWithTableau } from '../../transforms/tableau';
import { type Register, Simulator, type Stimulus, type System } from './system';

export interface Translation {
  readonly system: System;
  readonly isLasso: boolean;
  pathOf(stimulus: Stimulus): Path;
}

/** The first cycle's inputs may have latches among them. */
export function statesOf(
  { variables }: Model,
  circuit: SequentialCircuit,
  system: System,
  stimulus: Stimulus,
): State[] {
  limitTrace(stimulus.length, variables.length);
  const simulator = new Simulator(system);
  const latches = new Set(system.latches.map(({ literal }) => literal));
  return stimulus.map((inputs) => {
    for (const input of inputs) simulator.words[input >> 1] = -1;
    simulator.evaluate();
    const state: Value[] = [];
    for (const variable of variables) {
      const code = circuit.bitsOf[variable.index].reduceRight(
        (high, bit) => 2n * high + BigInt(simulator.wordOf(bit) & 1),
        0n,
      );
      // No step follows the last state, so nothing has held its inputs to their types.
      state[variable.index] = valueOfCode(variable, code < sizeOf(variable) ? code : 0n);
    }
    simulator.clock();
    for (const input of inputs) if (!latches.has(input)) simulator.words[input >> 1] = 0;
    return state;
  });
}

/** Its runs are the paths that break the invariant, even if they end in a deadlock. */
export function translateInvariant(model: Model, invariant: Expression): Translation {
  const circuit = sequentialCircuitOf(model, [invariant]);
  const system = { ...circuit, bad: circuit.bad[0] };
  return {
    system,
    isLasso: false,
    pathOf: (stimulus) => ({
      states: statesOf(model, circuit, system, isAboutSteps(invariant) ? [...stimulus, []] : stimulus),
      loopStart: null,
      claims: [{ step: stimulus.length - 1, expression: invariant, value: false }],
    }),
  };
}

/**
 * Its runs are the fair lassos on which an LTL formula fails (Biere, Artho and Schuppan): an input chooses a state to
 * save, and `bad` rises when that comes again, with every fairness constraint met in between. `firstFreeIndex` is past
 * all the variables of the model that this one may be a cone of.
 */
export function translateLinear(model: Model, formula: Formula, firstFreeIndex: number): Translation {
  const { span } = formula;
  const auxiliary = (i: number): Variable => ({
    index: firstFreeIndex + i,
    name: `tableau[${i}]`,
    role: 'state',
    type: BOOLEAN,
    instance: '',
    span,
  });
  const product = productWithTableau(model, formula, auxiliary);
  const circuit = sequentialCircuitOf(
    product,
    product.justice.map(({ expression }) => build.not(expression, span)),
  );
  const { aig } = circuit;
  const latches: Register[] = [...circuit.latches];
  const latch = (nextOf: (literal: Literal) => Literal): Literal => {
    const literal = aig.input();
    latches.push({ literal, initial: false, next: nextOf(literal) });
    return literal;
  };
  const save = aig.input();
  const isSaved = latch((own) => aig.or(own, save));
  const [savesNow, isInLoop] = [aig.and(save, not(isSaved)), aig.or(save, isSaved)];
  const bits = circuit.stateVariables.flatMap(({ role, index }) => (role === 'state' ? circuit.bitsOf[index] : []));
  const repeats = bits.map((bit) =>
    aig.iff(
      bit,
      latch((own) => aig.ite(savesNow, bit, own)),
    ),
  );
  const met = circuit.bad.map((holds) => latch((own) => aig.or(own, aig.and(isInLoop, holds))));
  const system = { aig, latches, bad: aig.andAll([circuit.isLegal, isSaved, ...met, ...repeats]) };
  return {
    system,
    isLasso: true,
    pathOf: (stimulus) => ({
      states: statesOf(model, circuit, system, stimulus.slice(0, -1)),
      loopStart: stimulus.findIndex((inputs) => inputs.includes(save)),
      claims: [],
    }),
  };
}
