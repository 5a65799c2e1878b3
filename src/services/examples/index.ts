// The gallery's models, which lessons may name too.

const TEXTS = import.meta.glob<string>('../../../examples/*.{smv,cell,bench,spec}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** A model with what it is checked under. */
export type ModelFile = {
  readonly name: string;
  readonly source: string;
  readonly parameters?: Readonly<Record<string, string>>;
  readonly additions?: string;
  readonly options?: Readonly<Record<string, unknown>>;
};

export interface Example {
  readonly group: string;
  readonly title: string;
  /** What to notice. */
  readonly note: string;
  readonly document: ModelFile;
}

const GROUPS: Readonly<Record<string, readonly (readonly [file: string, title: string, note: string])[]>> = {
  'First models': [
    ['request.smv', 'Request and acknowledge', 'One property holds, and one fails with a loop'],
    ['printer.smv', 'Printer', 'Six states, on which CTL can be checked by eye'],
    ['ef-structure.smv', 'The lecture’s EF example', 'A drawn structure, where EF p grows state by state'],
    ['traffic-lights.smv', 'Traffic lights', 'Safety, liveness and an input'],
    ['ctl-and-ltl.smv', 'CTL against LTL', 'F G p holds, and yet AF AG p fails'],
    ['river-crossing.smv', 'River crossing', 'A counterexample that solves a puzzle'],
  ],
  'Processes and protocols': [
    ['naive-mutex.smv', 'Naive mutex', 'A race breaks mutual exclusion'],
    ['peterson.smv', 'Peterson’s mutex', 'Mutual exclusion holds, and liveness needs fairness'],
    ['philosophers.smv', 'Dining philosophers', 'A deadlock, and how it hides from CTL'],
    ['alternating-bit.smv', 'Alternating bit protocol', 'One bit and fairness make lossy channels reliable'],
    ['lift.smv', 'Lift', 'Every call is served, though not in the order made'],
    ['msi-cache.smv', 'MSI cache protocol', 'The caches stay coherent while memory goes stale'],
  ],
  Circuits: [
    ['gray-counter.smv', 'Gray-code counter', 'Words, overflow and a deep search'],
    ['shift-register.smv', 'Shift registers', 'Four billion states in a hundred BDD nodes'],
    ['bus-arbiter.bench', 'Two-way arbiter', 'A netlist of gates, with its properties beside it'],
    ['arbiter.cell', 'Priority arbiter', 'The fairness constraint decides who can starve'],
    ['updown.cell', 'Up/down counter', 'Each further bit doubles the depth of the search'],
    ['pipeline.cell', 'Pipelined ALU', 'Checked backwards, with a partitioned relation'],
    ['stack.cell', 'Asynchronous stack', 'No hazard, whatever the delays of its gates'],
  ],
  'SAT against BDDs': [
    ['ring-counter.smv', 'Ring counter', 'A true invariant that plain induction cannot prove'],
    ['factoring.smv', 'Factoring', 'SAT finds the factors, where a multiplier’s BDD explodes'],
    ['parity.smv', 'Lamps and switches', 'BDDs see a parity that clauses cannot say'],
  ],
  'Modular proofs': [
    ['oscillator.cell', 'Oscillator', 'Its invariant is inductive as it stands'],
    ['fifo.cell', 'FIFO queue', 'A true invariant that needs auxiliary ones'],
    ['modulo-counter.cell', 'Modulo counter', 'Handshakes, proved one stage at a time'],
    ['tree-arbiter.cell', 'Tree arbiter', 'A recursive cell passes one token to many clients'],
  ],
};

/** In these, the engine that loses would go on for minutes. */
const OPTIONS: Readonly<Record<string, ModelFile['options']>> = {
  'factoring.smv': { timeoutSeconds: 3 },
  'parity.smv': { timeoutSeconds: 3 },
};

function documentOf(name: string): ModelFile {
  const textOf = (file: string): string => TEXTS[`../../../examples/${file}`];
  const additions = textOf(name.replace(/\.\w+$/, '.spec'));
  return {
    name,
    source: textOf(name),
    ...(additions && { additions }),
    ...(OPTIONS[name] && { options: OPTIONS[name] }),
  };
}

/** Easiest first. */
export const EXAMPLES: readonly Example[] = Object.entries(GROUPS).flatMap(([group, entries]) =>
  entries.map(([file, title, note]) => ({ group, title, note, document: documentOf(file) })),
);
