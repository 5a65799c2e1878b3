// A random model as text and, line by line, as JavaScript functions, so that tests can evaluate it without the product.
import { Random } from '../../../model/testing/random';

export const DOMAINS = { a: ['red', 'green', 'blue'], b: ['0', '1', '2'], c: ['FALSE', 'TRUE'] };
const NAMES = Object.keys(DOMAINS);

export const STATES = NAMES.reduce(
  (states, name) => states.flatMap((state) => DOMAINS[name].map((value) => ({ ...state, [name]: value }))),
  [{}],
);

export class ScriptedModel {
  readonly lines = ['MODULE main', 'VAR', 'a : {red, green, blue};', 'b : 0..2;', 'c : boolean;'];
  /** Each has its line, and holds or not of a state and its successor. */
  readonly constraints = [];
  /** By variable: its branches, each with its line, its guard and the values that it offers. */
  readonly cases = {};
  readonly initial = {};
  readonly random: Random;

  constructor(seed: number, transitions = 0) {
    const random = new Random(seed);
    this.random = random;
    for (const name of NAMES) {
      this.initial[name] = random.pick(DOMAINS[name]);
      this.lines.push(`ASSIGN init(${name}) := ${this.initial[name]};`);
      if (random.chance(85)) this.addCase(name);
    }
    for (let i = 0; i < transitions; i++) {
      const [guard, name] = [this.condition(), random.pick(NAMES)];
      const [value, isEqual] = [random.pick(DOMAINS[name]), random.chance(50)];
      const line = this.lines.push(`TRANS ${guard.text} -> next(${name}) ${isEqual ? '=' : '!='} ${value}`);
      this.constraints.push({
        lines: [line],
        holds: (now, next) => !guard.holds(now) || (next[name] === value) === isEqual,
      });
    }
  }

  get text(): string {
    return this.lines.join('\n');
  }

  condition() {
    const { random } = this;
    const [left, right] = random.times(2, () => {
      const name = random.pick(NAMES);
      const value = random.pick(DOMAINS[name]);
      return { text: `${name} = ${value}`, holds: (state) => state[name] === value };
    });
    return random.pick([
      left,
      { text: `(${left.text} & ${right.text})`, holds: (state) => left.holds(state) && right.holds(state) },
      { text: `(${left.text} | !(${right.text}))`, holds: (state) => left.holds(state) || !right.holds(state) },
    ]);
  }

  taken(name, state) {
    return this.cases[name]?.find(({ guard }) => guard(state));
  }

  successors(state, constraints = this.constraints) {
    return STATES.filter((next) => constraints.every(({ holds }) => holds(state, next)));
  }

  reachable() {
    const found = new Set(STATES.filter((state) => NAMES.every((name) => state[name] === this.initial[name])));
    for (const state of found) for (const next of this.successors(state)) found.add(next);
    return [...found];
  }

  private addCase(name): void {
    const { random, lines } = this;
    const first = lines.push(`ASSIGN next(${name}) := case`);
    const guards = [...random.times(3, () => this.condition()), { text: 'TRUE', holds: () => true }];
    this.cases[name] = guards.map(({ text, holds }) => {
      const [one, other] = random.times(2, () => random.pick(DOMAINS[name]));
      const [value, offers] = random.pick([
        [one, () => [one]],
        [one, () => [one]],
        [name, (state) => [state[name]]],
        [`{${one}, ${other}}`, () => [one, other]],
      ]);
      return { line: lines.push(`  ${text} : ${value};`), guard: holds, offers };
    });
    lines.push('esac;');
    this.constraints.push({
      lines: [first, ...this.cases[name].map(({ line }) => line)],
      holds: (now, next) => this.taken(name, now).offers(now).includes(next[name]),
    });
  }
}
