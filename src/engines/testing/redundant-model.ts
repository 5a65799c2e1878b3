import { Random } from '../../model/testing/random';

const LATCHES = ['a0', 'a1', 'b0', 'b1', 'k'];

/**
 * A small model in which the b's usually follow the a's, perhaps inverted, k is often constant, and `sum` and `colour` are
 * functions of the others. Now and then one detail spoils that.
 */
export function redundantModel(seed: number): string {
  const random = new Random(seed);
  const literal = (names) => `${random.pick(['', '!'])}(${random.pick(names)})`;
  const logic = (names) =>
    random.chance(25)
      ? `(${literal(names)} ? ${literal(names)} : ${literal(names)})`
      : `(${literal(names)} ${random.pick(['&', '|', 'xor'])} ${literal(names)})`;
  const unless = (percent, spoiled, usual) => (random.chance(percent) ? spoiled : usual);
  const conditions = [...LATCHES, 'sum = 1', 'sum < 2', 'colour = red'];
  const sign = random.pick(['', '!']);
  const pair = (i) => {
    const start = random.pick(['TRUE', 'FALSE']);
    const update = logic(['#0', '#1', 'go', 'go', 'k', 'low']);
    const own = update.replaceAll('#', `${sign}b`);
    return [
      `init(a${i}) := ${start}; next(a${i}) := ${update.replaceAll('#', 'a')};`,
      `init(b${i}) := ${unless(10, random.pick(['TRUE', '{TRUE, FALSE}']), sign + start)};`,
      `next(b${i}) := ${unless(10, random.pick([`${sign}${own} | b0 & go`, `{${own}, go}`, 'next(a0)']), sign + own)};`,
    ].join('\n');
  };
  return [
    `MODULE main IVAR go : boolean; VAR ${LATCHES.map((name) => `${name} : boolean;`).join(' ')}`,
    'sum : 0..2; colour : {red, green}; DEFINE low := sum < 1;',
    `ASSIGN ${pair(0)} ${pair(1)}`,
    `init(k) := FALSE; next(k) := ${random.pick(['k & go', `a0 xor ${sign}b0`, 'a0 & a1'])};`,
    `sum := ${unless(15, '{0, toint(a0)}', `toint(${literal(LATCHES)}) + toint(${literal(LATCHES)})`)};`,
    `colour := ${logic([...LATCHES, 'low'])} ? red : green;`,
    unless(25, `TRANS ${logic(conditions)} | next(${logic(conditions)})`, ''),
    unless(15, `INVAR ${logic(conditions)} | ${logic(conditions)}`, ''),
    unless(30, `FAIRNESS ${logic([...conditions, 'go'])}`, ''),
    ...['AG', '!EF', 'AG EF', 'AF', 'EG'].map((operator) => `CTLSPEC ${operator} ${logic(conditions.slice(seed % 4))}`),
    '',
  ].join('\n');
}
