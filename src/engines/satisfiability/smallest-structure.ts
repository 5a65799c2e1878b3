// The smallest Kripke structure for a CTL formula. For 1, 2, … states, the model checking algorithm is written as a
// circuit whose inputs are the edges and the labels, and a SAT solver is asked for inputs that make it say yes.
import { Aig } from '../../bits/aig';
import { FALSE, type Literal, not, TRUE } from '../../bits/algebra';
import type { Slices } from '../engine';
import { withClauses } from '../sat/clauses';
import type { SolverPool } from '../sat/solver-pool';
import { type Alphabet, isLetter } from './alphabet';
import { type ExistentialForm, expansion, valueAmong } from './existential-form';

/** State 0 is the initial one. */
export type Structure = readonly { readonly labels: readonly boolean[]; readonly successors: readonly number[] }[];

type Table = readonly (readonly Literal[])[];

/** By state, and then by node of the form. A fixpoint over n states takes at most n iterations. */
function evaluate(aig: Aig, { nodes }: ExistentialForm, edges: Table, labels: Table): Table {
  const values = edges.map((): Literal[] => []);
  const preimage = (set: readonly Literal[]): Literal[] =>
    edges.map((row) => aig.orAll(row.map((edge, to) => aig.and(edge, set[to]))));
  for (const node of nodes) {
    const { operator } = node;
    let set = labels.map((own) => (operator === 'atom' ? own[node.f] : operator === 'EG' ? TRUE : FALSE));
    if (operator !== 'atom' && operator !== 'false') {
      const [f, g] = [node.f, node.g].map((operand) => values.map((own) => valueAmong(own, operand)));
      if (operator === 'and') set = f.map((_, state) => aig.and(f[state], g[state]));
      else if (operator === 'EX') set = preimage(f);
      else
        for (const _ of edges)
          set = preimage(set).map((later, state) => expansion(aig, node, f[state], g[state], later));
    }
    for (const [state, value] of set.entries()) values[state].push(value);
  }
  return values;
}

/** It has no edge and no label that it could do without. */
export function* structureWith(
  size: number,
  form: ExistentialForm,
  formula: Literal,
  alphabet: Alphabet,
  pool: SolverPool,
): Slices<Structure | undefined> {
  const aig = new Aig();
  const inputs = (columns: number): Table =>
    Array.from({ length: size }, () => Array.from({ length: columns }, () => aig.input()));
  const [edges, labels] = [inputs(size), inputs(alphabet.size)];
  const goal = valueAmong(evaluate(aig, form, edges, labels)[0], formula);
  return yield* withClauses(aig, pool, function* (clauses) {
    clauses.add([goal]);
    for (const [state, row] of edges.entries()) {
      clauses.add(row);
      clauses.add([isLetter(aig, alphabet, labels[state])]);
      // The states can always be numbered so that each is entered from an earlier one.
      if (state > 0) clauses.add(edges.slice(0, state).map((earlier) => earlier[state]));
    }
    if (!(yield* clauses.solve({ assumptions: [] }))) return undefined;
    const needed = new Set<Literal>();
    for (const input of [...edges.flat(), ...labels.flat()]) {
      if (!(yield* clauses.solve({ assumptions: [not(input)] }))) needed.add(input);
      clauses.add([needed.has(input) ? input : not(input)]);
    }
    return edges.map((row, state) => ({
      labels: labels[state].map((label) => needed.has(label)),
      successors: row.flatMap((edge, to) => (needed.has(edge) ? to : [])),
    }));
  });
}
