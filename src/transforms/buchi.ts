// The Büchi automaton of a negated LTL formula, for people and for explicit search. BDDs and SAT use the symbolic tableau.
// A state is a set of obligations (Gerth, Peled, Vardi and Wolper), with the values that past operators must remember.
import type { Formula } from '../model/formula';
import { LimitError } from '../model/problem';
import { foldUp } from '../model/recursion';
import { type Automaton, type Letters, reduced } from './buchi-reduction';

const MOST_ATOMS = 8;
const MOST_STATES = 200;
const MOST_TERMS = 300;
const MOST_MOVES = 2000;

/** A formula in few operators. Equal ones are one object. */
interface Term {
  readonly id: number;
  readonly operator: 'true' | 'atom' | 'not' | 'and' | 'X' | 'U' | 'Y' | 'S';
  readonly operands: readonly Term[];
  readonly atom?: number;
  readonly hasFuture: boolean;
}

/** One way to meet the obligations on a letter: what it leaves for the next step, and which untils it puts off. */
interface Move {
  readonly next: readonly Term[];
  readonly postponed: readonly Term[];
}

function tooLarge({ span }: Formula, what: string): LimitError {
  return new LimitError('size-limit', `The automaton is not drawn, since ${what}.`, span);
}

class Terms {
  readonly atoms: Formula[] = [];
  readonly all = new Map<string, Term>();

  constructor(private readonly textOf: (part: Formula) => string) {}

  of(formula: Formula): Term {
    const operandsOf = (part: Formula): readonly Formula[] =>
      part.expression && part.operator !== 'not' ? [] : part.operands;
    return foldUp(formula, new Map(), (part, operands: Term[]) => this.combine(part, operands), operandsOf);
  }

  not(term: Term): Term {
    return term.operator === 'not' ? term.operands[0] : this.make('not', [term]);
  }

  private make(operator: Term['operator'], operands: readonly Term[] = [], atom?: number): Term {
    const key = `${operator} ${atom} ${operands.map(({ id }) => id)}`;
    const hasFuture = operator === 'X' || operator === 'U' || operands.some((operand) => operand.hasFuture);
    if (!this.all.has(key)) this.all.set(key, { id: this.all.size, operator, operands, atom, hasFuture });
    return this.all.get(key) as Term;
  }

  private or(...operands: Term[]): Term {
    return this.not(
      this.make(
        'and',
        operands.map((operand) => this.not(operand)),
      ),
    );
  }

  private combine(part: Formula, operands: readonly Term[]): Term {
    const { operator, bounds, expression } = part;
    const [f, g] = operands;
    const always = this.make('true');
    if (this.all.size + (bounds?.to ?? 0) > MOST_TERMS) throw tooLarge(part, 'the formula is too large');
    if (expression?.operator === 'constant') return expression.value ? always : this.not(always);
    if (operands.length === 0) {
      const known = this.atoms.findIndex((atom) => this.textOf(atom) === this.textOf(part));
      return this.make('atom', [], known < 0 ? this.atoms.push(part) - 1 : known);
    }
    const isPast = 'YZOHST'.includes(operator);
    if (isPast && operands.some(({ hasFuture }) => hasFuture))
      throw tooLarge(part, 'a past operator has a future one within it');
    const until = (hold: Term, goal: Term): Term => {
      if (!bounds) return this.make(isPast ? 'S' : 'U', [hold, goal]);
      let term = goal;
      for (let step = bounds.to - 1; step >= 0; step--) {
        const goesOn = this.make('and', [hold, this.make(isPast ? 'Y' : 'X', [term])]);
        term = step >= bounds.from ? this.or(goal, goesOn) : goesOn;
      }
      return term;
    };
    const differ = (): Term => this.or(this.make('and', [f, this.not(g)]), this.make('and', [this.not(f), g]));
    switch (operator) {
      case 'not':
        return this.not(f);
      case 'or':
        return this.or(...operands);
      case 'implies':
        return this.or(this.not(f), g);
      case 'xor':
        return differ();
      case 'iff':
        return this.not(differ());
      case 'and':
      case 'X':
      case 'Y':
        return this.make(operator, operands);
      case 'Z':
        return this.not(this.make('Y', [this.not(f)]));
      case 'U':
      case 'S':
        return until(f, g);
      case 'F':
      case 'O':
        return until(always, f);
      case 'G':
      case 'H':
        return this.not(until(always, this.not(f)));
      default:
        return this.not(until(this.not(f), this.not(g)));
    }
  }
}

const union = (left: readonly Term[], right: readonly Term[]): Term[] =>
  [...new Set([...left, ...right])].sort((a, b) => a.id - b.id);
const isWithin = (some: readonly Term[], all: readonly Term[]): boolean => some.every((term) => all.includes(term));
const DONE: Move = { next: [], postponed: [] };

/** A move that leaves more to do than another is of no use. */
function undominated(moves: readonly Move[]): Move[] {
  if (moves.length > MOST_MOVES)
    throw new LimitError('size-limit', 'The automaton is not drawn, since it is too large.');
  const covers = (one: Move, other: Move): boolean =>
    isWithin(one.next, other.next) && isWithin(one.postponed, other.postponed);
  return moves.filter((move, i) => !moves.some((other, k) => covers(other, move) && (k < i || !covers(move, other))));
}

function together(choices: readonly Move[][]): Move[] {
  return choices.reduce(
    (all, moves) =>
      undominated(
        all.flatMap((one) =>
          moves.map((other) => ({
            next: union(one.next, other.next),
            postponed: union(one.postponed, other.postponed),
          })),
        ),
      ),
    [DONE],
  );
}

/** What holds, and what may be done, on one letter. `remembered` has the Y and S whose memory is TRUE. */
class Instant {
  constructor(
    private readonly terms: Terms,
    private readonly letter: number,
    private readonly remembered: readonly Term[],
  ) {}

  /** For a term without future operators. */
  holds(term: Term): boolean {
    const { operator, operands, atom = 0 } = term;
    const [f, g] = operands;
    if (operator === 'atom') return ((this.letter >> atom) & 1) === 1;
    if (operator === 'not') return !this.holds(f);
    if (operator === 'Y') return this.remembered.includes(term);
    if (operator === 'S') return this.holds(g) || (this.holds(f) && this.remembered.includes(term));
    return operands.every((operand) => this.holds(operand));
  }

  moves(term: Term): Move[] {
    if (!term.hasFuture) return this.holds(term) ? [DONE] : [];
    const isPositive = term.operator !== 'not';
    const { operator, operands } = isPositive ? term : term.operands[0];
    const signed = operands.map((operand) => (isPositive ? operand : this.terms.not(operand)));
    if (operator === 'X') return [{ next: signed, postponed: [] }];
    const [first, second, ...rest] = signed.map((operand) => this.moves(operand));
    if (operator === 'and')
      return isPositive ? together([first, second, ...rest]) : undominated([first, second, ...rest].flat());
    // f U g = g ∨ (f ∧ X (f U g)), and its negation is ¬g ∧ (¬f ∨ X ¬(f U g)).
    if (isPositive) return undominated([...second, ...together([first, [{ next: [term], postponed: [term] }]])]);
    return together([second, [...first, { next: [term], postponed: [] }]]);
  }
}

/** A step of a generalised automaton. A run is accepted if no until is put off for ever. */
export interface AutomatonMove {
  readonly to: number;
  /** Numbers that stand for untils. */
  readonly postponed: readonly number[];
}

/** Accepts exactly the runs on which a formula fails. Its states are made as they are met; the first is 0. */
export class GeneralisedAutomaton {
  readonly atoms: readonly Formula[];
  private readonly terms: Terms;
  private readonly past: readonly Term[];
  private readonly states: { obligations: readonly Term[]; remembered: readonly Term[] }[] = [];
  private readonly places = new Map<string, number>();

  /** Atoms with the same text are one. */
  constructor(formula: Formula, textOf: (part: Formula) => string) {
    this.terms = new Terms(textOf);
    this.placeOf([this.terms.not(this.terms.of(formula))], []);
    this.atoms = this.terms.atoms;
    this.past = [...this.terms.all.values()].filter(({ operator }) => operator === 'Y' || operator === 'S');
  }

  get size(): number {
    return this.states.length;
  }

  /** A letter has a bit for each atom. */
  movesOf(state: number, letter: number): AutomatonMove[] {
    const { obligations, remembered } = this.states[state];
    const instant = new Instant(this.terms, letter, remembered);
    const memory = this.past.filter((term) => instant.holds(term.operator === 'Y' ? term.operands[0] : term));
    return together(obligations.map((term) => instant.moves(term))).map(({ next, postponed }) => ({
      to: this.placeOf(next, memory),
      postponed: postponed.map(({ id }) => id),
    }));
  }

  private placeOf(obligations: readonly Term[], remembered: readonly Term[]): number {
    const key = [obligations, remembered].map((set) => set.map(({ id }) => id)).join(' ');
    if (!this.places.has(key)) this.places.set(key, this.states.push({ obligations, remembered }) - 1);
    return this.places.get(key) as number;
  }
}

/** The same with accepting states, whole and reduced. */
export function automatonAgainst(
  formula: Formula,
  textOf: (part: Formula) => string,
): Automaton & { readonly atoms: readonly Formula[] } {
  const generalised = new GeneralisedAutomaton(formula, textOf);
  const { atoms } = generalised;
  if (atoms.length > MOST_ATOMS) throw tooLarge(formula, `the formula has more than ${MOST_ATOMS} conditions`);

  const edges: (AutomatonMove & { letters: Letters })[][] = [];
  for (let state = 0; state < generalised.size; state++) {
    const own = new Map<string, (typeof edges)[number][number]>();
    for (let letter = 0; letter < 2 ** atoms.length; letter++) {
      for (const move of generalised.movesOf(state, letter)) {
        const key = `${move.to} ${move.postponed}`;
        own.set(key, { ...move, letters: (own.get(key)?.letters ?? 0n) | (1n << BigInt(letter)) });
      }
    }
    if (generalised.size > MOST_STATES) throw tooLarge(formula, `it has more than ${MOST_STATES} states`);
    edges.push([...own.values()]);
  }

  // A counter waits for each until in turn, and a state accepts when it has gone round.
  const untils = [...new Set(edges.flat().flatMap(({ postponed }) => postponed))].sort((a, b) => a - b);
  const counted = (firstLevel: number): Automaton => {
    const pairs = [[0, firstLevel]];
    const numbers = new Map([[String(pairs[0]), 0]]);
    const successors: Map<number, Letters>[] = [];
    for (const [state, level] of pairs) {
      const own = new Map<number, Letters>();
      for (const { to, postponed, letters } of edges[state]) {
        let reached = level === untils.length ? 0 : level;
        while (reached < untils.length && !postponed.includes(untils[reached])) reached++;
        const number = numbers.get(String([to, reached])) ?? pairs.push([to, reached]) - 1;
        numbers.set(String([to, reached]), number);
        own.set(number, (own.get(number) ?? 0n) | letters);
      }
      if (pairs.length > MOST_STATES) throw tooLarge(formula, `it has more than ${MOST_STATES} states`);
      successors.push(own);
    }
    return reduced({ successors, accepting: pairs.map(([, level]) => level === untils.length) });
  };
  const [one, other] = [counted(0), counted(untils.length)];
  return { ...(other.accepting.length < one.accepting.length ? other : one), atoms };
}
