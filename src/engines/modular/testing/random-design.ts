import type { Random } from '../../../model/testing/random';

function literal(random: Random, atoms: readonly string[]): string {
  return `${random.chance(50) ? '!' : ''}${random.pick(atoms)}`;
}

function literals(random: Random, atoms: readonly string[], count: number, sign: string): string {
  return random.times(count, () => literal(random, atoms)).join(` ${sign} `);
}

/** Cell `c${level}`, which may instantiate those of lower levels, and reads what they offer. */
function randomCell(random: Random, level: number, isMain: boolean): string {
  const owned = isMain ? ['x', 'y', 'z'] : ['x', 'o'];
  const lines = [`var ${isMain ? 'x, y, z' : 'x'} : boolean${random.chance(92) ? ' = FALSE' : ''}`];
  const atoms = isMain ? [...owned] : [...owned, 'i'];
  const offered: string[] = [];
  if (random.chance(20)) {
    lines.push('var t : 0..2 = 0', `when ${literal(random, atoms)} & t < 2 do t := {0, t + 1}`);
    atoms.push('(t = 2)');
  }
  for (let k = 0; k < (level === 0 ? 0 : 1 + random.below(2)); k++) {
    lines.push(
      `u${k} : c${random.below(level)}(${literal(random, [...atoms, ...offered, ...offered])}, ${random.pick(owned)})`,
    );
    offered.push(`u${k}.summary`);
  }
  const own = random.chance(50) ? [] : offered;
  for (let k = 1 + random.below(3); k > 0; k--) {
    const value = random.pick(['TRUE', 'FALSE', literal(random, atoms)]);
    lines.push(
      `when ${literals(random, [...atoms, ...own], 1 + random.below(3), '&')} do ${random.pick(owned)} := ${value}`,
    );
  }
  const hidden = ['x', ...offered];
  lines.push(`def summary = ${random.pick(hidden)} ${random.pick(['&', '|'])} ${random.pick(hidden)}`);
  for (let k = random.below(2) + (isMain ? 1 : 0); k > 0; k--) {
    const subjects = [...atoms, ...offered, ...offered, 'summary', 'summary'];
    lines.push(`invariant !${random.pick(subjects)} | ${literal(random, subjects)}`);
  }
  if (isMain) lines.push('when !y do z := TRUE');
  return `cell ${isMain ? 'main' : `c${level}(i, out o)`} {\n  ${lines.join('\n  ')}\n}\n`;
}

/** An asynchronous design up to three cells deep, with invariants in its cells. */
export function randomDesign(random: Random): string {
  const levels = 2 + random.below(2);
  return random.times(levels, (level) => randomCell(random, level, level === levels - 1)).join('');
}

/** Three SMV processes over shared variables, one of which may be free, and perhaps an INVAR. */
export function randomProcesses(random: Random): string {
  const shared = ['a', 'b', 'c', 'd'];
  const atoms = ['mine', 'other', 'own'];
  return `MODULE worker(mine, other)
VAR own : boolean;
ASSIGN init(own) := FALSE;
  next(own) := ${literals(random, atoms, 2, '&')};
  next(mine) := ${literals(random, atoms, 2, '&')} ? ${random.pick(['{TRUE, FALSE}', 'own', '!mine'])} : mine;
MODULE main
VAR ${shared.map((name) => `${name} : boolean;`).join(' ')}
${random.times(3, (k) => `  p${k} : process worker(${random.pick(shared)}, ${random.pick(shared)});`).join('\n')}
INIT !a & !b & !c & !d
${random.chance(30) ? `INVAR !a | ${literal(random, shared)}` : ''}
${random.times(3, () => `INVARSPEC !${random.pick(shared)} | ${literal(random, [...shared, 'p0.own', 'p1.own'])}`).join('\n')}
INVARSPEC a -> next(${literal(random, shared)})
`;
}
