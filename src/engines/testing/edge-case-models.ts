// Small models that break what short cuts like to assume: they get stuck, stutter, excuse faults, read inputs and next
// values, and have every kind of fairness.
import { Random } from '../../model/testing/random';
import { guardedModel } from './guarded-model';
import { RandomModel } from './random-model';
import { redundantModel } from './redundant-model';

export interface EdgeCase {
  readonly source: string;
  /** The same behaviour on 32 more bits, which is the size at which models are cut. */
  readonly padded: string;
  readonly options: { readonly gates?: 'concurrent' };
}

const PADDING = 'VAR pad : word[32]; ASSIGN init(pad) := 0ud32_0; next(pad) := pad;';

/** Each declares `e : 0..1` and `w : 0..2`. In most, one constraint excuses another's case that is not exhaustive. */
const EXCUSES = [
  'ASSIGN e := case w < 2 : w; esac; INVAR e = w',
  'ASSIGN e := case w > 0 : w - 1; esac; INVAR e + 1 = w | e + 2 = w',
  'ASSIGN e := case w = 0 : 1; w = 1 : 0; esac; INVAR w != 2',
  'ASSIGN e := case w = 0 : 1; w = 1 : 0; esac; w := {0, 1};',
  'ASSIGN e := case w = 1 : 1; esac; w := 1;',
  'ASSIGN init(e) := case w = 1 : 0; esac; init(w) := 1; next(e) := 1 - e;',
  'ASSIGN init(e) := case w < 2 : w; esac; next(e) := e; INIT e = w',
  'ASSIGN e := w = 0 ? 1 : 0; next(w) := next(e);',
  'ASSIGN e := w = 2 ? 1 : 0; next(w) := w = 0 ? {1, 2} : next(e);',
  'TRANS (w != 0 & next(e) = 1 / w) | (w = 0 & next(w) = 2)',
];

class Formulas {
  constructor(
    readonly random: Random,
    private readonly atoms: readonly string[],
    private readonly inputs: readonly string[] = [],
  ) {}

  maybe(percent: number, text: string): string {
    return this.random.chance(percent) ? text : '';
  }

  condition(withInputs = false): string {
    const { random } = this;
    const literal = () => `${this.maybe(50, '!')}(${random.pick([...this.atoms, ...(withInputs ? this.inputs : [])])})`;
    return random.chance(50) ? literal() : `(${literal()} ${random.pick(['&', '|', '|', 'xor'])} ${literal()})`;
  }

  ctl(): string {
    const [p, q] = [this.condition(), this.condition()];
    const inner = `${this.random.pick(['EX', 'AX', 'EF', 'AF', 'EG', 'AG'])} ${q}`;
    const forms = [inner, `AG (${p} -> ${inner})`, `AG (EX ${p} & ${inner})`, `!EF ${p}`, `A [${p} U ${inner}]`];
    return this.random.pick([...forms, `AG (EX TRUE | ${p})`, `E [${p} U ${q}]`, `AF ${inner}`]);
  }

  ltl(): string {
    const [p, q] = [this.condition(true), this.condition(true)];
    const past = [`G (${p} -> Y ${q})`, `F (${p} & Z ${q})`, `G (${p} S ${q})`, `F H ${p}`, `X X (${p} T ${q})`];
    const future = [`F ${p}`, `G (${p} -> F ${q})`, `F G ${p}`, `X X ${p}`, `${p} U ${q}`, `${p} V X ${q}`];
    const [r, s, t] = [this.condition(), this.condition(), this.condition()];
    const inner = () =>
      this.random.pick([
        `X ${s}`,
        `F ${s}`,
        `G ${t}`,
        `(${s} U ${t})`,
        `!X ${t}`,
        `(X ${s} & X X ${t})`,
        `!(${s} V ${t})`,
      ]);
    const connective = this.random.pick(['->', '|', '&', 'xor', '<->']);
    if (this.random.chance(40))
      return this.random.pick([
        `G ${r}`,
        `G (${r} -> ${inner()})`,
        `G (${r} & X ${t} ${connective} ${inner()})`,
        `${inner()} ${connective} ${inner()}`,
      ]);
    return this.random.pick([...past, ...future, `!(G F ${p} & G F ${q})`, `!(G F ${p})`]);
  }

  properties([ctl, ltl, invariant]: readonly string[]): string {
    return [
      ...this.random.times(3, () => `${ctl} ${this.ctl()}`),
      ...this.random.times(3, () => `${ltl} ${this.ltl()}`),
      `${invariant} ${this.condition()}`,
      `${invariant} ${this.condition()} | ${this.condition(true)}`,
    ].join('\n');
  }
}

function smv(text: string, formulas: Formulas): EdgeCase {
  const compassion = formulas.maybe(20, `COMPASSION (${formulas.condition()}, ${formulas.condition()})`);
  const source = `${text}\n${compassion}\n${formulas.properties(['CTLSPEC', 'LTLSPEC', 'INVARSPEC'])}\n`;
  return { source, padded: source + PADDING, options: {} };
}

function excusing(seed: number): EdgeCase {
  const model = new RandomModel(seed, 2);
  const { random, text } = model;
  const atoms = [...random.times(3, () => model.atom()), 'e = 1', 'w = 2', 'w = 0'];
  const formulas = new Formulas(random, atoms, text.includes('IVAR') ? ['input'] : []);
  return smv(`${text}VAR e : 0..1; w : 0..2; ${random.pick(EXCUSES)}`, formulas);
}

/** An input chooses which variable moves. */
function selecting(seed: number): EdgeCase {
  const names = ['a', 'b', 'c', 'd'];
  const formulas = new Formulas(new Random(seed), names, ['turn = 0', 'turn = 2']);
  const assignments = names.map(
    (name, i) =>
      `VAR ${name} : boolean; ASSIGN init(${name}) := FALSE; next(${name}) := turn = ${i} ? ${formulas.condition()} : ${name};`,
  );
  const constraints = [
    formulas.maybe(30, `TRANS ${formulas.condition(true)} | next(${formulas.condition()})`),
    formulas.maybe(30, 'TRANS next(!a | !b)'),
    formulas.maybe(20, `INVAR ${formulas.condition()} | !d`),
    formulas.maybe(40, `FAIRNESS ${formulas.condition(true)}`),
  ];
  return smv(['MODULE main IVAR turn : 0..4;', ...assignments, ...constraints].join('\n'), formulas);
}

/** Two slices that are alike but for, now and then, one detail. */
function sliced(seed: number): EdgeCase {
  const formulas = new Formulas(new Random(seed), ['a#', 'b#'], ['go']);
  const { random } = formulas;
  const slice = `VAR a# : boolean; b# : boolean;
    ASSIGN init(a#) := FALSE; next(a#) := ${formulas.condition(true)}; next(b#) := b# & ${formulas.condition(true)};
    ${formulas.properties(['CTLSPEC', 'LTLSPEC', 'INVARSPEC'])}\n`;
  const detail = random.pick(['', '', 'ASSIGN init(b1) := TRUE;', 'FAIRNESS b1', 'TRANS !a1', 'COMPASSION (go, a1)']);
  const source = `MODULE main IVAR go : boolean;\n${slice.replaceAll('#', '0')}${slice.replaceAll('#', '1')}${detail}\n`;
  return { source, padded: source + PADDING, options: {} };
}

function cells(seed: number, isClocked: boolean): EdgeCase {
  const random = new Random(seed);
  const formulas = new Formulas(random, ['p', 'q', 'n = 0', 'n = 2'], ['go']);
  const start = () => random.pick([' = FALSE', ' = FALSE', ' = TRUE', '', ' = p', ' = !q']);
  const step = (name) => {
    const value = random.chance(20) ? '{TRUE, FALSE}' : formulas.condition(true);
    if (isClocked) return formulas.maybe(85, `next ${name} = ${value}`);
    if (random.chance(35)) return `gate ${name} = ${formulas.condition()}`;
    return `when ${formulas.condition(true)} do ${name} := ${value}`;
  };
  const temporal = () => `${random.pick(['EX', 'AX', 'EF', 'AG', 'EG', 'AF'])} ${formulas.condition()}`;
  const statements = [
    `input go : boolean  var p : boolean${start()}  var q : boolean${start()}  var n : 0..2 = 0`,
    step('p'),
    step('q'),
    isClocked
      ? `next n = ${formulas.condition(true)} ? (n + 1) mod 3 : n`
      : `when n < 2 & ${formulas.condition(true)} do n := n + 1`,
    formulas.maybe(isClocked ? 0 : 40, `when n = 2 & ${formulas.condition()} do n := 0`),
    formulas.maybe(30, `fair ${formulas.condition(true)}`),
    formulas.maybe(40, `fair ${temporal()}`),
    formulas.properties(['ctl', 'ltl', 'invariant']),
  ].join('\n');
  const padding = `var pad : word[32] = 0ud32_0 ${isClocked ? 'next pad = pad' : ''}`;
  return {
    source: `cell main {\n${statements}\n}`,
    padded: `cell main {\n${statements}\n${padding}\n}`,
    options: !isClocked && random.chance(30) ? { gates: 'concurrent' } : {},
  };
}

export const EDGE_CASES: Record<string, (seed: number) => EdgeCase> = {
  'SMV with excused faults': excusing,
  'SMV with redundant variables': (seed) =>
    smv(redundantModel(seed), new Formulas(new Random(seed), ['a0', 'b0', 'b1', 'k', 'sum = 1'], ['go'])),
  'SMV with guarded commands': (seed) =>
    smv(guardedModel(seed), new Formulas(new Random(seed), ['v0 = 1', 'v1', 'v2', 'v3'], ['go'])),
  'SMV with a selecting input': selecting,
  'SMV with slices': sliced,
  'clocked cells': (seed) => cells(seed, true),
  'asynchronous cells': (seed) => cells(seed, false),
};
