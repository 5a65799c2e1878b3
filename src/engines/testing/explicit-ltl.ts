// LTL on an explicit model, for the tests. It lists every guess at the temporal subformulas' values, and looks for a
// fair strongly connected component, so it shares no code with the symbolic tableau.
import type { Formula } from '../../model/formula';
import { walk } from '../../model/recursion';
import type { ExplicitModel } from './explicit';

const CONNECTIVES = {
  not: (f) => !f,
  and: (...all) => all.every(Boolean),
  or: (...all) => all.some(Boolean),
  xor: (f, g) => f !== g,
  iff: (f, g) => f === g,
  implies: (f, g) => !f || g,
};

/** A temporal operator's value, from its operands' and from what it says of the next or the previous position. */
const EXPANSIONS = {
  X: (beside) => beside,
  Y: (beside) => beside,
  Z: (beside) => beside,
  F: (beside, f) => f || beside,
  O: (beside, f) => f || beside,
  G: (beside, f) => f && beside,
  H: (beside, f) => f && beside,
  U: (beside, f, g) => g || (f && beside),
  S: (beside, f, g) => g || (f && beside),
  V: (beside, f, g) => g && (f || beside),
  T: (beside, f, g) => g && (f || beside),
};

/** Tarjan's algorithm. Only components with a cycle are returned. */
function cyclicComponents(nodes) {
  const [inside, index, stack, found] = [new Set(nodes), new Map(), [], []];
  const visit = (node) => {
    const own = index.size;
    let low = own;
    index.set(node, own);
    stack.push(node);
    for (const next of node.successors) if (inside.has(next)) low = Math.min(low, index.get(next) ?? visit(next));
    if (low < own) return low;
    const component = stack.splice(stack.lastIndexOf(node));
    for (const member of component) inside.delete(member);
    if (component.length > 1 || node.successors.includes(node)) found.push(component);
    return low;
  };
  for (const node of nodes) if (!index.has(node)) visit(node);
  return found;
}

/** Whether an LTL formula without bounds or `next` holds on every fair path. */
export function holdsOnFairPaths(explicit: ExplicitModel, formula: Formula): boolean {
  const temporal = [...walk([formula])].filter(({ operator }) => operator in EXPANSIONS);
  const nodeAt = (position, guess) => {
    const beside = (part) => ((guess >> temporal.indexOf(part)) & 1) === 1;
    const value = (part) => {
      if (part.expression) return position.at.holds(part.expression);
      const operands = part.operands.map(value);
      return CONNECTIVES[part.operator]?.(...operands) ?? EXPANSIONS[part.operator](beside(part), ...operands);
    };
    const bits = (past, read) =>
      temporal.flatMap((part) => ('YZOHST'.includes(part.operator) === past ? Number(read(part)) : [])).join('');
    const offered = (part) => value('XYZ'.includes(part.operator) ? part.operands[0] : part);
    // A guess that an until holds, or that a release fails, must come true.
    const keeps = temporal.map((part) => {
      const [now, goal] = [value(part), value(part.operands.at(-1))];
      return 'FU'.includes(part.operator) ? !now || goal : !'GV'.includes(part.operator) || now || !goal;
    });
    return {
      ...position,
      meets: [...position.meets, ...keeps],
      starts: !value(formula) && bits(true, beside) === bits(true, ({ operator }) => 'ZHT'.includes(operator)),
      entry: `${bits(false, offered)} ${bits(true, beside)}`,
      exit: `${bits(false, beside)} ${bits(true, offered)}`,
    };
  };
  // A position is a state with the inputs of a step from it.
  const nodesOf = explicit.steps.map((steps, state) => {
    const positions = new Map();
    for (const { to, at, meets } of Number.isFinite(explicit.distance[state]) ? steps : [])
      if (!positions.get(at.state)?.targets.push(to)) positions.set(at.state, { at, meets, targets: [to] });
    return [...positions.values()].flatMap((position) =>
      Array.from({ length: 2 ** temporal.length }, (_, guess) => nodeAt(position, guess)),
    );
  });
  const reached = new Set(nodesOf.flatMap((nodes, s) => nodes.filter(({ starts }) => starts && explicit.initial[s])));
  for (const node of reached) {
    node.successors = node.targets.flatMap((to) => nodesOf[to].filter(({ entry }) => entry === node.exit));
    for (const next of node.successors) reached.add(next);
  }
  const isFair = (component) => {
    const has = ({ expression }) => component.some(({ at }) => at.holds(expression));
    if (!component[0].meets.every((_, k) => component.some(({ meets }) => meets[k]))) return false;
    const broken = explicit.model.compassion.find(([often, too]) => has(often) && !has(too));
    return !broken || cyclicComponents(component.filter(({ at }) => !at.holds(broken[0].expression))).some(isFair);
  };
  return !cyclicComponents([...reached]).some(isFair);
}
