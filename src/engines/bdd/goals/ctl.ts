import { type Bdd, FALSE, not } from '../../../bdd';
import { everywhereRequired } from '../../../model/everywhere';
import type { Formula } from '../../../model/formula';
import { walk } from '../../../model/recursion';
import { noteShortCut } from '../../../model/short-cuts';
import type { Checker } from '../checker';
import type { Ctl } from '../ctl/ctl';
import type { Machine } from '../machine';
import { Evidence } from '../traces/evidence';
import { TUNING } from '../tuning';
import type { Goal } from './goal';
import { unreachable } from './unreachable';

/** Reads a formula as p → (q₁ ∧ … ∧ qₙ). Each p ∧ ¬qᵢ is often tiny where the conjunction is not. */
function splitBody(body: Formula): { premises: Formula[]; conclusions: Formula[] } {
  const isGuarded = !body.expression && body.operator === 'implies' && body.operands[0].expression;
  const isConjunction = ({ operator, expression }: Formula): boolean => operator === 'and' && !expression;
  const parts = walk([isGuarded ? body.operands[1] : body], (part) => (isConjunction(part) ? part.operands : []));
  return {
    premises: isGuarded ? [body.operands[0]] : [],
    conclusions: [...parts].filter((part) => !isConjunction(part)),
  };
}

/** `EX TRUE`, alone or in a disjunction. It is often written to look for deadlocks, which it cannot see. */
function holdsInEveryFairState(formula: Formula): boolean {
  return [...walk([formula], (part) => (part.operator === 'or' ? part.operands : []))].some(
    ({ operator, operands, bounds }) => {
      const condition = operands[0]?.expression;
      return operator === 'EX' && !bounds && condition?.operator === 'constant' && condition.value === true;
    },
  );
}

/** Whether one short walk shows an infinite path, which spares finding all the states that start one. */
function walksIntoALoop({ bdd, encoding, relation, initial }: Machine): boolean {
  let visited = FALSE;
  let choices = initial;
  for (let step = 0; step < TUNING.longestWalk && choices !== FALSE; step++) {
    if (bdd.intersects(choices, visited)) return true;
    const state = encoding.singleton(bdd.pick(choices));
    visited = bdd.or(visited, state);
    choices = relation.image(state);
  }
  return false;
}

/** As in NuSMV, a formula must hold in every initial state that starts a fair path. */
export function ctlGoal(formula: Formula, ctlOf: (checker: Checker) => Ctl = ({ ctl }) => ctl): Goal {
  const always = everywhereRequired(formula);
  let mayBeTrivial = always !== undefined && holdsInEveryFairState(always);
  return {
    decide(context) {
      const ctl = ctlOf(context.checker);
      const { machine, bdd } = ctl;
      if (mayBeTrivial && ctl.justice.length === 0 && walksIntoALoop(machine)) {
        noteShortCut('true in every fair state');
        return { holds: true };
      }
      mayBeTrivial = false;
      const starts = bdd.and(machine.initial, ctl.fair);
      if (starts === FALSE) return { holds: true, vacuous: true };
      const sets = new Map<Formula, Bdd>();
      const evidence = new Evidence(ctl, sets);
      if (always) {
        // Every path to a fair state is the start of a fair path, so AG f asks whether a fair ¬f is reachable.
        noteShortCut('AG as reachability');
        const { premises, conclusions } = splitBody(always);
        ctl.satisfyingNext([...premises, ...conclusions], sets);
        const assumed = bdd.andAll([ctl.fair, ...premises.map((premise) => sets.get(premise) as Bdd)]);
        const bad = conclusions.map((conclusion) => bdd.and(assumed, not(sets.get(conclusion) as Bdd)));
        return unreachable(context, bad, (path) => {
          const broken = conclusions[bad.findIndex((states) => path.endsIn(states))];
          for (const { expression } of premises) if (expression) path.claim(expression, true);
          if (broken.expression) path.claim(broken.expression, false);
          else evidence.extend(path, broken);
        });
      }
      ctl.satisfyingNext([formula], sets);
      const failing = bdd.and(starts, not(sets.get(formula) as Bdd));
      if (failing === FALSE) return { holds: true };
      return { holds: false, findPath: () => evidence.extend(evidence.start(failing, formula), formula) };
    },
  };
}
