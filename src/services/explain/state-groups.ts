// The states in a few groups, so that a model of any size can be drawn. A group has the states that pass its tests.

import { type Bdd, FALSE, not } from '../../bdd';
import { valueOfCode } from '../../bits/codes';
import { Vectors } from '../../bits/vectors';
import { Compiler } from '../../engines/bdd/compiler';
import type { Ctl } from '../../engines/bdd/ctl/ctl';
import type { Encoding } from '../../engines/bdd/encoding';
import { deadlockedStates } from '../../engines/bdd/goals/deadlock';
import { type Expression, isAboutSteps } from '../../model/expression';
import { type Model, stepConstraints } from '../../model/model';
import { walk } from '../../model/recursion';
import { formatValue } from '../../model/types';
import type { Variable } from '../../model/variable';
import { edgesFrom } from './edge-labels';
import type { GroupTest, QueryRequest, StateGraph } from './queries';
import { stateVariables } from './states';
import type { Subjects } from './subjects';

/** A variable with more values in a group is divided into ranges. */
const MOST_VALUES = 12;
const MOST_CANDIDATES = 24;
const MOST_GROUPS = 100;
const MOST_SPLITTERS = 60;

interface Group {
  readonly states: Bdd;
  readonly tests: ReadonlyMap<string, { readonly test: GroupTest; readonly text: string }>;
}

/** A way to divide a group. It may leave it whole. */
type Division = (group: Group) => Group[];

function inRange(encoding: Encoding, variable: Variable, min: bigint, max: bigint): Bdd {
  return new Vectors(encoding.bdd).within(encoding.code(variable), { min, max });
}

export function statesPassing(encoding: Encoding, subjects: Subjects, tests: readonly GroupTest[]): Bdd {
  return encoding.bdd.andAll(
    tests.map((test) => {
      if ('of' in test) {
        const holds = new Compiler(encoding).truth(
          subjects.outline(test.of.source).part(test.of.id).expression as Expression,
        );
        return test.holds ? holds : not(holds);
      }
      const variable = encoding.variables.find(({ name }) => name === test.variable);
      return variable ? inRange(encoding, variable, BigInt(test.from), BigInt(test.to)) : FALSE;
    }),
  );
}

/** The least or the greatest code of a variable in a set that is not empty. */
function extreme({ bdd, bitsOf }: Encoding, { index }: Variable, states: Bdd, isGreatest: boolean): bigint {
  let [code, left] = [0n, states];
  for (const bit of bitsOf[index].toReversed()) {
    const wanted = isGreatest ? bdd.variable(bit) : not(bdd.variable(bit));
    const isPossible = bdd.intersects(left, wanted);
    if (isPossible) left = bdd.and(left, wanted);
    code = 2n * code + (isPossible === isGreatest ? 1n : 0n);
  }
  return code;
}

/** By its values if there are at most `most`, and else into ranges, by the highest bits in which they differ. */
function byVariable(encoding: Encoding, variable: Variable, most: number): Division {
  const { bdd } = encoding;
  const bits = encoding.bitsOf[variable.index];
  const textOf = (code: bigint): string =>
    formatValue(valueOfCode(variable, code), variable.type).replace(/0[us]d\d+_/, '');
  return ({ states, tests }) => {
    const own = bdd.exists(states, bdd.cube(bdd.support(states).filter((bit) => !bits.includes(bit))));
    const isFew = bdd.count(own, bits.length) <= most;
    const differing = (extreme(encoding, variable, own, false) ^ extreme(encoding, variable, own, true)).toString(
      2,
    ).length;
    const shift = BigInt(isFew ? 0 : Math.max(0, differing - (most >= 4 ? 2 : 1)));
    const parts: Group[] = [];
    for (let left = own; left !== FALSE; ) {
      const from = extreme(encoding, variable, left, false);
      const block = inRange(encoding, variable, from, (((from >> shift) + 1n) << shift) - 1n);
      const to = extreme(encoding, variable, bdd.and(left, block), true);
      const test = { variable: variable.name, from: String(from), to: String(to) };
      const text = from === to ? textOf(from) : `${textOf(from)}${variable.values ? ' … ' : '..'}${textOf(to)}`;
      parts.push({ states: bdd.and(states, block), tests: new Map(tests).set(variable.name, { test, text }) });
      left = bdd.and(left, not(block));
    }
    return parts;
  };
}

function variablesOf(expression: Expression): Variable[] {
  return [...new Set([...walk([expression])].flatMap((node) => (node.operator === 'variable' ? node.variable : [])))];
}

/** Enumerations first, then flags and then numbers; among those, the ones that more conditions read. */
function byControl(model: Model, variables: readonly Variable[]): Variable[] {
  const reads = new Map<Variable, number>();
  for (const node of walk(stepConstraints(model).map(({ expression }) => expression)))
    for (const operand of node.operator === 'assign' || node.operator === 'next' ? [] : node.operands)
      if (operand.operator === 'variable') reads.set(operand.variable, (reads.get(operand.variable) ?? 0) + 1);
  const kind = ({ type, role }: Variable): number =>
    role === 'frozen' ? 3 : type.kind === 'symbolic' ? 0 : type.kind === 'boolean' ? 1 : 2;
  return variables.toSorted(
    (left, right) => kind(left) - kind(right) || (reads.get(right) ?? 0) - (reads.get(left) ?? 0),
  );
}

/** What might tell the states apart, the most telling first. */
function divisionsFor(
  ctl: Ctl,
  subjects: Subjects,
  { source, preferred = [], maxGroups }: QueryRequest<'groups'>,
): Division[] {
  const { bdd, machine } = ctl;
  const { encoding, model } = machine;
  const variables = stateVariables(encoding);
  const exactly = (variable: Variable): Division => {
    const divide = byVariable(encoding, variable, Math.min(MOST_VALUES, maxGroups));
    return (group) => {
      const parts = divide(group);
      return parts.every(({ tests }) => !/\.\.|…/.test(tests.get(variable.name)?.text ?? '')) ? parts : [];
    };
  };
  const outline = source && subjects.read(source).outline;
  const mentioned = (outline?.parts ?? []).flatMap(({ formula }, id): Division[] => {
    const { operator, expression } = formula;
    if (!source || !outline || operator !== 'atom' || !expression || isAboutSteps(expression)) return [];
    const read = variablesOf(expression);
    const byValue: Division = ({ states, tests }) => {
      const holds = machine.truth(expression);
      return [true, false]
        .map((value) => ({
          states: bdd.and(states, value ? holds : not(holds)),
          tests: new Map(tests).set(outline.text(formula), {
            test: { of: { source, id }, holds: value },
            text: formatValue(value, expression.type),
          }),
        }))
        .filter((part) => part.states !== FALSE);
    };
    return read.length === 1 ? [exactly(read[0]), byValue] : [byValue];
  });
  const control = byControl(model, variables);
  const first = [
    ...(model.factor ? variables.slice(-1) : []),
    ...preferred.flatMap((name) => variables.find((variable) => variable.name === name) ?? []),
  ];
  const numbers = [...first, ...control].filter(({ type }) => type.kind !== 'boolean').slice(0, 4);
  return [
    ...first.slice(0, MOST_CANDIDATES).map(exactly),
    ...mentioned.slice(0, MOST_CANDIDATES),
    ...control.slice(0, MOST_CANDIDATES).map(exactly),
    ...numbers.flatMap((variable) => [4, 2].map((most) => byVariable(encoding, variable, most))),
  ];
}

const idOf = ({ tests }: Group): string => [...tests].map(([name, { text }]) => `${name}=${text}`).join();

function divide(ctl: Ctl, subjects: Subjects, request: QueryRequest<'groups'>): Group[] {
  const { encoding } = ctl.machine;
  const { maxGroups, maxTests, variables, splits = [] } = request;
  const named = (name: string): Division[] =>
    stateVariables(encoding).flatMap((variable) =>
      variable.name === name ? byVariable(encoding, variable, MOST_VALUES) : [],
    );
  let groups: Group[] = [{ states: ctl.universe, tests: new Map() }];
  for (const division of variables ? variables.flatMap(named) : divisionsFor(ctl, subjects, request)) {
    if (!variables && (groups.length >= maxGroups || groups[0].tests.size >= maxTests)) break;
    const parts = groups.map(division);
    const { length } = parts.flat();
    if (
      variables
        ? length <= MOST_GROUPS
        : length > groups.length && length <= maxGroups && parts.every((some) => some.length > 0)
    )
      groups = parts.flat();
  }
  for (const { group: id, variable } of splits) {
    const [division] = named(variable);
    if (division && groups.length < MOST_GROUPS)
      groups = groups.flatMap((group) => (idOf(group) === id ? division(group) : group));
  }
  return groups;
}

/** Where the reachable states are not known, `reachable` has those found so far. */
export function drawGroups(ctl: Ctl, subjects: Subjects, reachable: Bdd, request: QueryRequest<'groups'>): StateGraph {
  const { bdd, machine, universe } = ctl;
  const { encoding } = machine;
  const groups = universe === FALSE ? [] : divide(ctl, subjects, request);
  const candidates = byControl(machine.model, stateVariables(encoding));
  const marks = [machine.initial, reachable, deadlockedStates(machine, universe), ctl.fair];
  const nodes = groups.map((group) => {
    const { states, tests } = group;
    const [initial, isReachable, deadlocked, fair] = marks.map((set) => bdd.intersects(states, set));
    const sample = bdd.pick(states);
    const splitters: string[] = [];
    for (const { name, index } of candidates)
      if (
        splitters.length < MOST_SPLITTERS &&
        bdd.discarding(() => bdd.intersects(states, not(bdd.cube(encoding.bitsOf[index], sample))))
      )
        splitters.push(name);
    return {
      id: idOf(group),
      values: Object.fromEntries([...tests].map(([name, { text }]) => [name, text])),
      initial,
      reachable: isReachable,
      deadlocked,
      fair,
      open: false,
      group: { tests: [...tests.values()].map(({ test }) => test), states: String(encoding.count(states)), splitters },
    };
  });
  const reaches = (image: Bdd): number[] =>
    groups.flatMap(({ states }, to) => (bdd.intersects(image, states) ? to : []));
  const edges = groups.flatMap(({ states }, from) =>
    bdd.discarding(() => edgesFrom(machine, from, states, reaches, groups.length <= MOST_CANDIDATES)),
  );
  return {
    nodes,
    edges,
    complete: true,
    states: String(encoding.count(universe)),
    hasFairness: ctl.justice.length > 0,
  };
}
