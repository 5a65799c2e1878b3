import { type Bdd, FALSE, not, TRUE } from '../../../bdd';
import { truthOf } from '../../../bits/terms';
import { type Expression, isConstant } from '../../../model/expression';
import { expressionsOf, type Model } from '../../../model/model';
import type { Problem, Span } from '../../../model/problem';
import { walk } from '../../../model/recursion';
import { Compiler } from '../compiler';
import type { Encoding } from '../encoding';
import type { Machine } from '../machine';
import type { SymbolicModel } from '../symbolic-model';
import { withinTypes } from './faults';

const MOST_RELATED = 8;
/** About what examining one costs, with its translation. */
const EFFORT_OF_A_BRANCH = 250;

/** For each branch of a case: undefined if it can be taken, and otherwise the earlier branches that shadow it. */
function shadowsIn(encoding: Encoding, conditions: readonly Expression[]): (number[] | undefined)[] {
  const { bdd } = encoding;
  const compiler = new Compiler(encoding);
  const isPossible = (f: Bdd, g: Bdd): boolean => bdd.discarding(() => withinTypes(encoding, bdd.and(f, g)) !== FALSE);
  const certain: Bdd[] = [];
  let undecided = TRUE;
  return conditions.map((condition, i) => {
    // Where a condition has no value nothing is claimed: it neither shadows nor is dead.
    const term = compiler.term(condition);
    const mayHold = bdd.or(truthOf(term), term.fault);
    const isDefault = i === conditions.length - 1 && isConstant(condition) && mayHold === TRUE;
    const shadows =
      isDefault || isPossible(undecided, mayHold)
        ? undefined
        : certain.flatMap((earlier, j) => (isPossible(earlier, mayHold) ? [j] : []));
    certain.push(bdd.and(truthOf(term), not(term.fault)));
    undecided = bdd.and(undecided, not(certain[i]));
    return shadows;
  });
}

function describe(span: Span, shadows: readonly Span[]): Problem {
  const cause =
    shadows.length === 0
      ? 'its condition never holds.'
      : 'whenever its condition holds, so does an earlier one, and the first that holds wins.';
  const related = shadows.slice(0, MOST_RELATED).map((at) => ({ span: at, message: 'This branch comes first.' }));
  return {
    severity: 'info',
    code: 'dead-branch',
    message: `This branch is never taken: ${cause}`,
    span,
    ...(related.length > 0 && { related }),
  };
}

/**
 * The written branches of cases that no valuation of the variables' types takes, in any instance that uses them.
 * A last branch `TRUE : …` is a precaution, and is never reported.
 */
export function deadBranches(
  { bdd, encoding, model }: Pick<Machine, 'bdd' | 'encoding' | 'model'>,
  cases: readonly Expression[] = writtenCasesOf(model),
): Problem[] {
  // Both go by where a branch starts, which all its instances share.
  const alive = new Set<number>();
  const dead = new Map<number, { readonly span: Span; readonly shadows: Map<number, Span> }>();
  for (const node of cases) {
    const branches = node.operator === 'case' ? node.branches : undefined;
    if (!branches || branches.every(({ start }) => alive.has(start))) continue;
    const conditions = node.operands.filter((_, i) => i % 2 === 0);
    for (const [i, shadows] of bdd.discarding(() => shadowsIn(encoding, conditions)).entries()) {
      const span = branches[i];
      if (!shadows) alive.add(span.start);
      else {
        const entry = dead.get(span.start) ?? { span, shadows: new Map() };
        for (const j of shadows) entry.shadows.set(j, branches[j]);
        dead.set(span.start, entry);
      }
    }
  }
  return [...dead.values()]
    .filter(({ span }) => !alive.has(span.start))
    .sort((a, b) => a.span.start - b.span.start)
    .map(({ span, shadows }) => describe(span, [...shadows.values()]));
}

/** None if that takes more than `effort`. A model without a written case is not even encoded. */
export function deadBranchesOf(symbolic: SymbolicModel, effort: number): Problem[] {
  const { model } = symbolic;
  const cases = writtenCasesOf(model);
  const branches = cases.reduce((sum, { operands }) => sum + operands.length / 2, 0);
  if (branches === 0 || branches * EFFORT_OF_A_BRANCH > effort) return [];
  const { bdd, encoding, meter } = symbolic.forExpressions;
  return meter.within(effort, () => deadBranches({ bdd, encoding, model }, cases)) ?? [];
}

function writtenCasesOf(model: Model): Expression[] {
  return [...walk(expressionsOf(model))].filter((node) => node.operator === 'case' && node.branches);
}
