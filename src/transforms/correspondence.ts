// Register correspondence (van Eijk), by structure alone: assume that all latches keep their initial values, and part
// those whose next values do not bear that out, until none is left to part.
import { Aig } from '../bits/aig';
import { FALSE, type Literal } from '../bits/algebra';
import { Translator } from '../bits/translator';
import { type Expression, USES_NEXT } from '../model/expression';
import type { Constraint, Model } from '../model/model';
import { walk } from '../model/recursion';
import type { Variable } from '../model/variable';
import { TUNING } from './tuning';

/** In every reachable state a latch equals `twin`, or FALSE if there is none, unless `inverted`. */
export interface Correspondence {
  readonly twin?: Variable;
  readonly inverted: boolean;
}

function isGate({ operator, type, isSet }: Expression): boolean {
  return type.kind === 'boolean' && !isSet && ['not', 'and', 'or', 'xor', 'case'].includes(operator);
}

function valuesAssigned(constraints: readonly Constraint[]): Map<Variable, Expression> {
  return new Map(
    constraints.flatMap(({ expression }) =>
      expression.operator === 'assign' ? [[expression.variable, expression.operands[1]] as const] : [],
    ),
  );
}

interface Latch {
  readonly variable: Variable;
  readonly own: Literal;
  readonly next: Literal;
  /** 1 for a latch that starts TRUE. It is read inverted, so that all start alike. */
  readonly phase: number;
}

/** Whatever is no gate, such as a comparison, counts as an input, so that a multiplier costs nothing here. */
function latchesOf(model: Model, circuit: Aig): Latch[] {
  const [initial, updates] = [valuesAssigned(model.initial), valuesAssigned(model.transitions)];
  const candidates = [...updates].filter(
    ([variable, { isSet, uses }]) =>
      variable.type.kind === 'boolean' &&
      initial.get(variable)?.operator === 'constant' &&
      !isSet &&
      !(uses & USES_NEXT),
  );
  const inputs = new Map(model.variables.map((variable) => [variable, circuit.input()]));
  const literalOf = (variable: Variable): Literal => inputs.get(variable) as Literal;
  const translator = new Translator(circuit, { code: (variable) => [literalOf(variable), FALSE], primed: (f) => f });
  const roots = candidates.map(([, update]) => update);
  for (const node of walk(roots, (each) => (isGate(each) ? each.operands : [])))
    if (!isGate(node) && node.operands.length > 0) translator.abstract(node, circuit.input());
  return candidates.map(([variable, update]) => ({
    variable,
    own: literalOf(variable),
    next: translator.truth(update),
    phase: translator.truth(initial.get(variable) as Expression),
  }));
}

/**
 * The Boolean state variables that are constant, or that follow another. Each must have a constant initial value, and a
 * function of the state and the inputs for its next value on every step. The model must have no error of meaning.
 */
export function correspondences(model: Model): Map<Variable, Correspondence> {
  const circuit = new Aig();
  const latches = latchesOf(model, circuit);
  /** For each latch, the first latch of its class, or -1 in the class of the constants. */
  let leaders = latches.map(() => -1);
  for (let visits = 0; visits < TUNING.mostGateVisits; visits += circuit.end / 2) {
    const assumed = new Aig();
    const inputs = new Map<Literal, Literal>();
    for (const [i, { own, phase }] of latches.entries()) {
      const leader = latches[leaders[i]];
      const value =
        leaders[i] === i ? assumed.input() : leader ? (inputs.get(leader.own) as Literal) ^ leader.phase : FALSE;
      inputs.set(own, value ^ phase);
    }
    const underAssumption = circuit.copier(assumed, (input) => inputs.get(input) ?? assumed.input());
    const classes = new Map([[`-1 ${FALSE}`, -1]]);
    const before = leaders;
    leaders = latches.map(({ next, phase }, i) => {
      const key = `${before[i]} ${underAssumption(next) ^ phase}`;
      if (!classes.has(key)) classes.set(key, i);
      return classes.get(key) as number;
    });
    if (leaders.some((leader, i) => leader !== before[i])) continue;
    return new Map(
      latches.flatMap(({ variable, phase }, i) => {
        const leader = latches[leaders[i]];
        return leaders[i] === i
          ? []
          : [[variable, { twin: leader?.variable, inverted: phase !== (leader?.phase ?? 0) }]];
      }),
    );
  }
  return new Map();
}
