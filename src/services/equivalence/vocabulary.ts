// Declarations for formulas that come without a model, told from how they use their names.
import { ProblemList } from '../../languages/problem-list';
import { tokenize } from '../../languages/smv/lexer';
import { parseProperty } from '../../languages/smv/parser';
import { printSyntax } from '../../languages/smv/print-syntax';
import type { Syntax } from '../../languages/smv/syntax';
import { walk } from '../../model/recursion';

const COMPARISONS = new Set(['=', '!=', '<', '>', '<=', '>=', 'in']);

/** Such as `p`, `p.q` or `p[1]`. */
function nameOf(syntax: Syntax): string | undefined {
  const suffixes: string[] = [];
  let part = syntax;
  for (; part.kind === 'member' || part.kind === 'index'; part = part.operands[0]) {
    if (part.kind === 'index' && part.operands[1].kind !== 'number') return undefined;
    suffixes.unshift(part.kind === 'member' ? `.${part.text}` : `[${part.operands[1].text}]`);
  }
  return part.kind === 'name' ? part.text + suffixes.join('') : undefined;
}

function numberOf(syntax: Syntax): bigint | undefined {
  const text = syntax.kind === 'number' || syntax.kind === 'unary' ? printSyntax(syntax).replace(/[()]/g, '') : '';
  return /^-?\d+$/.test(text) ? BigInt(text) : undefined;
}

/** The name that a comparison is about, and the constants that it is compared with. */
type Compared = [string, (string | bigint)[]];

function comparedIn({ kind, text, operands }: Syntax): Compared | undefined {
  if (kind !== 'binary' || !COMPARISONS.has(text)) return undefined;
  const [left, right] = numberOf(operands[0]) === undefined ? operands : operands.toReversed();
  const members = right.kind === 'set' || right.text === '..' ? right.operands : [right];
  const constants = members.flatMap((member) => numberOf(member) ?? (member.kind === 'name' ? member.text : []));
  const name = nameOf(left);
  return name && constants.length === members.length ? [name, constants] : undefined;
}

/** Beyond the constants that are mentioned, all values are alike, so one on each side stands for them. */
function typeFor(constants: readonly (string | bigint)[], other: string): string {
  const numbers = constants.filter((constant) => typeof constant === 'bigint').sort((a, b) => (a < b ? -1 : 1));
  if (numbers.length === constants.length) return `${numbers[0] - 1n}..${numbers[numbers.length - 1] + 1n}`;
  return `{${[...new Set(constants), other].join(', ')}}`;
}

function usesIn(formulas: readonly string[]): { propositions: Set<string>; comparisons: Compared[] } {
  const bodies = formulas.flatMap((text) => parseProperty(tokenize(text), new ProblemList())?.body ?? []);
  const parts = [...walk(bodies, (part) => (nameOf(part) || comparedIn(part) ? [] : part.operands))];
  const propositions = new Set(parts.flatMap((part) => nameOf(part) ?? []));
  const comparisons = parts.map(comparedIn).filter((found) => found !== undefined);
  return { propositions, comparisons };
}

/**
 * The names that the formulas plainly use as constants, like `crit` in `p = wait`, `p = crit` and `q = crit`: several
 * things are compared with it, and they with other such names. One comparison alone may well be of two variables.
 */
export function plainConstantsIn(formulas: readonly string[]): string[] {
  const { propositions, comparisons } = usesIn(formulas);
  const pairs = comparisons
    .flatMap(([subject, constants]) => constants.flatMap((name) => (typeof name === 'string' ? { subject, name } : [])))
    .filter(({ name }) => !propositions.has(name) && !comparisons.some(([subject]) => subject === name));
  const plain = pairs.filter(
    ({ subject, name }) =>
      pairs.some((other) => other.name === name && other.subject !== subject) &&
      pairs.some((other) => other.subject === subject && other.name !== name),
  );
  return [...new Set(plain.map(({ name }) => name))];
}

/** A name is a proposition, unless it is only ever compared with constants, as in `x = idle` or `n < 3`. */
export function declarationsFor(formulas: readonly string[]): string {
  const { propositions, comparisons } = usesIn(formulas);
  const subjects = new Set(comparisons.map(([name]) => name));
  for (let known = -1; known < propositions.size; ) {
    known = propositions.size;
    for (const [name, constants] of comparisons) {
      const names = constants.filter((constant) => typeof constant === 'string');
      if (propositions.has(name) || names.some((each) => propositions.has(each) || subjects.has(each)))
        for (const each of [name, ...names]) propositions.add(each);
    }
  }
  let other = 'other';
  while (formulas.some((text) => text.includes(other))) other += '_';
  const typed = [...subjects]
    .filter((name) => !propositions.has(name))
    .map((name) => {
      const constants = comparisons.flatMap(([subject, found]) => (subject === name ? found : []));
      return `${name} : ${typeFor(constants, other)};`;
    });
  return ['MODULE main', 'VAR', ...[...propositions].map((name) => `${name} : boolean;`), ...typed].join('\n');
}
