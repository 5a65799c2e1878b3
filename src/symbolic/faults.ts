import { type Bdd, FALSE } from '../bdd';
import type { Expression } from '../model/expression';
import { Interpreter } from '../model/interpreter';
import { Fault } from '../model/operators';
import { type Fix, insertion, type Problem } from '../model/problem';
import { formatValue } from '../model/types';
import type { Encoding } from './encoding';

const MOST_VALUES_IN_A_MESSAGE = 6;

/** `TRUE : x;` keeps the variable as it is, which is what a forgotten last branch usually means. */
function fixesFor(fault: Fault, root: Expression): Fix[] | undefined {
  const { expression } = fault;
  if (expression.operator !== 'case' || !expression.branches) return undefined;
  const keeps = root.operator === 'assign' && root.operands[0].operator === 'next';
  const isOwn = root.span.start <= expression.span.start && expression.span.end <= root.span.end;
  const isTheValue = keeps && isOwn && expression.type.kind === root.variable.type.kind;
  const fallback = isTheValue
    ? root.variable.name.slice(root.variable.instance ? root.variable.instance.length + 1 : 0)
    : undefined;
  const value = fallback ?? (expression.type.kind === 'boolean' ? 'FALSE' : undefined);
  if (value === undefined) return undefined;
  const edit = insertion(expression.span.end - 'esac'.length, `TRUE : ${value}; `);
  return [{ title: `Add a last branch, TRUE : ${value}`, edits: [edit] }];
}

/**
 * The error of an expression that has no value on `fault`, or undefined if that set holds no valuation of the
 * variables' types. As in NuSMV, the valuation need not be reachable. The interpreter finds the exact place.
 */
export function describeFault(encoding: Encoding, expression: Expression, fault: Bdd): Problem | undefined {
  if (fault === FALSE) return undefined;
  const { bdd, owners, toCurrent } = encoding;
  const domains = new Map<string, Bdd>();
  for (const bit of bdd.support(fault)) {
    const { variable } = owners[bit];
    const key = `${variable.index} ${toCurrent[bit] === bit}`;
    if (!domains.has(key))
      domains.set(key, toCurrent[bit] === bit ? encoding.domain(variable) : encoding.primed(encoding.domain(variable)));
  }
  const triggers = bdd.fold(domains.values(), fault, (f, domain) => bdd.and(f, domain));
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
    message: `${found.message}${shown && ` when ${shown}`}.`,
    span: found.expression.span,
    valuation: values.length > 0 ? { ...valuation } : undefined,
    fixes: fixesFor(found, expression),
  };
}
