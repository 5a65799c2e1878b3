// One variable as a state machine, with the conditions of its branches as the guards.

import { type Bdd, TRUE } from '../../bdd';
import type { Ctl } from '../../engines/bdd/ctl/ctl';
import type { Expression } from '../../model/expression';
import type { Span } from '../../model/problem';
import { boundsOf, formatValue, type Value } from '../../model/types';
import type { Variable } from '../../model/variable';
import { type Branch, branchesOf } from './branches';
import { conjunctsOf, type Program, type Statement, variablesIn } from './program';
import type { Quotation, StateMachine } from './queries';

const MOST_STATES = 24;
const LONGEST_GUARD = 200;

function valuesOf({ type, values }: Variable): readonly Value[] {
  if (values || type.kind === 'boolean') return values ?? [false, true];
  const { min = 0n, max = -1n } = boundsOf(type) ?? {};
  return Array.from({ length: Math.min(MOST_STATES + 1, Number(max - min) + 1) }, (_, i) => min + BigInt(i));
}

/** A way in which a statement may move the variable. */
interface Rule {
  readonly statement: Statement;
  readonly condition?: Expression;
  readonly guard: Quotation;
  readonly isDefault: boolean;
}

/** The states say what a guard asks of the variable itself, so that part is left out. */
function rulesFor(program: Program, variable: Variable): Rule[] {
  const all = branchesOf(program);
  const textOf = (guards: readonly Expression[], place: Span): string =>
    guards
      .flatMap((guard) => conjunctsOf(guard, (part) => program.signalOf(part) !== undefined))
      .filter((part) => variablesIn([part]).some((other) => other !== variable))
      .map((part) => program.written(part, place, LONGEST_GUARD))
      .map((text, _, texts) =>
        texts.length > 1 && /\||->/.test(text) && !/^!?\(.*\)$/.test(text) ? `(${text})` : text,
      )
      .join(' & ');
  return program.constraintsOn(variable).flatMap((statement): Rule[] => {
    const { expression, action, span, time } = statement;
    if (time !== 'step') return [];
    const own = all.filter((branch) => branch.statement === statement);
    const leaves = own.filter((branch) => !own.some(({ outer }) => outer === branch));
    const guards = action && expression.operator === 'and' ? [expression.operands[0]] : [];
    if (leaves.length === 0)
      return [
        {
          statement,
          guard: { ...program.quote(span), text: textOf(guards, span) },
          isDefault: guards.length === 0 && !action,
        },
      ];
    return leaves.map((leaf) => {
      const chain: Branch[] = [];
      for (let branch: Branch | undefined = leaf; branch; branch = branch.outer) chain.unshift(branch);
      const text = [textOf([...guards, ...chain.map(({ guard }) => guard)], span), leaf.isDefault ? 'otherwise' : '']
        .filter(Boolean)
        .join(', ');
      return {
        statement,
        condition: leaf.condition,
        guard: { ...program.quote(leaf.span), text },
        isDefault: leaf.isDefault,
      };
    });
  });
}

/** `mentioned` are tried first where `wanted` cannot be drawn. */
export function drawMachine(
  program: Program,
  ctl: Ctl,
  wanted: string | undefined,
  mentioned: readonly Variable[],
): StateMachine | null {
  const { bdd, machine, universe } = ctl;
  const { encoding, model } = machine;
  const rank = ({ type }: Variable): number => (type.kind === 'symbolic' ? 0 : type.kind === 'boolean' ? 2 : 1);
  const drawable = model.variables
    .filter((each) => each.role === 'state' && valuesOf(each).length <= MOST_STATES && valuesOf(each).length > 1)
    .sort((left, right) => rank(left) - rank(right));
  const variable =
    drawable.find(({ name }) => name === wanted) ??
    drawable.find((each) => mentioned.includes(each) && rank(each) === rank(drawable[0])) ??
    drawable[0];
  if (!variable) return null;
  const values = valuesOf(variable);
  const sets = values.map((value) => encoding.hasValue(variable, value));
  const pairs = (condition: Bdd): [number, number][] =>
    bdd.discarding(() =>
      sets.flatMap((target, to) => {
        const before = ctl.predecessors(target, condition);
        return sets.flatMap((source, from): [number, number][] => (bdd.intersects(before, source) ? [[from, to]] : []));
      }),
    );
  const edges = new Map(
    pairs(TRUE).map(([from, to]) => [`${from} ${to}`, { from, to, guards: [] as Quotation[], isShown: from !== to }]),
  );
  for (const {
    statement: { action },
    condition,
    guard,
    isDefault,
  } of rulesFor(program, variable)) {
    const moves = action ? encoding.hasValue(model.interleaving?.selector as Variable, action.name) : TRUE;
    for (const [from, to] of pairs(bdd.and(moves, condition ? machine.truth(condition) : TRUE))) {
      const edge = edges.get(`${from} ${to}`);
      if (!edge || (isDefault && from === to)) continue;
      edge.isShown = true;
      if (!edge.guards.some(({ text }) => text === guard.text)) edge.guards.push(guard);
    }
  }
  return {
    variable: variable.name,
    variables: drawable.map(({ name }) => name),
    states: values.map((value, i) => ({
      value: formatValue(value, variable.type),
      initial: bdd.intersects(machine.initial, sets[i]),
      reachable: bdd.intersects(universe, sets[i]),
    })),
    edges: [...edges.values()].flatMap(({ isShown, ...edge }) => (isShown ? edge : [])),
  };
}
