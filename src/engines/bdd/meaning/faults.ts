import { type Bdd, FALSE } from '../../../bdd';
import { type AssignExpression, resultsOf } from '../../../model/assignment';
import type { Expression } from '../../../model/expression';
import { Interpreter } from '../../../model/interpreter';
import { Fault } from '../../../model/operators';
import { type Fix, insertion, type Problem, type Span } from '../../../model/problem';
import { encloses } from '../../../model/spans';
import { formatValue } from '../../../model/types';
import type { Encoding } from '../encoding';

const MOST_VALUES_IN_A_MESSAGE = 6;

export function lastBranchFix(caseSpan: Span, value: string): Fix {
  const edit = insertion(caseSpan.end - 'esac'.length, `TRUE : ${value}; `);
  return { title: `Add a last branch, TRUE : ${value}`, edits: [edit] };
}

/**
 * `TRUE : x;` keeps the variable as it is, which is what a forgotten last branch usually means. It cannot bring a new
 * error, since x is within its own type. Fixes that could are found by trial, in services/language/fault-fixes.ts.
 */
function fixesFor({ expression }: Fault, root: Expression): Fix[] | undefined {
  if (expression.operator !== 'case' || !expression.branches || root.operator !== 'assign') return undefined;
  // All the parts of a macro have the place of its name.
  if (expression.branches.some(({ end }) => end >= expression.span.end)) return undefined;
  const { operands, writtenTarget } = root as AssignExpression;
  const keeps = operands[0].operator === 'next' && encloses(root.span, expression.span);
  if (!keeps || !writtenTarget || !resultsOf(operands[1]).includes(expression)) return undefined;
  return [lastBranchFix(expression.span, writtenTarget())];
}

/** The part of `f` in which every variable that it reads, in either state, has a value of its type. */
export function withinTypes(encoding: Encoding, f: Bdd): Bdd {
  const { bdd, owners, toCurrent } = encoding;
  const domains = new Map<string, Bdd>();
  for (const bit of bdd.support(f)) {
    const { variable } = owners[bit];
    const key = `${variable.index} ${toCurrent[bit] === bit}`;
    if (!domains.has(key))
      domains.set(key, toCurrent[bit] === bit ? encoding.domain(variable) : encoding.primed(encoding.domain(variable)));
  }
  return bdd.fold(domains.values(), f, (part, domain) => bdd.and(part, domain));
}

/**
 * The error of an expression that has no value on `fault`, or undefined if that set holds no valuation of the
 * variables' types. As in NuSMV, the valuation need not be reachable. The interpreter finds the exact place.
 */
export function describeFault(encoding: Encoding, expression: Expression, fault: Bdd): Problem | undefined {
  if (fault === FALSE) return undefined;
  const { bdd, owners, toCurrent } = encoding;
  const triggers = withinTypes(encoding, fault);
  if (triggers === FALSE) return undefined;

  const point = bdd.pick(triggers);
  const [state, successor] = [encoding.decode(point), encoding.decode(point, true)];
  const found = new Interpreter(state, new Interpreter(successor)).evaluate(expression);
  if (!(found instanceof Fault)) throw new Error('The interpreter does not confirm an error that the BDDs show.');

  const valuation: Record<string, string> = Object.create(null);
  for (const bit of bdd.support(fault).sort((a, b) => owners[a].variable.index - owners[b].variable.index)) {
    const { variable } = owners[bit];
    const isCurrent = toCurrent[bit] === bit;
    const value = (isCurrent ? state : successor)[variable.index];
    valuation[isCurrent ? variable.name : `next(${variable.name})`] = formatValue(value, variable.type);
  }
  const values = Object.entries(valuation).map(([name, value]) => `${name} = ${value}`);
  const shown =
    values.slice(0, MOST_VALUES_IN_A_MESSAGE).join(', ') + (values.length > MOST_VALUES_IN_A_MESSAGE ? ', …' : '');
  return {
    severity: 'error',
    code: found.code,
    message: `${found.message}${shown && ` when ${shown}`}.${found.code === 'value-out-of-range' ? ' Widen its type, or keep the value within it.' : ''}`,
    span: found.expression.span,
    valuation: values.length > 0 ? { ...valuation } : undefined,
    fixes: fixesFor(found, expression),
  };
}
