import { type Bdd, FALSE, not } from '../../../bdd';
import { everywhereRequired } from '../../../model/everywhere';
import type { Formula } from '../../../model/formula';
import { walk } from '../../../model/recursion';
import { noteShortCut } from '../../../model/short-cuts';
import { Evidence } from '../traces/evidence';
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

/** As in NuSMV, a formula must hold in every initial state that starts a fair path. */
export function ctlGoal(formula: Formula): Goal {
  const always = everywhereRequired(formula);
  return {
    decide(context) {
      const { machine, ctl } = context.checker;
      const { bdd } = machine;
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
