import { Random } from '../../model/testing/random';

const SLICES = 9;

/**
 * A model too large for explicit search, with the structure that the short cuts look for: some control, and slices of
 * which most are alike. Each slice has properties of its own.
 */
export function slicedModel(seed: number): string {
  const random = new Random(seed);
  const control = ['go', 'mode = 0', 'mode = 2'];
  const literal = (names) => `${random.pick(['', '!'])}(${random.pick(names)})`;
  const logic = (names) => `(${literal(names)} ${random.pick(['&', '|', 'xor'])} ${literal(names)})`;
  const own = ['a#', 'b#', 'c#', 'd#'];
  const ctl = (depth) => {
    if (depth === 0) return logic([...own, 'go']);
    const unary = `${random.pick(['AX', 'EX', 'AG', 'EF', 'AF', 'EG', 'AX AX'])} (${ctl(depth - 1)})`;
    return random.chance(30) ? `AG (${literal(own)} -> (${unary}) & (EX ${literal(own)}))` : unary;
  };
  const slice = () =>
    [
      `VAR ${own.map((name) => `${name} : boolean;`).join(' ')}`,
      ...own.slice(0, 3).map((name) => `ASSIGN init(${name}) := ${random.pick(['TRUE', 'FALSE', '{TRUE, FALSE}'])};`),
      ...own
        .slice(0, 3)
        .map(
          (name) =>
            `ASSIGN next(${name}) := ${random.pick(control)} ? ${logic(own)} : ${random.pick([name, name, '{TRUE, FALSE}', 'next(go)'])};`,
        ),
      random.chance(40) ? `ASSIGN d# := ${logic(own.slice(0, 3))};` : '',
      `CTLSPEC ${ctl(2)}`,
      `INVARSPEC ${logic(own)} | ${logic(own)}`,
      `LTLSPEC ${random.pick(['G F', 'F G', '! G F', 'G O'])} ${logic(own)}`,
    ].join('\n');
  const usual = slice();
  return [
    'MODULE main VAR go : boolean; mode : 0..2;',
    'ASSIGN init(mode) := 0; next(mode) := go ? (mode + 1) mod 3 : mode;',
    random.chance(30) ? 'FAIRNESS go' : '',
    random.chance(25) ? `TRANS ${logic(['a0', 'go'])} | next(${logic(['b0', 'mode = 1'])})` : '',
    ...random.times(SLICES, (i) => (random.chance(70) ? usual : slice()).replaceAll('#', String(i))),
    `CTLSPEC AG (${random.times(SLICES, (i) => `(a${i} -> EX b${i})`).join(' & ')})`,
  ].join('\n');
}
