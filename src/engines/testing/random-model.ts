import { Random } from '../../model/testing/random';

const DOMAINS = [
  { type: 'boolean', values: ['FALSE', 'TRUE'] },
  { type: '-1..1', values: ['-1', '0', '1'] },
  { type: '{red, green, blue}', values: ['red', 'green', 'blue'] },
  { type: 'boolean', values: ['FALSE', 'TRUE'] },
];

/** Small SMV models with inputs, frozen variables, processes, dead ends and fairness, and formulas over them. */
export class RandomModel {
  readonly random: Random;
  readonly text: string;
  private readonly variables;

  constructor(seed: number, size = 3) {
    const random = new Random(seed);
    this.random = random;
    this.variables = random.times(size, (i) => ({ name: `v${i}`, ...random.pick(DOMAINS) }));
    const inputs = random.chance(40) ? [{ name: 'input', ...DOMAINS[0] }] : [];
    const readable = [...this.variables, ...inputs];
    const frozen = random.chance(15) ? this.variables[0] : undefined;
    const processes = random.chance(35) ? ['p', 'q'] : [];
    const value = ({ name, values }) =>
      random.pick([name, random.pick(values), random.pick(values), `{${random.pick(values)}, ${random.pick(values)}}`]);
    const update = (variable) => {
      const branches = random.times(2, () => `${this.condition(readable)} : ${value(variable)};`);
      return `ASSIGN next(${variable.name}) := case ${branches.join(' ')} TRUE : ${value(variable)}; esac;`;
    };
    const updates = (percent) => this.variables.filter((each) => each !== frozen && random.chance(percent)).map(update);
    const parameters = `(${readable.map(({ name }) => name).join(', ')})`;
    this.text = [
      ...processes.flatMap((name) => [
        `MODULE ${name}_body${parameters}`,
        ...updates(60),
        random.chance(60) ? 'FAIRNESS running' : '',
      ]),
      'MODULE main',
      ...this.variables.map((each) => `${each === frozen ? 'FROZENVAR' : 'VAR'} ${each.name} : ${each.type};`),
      ...inputs.map(({ name }) => `IVAR ${name} : boolean;`),
      ...processes.map((name) => `VAR ${name} : process ${name}_body${parameters};`),
      ...this.variables
        .filter(() => random.chance(80))
        .map(({ name, values }) => `ASSIGN init(${name}) := ${random.pick(values)};`),
      ...updates(processes.length > 0 ? 20 : 90),
      random.chance(30) ? `TRANS ${this.condition(readable)} -> next(${this.condition()})` : '',
      random.chance(15) ? `INVAR ${this.condition()} | ${this.condition()}` : '',
      ...random.times(
        random.pick([0, 0, 1, 1, 2]),
        () => `FAIRNESS ${this.condition(readable)} | ${this.atom(readable)}`,
      ),
      '',
    ].join('\n');
  }

  atom(variables = this.variables): string {
    const { name, values } = this.random.pick(variables);
    return `${name} ${this.random.pick(['=', '!='])} ${this.random.pick(values)}`;
  }

  condition(variables = this.variables): string {
    if (this.random.chance(50)) return this.atom(variables);
    return `(${this.atom(variables)} ${this.random.pick(['&', '|', '->', 'xor'])} ${this.atom(variables)})`;
  }

  ctl(depth: number): string {
    const { random } = this;
    if (depth === 0) return this.condition();
    const inner = () => `(${this.ctl(random.below(depth))})`;
    const from = random.below(2);
    const bounds = `${from}..${from + random.below(2)}`;
    const unary = () => `${random.pick(['EX', 'AX', 'EF', 'AF', 'EG', 'AG'])} ${inner()}`;
    return random.pick([
      unary,
      unary,
      unary,
      () => `${random.pick(['E', 'A'])} [${inner()} U ${inner()}]`,
      () => `${random.pick(['EBF', 'ABF', 'EBG', 'ABG'])} ${bounds} ${inner()}`,
      () => `${random.pick(['E', 'A'])} [${inner()} BU ${bounds} ${inner()}]`,
      () => `(${unary()}) ${random.pick(['&', '|', '->', '<->', 'xor'])} ${inner()}`,
      () => `!(${unary()})`,
    ])();
  }
}
