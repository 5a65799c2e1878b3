import { logical } from '../model/build';
import type { Expression } from '../model/expression';
import type { Action, Constraint, Model, Steps } from '../model/model';
import { walk } from '../model/recursion';
import { noteShortCut } from '../model/short-cuts';
import type { Variable } from '../model/variable';
import { TUNING } from './tuning';

const MOST_NAMES = 3;

function flattened(expression: Expression, operator: 'and' | 'or'): Expression[] {
  const parts = walk([expression], (part) => (part.operator === operator ? part.operands : []));
  return [...parts].filter((part) => part.operator !== operator);
}

/** x, if the conjunct is `next(x) = x` or `next(x) <-> x`. */
function keptBy(conjunct: Expression): Variable | undefined {
  const isIff = conjunct.operator === 'not' && conjunct.operands[0].operator === 'xor';
  const { operands } = isIff ? conjunct.operands[0] : conjunct;
  if ((!isIff && conjunct.operator !== 'equal') || operands.length !== 2) return undefined;
  const [later, now] = operands[0].operator === 'next' ? operands : operands.toReversed();
  if (later.operator !== 'next' || now.operator !== 'variable') return undefined;
  const [inner] = later.operands;
  return inner.operator === 'variable' && inner.variable === now.variable ? now.variable : undefined;
}

/** One action for all the disjuncts that change the same variables. */
function actionsOf(model: Model, constraint: Constraint, disjuncts: readonly Expression[]): Action[] | undefined {
  const variables = model.variables.filter(({ role }) => role === 'state');
  if (disjuncts.length < TUNING.fewestActions || disjuncts.length * variables.length > TUNING.mostCommandConjuncts)
    return undefined;
  const groups = new Map<string, { writes: Variable[]; commands: Expression[][] }>();
  for (const disjunct of disjuncts) {
    const conjuncts = flattened(disjunct, 'and');
    const kept = new Set(conjuncts.map(keptBy));
    const writes = variables.filter((variable) => !kept.has(variable));
    const key = writes.map(({ index }) => index).join();
    if (!groups.get(key)?.commands.push(conjuncts)) groups.set(key, { writes, commands: [conjuncts] });
  }
  const allWrites = [...groups.values()].flatMap(({ writes }) => writes);
  if (
    groups.size < TUNING.fewestActions ||
    allWrites.length > (1 - TUNING.leastShareKept) * groups.size * variables.length
  )
    return undefined;

  // A variable that no action writes would be free, so its frame conditions stay.
  const written = new Set<Variable | undefined>(allWrites);
  const { span } = constraint;
  const withoutFrames = (conjuncts: Expression[]): Expression =>
    logical(
      'and',
      conjuncts.filter((conjunct) => !written.has(keptBy(conjunct))),
      span,
    );
  return [...groups.values()].map(({ writes, commands }) => {
    const names = writes.slice(0, MOST_NAMES).map(({ name }) => name);
    const name = `changing ${names.join(', ') || 'nothing'}${writes.length > MOST_NAMES ? ', …' : ''}`;
    const expression = logical('or', commands.map(withoutFrames), span);
    return { name, writes, constraints: [{ ...constraint, expression }] };
  });
}

/**
 * A model's steps as actions, where a TRANS is a disjunction whose members each keep most variables as they are. Only a
 * frame condition that is a conjunct of the member counts. The model must have no actions of its own.
 */
export function recognizeGuardedCommands(model: Model): Steps | undefined {
  for (const constraint of model.interleaving ? [] : model.transitions) {
    const conjuncts = flattened(constraint.expression, 'and');
    for (const conjunct of conjuncts.filter(({ operator }) => operator === 'or')) {
      const actions = actionsOf(model, constraint, flattened(conjunct, 'or'));
      if (!actions) continue;
      noteShortCut('guarded commands');
      const rest = conjuncts.filter((other) => other !== conjunct).map((expression) => ({ ...constraint, expression }));
      return {
        variables: model.variables,
        transitions: model.transitions.flatMap((other) => (other === constraint ? rest : other)),
        interleaving: { actions },
      };
    }
  }
  return undefined;
}
