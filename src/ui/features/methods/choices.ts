// What the methods panel says of each choice. The first of a setting is its default.
import type { Options } from '../../state/options';

export type Choice = readonly [label: string, explanation: string];

interface Setting<Value extends string> {
  readonly title: string;
  readonly choices: Readonly<Record<Value, Choice>>;
}

type Named<Name extends keyof Options> = Setting<Extract<Options[Name], string>>;

export const SETTINGS: {
  readonly [Name in 'engine' | 'method' | 'search' | 'relation' | 'join' | 'schedule' | 'order' | 'gates']: Named<Name>;
} & { readonly sifting: Setting<'auto' | 'off'> } = {
  engine: {
    title: 'Engine',
    choices: {
      auto: ['auto', 'BDDs, in turns with SAT on a large model.'],
      bdd: ['BDDs', 'Fixpoints on BDDs alone.'],
      explicit: ['explicit', 'Lists the states one by one. It suits few states and long paths.'],
      bmc: ['bounded', 'Seeks a counterexample up to the bound, by SAT.'],
      induction: ['k-induction', 'Seeks a proof over up to the bound’s steps, by SAT.'],
      ic3: ['IC3', 'Learns clauses until they are inductive, by SAT.'],
    },
  },
  method: {
    title: 'Invariants',
    choices: {
      auto: ['auto', 'Searches from both ends, until one has the answer.'],
      forward: ['forward', 'Searches from the initial states for a bad one.'],
      backward: ['backward', 'Searches from the bad states for an initial one.'],
      quotient: ['quotient', 'Divides the cells out of the invariant, one by one.'],
      localized: ['localized', 'Proves each cell by itself; may answer “unknown”.'],
    },
  },
  search: {
    title: 'Search',
    choices: {
      auto: ['auto', 'Finds the reachable states as suits the model.'],
      frontier: ['breadth first', 'Takes each image of a simplified frontier.'],
      plain: ['breadth first, plain', 'Does without frontier simplification.'],
      local: ['local fixpoints', 'Lets each cell settle before the cell round it.'],
      saturation: ['saturation', 'Exhausts the moves of the lowest variables first.'],
      squaring: ['iterative squaring', 'Squares the relation: 2ⁿ steps in n rounds.'],
    },
  },
  relation: {
    title: 'Relation',
    choices: {
      auto: ['auto', 'Disjunctive where moves interleave, else conjunctive.'],
      monolithic: ['monolithic', 'One BDD for the whole transition relation.'],
      conjunctive: ['conjunctive', 'Parts that must all hold, conjoined in each image.'],
      disjunctive: ['disjunctive', 'One branch for each process, gate or selection.'],
    },
  },
  join: {
    title: 'Joining parts',
    choices: {
      auto: ['auto', 'Joins neighbouring parts while they stay small.'],
      stated: ['as stated', 'Joins the parts that the model groups.'],
    },
  },
  schedule: {
    title: 'Schedule',
    choices: {
      auto: ['auto', 'Orders the parts so that variables go early.'],
      stated: ['as stated', 'Takes the parts in the order of the model.'],
      casar: ['Časar', 'Orders the parts by their dependency matrix.'],
      greedy: ['greedy', 'Next comes the part that frees the most variables.'],
      touati: ['Touati', 'Constrains the parts, and joins them as a tree.'],
    },
  },
  gates: {
    title: 'Gates',
    choices: {
      interleaved: ['auto: interleaved', 'One excited gate fires in each step.'],
      concurrent: ['concurrent', 'Any of the excited gates may fire together.'],
    },
  },
  order: {
    title: 'Variable order',
    choices: {
      auto: ['auto', 'As the model states it, or else from its structure.'],
      declared: ['as declared', 'In the order of the declarations.'],
      stated: ['as stated', 'As the model states it, or else as declared.'],
    },
  },
  sifting: {
    title: 'Sifting',
    choices: {
      auto: ['auto', 'Moves variables about when the BDDs grow.'],
      off: ['off', 'Keeps the variable order as it starts.'],
    },
  },
};
