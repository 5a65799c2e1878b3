// The atoms of some formulas as propositions, and which of them can hold together.
import { type Bdd, FALSE, not, TRUE } from '../../bdd';
import type { Literal } from '../../bits/algebra';
import { Compiler } from '../../engines/bdd/compiler';
import type { Encoding } from '../../engines/bdd/encoding';
import type { Alphabet, AtomGroup } from '../../engines/satisfiability/alphabet';
import { RESERVED } from '../../languages/smv/keywords';
import { bare } from '../../languages/smv/write-expression';
import { writeOperator } from '../../languages/smv/write-formula';
import { type Expression, USES_NEXT } from '../../model/expression';
import type { Formula } from '../../model/formula';
import { LimitError } from '../../model/problem';
import { foldUp, walk } from '../../model/recursion';
import type { Variable } from '../../model/variable';
import type { SourceMap } from '../load';

const MOST_LETTERS = 2000;

export function beyondReach(message: string): LimitError {
  return new LimitError('not-decided', message);
}

interface Cluster {
  readonly atoms: readonly number[];
  readonly variables: ReadonlySet<Variable>;
}

export class Atoms {
  /** As SMV can declare them: a condition such as `x = 1` is a name in quotes. */
  readonly names: string[] = [];
  readonly alphabet: Alphabet;
  /** FALSE, TRUE, or twice the atom's number plus 2, and plus 1 for its negation. */
  private readonly literals = new Map<Formula, Literal>();

  /** Atoms that mean the same, or each other's negation, are one. */
  constructor(formulas: readonly Formula[], encoding: Encoding, sources: SourceMap) {
    this.alphabet = encoding.bdd.discarding(() => {
      const { bdd } = encoding;
      const compiler = new Compiler(encoding);
      const truths: Bdd[] = [];
      let clusters: Cluster[] = [];
      for (const part of walk(formulas)) {
        if (part.operator !== 'atom') continue;
        const expression = part.expression as Expression;
        if (expression.uses & USES_NEXT) throw beyondReach('A formula with next(…) is not compared. Write it with X.');
        const variables = [...walk([expression])].flatMap((node) =>
          node.operator === 'variable' ? node.variable : [],
        );
        const domain = bdd.andAll(variables.map((variable) => encoding.domain(variable)));
        const truth = compiler.truth(expression);
        const known = [FALSE, ...truths].flatMap((each) => [each, not(each)]);
        const literal = known.findIndex((each) => !bdd.intersects(domain, bdd.xor(each, truth)));
        this.literals.set(part, literal);
        if (literal >= 0) continue;
        const text = (part.text ?? sources.slice(part.span))
          .replace(/--.*|"/g, '')
          .replace(/\s+/g, ' ')
          .trim();
        const isNegative = /^[\w.[\]]+ ?!= ?[\w.[\]]+$/.test(text);
        this.literals.set(part, known.length + Number(isNegative));
        this.addName(isNegative ? text.replace('!=', '=') : text);
        const linked = clusters.filter((cluster) => variables.some((variable) => cluster.variables.has(variable)));
        clusters = clusters.filter((cluster) => !linked.includes(cluster));
        clusters.push({
          atoms: [...linked.flatMap(({ atoms }) => atoms), truths.push(isNegative ? not(truth) : truth) - 1],
          variables: new Set([...variables, ...linked.flatMap((cluster) => [...cluster.variables])]),
        });
      }
      const groups = clusters.map((cluster) => groupOf(cluster, truths, encoding));
      return { size: truths.length, groups: groups.filter(({ atoms, letters }) => letters.length < 2 ** atoms.length) };
    });
  }

  /** `atom` gives the literal for an atom's number. */
  literalOf(part: Formula, atom: (index: number) => Literal): Literal {
    const literal = this.literals.get(part) as Literal;
    return literal <= TRUE ? literal : atom((literal >> 1) - 1) ^ (literal & 1);
  }

  /** The formula as SMV, over `names`. */
  write(formula: Formula): string {
    const spellings = ['FALSE', 'TRUE', ...this.names.flatMap((name) => [name, `!${name}`])];
    return bare(
      foldUp(formula, new Map<Formula, string>(), (part, operands) =>
        part.operator === 'atom' ? spellings[this.literals.get(part) as Literal] : writeOperator(part, operands),
      ),
    );
  }

  /** A model whose paths are all that the alphabet allows. */
  get freeModel(): string {
    const { names } = this;
    const constraints = this.alphabet.groups.map(({ atoms, letters }) => {
      const cubes = letters.map((letter) => atoms.map((atom, i) => (letter[i] ? '' : '!') + names[atom]).join(' & '));
      return `INVAR ${cubes.join(' | ')}`;
    });
    return ['MODULE main', 'VAR', ...names.map((name) => `${name} : boolean;`), ...constraints].join('\n');
  }

  private addName(text: string): void {
    const isPlain = /^[A-Za-z_]\w*$/.test(text) && !RESERVED.has(text);
    const name = isPlain ? text : `"${text}"`;
    if (this.names.includes(name)) this.addName(`${text}'`);
    else this.names.push(name);
  }
}

function groupOf({ atoms, variables }: Cluster, truths: readonly Bdd[], encoding: Encoding): AtomGroup {
  const { bdd } = encoding;
  let cells = [{ letter: [] as boolean[], states: bdd.andAll([...variables].map((each) => encoding.domain(each))) }];
  for (const atom of atoms) {
    cells = cells
      .flatMap(({ letter, states }) => [
        { letter: [...letter, false], states: bdd.and(states, not(truths[atom])) },
        { letter: [...letter, true], states: bdd.and(states, truths[atom]) },
      ])
      .filter(({ states }) => states !== FALSE);
    if (cells.length > MOST_LETTERS) throw beyondReach('The formulas have too many conditions on the same variables.');
  }
  return { atoms, letters: cells.map(({ letter }) => letter) };
}
