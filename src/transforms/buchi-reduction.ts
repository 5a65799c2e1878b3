// Büchi automata over explicit letters, and how to make one small without changing what it accepts.

/** A set of letters, a bit for each. Bit i of a letter is the value of atom i. */
export type Letters = bigint;

/** State 0 is the initial one. */
export interface Automaton {
  readonly successors: readonly ReadonlyMap<number, Letters>[];
  readonly accepting: readonly boolean[];
}

/** In one step or more. */
function reachableFrom(start: number, { successors }: Automaton): Set<number> {
  const found = new Set(successors[start].keys());
  for (const state of found) for (const next of successors[state].keys()) found.add(next);
  return found;
}

/** Puts `image(state)` in the place of each state, or drops it for undefined, and numbers them breadth first. */
function mapped(automaton: Automaton, image: (state: number) => number | undefined): Automaton {
  const order = [image(0) ?? 0];
  const successors: Map<number, Letters>[] = [];
  for (const state of order) {
    const own = new Map<number, Letters>();
    for (const [to, letters] of automaton.successors[state]) {
      const target = image(to);
      if (target === undefined || letters === 0n) continue;
      const number = order.includes(target) ? order.indexOf(target) : order.push(target) - 1;
      own.set(number, (own.get(number) ?? 0n) | letters);
    }
    successors.push(own);
  }
  return { successors, accepting: order.map((state) => automaton.accepting[state]) };
}

/** `result[p][q]`: q can match each move of p, and accepts whenever p does (direct simulation). */
function simulation({ successors, accepting }: Automaton): boolean[][] {
  const matches = accepting.map((own) => accepting.map((other) => !own || other));
  const canMatch = (p: number, q: number): boolean =>
    [...successors[p]].every(
      ([to, letters]) =>
        [...successors[q]].reduce((left, [other, more]) => (matches[to][other] ? left & ~more : left), letters) === 0n,
    );
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const [p, row] of matches.entries())
      for (const q of row.keys()) {
        if (!row[q] || canMatch(p, q)) continue;
        row[q] = false;
        hasChanged = true;
      }
  }
  return matches;
}

function reducedOnce(given: Automaton): Automaton {
  const later = given.accepting.map((_, state) => reachableFrom(state, given));
  const recurs = given.accepting.map((accepts, state) => accepts && later[state].has(state));
  const isUseful = (state: number): boolean => [...later[state]].some((other) => recurs[other]);
  // A state on no cycle is met once at most, so one that moves alike can stand for it, accepting or not.
  const movesOf = (state: number): string => [...given.successors[state]].sort(([a], [b]) => a - b).join(' ');
  const twinOf = (state: number): number =>
    later[state].has(state)
      ? state
      : ([...later.keys()].find((other) => later[other].has(other) && movesOf(other) === movesOf(state)) ?? state);
  const useful = mapped({ ...given, accepting: recurs }, (state) => (isUseful(state) ? twinOf(state) : undefined));
  const matches = simulation(useful);
  const successors = useful.successors.map(
    (own) =>
      new Map(
        [...own].map(([to, letters]) => [
          to,
          [...own].reduce(
            (left, [other, more]) => (matches[to][other] && !matches[other][to] ? left & ~more : left),
            letters,
          ),
        ]),
      ),
  );
  // Taking letters from an edge to a simulated state keeps the language, but is worth it only where the edge then goes.
  const pruned = successors.map(
    (own, state) =>
      new Map(
        [...own].map(([to, letters]) => [to, letters === 0n ? 0n : (useful.successors[state].get(to) as Letters)]),
      ),
  );
  return mapped({ ...useful, successors: pruned }, (state) =>
    matches[state].findIndex((isMatched, other) => isMatched && matches[other][state]),
  );
}

export function reduced(automaton: Automaton): Automaton {
  const smaller = reducedOnce(automaton);
  return smaller.accepting.length < automaton.accepting.length ? reduced(smaller) : smaller;
}

/** A set of letters as a short disjunction of conjunctions. A conjunction has, by atom, the value that it demands. */
export function coverOf(letters: Letters, atoms: number): (boolean | undefined)[][] {
  const all = Array.from({ length: 2 ** atoms }, (_, letter) => letter);
  const setOf = (cube: readonly (boolean | undefined)[]): Letters =>
    all.reduce(
      (set, letter) =>
        cube.every((value, atom) => value === undefined || value === (((letter >> atom) & 1) === 1))
          ? set | (1n << BigInt(letter))
          : set,
      0n,
    );
  const cubes: (boolean | undefined)[][] = [];
  let left = letters;
  for (const letter of all) {
    if (((left >> BigInt(letter)) & 1n) === 0n) continue;
    let cube = Array.from({ length: atoms }, (_, atom): boolean | undefined => ((letter >> atom) & 1) === 1);
    for (const atom of cube.keys())
      if ((setOf(cube.with(atom, undefined)) & ~letters) === 0n) cube = cube.with(atom, undefined);
    cubes.push(cube);
    left &= ~setOf(cube);
  }
  return cubes;
}

/** An accepting run on a lasso of letters, as pairs of a step and a state that end in a loop. Undefined if there is none. */
export function acceptingRun(
  { successors, accepting }: Automaton,
  letters: readonly number[],
  loopStart: number,
): { pairs: [step: number, state: number][]; loopStart: number } | undefined {
  const { length } = accepting;
  const pairOf = (node: number): [number, number] => [Math.floor(node / length), node % length];
  const after = (node: number): number[] => {
    const [step, state] = pairOf(node);
    const next = step + 1 < letters.length ? step + 1 : loopStart;
    return [...successors[state]].flatMap(([to, allowed]) =>
      (allowed >> BigInt(letters[step])) & 1n ? next * length + to : [],
    );
  };
  const search = (starts: readonly number[]): Map<number, number | undefined> => {
    const parents = new Map<number, number | undefined>(starts.map((node) => [node, undefined]));
    for (const node of parents.keys()) for (const next of after(node)) if (!parents.has(next)) parents.set(next, node);
    return parents;
  };
  const wayTo = (goal: number, parents: ReadonlyMap<number, number | undefined>): number[] => {
    const way = [];
    for (let node = parents.get(goal); node !== undefined; node = parents.get(node)) way.push(node);
    return way.reverse();
  };
  const stems = search([0]);
  for (const node of stems.keys()) {
    const [step, state] = pairOf(node);
    const loops = accepting[state] && step >= loopStart ? search(after(node)) : undefined;
    if (!loops?.has(node)) continue;
    const stem = wayTo(node, stems);
    return { pairs: [...stem, node, ...wayTo(node, loops)].map(pairOf), loopStart: stem.length };
  }
  return undefined;
}
