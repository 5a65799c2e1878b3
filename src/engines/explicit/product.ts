import { IntegerList } from '../../model/arrays';
import { type Expression, isAboutSteps } from '../../model/expression';
import type { Formula } from '../../model/formula';
import { limitLoop } from '../../model/limits';
import type { Path } from '../../model/replay';
import { GeneralisedAutomaton } from '../../transforms/buchi';
import { type Evaluate, tooLarge } from './evaluator';
import { findFairLasso } from './fair-cycle';
import { Graph } from './graph';
import type { StateSpace } from './state-space';

/** Letters and unmet conditions are bits of one integer. */
const MOST_BITS = 30;

/** A complete state space in step with the automaton against an LTL formula. An edge's label is the model's edge. */
export class Product {
  readonly graph = new Graph(2);
  private readonly automaton: GeneralisedAutomaton;
  private readonly atoms: readonly Evaluate[];
  private readonly justice: readonly Evaluate[];
  private readonly readsSteps: boolean;
  /** By edge. The lowest bits are the fairness constraints', and the untils follow. */
  private readonly unmet = new IntegerList();
  private readonly untils: number[] = [];
  /** By the automaton's state and the letter. */
  private readonly moves: Map<number, readonly { to: number; unmet: number }[]>[] = [];
  private readonly pair = new Int32Array(2);

  constructor(
    private readonly space: StateSpace,
    formula: Formula,
  ) {
    const parts: Formula[] = [];
    this.automaton = new GeneralisedAutomaton(formula, (part) =>
      String(parts.includes(part) ? parts.indexOf(part) : parts.push(part) - 1),
    );
    const atoms = this.automaton.atoms.map(({ expression }) => expression as Expression);
    const justice = space.model.justice.map(({ expression }) => expression);
    if (Math.max(atoms.length, justice.length) > MOST_BITS) throw tooLarge();
    this.atoms = atoms.map((atom) => space.compile(atom));
    this.justice = justice.map((constraint) => space.compile(constraint));
    this.readsSteps = [...atoms, ...justice].some(isAboutSteps);
    for (let state = 0; space.graph.isStart(state); state++) this.graph.addStart(Int32Array.of(state, 0));
  }

  /** With what the search for cycles will take. */
  get bytes(): number {
    return 2 * this.graph.bytes;
  }

  expand(): void {
    const { graph, space, pair } = this;
    const state = graph.nodes.at(graph.expanded, 0);
    const first = space.graph.firstEdge(state);
    let letter = 0;
    let unfair = 0;
    space.enter(state);
    for (let edge = first; edge < space.graph.firstEdge(state + 1); edge++) {
      if (this.readsSteps) space.follow(edge);
      if (this.readsSteps || edge === first) {
        letter = bitsOf(this.atoms, 1);
        unfair = bitsOf(this.justice, 0);
      }
      for (const { to, unmet } of this.movesOf(graph.nodes.at(graph.expanded, 1), letter)) {
        pair[0] = space.graph.targets.items[edge];
        pair[1] = to;
        graph.addEdge(pair, edge);
        this.unmet.push(unmet | unfair);
        space.evaluator.steps += 6;
      }
    }
    graph.endNode();
  }

  /** Once the graph is complete. The path itself is made on demand. */
  counterexample(): (() => Path) | undefined {
    const lasso = findFairLasso(this.graph, this.unmet.items);
    if (!lasso) return undefined;
    const [stem, loop] = [lasso.stem, lasso.loop].map((edges) => edges.map((edge) => this.graph.labels.items[edge]));
    // The automaton may still be on its way while the model goes round already.
    let turns = 0;
    for (; stem.length > 0 && stem.at(-1) === loop.at(-1 - (turns % loop.length)); turns++) stem.pop();
    const start = loop.length - (turns % loop.length);
    const { space } = this;
    return () => {
      limitLoop(loop.length);
      const states = space.statesAlong([...stem, ...loop.slice(start), ...loop.slice(0, start)]);
      return { states, loopStart: stem.length, claims: [] };
    };
  }

  private movesOf(state: number, letter: number): readonly { to: number; unmet: number }[] {
    this.moves[state] ??= new Map();
    const known = this.moves[state].get(letter);
    if (known) return known;
    const bitOf = (until: number): number => {
      if (!this.untils.includes(until) && this.untils.push(until) + this.justice.length > MOST_BITS) throw tooLarge();
      return 1 << (this.justice.length + this.untils.indexOf(until));
    };
    const moves = this.automaton
      .movesOf(state, letter)
      .map(({ to, postponed }) => ({ to, unmet: postponed.reduce((bits, until) => bits | bitOf(until), 0) }));
    this.space.evaluator.steps += 300 * (1 + moves.length);
    this.moves[state].set(letter, moves);
    return moves;
  }
}

/** A bit for each condition that has this value. */
function bitsOf(conditions: readonly Evaluate[], value: number): number {
  let bits = 0;
  for (let i = 0; i < conditions.length; i++) if (conditions[i]() === value) bits |= 1 << i;
  return bits;
}
