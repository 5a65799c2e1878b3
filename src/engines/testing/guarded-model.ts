import { Random } from '../../model/testing/random';

const NAMES = ['v0', 'v1', 'v2', 'v3', 'v4'];

/** A small model whose TRANS is a disjunction of guarded commands with frame conditions, spelled in several ways. */
export function guardedModel(seed: number): string {
  const random = new Random(seed);
  const atom = (name = random.pick(NAMES)) =>
    name === 'v0' ? `v0 ${random.pick(['=', '!='])} ${random.pick([0, 1, 2])}` : `${random.pick(['', '!'])}${name}`;
  const frame = (name) =>
    random.pick([
      `next(${name}) = ${name}`,
      `${name} = next(${name})`,
      `keep_${name}`,
      ...(name === 'v0' ? [] : [`(next(${name}) <-> ${name})`]),
    ]);
  // Sometimes no command writes the last variable.
  const writable = NAMES.slice(0, random.pick([4, 5]));
  const command = () => {
    const written = random.times(random.pick([0, 1, 1, 1, 2]), () => random.pick(writable));
    const effect = (name) => (random.chance(85) ? `next(${atom(name)})` : 'TRUE');
    const guard = random.chance(20) ? 'go' : atom();
    return `(${[guard, ...NAMES.map((name) => (written.includes(name) ? effect(name) : frame(name)))].join(' & ')})`;
  };
  const maybe = (percent, text) => (random.chance(percent) ? text : '');
  return [
    'MODULE main IVAR go : boolean; VAR v0 : 0..2;',
    ...NAMES.slice(1).map((name) => `${name} : boolean;`),
    `DEFINE ${NAMES.map((name) => `keep_${name} := next(${name}) = ${name};`).join(' ')}`,
    `INIT ${NAMES.slice(0, 4).map(atom).join(' & ')}`,
    `TRANS (${random.times(9, command).join(' | ')}) ${maybe(25, `& next(${atom()} | ${atom()} | ${atom()})`)}`,
    maybe(20, `ASSIGN next(v1) := ${atom()} ? v1 : {TRUE, FALSE};`),
    maybe(20, `INVAR ${atom()} | ${atom()} | ${atom()}`),
    maybe(30, `FAIRNESS ${atom()} | go`),
    `CTLSPEC AG EF (${atom()} & ${atom()})`,
    `CTLSPEC AG (${atom()} -> AF ${atom()})`,
    `CTLSPEC E [${atom()} U ${atom()} & ${atom()}]`,
    `CTLSPEC AG (${atom()} | ${atom()} | EX ${atom()})`,
    '',
  ].join('\n');
}
