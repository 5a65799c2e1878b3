import { type Bdd, TRUE } from '../../bdd';
import type { Machine } from '../../engines/bdd/machine';
import { formatValue } from '../../model/types';
import type { Variable } from '../../model/variable';
import { declaredVariables } from '../check';
import type { GraphEdge } from './queries';

const MOST_INPUTS = 6;
const MOST_INPUT_BITS = 4;
/** An edge that more values of an input allow is not labelled with them. */
const MOST_VALUES_NAMED = 2;

/** The edges from a set of states to each of `targets` that it has a step to. `reaches` tells which a set meets. */
export function edgesFrom(
  machine: Machine,
  from: number,
  states: Bdd,
  reaches: (image: Bdd) => number[],
  withInputs: boolean,
): GraphEdge[] {
  const { bdd, encoding, relation, model } = machine;
  const { interleaving } = model;
  const by = (image: () => Bdd): Set<number> => new Set(bdd.discarding(() => reaches(image())));
  const processes = (interleaving?.actions ?? []).map(({ name }, i) => {
    const branch = relation.branches.length > 1 ? relation.branches[i] : undefined;
    const selector = interleaving?.selector as Variable;
    return {
      name,
      targets: by(() =>
        branch ? branch.image(states, TRUE) : relation.image(states, encoding.hasValue(selector, name)),
      ),
    };
  });
  const small = declaredVariables(model).filter(
    ({ role, index }) => role === 'input' && encoding.bitsOf[index].length <= MOST_INPUT_BITS,
  );
  const inputs = (withInputs ? small.slice(0, MOST_INPUTS) : []).map((variable) => ({
    variable,
    choices: bdd
      .listPoints(encoding.domain(variable), encoding.bitsOf[variable.index], 2 ** MOST_INPUT_BITS)
      .map((point) => {
        const value = encoding.decode(point)[variable.index];
        return { value, targets: by(() => relation.image(states, encoding.hasValue(variable, value))) };
      }),
  }));
  return [...by(() => relation.image(states))].map((to) => {
    const demands = inputs.flatMap(({ variable: { name, type }, choices }) => {
      const values = choices.filter(({ targets }) => targets.has(to)).map(({ value }) => value);
      if (values.length === choices.length || values.length > MOST_VALUES_NAMED) return [];
      if (type.kind === 'boolean') return values[0] ? name : `¬${name}`;
      return `${type.kind === 'symbolic' && inputs.length === 1 ? '' : `${name} = `}${values.map((value) => formatValue(value, type)).join('|')}`;
    });
    return {
      from,
      to,
      processes: processes.flatMap(({ name, targets }) => (targets.has(to) ? name : [])),
      ...(demands.length > 0 && { inputs: demands }),
    };
  });
}
